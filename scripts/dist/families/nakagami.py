from mpmath import digamma, log, loggamma, mp, mpf, rf, sqrt
from special import SUMMARY_DIGITS, standardised

from .gamma import standard_density, standard_tails


def density(x, shape, spread):
    return standard_density(shape * x**2 / spread, shape) * 2 * shape * x / spread


def tails(x, shape, spread):
    return standard_tails(shape * x**2 / spread, shape)


def moments(shape, spread):
    mean = rf(shape, 0.5) * sqrt(spread / shape)
    return mean, spread - mean**2


def summary(shape, spread):
    with mp.workdps(SUMMARY_DIGITS):
        raw = [rf(shape, mpf(k) / 2) for k in (1, 2, 3, 4)]
        entropy = loggamma(shape) + shape - (shape - 0.5) * digamma(shape) + log(spread / shape / 4) / 2
        return *standardised(*raw), entropy
