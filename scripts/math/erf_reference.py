"""Writes test/math/erf.json with mpmath. ulp_table.py describes its rows and the command line."""

import math
from statistics import NormalDist

import mpmath as m
from ulp_table import MAX, MIN, around, between, binades, signed, write_table


def mills(z):
    if z < 1e4:
        return m.ncdf(-z) / m.npdf(z)
    return sum((-1) ** k * m.fac2(2 * k - 1) / z ** (2 * k + 1) for k in range(8))


def log_sf(z):
    return m.log1p(-m.ncdf(z)) if z < 0 else m.log(mills(z) / m.sqrt(2 * m.pi)) - z * z / 2


def isf_of_log(log_p):
    if log_p > -0.69:
        return -isf_of_log(m.log(-m.expm1(log_p)))
    z = m.sqrt(-2 * log_p) if log_p < -700 else m.mpf(-NormalDist().inv_cdf(float(m.exp(log_p))))
    for _ in range(5 if log_p < -700 else 2):
        z += (log_sf(z) - log_p) * mills(z)
    return z


Z = [lambda: between(-1, 1), lambda: between(-4, 4), lambda: between(-9, 9), lambda: between(-38.5, 38.5), lambda: signed(binades(-60, 0))]
Z_EDGES = [0, MIN, 38.4, -38.4, *around(0.75, -0.75, 3.5, -3.5)]
X = [lambda f=f: f() / math.sqrt(2) for f in Z]
X_EDGES = [MIN, 1e-310, 27.2, *around(0.53034, -0.53034, 3.5 / math.sqrt(2))]
HUGE = [lambda: binades(0, 40), lambda: binades(0, 511)]
P = [lambda: between(0, 1), lambda: between(0, 0.15), lambda: binades(-50, -2), lambda: binades(-1074, -2), lambda: 1 - binades(-53, -2), lambda: 0.5 + signed(binades(-53, -2))]
LOG_P = [lambda: between(-4, 0), lambda: between(-900, 0), lambda: -binades(-1074, 0), lambda: -binades(-5, 14), lambda: -binades(0, 1023), lambda: signed(binades(-53, -2)) - math.log(2)]

FUNCTIONS = {
    "erf": (m.erf, X, X_EDGES),
    "erfc": (m.erfc, X, X_EDGES),
    "erfInv": (m.erfinv, [lambda f=f: signed(f()) for f in P], [MIN, *around(0.85)]),
    "erfcInv": (lambda y: isf_of_log(m.log(y / 2)) / m.sqrt(2) if y != 1 else 0, [lambda f=f: 2 * f() for f in P], [MIN, 3 * MIN, *around(0.15, 0.5, 1.85, 1e-300)]),
    "normalPdf": (m.npdf, Z, Z_EDGES),
    "normalCdf": (m.ncdf, Z, Z_EDGES),
    "normalSf": (lambda z: m.ncdf(-z), Z, Z_EDGES),
    "millsRatio": (mills, Z + HUGE, [MAX, *Z_EDGES]),
    "normalQuantile": (lambda p: -isf_of_log(m.log(p)), P, [MIN, 1 - 2**-53, *around(0.075, 0.925, math.exp(-24.5))]),
    "normalIsfOfLog": (isf_of_log, LOG_P, [-MAX, -1e300, -MIN, *around(-0.078, -0.35, -1.2, -2.59, -760, -math.log(2))]),
    "normalLogSf": (log_sf, Z + HUGE, Z_EDGES),
}

if __name__ == "__main__":
    write_table("erf", FUNCTIONS, 200)
