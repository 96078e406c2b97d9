from mpmath import inf
from special import beta_tails, beta_term


def as_beta(x, df1, df2):
    return df1 / 2, df2 / 2, df1 * x / (df1 * x + df2), df2 / (df1 * x + df2)


def density(x, df1, df2):
    return beta_term(*as_beta(x, df1, df2)) / x


def tails(x, df1, df2):
    return beta_tails(*as_beta(x, df1, df2))


def moments(df1, df2):
    mean = df2 / (df2 - 2) if df2 > 2 else inf
    return mean, 2 * mean**2 * (df1 + df2 - 2) / (df1 * (df2 - 4)) if df2 > 4 else inf
