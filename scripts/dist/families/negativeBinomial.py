from counts import CERTAIN, entropy
from mpmath import exp, inf, log, log1p, loggamma, mp, sqrt
from special import beta_tails


def density(x, successes, p):
    if x == 0:
        return p**successes
    with mp.workdps(200):
        ways = loggamma(x + successes) - loggamma(successes) - loggamma(x + 1)
        return exp(ways + successes * log(p) + x * log1p(-p))


def tails(x, successes, p):
    return beta_tails(successes, x + 1, p, 1 - p)


def moments(successes, p):
    return successes * (1 - p) / p, successes * (1 - p) / p**2


def summary(successes, p):
    if p == 1:
        return CERTAIN

    def log_mass(k):
        return loggamma(k + successes) - loggamma(successes) - loggamma(k + 1) + successes * log(p) + k * log1p(-p)

    mean, variance = moments(successes, p)
    shape = (2 - p) / sqrt(successes * (1 - p)), 6 / successes + 1 / variance
    return *shape, entropy(log_mass, 0, inf, mean, variance, 1 / p)
