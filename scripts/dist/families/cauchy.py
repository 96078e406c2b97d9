from mpmath import atan2, log, nan, pi


def density(x, location, scale):
    z = (x - location) / scale
    return 1 / (pi * scale * (1 + z**2))


def tails(x, location, scale):
    z = (x - location) / scale
    return atan2(1, -z) / pi, atan2(1, z) / pi


def moments(location, scale):
    return nan, nan


def summary(location, scale):
    return nan, nan, log(4 * pi * scale)
