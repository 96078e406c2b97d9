from counts import CERTAIN, entropy
from mpmath import exp, gammainc, inf, log, log1p, loggamma, quad, sqrt


def density(x, mean):
    return exp(x * log(mean) - mean - loggamma(x + 1)) if x else exp(-mean)


def tails(x, mean):
    if mean < 1e4:
        return gammainc(x + 1, mean, regularized=True), gammainc(x + 1, 0, mean, regularized=True)
    # The series are too long here. The smaller tail is the integral of the density over the mean, away from x.
    side = 1 if x < mean else -1
    width = side * mean / (abs(x - mean) + sqrt(mean))
    ratio = quad(lambda t: exp(x * log1p(t * width / mean) - t * width), [0, 4, 16, 80], method="gauss-legendre")
    tail = density(x, mean) * abs(width) * ratio
    return (tail, 1 - tail)[::side]


def moments(mean):
    return mean, mean


def summary(mean):
    if mean == 0:
        return CERTAIN
    return 1 / sqrt(mean), 1 / mean, entropy(lambda k: k * log(mean) - mean - loggamma(k + 1), 0, inf, mean, mean)
