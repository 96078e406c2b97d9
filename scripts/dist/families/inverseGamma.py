from mpmath import digamma, inf, log, loggamma, mp, nan
from special import SUMMARY_DIGITS, standardised

from .gamma import standard_density, standard_tails


def density(x, shape, scale):
    return standard_density(scale / x, shape) * scale / x**2


def tails(x, shape, scale):
    return standard_tails(scale / x, shape)[::-1]


def moments(shape, scale):
    mean = scale / (shape - 1) if shape > 1 else inf
    return mean, mean**2 / (shape - 2) if shape > 2 else inf


def summary(shape, scale):
    with mp.workdps(SUMMARY_DIGITS):
        entropy = shape + log(scale) + loggamma(shape) - (1 + shape) * digamma(shape)
        if shape <= 2:
            return nan, nan, entropy
        raw = [1 / (shape - 1)]
        for k in 2, 3, 4:
            raw.append(raw[-1] / (shape - k) if shape > k else inf)
        skewness, kurtosis = standardised(*raw)
        return skewness, kurtosis if shape > 4 else inf, entropy
