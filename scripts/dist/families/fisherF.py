from mpmath import digamma, inf, log, mp, nan
from special import SUMMARY_DIGITS, beta_tails, beta_term, log_beta, standardised


def digits(df1, df2):
    """Enough to place the beta value within a narrow distribution."""
    return mp.dps + int(log(1 + min(df1, df2), 10))


def as_beta(x, df1, df2):
    return df1 / 2, df2 / 2, df1 * x / (df1 * x + df2), df2 / (df1 * x + df2)


def density(x, df1, df2):
    with mp.workdps(digits(df1, df2)):
        return beta_term(*as_beta(x, df1, df2)) / x


def tails(x, df1, df2):
    with mp.workdps(digits(df1, df2)):
        return beta_tails(*as_beta(x, df1, df2))


def moments(df1, df2):
    mean = df2 / (df2 - 2) if df2 > 2 else inf
    return mean, 2 * mean**2 * (df1 + df2 - 2) / (df1 * (df2 - 4)) if df2 > 4 else inf


def summary(df1, df2):
    a, b = df1 / 2, df2 / 2
    with mp.workdps(SUMMARY_DIGITS):
        entropy = log(b / a) + log_beta(a, b) + (1 - a) * digamma(a) - (1 + b) * digamma(b) + (a + b) * digamma(a + b)
    if b <= 2:
        return nan, nan, entropy
    with mp.workdps(3 * SUMMARY_DIGITS):
        raw = [a / (b - 1)]
        for k in 1, 2, 3:
            raw.append(raw[-1] * (a + k) / (b - k - 1) if b > k + 1 else inf)
        skewness, kurtosis = standardised(*raw)
    return skewness, kurtosis if b > 4 else inf, entropy
