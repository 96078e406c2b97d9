from mpmath import ncdf, npdf


def density(x, mean, sd):
    return npdf(x, mean, sd)


def tails(x, mean, sd):
    return ncdf((x - mean) / sd), ncdf((mean - x) / sd)


def moments(mean, sd):
    return mean, sd**2
