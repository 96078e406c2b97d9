from mpmath import erf, erfc, exp, inf, pi, sqrt


def density(x, location, scale):
    z = (x - location) / scale
    return exp(-1 / (2 * z)) / (scale * sqrt(2 * pi * z**3))


def tails(x, location, scale):
    z = (x - location) / scale
    return erfc(1 / sqrt(2 * z)), erf(1 / sqrt(2 * z))


def moments(location, scale):
    return inf, inf
