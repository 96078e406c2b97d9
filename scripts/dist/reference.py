"""Evaluates one family of distributions with mpmath, at the points that tables.ts sends on standard input.

A module in families/ gives density(x, **params), tails(x, **params) as (cdf, sf), moments(**params) as the mean and
the variance, and summary(**params) as the skewness, the excess kurtosis and the entropy. Where a tail is too small even
for mpmath's exponents, it also gives log_tails(x, **params).

  rows     x, density, log density, cdf, sf. A continuous row adds the exact inverse of the smaller of cdf and sf,
           taken after that probability was rounded to a double.
  logs     x, log cdf, log sf
  windows  a, b, P(a < X <= b)
"""
import importlib
import json
import sys

from mpmath import log, log1p, mp, mpf, sqrt

mp.dps = 60
family = importlib.import_module(f"families.{sys.argv[1]}")


def text(values):
    return " ".join(repr(float(value)).replace("inf", "Infinity").replace("nan", "NaN") for value in values)


def row(x, params, discrete):
    density = family.density(x, **params)
    cdf, sf = family.tails(x, **params)
    assert abs(cdf + sf - 1) < 1e-22, (x, params, cdf, sf)
    values = [x, density, log(density), cdf, sf]
    if not discrete:
        # Rounding moves the probability by 1e-16 of itself, so one Newton step is exact to about 1e-32.
        values.append(x + (float(cdf) - cdf if float(cdf) <= float(sf) else sf - float(sf)) / density)
    return text(values)


def logs(x, params):
    if hasattr(family, "log_tails"):
        return text([x, *family.log_tails(x, **params)])
    # The plus rounds to the working precision. mpmath 1.2's logarithm can be wrong for a longer number next to 1/4.
    cdf, sf = (+tail for tail in family.tails(x, **params))
    return text([x, log(cdf), log1p(-cdf)] if cdf < sf else [x, log1p(-sf), log(sf)])


def window(a, b, params):
    (below_a, above_a), (below_b, above_b) = family.tails(a, **params), family.tails(b, **params)
    return text([a, b, below_b - below_a if below_a < above_a else above_a - above_b])


exact = lambda value: mpf(float(value))
table = {}
for job in json.load(sys.stdin):
    params = {key: exact(value) for key, value in job["params"].items()}
    mean, variance = family.moments(**params)
    table[job["label"]] = {
        "moments": text([mean, variance]),
        "summary": text([sqrt(variance), *family.summary(**params)]),
        "rows": [row(exact(x), params, job["discrete"]) for x in job["points"]],
        "logs": [logs(exact(x), params) for x in job["logs"]],
        "windows": [window(exact(a), exact(b), params) for a, b in job["windows"]],
    }
print(json.dumps(table, indent=1))
