from mpmath import e, exp, expm1, log, npdf, pi, sqrt, workdps

from ._normal_tail import upper


def density(x, mu, sigma):
    return npdf(log(x), mu, sigma) / x


def tails(x, mu, sigma):
    z = (log(x) - mu) / sigma
    return upper(-z), upper(z)


def moments(mu, sigma):
    return exp(mu + sigma**2 / 2), expm1(sigma**2) * exp(2 * mu + sigma**2)


@workdps(700)
def summary(mu, sigma):
    w = exp(sigma**2)
    return (w + 2) * sqrt(w - 1), w**4 + 2 * w**3 + 3 * w**2 - 6, mu + log(2 * pi * e * sigma**2) / 2
