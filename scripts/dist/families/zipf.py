from functools import cache

from mpmath import bernoulli, factorial, fsum, log, mpf, rf, workdps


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
