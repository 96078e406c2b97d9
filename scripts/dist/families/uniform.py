from mpmath import log, mpf


def density(x, min, max):
    return 1 / (max - min)


def tails(x, min, max):
    return (x - min) / (max - min), (max - x) / (max - min)


def moments(min, max):
    return (min + max) / 2, (max - min) ** 2 / 12


def summary(min, max):
    return 0, mpf(-6) / 5, log(max - min)
