from mpmath import exp, log, log1p, loggamma, mp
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
