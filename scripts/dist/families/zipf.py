from functools import cache

from counts import CERTAIN
from mpmath import bernoulli, binomial, factorial, fsum, log, log1p, mpf, rf, workdps


@cache
@workdps(90)
def power_sum(s, first, last):
    """A thousand terms one by one, then Euler-Maclaurin with 20 derivatives."""
    start = min(first + 1000, last + 1)
    total = fsum(mpf(k) ** -s for k in range(int(first), int(start)))
    if start > last or start**-s * last < total * mpf(10) ** -70:
        return total
    assert start > 3 * s
    total += log(last / start) if s == 1 else (last ** (1 - s) - start ** (1 - s)) / (1 - s)
    total += (start**-s + last**-s) / 2
    for j in range(2, 42, 2):
        total += bernoulli(j) / factorial(j) * rf(s, j - 1) * (start ** (1 - s - j) - last ** (1 - s - j))
    return total


def density(x, n, exponent):
    return x**-exponent / power_sum(exponent, mpf(1), n)


def tails(x, n, exponent):
    total = power_sum(exponent, mpf(1), n)
    return power_sum(exponent, mpf(1), x) / total, power_sum(exponent, x + 1, n) / total


def moments(n, exponent):
    total = power_sum(exponent, mpf(1), n)
    zeroth, first, second = (power_sum(exponent - order, mpf(2), n) / total for order in range(3))
    return 1 + first - zeroth, second - 2 * first + zeroth - (first - zeroth) ** 2


@workdps(90)
def summary(n, exponent):
    if n == 1:
        return CERTAIN
    rest = lambda s: power_sum(s, mpf(2), n)
    total = 1 + rest(exponent)
    # The moments of k - 1, to which rank 1 adds nothing.
    m1, m2, m3, m4 = (
        fsum(binomial(order, j) * (-1) ** (order - j) * rest(exponent - j) for j in range(order + 1)) / total
        for order in range(1, 5)
    )
    variance = m2 - m1**2
    third, fourth = m3 - 3 * m1 * m2 + 2 * m1**3, m4 - 4 * m1 * m3 + 6 * m1**2 * m2 - 3 * m1**4
    # The sum of log(k) / k^s is a derivative in s.
    h = mpf(2) ** -80
    mean_log = (rest(exponent - h) - rest(exponent + h)) / (2 * h * total)
    return third / variance**1.5, fourth / variance**2 - 3, log1p(rest(exponent)) + exponent * mean_log
