from mpmath import exp, expm1, inf, log, log1p, nan, sqrt, workdps


def reduced(x, location, scale, shape):
    # Enough digits for the difference of any two doubles.
    with workdps(700):
        z = (x - location) / scale
        return log1p(shape * z) / shape if shape else z


def density(x, location, scale, shape):
    return exp(-(1 + shape) * reduced(x, location, scale, shape)) / scale


def tails(x, location, scale, shape):
    y = reduced(x, location, scale, shape)
    return -expm1(-y), exp(-y)


def moments(location, scale, shape):
    mean = location + scale / (1 - shape) if shape < 1 else inf
    return mean, scale**2 / ((1 - shape) ** 2 * (1 - 2 * shape)) if 2 * shape < 1 else inf


def summary(location, scale, shape):
    skewness = kurtosis = inf if 2 * shape < 1 else nan
    if 3 * shape < 1:
        skewness = 2 * (1 + shape) * sqrt(1 - 2 * shape) / (1 - 3 * shape)
    if 4 * shape < 1:
        kurtosis = 3 * (1 - 2 * shape) * (2 * shape**2 + shape + 3) / ((1 - 3 * shape) * (1 - 4 * shape)) - 3
    return skewness, kurtosis, log(scale) + shape + 1
