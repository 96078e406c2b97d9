def density(x, min, max):
    return 1 / (max - min + 1)


def tails(x, min, max):
    return (x - min + 1) / (max - min + 1), (max - x) / (max - min + 1)


def moments(min, max):
    return (min + max) / 2, ((max - min + 1) ** 2 - 1) / 12
