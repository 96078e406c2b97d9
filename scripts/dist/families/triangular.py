from mpmath import log, mp, mpf, sqrt


def density(x, min, mode, max):
    return 2 / (max - min) * ((x - min) / (mode - min) if x < mode else (max - x) / (max - mode))


def tails(x, min, mode, max):
    with mp.workdps(700):
        if x < mode:
            cdf = (x - min) ** 2 / ((max - min) * (mode - min))
            return cdf, 1 - cdf
        sf = (max - x) ** 2 / ((max - min) * (max - mode))
        return 1 - sf, sf


def moments(min, mode, max):
    return (min + mode + max) / 3, (min**2 + mode**2 + max**2 - min * mode - min * max - mode * max) / 18


@mp.workdps(700)
def summary(min, mode, max):
    skew = sqrt(2) * (min + max - 2 * mode) * (2 * min - max - mode) * (min - 2 * max + mode)
    return skew / (5 * (18 * moments(min, mode, max)[1]) ** 1.5), mpf(-3) / 5, 0.5 + log((max - min) / 2)
