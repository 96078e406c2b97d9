"""Writes test/dist/derived.json with mpmath: python3 scripts/dist/derived.py

A case is a nested list, which test/dist/derived-accuracy.test.ts builds with the library. Here each distribution becomes
a list of weighted points, from a composite Gauss-Legendre rule in a variable that makes its density smooth. Moments and
entropy are sums over that list. Tails and windows come from closed forms or sums of masses.
"""
import json
from pathlib import Path

from mpmath import asinh, beta, betainc, exp, floor, fsum, gammainc, inf, log, loggamma, mp, mpf, nan, ncdf, pi
from mpmath import ceil, cosh, sinh, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 60
RULE = GaussLegendre(mp).calc_nodes(4, 150)


def gauss(cuts):
    cuts = sorted(set(cuts))
    return [((a + b + (b - a) * z) / 2, (b - a) * w / 2) for a, b in zip(cuts, cuts[1:]) for z, w in RULE]


def ladder(start, step, count, ratio=1.5):
    return [start + sign * step * (mpf(ratio) ** k - 1) for k in range(count) for sign in (-1, 1)]


class Smooth:
    """A density, with x = to(u) and u = back(x). `index` is the order from which moments diverge in an infinite tail."""

    def __init__(self, low, high, log_pdf, cdf, sf, to, slope, back, grid, index=inf):
        self.__dict__.update(locals())

    def density(self, x):
        y = self.log_pdf(x) if self.low < x < self.high else -inf
        return exp(y) if y > -1e8 else 0

    def mass(self, a, b, closed=False):
        a, b = max(a, self.low), min(b, self.high)
        if a >= b:
            return mpf(0)
        below = 1 if b == self.high else self.cdf(b)
        if below < 0.5:
            return below - (0 if a == self.low else self.cdf(a))
        return (1 if a == self.low else self.sf(a)) - (0 if b == self.high else self.sf(b))

    def marks(self):
        return [self.to(u) for u in self.grid] + [self.low, self.high]

    def points(self, a, b, marks):
        first = self.back(a) if a > self.low else min(self.grid)
        last = self.back(b) if b < self.high else max(self.grid)
        cuts = self.grid + [self.back(x) for x in marks if self.low < x < self.high]
        cuts += ladder(first, 0.05, 16) + ladder(last, 0.05, 16)
        nodes = gauss(u for u in cuts if first <= u <= last)
        return [(self.to(u), w * self.slope(u) * self.density(self.to(u))) for u, w in nodes]

    def leaves(self):
        return [(self, self.low, self.high, 1)]


def normal(mean=0, sd=1):
    z = lambda x: (x - mean) / sd
    return Smooth(-inf, inf, lambda x: -z(x) ** 2 / 2 - log(sd * sqrt(2 * pi)), lambda x: ncdf(z(x)), lambda x: ncdf(-z(x)),
                  lambda u: mean + sd * u, lambda u: sd, z, [mpf(u) for u in range(-44, 45, 2)])


def logNormal(mu=0, sigma=1):
    n = normal(mu, sigma)
    to = lambda u: exp(mu + sigma * u)
    return Smooth(0, inf, lambda x: n.log_pdf(log(x)) - log(x), lambda x: n.cdf(log(x)), lambda x: n.sf(log(x)),
                  to, lambda u: sigma * to(u), lambda x: n.back(log(x)), [mpf(u) for u in range(-14, 16 + int(4 * sigma))])


def gamma(shape):
    return Smooth(0, inf, lambda x: (shape - 1) * log(x) - x - loggamma(shape),
                  lambda x: gammainc(shape, 0, x, regularized=True), lambda x: gammainc(shape, x, inf, regularized=True),
                  exp, exp, log, [u for u in ladder(0, 1, 24) if u < 0] + [mpf(u) / (4 if u > 0 else 1) for u in range(-40, 22)])


def beta_(alpha, beta_):
    to = lambda u: 1 / (1 + exp(-u))
    return Smooth(0, 1, lambda x: (alpha - 1) * log(x) + (beta_ - 1) * log(1 - x) - log(beta(alpha, beta_)),
                  lambda x: betainc(alpha, beta_, 0, x, regularized=True),
                  lambda x: betainc(beta_, alpha, 0, 1 - x, regularized=True),
                  to, lambda u: to(u) * to(-u), lambda x: log(x / (1 - x)), ladder(0, 1, 16))


