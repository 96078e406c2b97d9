from mpmath import exp, loggamma, mpf, quad, sqrt, workdps

ONE = 1 << 200
# Gregory's coefficients, which turn an integral and forward differences into a sum.
GREGORY = [(1, 2), (-1, 12), (1, 24), (-19, 720), (3, 160), (-863, 60480), (275, 24192), (-33953, 3628800)]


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
    if variance < 1e8:
        a, b, c, d = (int(v) for v in (x, successes - x, draws - x, population - successes - draws + x))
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
    total = first * scale * integral
    values = [f(x + i) for i in range(len(GREGORY))]
    for numerator, denominator in GREGORY:
        total += values[0] * numerator / denominator
        values = [after - before for before, after in zip(values, values[1:])]
    return total


def tails(x, population, successes, draws):
    if x + 0.5 >= draws * successes / population:
        sf = from_on(x + 1, population, successes, draws)
        return 1 - sf, sf
    cdf = from_on(draws - x, population, population - successes, draws)
    return cdf, 1 - cdf


def moments(population, successes, draws):
    p = successes / population
    return draws * p, draws * p * (1 - p) * (population - draws) / max(population - 1, 1)
