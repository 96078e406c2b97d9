"""Special functions that several families share, at any size of parameter."""
from mpmath import digamma, exp, expm1, log, log1p, loggamma, mp, mpf, quad, sqrt


def _beta_digits(a, b):
    """Enough digits for what cancels among the log-gammas, and in 1 minus a tail that is nearly 1."""
    return mp.dps + 20 + int(abs(log(a, 10)) + abs(log(b, 10)))


def beta_term(a, b, x, y):
    """x^a y^b / B(a, b), where y = 1 - x and the smaller of the two is exact."""
    a, b, x, y = map(mpf, (a, b, x, y))
    with mp.workdps(_beta_digits(a, b)):
        log_x, log_y = (log(x), log1p(-x)) if x <= y else (log1p(-y), log(y))
        return exp(a * log_x + b * log_y + loggamma(a + b) - loggamma(a) - loggamma(b))


def _beta_fraction(a, b, x):
    """The continued fraction of DLMF 8.17.22, by Lentz's method."""
    tolerance = mpf(10) ** -45
    c, d = mpf(1), 1 / (1 - (a + b) * x / (a + 1))
    value, m = d, 0
    while True:
        m += 1
        before = value
        even = m * (b - m) * x / ((a + 2 * m - 1) * (a + 2 * m))
        odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
        for numerator in even, odd:
            c, d = 1 + numerator / c, 1 / (1 + numerator * d)
            value *= c * d
        if abs(value / before - 1) < tolerance * min(1, a):
            return value


def _beta_area(a, b, x, y):
    """The lower tail over beta_term, for large shapes and x below the mean, by quadrature over the log odds."""
    width = 1 / (a * y - b * x + sqrt(a * b / (a + b)))
    digits = mp.dps

    def height(s):
        with mp.workdps(digits):
            return exp(-a * width * s - (a + b) * log1p(x * expm1(-width * s)))

    with mp.workdps(45):
        return width * quad(height, [0, 4, 16, 50, 150], method="gauss-legendre")


def beta_tails(a, b, x, y):
    """The regularised incomplete beta function and its complement; y = 1 - x and the smaller of the two is exact."""
    a, b, x, y = map(mpf, (a, b, x, y))
    if x == 0 or y == 0:
        return (mpf(0), mpf(1)) if x == 0 else (mpf(1), mpf(0))
    with mp.workdps(_beta_digits(a, b)):
        term = beta_term(a, b, x, y)
        x, y = (x, 1 - x) if x <= y else (1 - y, y)
        # Near the mean the fraction's length grows with the shapes.
        is_long = min(a, b) > 1e7 and abs(a * y - b * x) < 10 * sqrt(min(a, b))
        if x * (b + 1) < y * (a + 1):
            lower = term * (_beta_area(a, b, x, y) if is_long else _beta_fraction(a, b, x) / a)
            return lower, 1 - lower
        upper = term * (_beta_area(b, a, y, x) if is_long else _beta_fraction(b, a, y) / b)
        return 1 - upper, upper


# The textbook forms of the summaries cancel by up to 300 digits at the extreme parameters.
SUMMARY_DIGITS = 400


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def standardised(first, second, third, fourth):
    """The skewness and the excess kurtosis, from the moments about 0."""
    variance = second - first**2
    skewness = (third - 3 * first * second + 2 * first**3) / variance**1.5
    return skewness, (fourth - 4 * first * third + 6 * first**2 * second - 3 * first**4) / variance**2 - 3


def gamma_entropy(a):
    return a + loggamma(a) + (1 - a) * digamma(a)


def beta_summary(a, b):
    with mp.workdps(3 * SUMMARY_DIGITS):
        raw = [a / (a + b)]
        for k in 1, 2, 3:
            raw.append(raw[-1] * (a + k) / (a + b + k))
        skewness, kurtosis = standardised(*raw)
    with mp.workdps(SUMMARY_DIGITS):
        entropy = log_beta(a, b) - (a - 1) * digamma(a) - (b - 1) * digamma(b) + (a + b - 2) * digamma(a + b)
    return 0 if a == b else skewness, kurtosis, entropy
