from mpmath import exp, expm1, log, ncdf, npdf


def density(x, mu, sigma):
    return npdf(log(x), mu, sigma) / x


def tails(x, mu, sigma):
    z = (log(x) - mu) / sigma
    return ncdf(z), ncdf(-z)


def moments(mu, sigma):
    return exp(mu + sigma**2 / 2), expm1(sigma**2) * exp(2 * mu + sigma**2)