def pareto(scale, shape):
    to = lambda u: scale * exp(u)
    return Smooth(scale, inf, lambda x: log(shape / x) + shape * log(scale / x), lambda x: 1 - (scale / x) ** shape,
                  lambda x: (scale / x) ** shape, to, to, lambda x: log(x / scale), [u for u in ladder(0, 0.3, 36) if u >= 0], shape)


def studentT(df):
    sf = lambda x: betainc(df / 2, 0.5, 0, df / (df + x * x), regularized=True) / 2 if x >= 0 else 1 - sf(-x)
    return Smooth(-inf, inf, lambda x: -(df + 1) / 2 * log(1 + x * x / df) - log(sqrt(df) * beta(df / 2, 0.5)),
                  lambda x: sf(-x), sf, sinh, cosh, asinh, ladder(0, 0.5, 24), df)


def uniform(min, max):
    return Smooth(min, max, lambda x: -log(max - min), lambda x: (x - min) / (max - min), lambda x: (max - x) / (max - min),
                  lambda u: min + (max - min) * u, lambda u: max - min, lambda x: (x - min) / (max - min), [mpf(0), mpf(1)])


class Counts:
    """Masses on whole numbers, negligible outside `bulk`. Past `HEAD` terms, Euler and Maclaurin's formula takes over."""

    HEAD = 1500
    index = inf

    def __init__(self, low, high, log_pmf, bulk):
        self.__dict__.update(locals())

    def density(self, x):
        is_value = x == floor(x) or x > self.low + self.HEAD - 2 and self.bulk[1] - self.bulk[0] > 2 * self.HEAD
        return exp(self.log_pmf(x)) if self.low <= x <= self.high and is_value else 0

    def marks(self):
        return []

    def points(self, a, b, marks=()):
        a, b = max(ceil(a), self.low), min(floor(b), self.high)
        a, b = max(a, min(self.bulk[0], b - 400)), min(b, max(self.bulk[1], a + 400))
        if b - a <= 2 * self.HEAD + 4:
            nodes = [(a + k, 1) for k in range(int(b - a) + 1)]
        else:
            nodes = [(end + sign * k, 1) for end, sign in ((a, 1), (b, -1)) for k in range(self.HEAD)]
            # The midpoint formula, with its two derivatives as central differences.
            for m, sign in ((a + self.HEAD, 1), (b - self.HEAD, -1)):
                nodes += [(m + sign * k, mpf(w) / 5760) for k, w in ((-2, 17), (-1, -291), (0, 291), (1, -17))]
            a, b = a + self.HEAD - 0.5, b - self.HEAD + 0.5
            cuts = ladder(a, 1000, 100) + [a + (b - a) * k / 40 for k in range(40)] + [b]
            nodes += gauss(x for x in cuts if a <= x <= b)
        return [(x, w * exp(self.log_pmf(x))) for x, w in nodes]

    def mass(self, a, b, closed=False):
        return fsum(w for _, w in self.points(a if closed else floor(a) + 1, b))

    def leaves(self):
        return [(self, self.low, self.high, 1)]


def poisson(mean):
    reach = 15 * sqrt(mean) + 60
    return Counts(0, inf, lambda k: k * log(mean) - mean - loggamma(k + 1), (floor(mean - reach), ceil(mean + reach)))


def geometric(p):
    return Counts(0, inf, lambda k: log(p) + k * log(1 - p), (0, ceil(120 / p)))


def zipf(n, exponent):
    total = mp.zeta(exponent) - mp.zeta(exponent, n + 1)
    return Counts(1, n, lambda k: -exponent * log(k) - log(total), (1, n))


def hypergeometric(population, successes, draws):
    ways = lambda n, k: loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)
    mean, reach = draws * successes / population, 8 * sqrt(draws)
    log_pmf = lambda k: ways(successes, k) + ways(population - successes, draws - k) - ways(population, draws)
    return Counts(0, min(successes, draws), log_pmf, (floor(mean - reach), ceil(mean + reach)))


def constant(value):
    return Counts(value, value, lambda k: 0, (value, value))


