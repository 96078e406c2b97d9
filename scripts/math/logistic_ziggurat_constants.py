"""Prints LOGISTIC_LAYERS for src/dist/samplers/logistic-ziggurat.ts.

They are the start of the tail and the area at which 1024 equal layers under sech(x/2)^2 end exactly at its peak.
"""
from mpmath import asech, exp, mp, mpf, sech, sqrt

mp.dps = 30


def area_of(tail):
    return tail * sech(tail / 2) ** 2 + 4 / (1 + exp(tail))


def passes_peak(tail):
    area, height = area_of(tail), sech(tail / 2) ** 2
    for _ in range(1023):
        height += area / (2 * asech(sqrt(height)))
        if height >= 1:
            return True
    return False


low, high = mpf(8), mpf(12)
for _ in range(64):
    middle = (low + high) / 2
    low, high = (middle, high) if passes_peak(middle) else (low, middle)
print(f"{{ tail: {float(high)!r}, area: {float(area_of(high))!r} }}")
