from mpmath import euler, exp, expm1, log, log1p, mpf, pi, sqrt, zeta


def density(x, location, scale):
    z = (x - location) / scale
    return exp(-z - exp(-z)) / scale


def tails(x, location, scale):
    z = (x - location) / scale
    return exp(-exp(-z)), -expm1(-exp(-z))


def moments(location, scale):
    return location + euler * scale, (pi * scale) ** 2 / 6


def summary(location, scale):
    return 12 * sqrt(6) * zeta(3) / pi**3, mpf(12) / 5, log(scale) + euler + 1


def log_tails(x, location, scale):
    t = exp((location - x) / scale)
    return -t, log(-expm1(-t)) if t < 1 else log1p(-exp(-min(t, 1000)))
