from mpmath import euler, exp, expm1, log, pi, sqrt


def density(x, scale):
    return x / scale**2 * exp(-((x / scale) ** 2) / 2)


def tails(x, scale):
    t = (x / scale) ** 2 / 2
    return -expm1(-t), exp(-t)


def moments(scale):
    return scale * sqrt(pi / 2), (2 - pi / 2) * scale**2


def summary(scale):
    skewness = 2 * sqrt(pi) * (pi - 3) / (4 - pi) ** 1.5
    return skewness, (24 * pi - 6 * pi**2 - 16) / (4 - pi) ** 2, 1 + log(scale / sqrt(2)) + euler / 2
