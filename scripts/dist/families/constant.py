from counts import CERTAIN


def density(x, value):
    return int(x == value)


def tails(x, value):
    return int(value <= x), int(value > x)


def moments(value):
    return value, 0


def summary(value):
    return CERTAIN
