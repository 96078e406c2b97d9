from mpmath import exp, expm1, log


def density(x, mean=None, rate=None):
    rate = rate or 1 / mean
    return rate * exp(-rate * x)


def tails(x, mean=None, rate=None):
    rate = rate or 1 / mean
    return -expm1(-rate * x), exp(-rate * x)


def moments(mean=None, rate=None):
    mean = mean or 1 / rate
    return mean, mean**2


def summary(mean=None, rate=None):
    return 2, 6, 1 + log(mean or 1 / rate)
