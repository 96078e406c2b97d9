"""Evaluates one family of distributions with mpmath, at the points that tables.ts sends on standard input.

A module in families/ gives density(x, **params), tails(x, **params) as (cdf, sf), and moments(**params).
Each row is x, density, log density, cdf, sf. A continuous row adds the exact inverse of the smaller of cdf and sf,
taken after that probability was rounded to a double.
"""
import importlib
import json
import sys

from mpmath import log, mp, mpf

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


table = {}
for job in json.load(sys.stdin):
    params = {key: mpf(float(value)) for key, value in job["params"].items()}
    rows = [row(mpf(float(x)), params, job["discrete"]) for x in job["points"]]
    table[job["label"]] = {"moments": text(family.moments(**params)), "rows": rows}
print(json.dumps(table, indent=1))
