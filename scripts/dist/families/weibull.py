from mpmath import euler, exp, expm1, gamma, log, log1p, workdps

from ._raw_moments import shape_of


def density(x, shape, scale):
    t = (x / scale) ** shape
    return shape * t * exp(-t) / x


def tails(x, shape, scale):
    t = (x / scale) ** shape
    return -expm1(-t), exp(-t)


@workdps(300)
def moments(shape, scale):
    mean = scale * gamma(1 + 1 / shape)
    return mean, scale**2 * gamma(1 + 2 / shape) - mean**2


@workdps(500)
def summary(shape, scale):
    return *shape_of(lambda n: gamma(1 + n / shape)), euler * (1 - 1 / shape) + log(scale / shape) + 1


def log_tails(x, shape, scale):
    t = (x / scale) ** shape
    return log(-expm1(-t)) if t < 1 else log1p(-exp(-min(t, 1000))), -t