class Image:
    """location + scale * x, for a plain x."""

    def __init__(self, d, location, scale):
        self.d, self.index, self.scale = d, d.index, scale
        self.to, self.back = lambda x: location + scale * x, lambda y: (y - location) / scale
        self.low, self.high = sorted([self.to(d.low), self.to(d.high)])

    def density(self, y):
        return self.d.density(self.back(y)) / (abs(self.scale) if is_smooth(self) else 1)

    def marks(self):
        return [self.to(x) for x in self.d.marks()]

    def points(self, a, b, marks=()):
        return [(self.to(x), w) for x, w in self.d.points(*sorted([self.back(a), self.back(b)]), [self.back(y) for y in marks])]

    def mass(self, a, b, closed=False):
        if is_smooth(self):
            return self.d.mass(*sorted([self.back(a), self.back(b)]))
        return fsum(w for y, w in self.points(a, b) if closed or y > a)

    def leaves(self):
        return [(self, self.low, self.high, 1)]


def is_smooth(d):
    return isinstance(d.d if isinstance(d, Image) else d, Smooth)


def mass(leaves, a, b, closed=False):
    return fsum(w * d.mass(max(a, low), min(b, high), closed or a < low) for d, low, high, w in leaves if a <= high and b >= low)


def build(spec):
    """The distribution as leaves (plain distribution, low, high, factor of its probabilities between those)."""
    name, *args = spec
    numbers = lambda params: {key: mpf(float(value)) for key, value in params.items()}
    if name in ('byInversion', 'fromCdf'):
        return build(args[0])
    if name == 'mixture':
        total = fsum(mpf(weight) for _, weight in args)
        return [(d, low, high, w * weight / total) for part, weight in args for d, low, high, w in build(part)]
    if name == 'affine':
        return Image(build(args[0])[0][0], **numbers(args[1])).leaves()
    if name == 'truncate':
        leaves, window = build(args[0]), numbers(args[1])
        a, b = window.get('min', -inf), window.get('max', inf)
        total = mass(leaves, a, b, True)
        return [(d, max(a, low), min(b, high), w / total) for d, low, high, w in leaves if a <= high and b >= low]
    params = numbers(args[0])
    return (beta_(params['alpha'], params['beta']) if name == 'beta' else globals()[name](**params)).leaves()


def summary(leaves):
    marks = [x for d, low, high, _ in leaves for x in d.marks() + [low, high]] if len(leaves) > 1 else []
    points = [(x, w * p) for d, low, high, w in leaves for x, p in d.points(low, high, marks)]
    assert abs(fsum(p for _, p in points) - 1) < 1e-17, fsum(p for _, p in points)

    def moment(k, centre):
        ends = [end**k for d, low, high, _ in leaves for end in (low, high) if abs(end) == inf and d.index <= k]
        return sum(ends) if ends else fsum(p * (x - centre) ** k for x, p in points)

    mean = moment(1, 0) / fsum(p for _, p in points)
    variance = moment(2, mean) if abs(mean) < inf else abs(mean)
    shape = [moment(3, mean) / variance**1.5, moment(4, mean) / variance**2 - 3] if 0 < variance < inf else [nan, nan]
    density = lambda x: fsum(w * d.density(x) for d, low, high, w in leaves if low <= x <= high)
    is_mixed = len({is_smooth(d) for d, *_ in leaves}) > 1
    entropy = nan if is_mixed else -fsum(p * log(density(x)) for x, p in points if p)
    return [mean, variance, sqrt(variance), *shape, entropy]


def quantile(leaves, p, low, high):
    for _ in range(120):
        middle = (mpf(low) + high) / 2
        low, high = (low, middle) if mass(leaves, -inf, middle) >= p else (middle, high)
    return high


def text(x):
    return repr(float(x)).replace('inf', 'Infinity').replace('nan', 'NaN')


