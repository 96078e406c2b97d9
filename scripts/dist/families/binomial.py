from counts import CERTAIN, entropy
from mpmath import binomial, exp, log, log1p, mpf, quad, sqrt
from special import beta_tails


def density(x, n, p):
    return binomial(n, x) * p**x * (1 - p) ** (n - x)


def tails(x, n, p):
    if x == n or p == 0:
        return mpf(1), mpf(0)
    variance = n * p * (1 - p)
    if variance < 1e7:
        return beta_tails(x + 1, n - x, p, 1 - p)[::-1]
    # The continued fraction is too long here. The smaller tail is the beta integral from p, away from x / n.
    side = 1 if x < n * p else -1
    width = side * p * (1 - p) / (abs(x - n * p) + sqrt(variance))

    def ratio(t):
        return exp(x * log1p(t * width / p) + (n - x - 1) * log1p(-t * width / (1 - p)))

    tail = density(x, n, p) * (n - x) / (1 - p) * abs(width) * quad(ratio, [0, 4, 16, 80], method="gauss-legendre")
    return (tail, 1 - tail)[::side]


def moments(n, p):
    return n * p, n * p * (1 - p)


def summary(n, p):
    mean, variance = moments(n, p)
    if variance == 0:
        return CERTAIN
    log_mass = lambda k: log(binomial(n, k)) + k * log(p) + (n - k) * log1p(-p)
    return (1 - 2 * p) / sqrt(variance), 1 / variance - 6 / n, entropy(log_mass, 0, n, mean, variance)
