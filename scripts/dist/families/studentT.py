from mpmath import exp, inf, log1p, loggamma, nan, ncdf, npdf, pi, sqrt
from special import beta_tails


def density(x, df):
    if df == inf:
        return npdf(x)
    return exp(loggamma((df + 1) / 2) - loggamma(df / 2) - (df + 1) / 2 * log1p(x**2 / df)) / sqrt(df * pi)


def tails(x, df):
    if df == inf:
        return ncdf(x), ncdf(-x)
    outer = beta_tails(df / 2, 0.5, df / (df + x**2), x**2 / (df + x**2))[0] / 2
    return (outer, 1 - outer) if x < 0 else (1 - outer, outer)


def moments(df):
    if df <= 1:
        return nan, nan
    return 0, 1 / (1 - 2 / df) if df > 2 else inf