def reference(spec, at=(), windows=(), quantiles=(), digits=60):
    with mp.workdps(digits):
        leaves = build(spec)
        row = {'spec': spec, 'summary': ' '.join(map(text, summary(leaves))), 'logs': [], 'windows': [], 'quantiles': []}
        for x in map(mpf, at):
            below, above = mass(leaves, -inf, x), mass(leaves, x, inf)
            logs = [log(tail) if tail < 0.5 else mp.log1p(-other) for tail, other in ((below, above), (above, below))]
            row['logs'].append(' '.join(map(text, [x, *logs])))
        for a, b in windows:
            row['windows'].append(' '.join(map(text, [a, b, mass(leaves, mpf(a), mpf(b))])))
        for p, low, high in quantiles:
            row['quantiles'].append(' '.join(map(text, [p, quantile(leaves, mpf(p), low, high)])))
    return row


def family(name):
    return lambda **params: [name, params]


N, LN, G, B, PA, T, U = map(family, ['normal', 'logNormal', 'gamma', 'beta', 'pareto', 'studentT', 'uniform'])
PO, GE, Z, H, C = map(family, ['poisson', 'geometric', 'zipf', 'hypergeometric', 'constant'])
cut = lambda d, **window: ['truncate', d, window]
mix = lambda *pairs: ['mixture', *map(list, pairs)]
even = lambda *parts: mix(*((d, 1) for d in parts))
image = lambda d, location, scale: ['affine', d, {'location': location, 'scale': scale}]

