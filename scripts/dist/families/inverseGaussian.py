from mpmath import e, e1, exp, hyperu, log, ncdf, pi, sqrt, workdps


def density(x, mean, shape):
    return sqrt(shape / (2 * pi * x**3)) * exp(-shape * (x - mean) ** 2 / (2 * mean**2 * x))


def normal_cdf(z):
    """`ncdf` overflows on a huge argument, so there it is Tricomi's function (DLMF 13.6.7)."""
    if abs(z) < 1e20:
        return ncdf(z)
    tail = exp(-z * z / 2) * hyperu(0.5, 0.5, z * z / 2) / (2 * sqrt(pi))
    return tail if z < 0 else 1 - tail


def tails(x, mean, shape):
    # The upper tail cancels, and the exponents are huge.
    with workdps(80 + 2 * int(abs(log(x / mean, 10)) + abs(log(shape / mean, 10)))):
        root = sqrt(shape / x)
        a = root * (x / mean - 1)
        reflected = exp(2 * shape / mean) * normal_cdf(-root * (x / mean + 1))
        return normal_cdf(a) + reflected, normal_cdf(-a) - reflected


def moments(mean, shape):
    return mean, mean**3 / shape


def summary(mean, shape):
    t = 2 * shape / mean
    return 3 * sqrt(mean / shape), 15 * mean / shape, log(2 * pi * e * mean**3 / shape) / 2 - 1.5 * exp(t) * e1(t)
