def density(x, min, max):
    return 1 / (max - min)


def tails(x, min, max):
    return (x - min) / (max - min), (max - x) / (max - min)


def moments(min, max):
    return (min + max) / 2, (max - min) ** 2 / 12
