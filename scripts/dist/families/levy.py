from mpmath import erf, euler, exp, inf, log, nan, pi, sqrt

from ._normal_tail import upper


def density(x, location, scale):
    z = (x - location) / scale
    return exp(-1 / (2 * z)) / (scale * sqrt(2 * pi * z**3))


def tails(x, location, scale):
    z = (x - location) / scale
    return 2 * upper(1 / sqrt(z)), erf(1 / sqrt(2 * z))


def moments(location, scale):
    return inf, inf


def summary(location, scale):
    return nan, nan, (1 + 3 * euler + log(16 * pi * scale**2)) / 2
