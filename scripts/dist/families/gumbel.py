from mpmath import euler, exp, expm1, pi


def density(x, location, scale):
    z = (x - location) / scale
    return exp(-z - exp(-z)) / scale


def tails(x, location, scale):
    z = (x - location) / scale
    return exp(-exp(-z)), -expm1(-exp(-z))


def moments(location, scale):
    return location + euler * scale, (pi * scale) ** 2 / 6
