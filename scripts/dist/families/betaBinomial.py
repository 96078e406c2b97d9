from functools import lru_cache

from mpmath import exp, ff, log, log10, loggamma, mp, mpf, nan, rf, workdps
from mpmath.calculus.quadrature import GaussLegendre

# This many terms at each end are added one by one. Those between are an integral with Gregory's corrections.
EDGE = 1000
RULE = GaussLegendre(mp).calc_nodes(4, 200)
GREGORY = [mpf(1)]
for order in range(1, 14):
    GREGORY.append(-sum(g * (-1) ** (order - i) / (order - i + 1) for i, g in enumerate(GREGORY)))


class Masses:
    def __init__(self, n, alpha, beta):
        self.n, self.alpha, self.beta = int(n), alpha, beta
        self.digits = 50 + int(log10(1 + n + alpha + beta))
        # The logarithm of a probability near 1, which only an end can have, needs more digits.
        with workdps(400):
            a, b = alpha, beta
            self.constant = loggamma(n + 1) + loggamma(a + b) - loggamma(a) - loggamma(b) - loggamma(n + a + b)
        self.mode = n * (alpha - 1) / (alpha + beta - 2) if min(alpha, beta) > 1 else 0

    @lru_cache(None)
    def log_at(self, x):
        with workdps(400 if x in (0, self.n) else self.digits):
            rest = self.n - x
            above = loggamma(x + self.alpha) + loggamma(rest + self.beta)
            return self.constant + above - loggamma(x + 1) - loggamma(rest + 1)

    def downward(self, k):
        """The probabilities from k down to 0."""
        mass = exp(self.log_at(k))
        for j in range(k, 0, -1):
            yield mass
            mass *= j * (self.n - j + self.beta) / ((self.n - j + 1) * (j - 1 + self.alpha))
        yield mass

    @lru_cache(None)
    def add(self, term, first, last):
        inner = zip(range(last, first - 1, -1), self.downward(last))
        return sum(term(p, self.log_at(k) if k in (0, self.n) else None) for k, p in inner)

    def term_at(self, term, x):
        return term(exp(self.log_at(x)), self.log_at(x))

    @lru_cache(None)
    def panel(self, term, a, b):
        return sum(weight * self.term_at(term, (a + b + node * (b - a)) / 2) for node, weight in RULE) * (b - a) / 2

    def logs_on(self, a, b):
        return [self.log_at(x) for x in (a, b, max(a, min(self.mode, b)))]

    def integral(self, term, a, b, last, floor):
        """From a to the lesser of b and last. The halving does not depend on last, so that panels are shared."""
        if a >= last:
            return 0
        end = min(b, last)
        logs = self.logs_on(a, end)
        if max(logs) < floor:
            return 0
        if end - a <= min(a, self.n - end) and max(logs) - min(logs) < 6:
            return self.panel(term, a, end)
        return sum(self.integral(term, *half, last, floor) for half in ((a, (a + b) // 2), ((a + b) // 2, b)))

    def correction(self, term, k, direction):
        values = [self.term_at(term, k + direction * i) for i in range(len(GREGORY) - 1)]
        total = 0
        for coefficient in GREGORY[1:]:
            total += coefficient * values[0]
            values = [after - before for before, after in zip(values, values[1:])]
        return total

    def up_to(self, term, k):
        if k <= 3 * EDGE:
            return self.add(term, 0, k)
        last = min(k, self.n - EDGE)
        total = self.add(term, 0, EDGE - 1) + (self.add(term, last + 1, k) if last < k else 0)
        if self.log_at(last) - self.log_at(last - 1) > 0.01:
            # Too steep for Gregory's formula, and so soon negligible.
            masses = self.downward(last)
            middle = term(next(masses), None)
            for _ in range(last - EDGE):
                step = term(next(masses), None)
                middle += step
                if step < middle * 1e-36:
                    break
            return total + middle
        floor = max(self.logs_on(1, last)) - 120
        middle = self.integral(term, EDGE, self.n - EDGE, last, floor)
        return total + middle + self.correction(term, EDGE, 1) + self.correction(term, last, -1)


masses = lru_cache(None)(Masses)


def probability(p, log_p):
    return p


def information(p, log_p):
    return -p * (log(p) if log_p is None else log_p)


def density(x, n, alpha, beta):
    return exp(masses(n, alpha, beta).log_at(int(x)))


@lru_cache(None)
def tails(x, n, alpha, beta):
    if x >= n:
        return mpf(1), mpf(0)
    lower = lambda: masses(n, alpha, beta).up_to(probability, int(x))
    upper = lambda: masses(n, beta, alpha).up_to(probability, int(n - x - 1))
    is_below = x + 0.5 < n * alpha / (alpha + beta)
    tail = lower() if is_below else upper()
    if tail > 0.9:
        is_below = not is_below
        tail = lower() if is_below else upper()
    return (tail, 1 - tail) if is_below else (1 - tail, tail)


@workdps(900)
def central_moments(n, alpha, beta):
    """The mean and the next three central moments, from the factorial moments."""
    f1, f2, f3, f4 = (ff(n, r) * rf(alpha, r) / rf(alpha + beta, r) for r in (1, 2, 3, 4))
    m2, m3, m4 = f2 + f1, f3 + 3 * f2 + f1, f4 + 6 * f3 + 7 * f2 + f1
    return f1, m2 - f1**2, m3 - 3 * f1 * m2 + 2 * f1**3, m4 - 4 * f1 * m3 + 6 * f1**2 * m2 - 3 * f1**4


def moments(n, alpha, beta):
    return central_moments(n, alpha, beta)[:2]


def summary(n, alpha, beta):
    if n == 0:
        return nan, nan, 0
    _, second, third, fourth = central_moments(n, alpha, beta)
    return third / second**1.5, fourth / second**2 - 3, masses(n, alpha, beta).up_to(information, int(n))
