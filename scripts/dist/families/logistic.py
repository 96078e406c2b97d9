from mpmath import exp, log, mpf, pi, sech


def density(x, location, scale):
    z = (x - location) / scale
    return sech(z / 2) ** 2 / (4 * scale)


def tails(x, location, scale):
    z = (x - location) / scale
    return 1 / (1 + exp(-z)), 1 / (1 + exp(z))


def moments(location, scale):
    return location, (pi * scale) ** 2 / 3


def summary(location, scale):
    return 0, mpf(6) / 5, log(scale) + 2
