from mpmath import exp, expm1, gammainc, log, loggamma, mp, mpf, quad, sqrt
from special import SUMMARY_DIGITS, gamma_entropy


def standard_density(y, a):
    return exp((a - 1) * log(y) - y - loggamma(a))


def standard_tails(y, a):
    """P(a, y) and Q(a, y)."""
    if a < 1e-20 and y < 20:
        # mpmath's own upper tail takes seconds here.
        with mp.workdps(SUMMARY_DIGITS):
            lower = gammainc(a, 0, y, regularized=True)
            return lower, 1 - lower
    if a <= 500 and y < 1e4:
        return gammainc(a, 0, y, regularized=True), gammainc(a, y, regularized=True)
    # mpmath's series give up on large arguments, so the smaller tail is integrated over t = y e^(±width s).
    width = (1 if y > a else -1) / (abs(y - a) + sqrt(a))
    with mp.workdps(35):
        area = quad(lambda s: exp(a * width * s - y * expm1(width * s)), [0, 4, 16, 50, 150], method="gauss-legendre")
    tail = y * standard_density(y, a) * abs(width) * area
    return (1 - tail, tail) if y > a else (tail, 1 - tail)


def density(x, shape, scale=mpf(1), rate=mpf(1)):
    return standard_density(x * rate / scale, shape) * rate / scale


def tails(x, shape, scale=mpf(1), rate=mpf(1)):
    return standard_tails(x * rate / scale, shape)


def moments(shape, scale=mpf(1), rate=mpf(1)):
    return shape * scale / rate, shape * (scale / rate) ** 2


def summary(shape, scale=mpf(1), rate=mpf(1)):
    with mp.workdps(SUMMARY_DIGITS):
        return 2 / sqrt(shape), 6 / shape, gamma_entropy(shape) + log(scale / rate)
