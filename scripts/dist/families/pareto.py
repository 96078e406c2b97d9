from mpmath import expm1, inf, log


def density(x, scale, shape):
    return shape * (scale / x) ** shape / x


def tails(x, scale, shape):
    return -expm1(shape * log(scale / x)), (scale / x) ** shape


def moments(scale, shape):
    mean = shape * scale / (shape - 1) if shape > 1 else inf
    return mean, shape * scale**2 / (shape - 2) - mean**2 if shape > 2 else inf
