from mpmath import erfc, isinf, mpf, npdf, sqrt, workdps

# Narrow windows and far tails cancel hundreds of digits in the textbook formulas.
DIGITS = 450


def upper(z):
    return erfc(z / sqrt(2)) / 2


def mass(a, b):
    return upper(a) - upper(b) if a > 0 else upper(-b) - upper(-a)


@workdps(DIGITS)
def density(x, mean, sd, min, max):
    return npdf(x, mean, sd) / mass((min - mean) / sd, (max - mean) / sd)


@workdps(DIGITS)
def tails(x, mean, sd, min, max):
    a, z, b = ((value - mean) / sd for value in (min, x, max))
    total = mass(a, b)
    return mass(a, z) / total, mass(z, b) / total


@workdps(DIGITS)
def moments(mean, sd, min, max):
    a, b = (min - mean) / sd, (max - mean) / sd
    total = mass(a, b)

    def ends(power):
        return sum(mpf(0) if isinf(z) else sign * z**power * npdf(z) for sign, z in ((1, a), (-1, b))) / total

    return mean + sd * ends(0), sd**2 * (1 + ends(1) - ends(0) ** 2)
