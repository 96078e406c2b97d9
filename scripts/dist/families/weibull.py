from mpmath import exp, expm1, gamma


def density(x, shape, scale):
    t = (x / scale) ** shape
    return shape * t * exp(-t) / x


def tails(x, shape, scale):
    t = (x / scale) ** shape
    return -expm1(-t), exp(-t)


def moments(shape, scale):
    mean = scale * gamma(1 + 1 / shape)
    return mean, scale**2 * gamma(1 + 2 / shape) - mean**2
