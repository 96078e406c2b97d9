from counts import CERTAIN
from mpmath import exp, expm1, log, log1p, sqrt


def density(x, p):
    return p * exp(x * log1p(-p)) if x else p


def tails(x, p):
    log_sf = (x + 1) * log1p(-p)
    return -expm1(log_sf), exp(log_sf)


def moments(p):
    return (1 - p) / p, (1 - p) / p**2


def summary(p):
    if p == 1:
        return CERTAIN
    return (2 - p) / sqrt(1 - p), 6 + p**2 / (1 - p), -log(p) - (1 - p) * log1p(-p) / p
