from counts import CERTAIN
from mpmath import log


def density(x, min, max):
    return 1 / (max - min + 1)


def tails(x, min, max):
    return (x - min + 1) / (max - min + 1), (max - x) / (max - min + 1)


def moments(min, max):
    return (min + max) / 2, ((max - min + 1) ** 2 - 1) / 12


def summary(min, max):
    n = max - min + 1
    return (0, -6 * (n**2 + 1) / (5 * (n**2 - 1)), log(n)) if n > 1 else CERTAIN
