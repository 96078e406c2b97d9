"""Prints BASE_HEIGHT for src/dist/samplers/gumbel-ziggurat.ts.

It is the least height of the base layer, rounded up to six digits, at which 1024 layers of equal area cover the density.
"""
from math import ceil, exp, expm1, log

from scipy.special import lambertw


def edges(height):
    """The two x with density exp(-x - e^-x) = height."""
    return [-log(-lambertw(-height, branch).real) for branch in (-1, 0)]


def covers(base):
    left, right = edges(base)
    area = base * (right - left) + exp(-exp(-left)) - expm1(-exp(-right))
    height = base
    for _ in range(1023):
        left, right = edges(height)
        height += area / (right - left)
        if height >= exp(-1):
            return True
    return False


low, high = 1e-5, 1e-3
for _ in range(40):
    middle = (low + high) / 2
    low, high = (low, middle) if covers(middle) else (middle, high)
print(ceil(high * 1e10) / 1e10)
