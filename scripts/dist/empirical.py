"""Writes test/dist/empirical/summaries.json: moments, entropy, tails and windows of weighted values and of bins.

Weighted values are summed with thousands of digits, and kernels are integrated by mpmath's quadrature.
"""
import json
import random
from pathlib import Path

import mpmath as mp


def shape(mean, central):
    variance, third, fourth = (central(k) for k in (2, 3, 4))
    sd = mp.sqrt(variance)
    return dict(mean=mean, variance=variance, sd=sd, skewness=third / sd**3, excessKurtosis=fourth / sd**4 - 3)


def log_tails(x, below, above):
    small = lambda p, q: mp.log(p) if p < q else mp.log1p(-q)
    return [x, number(small(below, above)), number(small(above, below))]


def number(x):
    return str(float(x)).replace('inf', 'Infinity') if abs(x) > 1.7976931348623157e308 else float(x)


@mp.workdps(3000)
def weighted(pairs):
    total = sum(mp.mpf(w) for _, w in pairs)
    masses = {x: sum(mp.mpf(w) for y, w in pairs if y == x) / total for x, _ in sorted(pairs)}
    mean = sum(p * x for x, p in masses.items())
    summary = shape(mean, lambda k: sum(p * (x - mean) ** k for x, p in masses.items()))
    summary['entropy'] = -sum(p * mp.log(p) for p in masses.values())
    below = lambda x: sum(p for y, p in masses.items() if y <= x)
    tails = [log_tails(x, below(x), 1 - below(x)) for x in list(masses)[:-1]]
    return dict(pairs=pairs, summary={key: number(value) for key, value in summary.items()}, tails=tails)


# The density of each kernel, up to a factor, at z standard deviations from the mean of its bin.
KERNELS = dict(gaussian=lambda z: mp.exp(-z * z / 2), laplace=lambda z: mp.exp(-abs(z)), uniform=lambda z: mp.mpf(1))


@mp.workdps(40)
def binned(kernel, bins, filled, points):
    """`filled` is as in the saved form. The bounds of the bins must be exact in doubles."""
    low, high, count = mp.mpf(filled[0][2]), mp.mpf(filled[-1][3]), sum(row[1] for row in filled)
    bound = lambda i: low + (high - low) * i / bins
    f = KERNELS[kernel]

    def area(a, b, g=lambda z: 1):
        if not a < b:
            return 0
        peak = max(a, min(0, b))
        steps = [peak + sign * mp.mpf(2) ** k / (1 + abs(peak)) for sign in (-1, 1) for k in range(-1, 20)]
        cuts = sorted({a, b, peak, *(z for z in steps if a < z < b)})
        return f(peak) * mp.quad(lambda z: g(z) * f(z) / f(peak), cuts, method='gauss-legendre')

    def expect(g, a=-mp.inf, b=mp.inf, unit=1):
        total = 0
        for index, n, _, _, mean, sd in filled:
            if sd == 0:
                total += n * g(mp.mpf(mean), None) if a < mean <= b else 0
                continue
            lower, upper, start, end = ((x - mp.mpf(mean)) / sd for x in (bound(index), bound(index + 1), a, b))
            mass = area(lower, upper)
            at = lambda z: g(mean + sd * z, n * f(z) / mass / sd / count) / unit
            total += n * unit * area(max(lower, start), min(upper, end), at) / mass
        return total / count

    width = high - low
    mean = low + expect(lambda x, _: x - low, unit=width)
    summary = shape(mean, lambda k: expect(lambda x, _: (x - mean) ** k, unit=width**k))
    if all(row[5] > 0 for row in filled):
        summary['entropy'] = expect(lambda _, density: -mp.log(density))
    within = lambda a, b: expect(lambda *_: 1, a, b)
    ends = [(x - abs(x) * 1e-14, x + abs(x) * 1e-14) for x in points]
    saved = dict(bins=bins, count=count, min=float(low), max=float(high), mean=float(low), variance=1, filled=filled)
    return dict(
        saved=dict(format='samedice/empirical', version=1, kernel='gaussian', **saved),
        kernel=kernel,
        summary={key: number(value) for key, value in summary.items()},
        tails=[log_tails(x, within(-mp.inf, x), within(x, mp.inf)) for x in points],
        windows=[[a, b, float(within(a, b))] for a, b in ends],
    )


def moved(filled, points, offset, unit):
    rows = [[i, n, *(offset + unit * x for x in values), unit * sd] for i, n, *values, sd in filled]
    return rows, [offset + unit * x for x in points]


random.seed(1)
PAIRS = [
    [[1, 1], [2, 1], [3, 1], [3, 4], [10, 0.5]],
    [[-1, 1e-320], [0, 1e300], [2, 3e-320], [3, 5e-324]],
    [[0, 1e300], [1e300, 1e-30]],
    [[0, 1], [1, 1e-200]],
    [[-1, 1e-20], [0, 1], [1, 1.0000000001e-20]],
    [[-1.7e308, 1], [1e308, 2], [1.7e308, 1e-3]],
    [[1e-300, 1], [2e-300, 2], [7e-300, 3]],
    [[1.7e12, 3], [1.7e12 + 2**-12, 1], [1.7e12 + 2**-10, 1]],
    *(
        [[random.uniform(-1, 1) * 10 ** random.uniform(-span, span), 10 ** random.uniform(-span, span)] for _ in range(5)]
        for span in (1, 10, 100, 300, 300, 300)
    ),
]
PLAIN = [[0, 5, 0, 1.75, 0.625, 0.75], [1, 2, 2.25, 3.875, 3.0625, 1.125], [3, 9, 6.5, 8, 7.25, 0.375]], [0.3, 2, 7.9]
SHARP = [[0, 10**9, 0, 3.5, 2, 2**-12], [1, 10**6, 5, 8, 6, 2**-9]], [0.5, 1.9, 1.999, 6.05, 7.9]
WITH_ATOMS = [[0, 3, 0, 0, 0, 0], [2, 4, 4.5, 5.5, 5, 0.5], [3, 1, 8, 8, 8, 0]], [1, 5.2]
BINNED = [
    *(binned(kernel, 4, *PLAIN) for kernel in KERNELS),
    *(binned(kernel, 2, *SHARP) for kernel in ('gaussian', 'laplace')),
    *(binned('gaussian', 4, *moved(*PLAIN, *map)) for map in ((1.7e12, 1), (0, 2.0**1020), (0, 2.0**-1010))),
    binned('laplace', 4, *moved(*PLAIN, 1.7e12, 1)),
    binned('uniform', 4, *moved(*PLAIN, 1.7e12, 1)),
    binned('gaussian', 4, *WITH_ATOMS),
]
text = ',\n'.join(json.dumps(row) for row in [*map(weighted, PAIRS), *BINNED])
(Path(__file__).parents[2] / 'test/dist/empirical/summaries.json').write_text(f'[\n{text}\n]\n')
