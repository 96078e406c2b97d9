"""Sums over the values of a count, for the families whose entropy has no closed form."""
from mpmath import exp, floor, fsum, mpf, nan, quad, sqrt, workdps

# The skewness, the excess kurtosis and the entropy of a single value.
CERTAIN = nan, nan, 0
# Gregory's coefficients, which turn an integral and forward differences into a sum.
GREGORY = [(1, 2), (-1, 12), (1, 24), (-19, 720), (3, 160), (-863, 60480), (275, 24192), (-33953, 3628800)]


def gregory(f, x):
    """The sum of f from x on, less its integral."""
    values, total = [f(x + i) for i in range(len(GREGORY))], 0
    for numerator, denominator in GREGORY:
        total += values[0] * numerator / denominator
        values = [after - before for before, after in zip(values, values[1:])]
    return total


def entropy(log_mass, lowest, highest, mean, variance, tail=1):
    """Term by term, or else the first terms and an integral. Far out, the mass falls by e within `tail` values."""

    @workdps(160)
    def term(k):
        value = log_mass(k)
        return -exp(value) * value

    sd = sqrt(variance)
    first, last = max(lowest, floor(mean - 12 * sd - 50)), min(highest, floor(mean + 12 * sd + 50 * tail))
    if last - first < 5000:
        return fsum(term(first + i) for i in range(int(last - first) + 1))
    head = 0
    if first == lowest:
        first += 300
        head = fsum(term(mpf(lowest) + i) for i in range(300)) + gregory(term, first)
    cuts = {first, last, *(mean + z * sd for z in range(-12, 13, 2))}
    cuts |= {last / 4**j for j in range(200)} | {last * j / 8 for j in range(8)}
    cuts = sorted(cut for cut in cuts if first <= cut <= last)

    def piece(a, b):
        # quad's tolerance is absolute, so the integrand is scaled.
        unit = max(term(a), term(b))
        scaled = workdps(60)(lambda t: term(a + t * (b - a)) / unit)
        with workdps(18):
            mean_height = quad(scaled, [0, 1], method="gauss-legendre")
        return (b - a) * unit * mean_height

    return head + fsum(piece(a, b) for a, b in zip(cuts, cuts[1:]))
