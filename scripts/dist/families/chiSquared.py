from .gamma import standard_density, standard_tails
from .gamma import summary as gamma_summary


def density(x, df):
    return standard_density(x / 2, df / 2) / 2


def tails(x, df):
    return standard_tails(x / 2, df / 2)


def moments(df):
    return df, 2 * df


def summary(df):
    return gamma_summary(df / 2, 2)
