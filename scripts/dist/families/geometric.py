from mpmath import exp, expm1, log1p


def density(x, p):
    return p * exp(x * log1p(-p)) if x else p


def tails(x, p):
    log_sf = (x + 1) * log1p(-p)
    return -expm1(log_sf), exp(log_sf)


def moments(p):
    return (1 - p) / p, (1 - p) / p**2
