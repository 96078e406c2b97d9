from mpmath import digamma, e, exp, gammainc, inf, log, log1p, loggamma, mp, nan, npdf, pi, sqrt
from special import SUMMARY_DIGITS, beta_tails, log_beta


def density(x, df):
    if df == inf:
        return npdf(x)
    with mp.workdps(SUMMARY_DIGITS):
        return exp(loggamma((df + 1) / 2) - loggamma(df / 2) - (df + 1) / 2 * log1p(x**2 / df)) / sqrt(df * pi)


def tails(x, df):
    if df == inf:
        outer = gammainc(0.5, x**2 / 2, regularized=True) / 2
    else:
        outer = beta_tails(df / 2, 0.5, df / (df + x**2), x**2 / (df + x**2))[0] / 2
    return (outer, 1 - outer) if x < 0 else (1 - outer, outer)


def moments(df):
    if df <= 1:
        return nan, nan
    return 0, 1 / (1 - 2 / df) if df > 2 else inf


def summary(df):
    if df == inf:
        return 0, 0, log(2 * pi * e) / 2
    with mp.workdps(SUMMARY_DIGITS):
        entropy = (df + 1) / 2 * (digamma((df + 1) / 2) - digamma(df / 2)) + log(df) / 2 + log_beta(df / 2, 0.5)
    return 0 if df > 3 else nan, 6 / (df - 4) if df > 4 else inf if df > 2 else nan, entropy
