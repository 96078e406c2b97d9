"""Prints the constants of src/dist/samplers/ziggurat.ts: where each tail starts, and the area of a layer."""
from mpmath import erfc, exp, log, mp, mpf, pi, sqrt

mp.dps = 40
LAYERS = 1024


def solve(density, inverse, beyond):
    """Bisects for the start of the tail at which the last layer ends exactly at the density's peak of 1."""
    low, high = mpf(1), mpf(20)
    for _ in range(90):
        tail = (low + high) / 2
        area = tail * density(tail) + beyond(tail)
        x, height = tail, density(tail)
        for _ in range(LAYERS - 1):
            height += area / x
            if height >= 1:
                break
            x = inverse(height)
        low, high = (tail, high) if height >= 1 else (low, tail)
    return {"tail": float(tail), "area": float(area)}


print("normal", solve(lambda x: exp(-x * x / 2), lambda y: sqrt(-2 * log(y)), lambda x: sqrt(pi / 2) * erfc(x / sqrt(2))))
print("exponential", solve(lambda x: exp(-x), lambda y: -log(y), lambda x: exp(-x)))
