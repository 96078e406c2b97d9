from mpmath import binomial, euler, exp, expm1, gamma, inf, log, log1p, mpf, nan, pi, sign, sqrt, workdps, zeta

from .generalizedPareto import reduced


def density(x, location, scale, shape):
    y = reduced(x, location, scale, shape)
    return exp(-(1 + shape) * y - exp(-y)) / scale


def tails(x, location, scale, shape):
    t = exp(-reduced(x, location, scale, shape))
    return exp(-t), -expm1(-t)


def log_tails(x, location, scale, shape):
    y = reduced(x, location, scale, shape)
    if y > 1000:
        return mpf(0), -y
    t = exp(-y)
    return -t, log(-expm1(-t)) if t < 1 else log1p(-exp(-min(t, 1000)))


def digits(shape):
    """The fourth central moment cancels down to shape ** 4."""
    return workdps(60 + 4 * max(0, int(-log(abs(shape), 10))))


def central(k, shape):
    """The k-th central moment of 1 + shape z."""
    return sum(binomial(k, j) * gamma(1 - j * shape) * (-gamma(1 - shape)) ** (k - j) for j in range(k + 1))


def moments(location, scale, shape):
    if shape == 0:
        return location + euler * scale, (pi * scale) ** 2 / 6
    with digits(shape):
        mean = location + scale * (gamma(1 - shape) - 1) / shape if shape < 1 else inf
        return mean, central(2, shape) * (scale / shape) ** 2 if 2 * shape < 1 else inf


def summary(location, scale, shape):
    entropy = log(scale) + euler * (1 + shape) + 1
    if shape == 0:
        return 12 * sqrt(6) * zeta(3) / pi**3, mpf(12) / 5, entropy
    if 2 * shape >= 1:
        return nan, nan, entropy
    with digits(shape):
        second = central(2, shape)
        skewness = sign(shape) * central(3, shape) / second**1.5 if 3 * shape < 1 else inf
        return skewness, central(4, shape) / second**2 - 3 if 4 * shape < 1 else inf, entropy
