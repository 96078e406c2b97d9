from .gamma import standard_density, standard_tails


def density(x, df):
    return standard_density(x / 2, df / 2) / 2


def tails(x, df):
    return standard_tails(x / 2, df / 2)


def moments(df):
    return df, 2 * df
