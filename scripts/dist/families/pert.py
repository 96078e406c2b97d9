from mpmath import log, mp
from special import beta_summary, beta_tails, beta_term


def shapes(min, mode, max):
    return 1 + 4 * (mode - min) / (max - min), 1 + 4 * (max - mode) / (max - min)


def as_beta(x, min, mode, max):
    return *shapes(min, mode, max), (x - min) / (max - min), (max - x) / (max - min)


def density(x, min, mode, max):
    return beta_term(*as_beta(x, min, mode, max)) * (max - min) / ((x - min) * (max - x))


def tails(x, min, mode, max):
    return beta_tails(*as_beta(x, min, mode, max))


def moments(min, mode, max):
    with mp.workdps(700):
        mean = (min + 4 * mode + max) / 6
        return mean, (mean - min) * (max - mean) / 7


def summary(min, mode, max):
    skewness, kurtosis, entropy = beta_summary(*shapes(min, mode, max))
    return skewness, kurtosis, entropy + log(max - min)
