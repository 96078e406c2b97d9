from counts import CERTAIN
from mpmath import log, log1p, mpf, sqrt


def density(x, p):
    return p if x == 1 else 1 - p


def tails(x, p):
    return (mpf(1), mpf(0)) if x == 1 else (1 - p, p)


def moments(p):
    return p, p * (1 - p)


def summary(p):
    if p in (0, 1):
        return CERTAIN
    q = 1 - p
    return (q - p) / sqrt(p * q), (1 - 6 * p * q) / (p * q), -p * log(p) - q * log1p(-p)
