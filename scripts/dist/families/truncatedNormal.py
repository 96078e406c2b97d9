from mpmath import isinf, log, mpf, npdf, pi, sqrt, workdps

from ._normal_tail import upper
from ._raw_moments import shape_of

# Narrow windows and far tails cancel hundreds of digits in the textbook formulas.
DIGITS = 800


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


@workdps(DIGITS)
def summary(mean, sd, min, max):
    a, b = (min - mean) / sd, (max - mean) / sd
    total = mass(a, b)

    def moment(n):
        """Of the standard score, by parts."""
        if n <= 0:
            return n + 1
        ends = sum(sign * z ** (n - 1) * npdf(z) for sign, z in ((1, a), (-1, b)) if not isinf(z))
        return (n - 1) * moment(n - 2) + ends / total

    return *shape_of(moment), log(sqrt(2 * pi) * sd * total) + moment(2) / 2
