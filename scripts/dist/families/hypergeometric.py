from counts import CERTAIN, entropy, gregory
from mpmath import exp, ff, log, loggamma, mpf, quad, sqrt, workdps

ONE = 1 << 200


def mass(population, successes, draws):
    margins = (successes, population - successes, draws, population - draws)
    constant = sum(loggamma(m + 1) for m in margins) - loggamma(population + 1)
    rest = population - successes - draws
    return lambda x: exp(constant - sum(loggamma(c + 1) for c in (x, successes - x, draws - x, rest + x)))


def density(x, population, successes, draws):
    return mass(population, successes, draws)(x)


def from_on(x, population, successes, draws):
    """P(X >= x): term by term in fixed point, or by Gregory's formula where that would take too many terms."""
    if x > min(successes, draws):
        return mpf(0)
    f = mass(population, successes, draws)
    first = f(x)
    mean, variance = moments(population, successes, draws)
    a, b, c, d = (int(v) for v in (x, successes - x, draws - x, population - successes - draws + x))
    if variance < 1e8 or b * c < 0.998 * a * d:
        term, total = ONE, 0
        while term > ONE >> 90:
            total += term
            term = term * b * c // ((a + 1) * (d + 1))
            a, b, c, d = a + 1, b - 1, c - 1, d + 1
        return first * total / ONE
    scale = 1 / (abs(x - mean) / variance + 1 / sqrt(variance))
    relative = workdps(50)(lambda t: f(x + scale * t) / first)
    with workdps(22):
        integral = quad(relative, [0, 4, 16, 64], method="gauss-legendre")
    return first * scale * integral + gregory(f, x)


def tails(x, population, successes, draws):
    if x + 0.5 >= draws * successes / population:
        sf = from_on(x + 1, population, successes, draws)
        return 1 - sf, sf
    cdf = from_on(draws - x, population, population - successes, draws)
    return cdf, 1 - cdf


def moments(population, successes, draws):
    p = successes / population
    return draws * p, draws * p * (1 - p) * (population - draws) / max(population - 1, 1)


@workdps(150)
def summary(population, successes, draws):
    """The shape comes from the factorial moments."""
    mean, variance = moments(population, successes, draws)
    if variance == 0:
        return CERTAIN
    f1, f2, f3, f4 = (ff(successes, j) * ff(draws, j) / (ff(population, j) or 1) for j in range(1, 5))
    squares, cubes, fourths = f2 + f1, f3 + 3 * f2 + f1, f4 + 6 * f3 + 7 * f2 + f1
    third = cubes - 3 * f1 * squares + 2 * f1**3
    fourth = fourths - 4 * f1 * cubes + 6 * f1**2 * squares - 3 * f1**4
    f = mass(population, successes, draws)
    ends = max(0, successes + draws - population), min(successes, draws)
    return third / variance**1.5, fourth / variance**2 - 3, entropy(lambda k: log(f(k)), *ends, mean, variance)
