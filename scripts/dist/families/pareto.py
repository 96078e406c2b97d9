from mpmath import expm1, inf, log, nan, sqrt, workdps


def density(x, scale, shape):
    return shape * (scale / x) ** shape / x


def tails(x, scale, shape):
    return -expm1(shape * log(scale / x)), (scale / x) ** shape


@workdps(700)
def moments(scale, shape):
    mean = shape * scale / (shape - 1) if shape > 1 else inf
    return mean, shape * scale**2 / (shape - 2) - mean**2 if shape > 2 else inf


def summary(scale, shape):
    k = shape
    skewness = 2 * (1 + k) / (k - 3) * sqrt((k - 2) / k) if k > 3 else inf if k > 2 else nan
    kurtosis = 6 * (k**3 + k**2 - 6 * k - 2) / (k * (k - 3) * (k - 4)) if k > 4 else inf if k > 2 else nan
    return skewness, kurtosis, log(scale / k) + 1 / k + 1