CASES = [
    (cut(N(), min=-1, max=2), dict(at=[-1 + 2**-52, 0.3], windows=[(1, 1 + 1e-12)], quantiles=[(0.5, -1, 2)])),
    (cut(N(), min=0), dict(at=[1e-320, 40, 1e5], windows=[(30, 30.00001)], digits=400)),
    (cut(N(), min=37), dict(at=[37.5, 38.4, 39, 60], windows=[(39, 39.000001)])),
    (cut(N(), min=-45, max=-36), dict(at=[-45 + 1e-9, -44.999, -40, -36 - 1e-14])),
    (cut(N(), min=1, max=1 + 1e-9), dict(at=[1 + 3e-10])),
    (cut(N(mean=1.7e12, sd=5), min=1.7e12), dict(windows=[(1.7e12 + 1, 1.7e12 + 1.01)])),
    (cut(N(mean=-1e14, sd=20), min=-1e14 - 30, max=-1e14 + 7), {}),
    (cut(N(sd=1e-200), min=1e-200), {}),
    (cut(N(sd=1e200), max=1e200), {}),
    (cut(LN(sigma=18), min=1), dict(at=[1e308])),
    (cut(LN(sigma=12), min=1e10), {}),
    (cut(LN(sigma=18), max=1e100), {}),
    (cut(LN(sigma=2), min=0.5, max=100), {}),
    (cut(G(shape=0.01), max=1), dict(at=[1e-300])),
    (cut(G(shape=3), min=2), dict(at=[900])),
    (cut(B(alpha=0.5, beta=0.1), min=0.25), dict(digits=250)),
    (cut(PA(scale=1, shape=0.02), min=2), {}),
    (cut(PA(scale=1, shape=1.5), min=2), dict(at=[1e300])),
    (cut(PA(scale=1, shape=3), min=2), {}),
    (cut(PA(scale=1, shape=4.01), min=1e5), {}),
    (cut(PA(scale=1, shape=1), max=1e200), {}),
    (cut(T(df=2.5), max=1), dict(at=[-1e200])),
    (cut(T(df=3.5), min=-1), {}),
    (cut(T(df=4.5), min=-1000), {}),
    (cut(T(df=1), min=1e160, max=1.0000000001e160), dict(at=[1.00000000003e160])),
    (cut(PO(mean=4), min=1), dict(at=[2, 400], quantiles=[(0.5, 0, 16)])),
    (cut(PO(mean=1000), min=3, max=900), dict(at=[3, 5, 899])),
    (cut(PO(mean=1e-10), min=1), {}),
    (cut(PO(mean=1e-40), max=5), dict(digits=120)),
    (cut(PO(mean=1e10), min=1e10, max=1e10 + 50), dict(at=[1e10 + 40], windows=[(1e10 + 1, 1e10 + 36)])),
    (cut(PO(mean=1e10), min=1e10 - 1e5), dict(windows=[(1e10, 1e10 + 33)])),
    (cut(GE(p=1e-7), min=5), {}),
    (cut(GE(p=1e-100), max=1e100), dict(digits=160)),
    (cut(Z(n=1e15, exponent=3.5), min=2), {}),
    (cut(H(population=1e11, successes=5e10, draws=5e10), min=2.5e10), {}),
    (even(N(mean=-10), N(mean=10)), dict(at=[-60, 0, 70], windows=[(-1, 1), (3, 3 + 1e-9)], quantiles=[(0.5 + 2**-40, -9, 9)])),
    (even(N(mean=-10), N(mean=30, sd=2)), dict(quantiles=[(0.5, -9, 29)])),
    (mix((N(mean=-100), 1), (N(mean=100, sd=3), 3)), dict(quantiles=[(0.25, -99, 99)], digits=600)),
    (mix((N(), 0.1), (N(mean=40), 0.9)), dict(quantiles=[(0.1, 0, 40)])),
    (mix((even(N(), N(mean=30)), 2), (N(mean=70), 2)), dict(quantiles=[(0.25, 0, 30), (0.5, 30, 70)], digits=150)),
    (cut(even(N(mean=-10), N(mean=10)), min=-20, max=21), dict(quantiles=[(0.5, -9, 9)])),
    (cut(even(N(), N(mean=100)), min=-50, max=50), dict(at=[-49, 49.9])),
    (cut(even(N(mean=1.7e12, sd=5), N(mean=1.7e12 + 3)), min=1.7e12), {}),
    (mix((N(), 1), (N(mean=0.3, sd=1e-7), 1e-4)), {}),
    (mix((N(), 1), (N(mean=1e15), 1e-40)), {}),
    (even(N(), G(shape=0.5), U(min=1, max=2)), {}),
    (even(N(sd=1e-180), N(mean=1e-180, sd=2e-180)), {}),
    (even(U(min=1e308, max=1.7e308), U(min=1e308, max=1.7e308)), {}),
    (even(U(min=-1.7e308, max=-1e308), U(min=1.2e308, max=1.7e308)), {}),
    (even(N(), PA(scale=1, shape=2.5)), {}),
    (even(N(), T(df=2.5)), {}),
    (even(cut(T(df=2.5), max=0), PA(scale=1, shape=3.5)), {}),
    (even(cut(T(df=1), max=0), N()), {}),
    (mix((C(value=0), 0.7), (G(shape=2), 0.3)), dict(at=[0, 800], quantiles=[(0.75, 0, 8)])),
    (cut(mix((C(value=0), 0.7), (G(shape=2), 0.3)), min=1), {}),
    (mix((PO(mean=3), 1), (PO(mean=10), 2), (C(value=0), 1)), dict(at=[500])),
    (even(PO(mean=10), PO(mean=300)), dict(quantiles=[(0.5, 0, 256)], digits=100)),
    (mix((C(value=0), 1), (PO(mean=2), 1e-20)), {}),
    (even(C(value=0), GE(p=1e-9), PO(mean=100)), {}),
    (even(GE(p=1e-6), GE(p=3e-6)), {}),
    (['byInversion', G(shape=3)], dict(at=[900], windows=[(2, 2 + 1e-9)])),
    (['byInversion', PO(mean=1000)], dict(at=[5])),
    (['fromCdf', N(mean=3, sd=2)], dict(at=[-60, 70], windows=[(4, 4 + 1e-9)], quantiles=[(0.5, 0, 8)])),
    (['fromCdf', G(shape=0.5)], {}),
    (['fromCdf', T(df=3.5)], {}),
    (['fromCdf', PA(scale=1, shape=5)], {}),
    (cut(['fromCdf', LN(sigma=1)], min=2), {}),
    (cut(image(PO(mean=4), 0.25, -0.5), max=-0.25), dict(at=[-200])),
    (cut(image(GE(p=1e-7), 0.5, 0.25), min=10), {}),
    (even(image(PO(mean=4), 0, 0.5), PO(mean=2)), {}),
    (cut(image(T(df=3.5), 2, -3), max=0), {}),
    (even(image(G(shape=0.5), 0, -2), N()), {}),
]

if __name__ == '__main__':
    rows = ',\n'.join(json.dumps(reference(spec, **options)) for spec, options in CASES)
    (Path(__file__).parents[2] / 'test/dist/derived.json').write_text(f'[\n{rows}\n]\n')
