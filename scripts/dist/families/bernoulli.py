from mpmath import mpf


def density(x, p):
    return p if x == 1 else 1 - p


def tails(x, p):
    return (mpf(1), mpf(0)) if x == 1 else (1 - p, p)


def moments(p):
    return p, p * (1 - p)
