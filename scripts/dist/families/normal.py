from mpmath import e, log, npdf, pi

from ._normal_tail import upper


def density(x, mean, sd):
    return npdf(x, mean, sd)


def tails(x, mean, sd):
    return upper((mean - x) / sd), upper((x - mean) / sd)


def moments(mean, sd):
    return mean, sd**2


def summary(mean, sd):
    return 0, 0, log(2 * pi * e * sd**2) / 2
