from mpmath import exp, log


def density(x, location, scale):
    return exp(-abs(x - location) / scale) / (2 * scale)


def tails(x, location, scale):
    tail = exp(-abs(x - location) / scale) / 2
    return (tail, 1 - tail) if x < location else (1 - tail, tail)


def moments(location, scale):
    return location, 2 * scale**2


def summary(location, scale):
    return 0, 3, 1 + log(2 * scale)
