"""Writes test/math/log-tails.json with mpmath: python3 scripts/math/log_tails_reference.py.

A row is the arguments, then two values: the logarithms of both tails, or digamma with and without its logarithm.
"""
import json
import math
import random
import sys
from pathlib import Path

from mpmath import digamma, exp, expm1, gammainc, log, log1p, loggamma, mp, mpf, quad, sqrt

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "scripts/dist"))
from special import beta_tails

mp.dps = 40
random.seed(1)


def power(low, high):
    return 10 ** random.uniform(low, high)


def logs(lower, upper):
    return [log(lower), log1p(-lower)] if lower < upper else [log1p(-upper), log(upper)]


def gamma_logs(a, x):
    a, x = mpf(a), mpf(x)
    digits = 40 + int(abs(log(a, 10)))
    with mp.workdps(digits):
        if a < 500 and x < 100:
            lower = gammainc(a, 0, x, regularized=True)
            return logs(lower, 1 - lower if x < a + 1 or a < 1e-20 and x < 20 else gammainc(a, x, regularized=True))
        width = (1 if x > a else -1) / (abs(x - a) + sqrt(a))
        log_term = a * log(x) - x - loggamma(a)

    def height(s):
        with mp.workdps(digits):
            return exp(a * width * s - x * expm1(width * s))

    tail = exp(log_term) * abs(width) * quad(height, [0, 4, 16, 50, 150], method="gauss-legendre")
    return logs(1 - tail, tail) if x > a else logs(tail, 1 - tail)


def shape():
    return random.choice([power(-3, 3), power(0, 6), power(3, 17), power(-300, 300), 1e-300])


def gamma_point():
    a = shape()
    near = a + random.choice([-1, 1]) * power(0, 3) * math.sqrt(a)
    return a, random.choice([abs(near), a * power(-1, 1), power(-323, 308), power(2.5, 3.5), power(-1, 1)])


def beta_point():
    """x is at most 1/2, and so exact. The test also reads each row mirrored."""
    a, b = shape(), shape()
    mean = a / (a + b)
    near = mean * (1 + random.choice([-1, 1]) * power(0, 3) / math.sqrt(a))
    x = random.choice([near, near, mean * power(-1, 1), power(-323, 0), power(-3, 0), power(0, 3.5) / b])
    return (a, b, x) if 0 < x <= 0.5 else beta_point()


def digammas(x):
    with mp.workdps(340):
        return [digamma(x), digamma(x) - log(x)]


def rows(points, values):
    text = lambda value: repr(float(value)).replace("inf", "Infinity")
    return [" ".join(map(text, [*point, *values(*point)])) for point in points]


table = {
    "digamma": rows([[power(*ends)] for ends in [(-2, 2), (0, 1.2), (-300, 300)] * 30], digammas),
    "gamma": rows([gamma_point() for _ in range(300)], gamma_logs),
    "beta": rows(
        [beta_point() for _ in range(300)] + [(0.999, 1e100, 1e-320)],
        lambda a, b, x: logs(*beta_tails(a, b, x, 1 - mpf(x))),
    ),
}
(ROOT / "test/math/log-tails.json").write_text(json.dumps(table, indent=2) + "\n")
