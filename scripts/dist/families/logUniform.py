from mpmath import log, workdps

from ._raw_moments import shape_of


def density(x, min, max):
    return 1 / (x * log(max / min))


def tails(x, min, max):
    return log(x / min) / log(max / min), log(max / x) / log(max / min)


def moments(min, max):
    mean = (max - min) / log(max / min)
    return mean, (max**2 - min**2) / (2 * log(max / min)) - mean**2


@workdps(150)
def summary(min, max):
    span = log(max / min)
    return *shape_of(lambda n: (max**n - min**n) / (n * span)), log(min * max) / 2 + log(span)
