"""Writes test/math/gamma.json with mpmath: python3 scripts/math/gamma_reference.py. A row is arguments, then value."""
import json
import random
import sys
from pathlib import Path

from mpmath import exp, gamma, log, log1p, loggamma, mp, mpf, pi

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "scripts/dist"))
from families.gamma import standard_tails  # noqa: E402

mp.dps = 60
random.seed(1)


def spread(low, high, count):
    return [10 ** random.uniform(low, high) for _ in range(count)]


def rows(f, points):
    points = [point if isinstance(point, tuple) else (point,) for point in points]
    return [" ".join(repr(float(v)) for v in (*point, f(*map(mpf, point)))) for point in points]


def around(*centres):
    return [c * (1 + side * gap) for c in centres for side in (-1, 1) for gap in (2**-52, 1e-3)]


# Both sides of each border between the methods of the incomplete gamma functions, then anywhere.
pairs = [(a, x) for a in (0.01, 0.9, 1, 11.9) for x in around(a + 2)]
pairs += [(a, x) for a in (12, 30, 201) for x in around(0.31 * a, 0.5 * a, a, 2 * a, 2.35 * a)[::2]]
pairs += [(a, x) for a in (0.5, 1, 10, 29.5, 30) for x in around(max(a / 2, a - 5), 700)[::2]]
pairs += [(201, 201 * ratio) for ratio in (0.76, 0.78, 1.26, 1.28)]
pairs += [(a, x) for a, x in zip(spread(-4, 2, 40), spread(-2, 2.8, 40))]
pairs += [(a, a + a**0.5 * random.uniform(-30, 30)) for a in spread(3.5, 15, 30)]
small = spread(-20, 0, 20)
table = {
    "gamma": rows(gamma, spread(-3, 2.23, 50) + around(0.5, 1.5, 24) + [1e-300, 171.6]),
    "logGamma": rows(loggamma, spread(-3, 3, 40) + spread(-300, 300, 10) + around(0.5, 1, 1.5, 2, 2.5, 10)),
    "logGamma1p": rows(lambda x: loggamma(1 + x), small + [-x for x in small] + around(-0.5, 0.5, 1, 1.5, 10)),
    "stirlingError": rows(
        lambda x: loggamma(x + 1) - (x + 0.5) * log(x) + x - log(2 * pi) / 2,
        spread(-5, 1, 20) + spread(1, 15, 20) + around(10),
    ),
    "log1pmx": rows(lambda x: log1p(x) - x, small + [-x for x in small] + around(-0.5, 1) + [1e5]),
    "deviance": rows(lambda x, mean: x * log(x / mean) + mean - x, pairs[::3] + [(1e-300, 1e300), (1e300, 1e-300)]),
    "poissonTerm": rows(lambda k, mean: exp(k * log(mean) - mean - loggamma(k + 1)), pairs),
    "gammaP": rows(lambda a, x: standard_tails(x, a)[0], pairs),
    "gammaQ": rows(lambda a, x: standard_tails(x, a)[1], pairs),
}
(ROOT / "test/math/gamma.json").write_text(json.dumps(table, indent=2) + "\n")
