"""Writes test/math/elementary.json with mpmath. ulp_table.py describes its rows and the command line."""

import math

import mpmath as m
from ulp_table import MAX, MIN, MIN_NORMAL, around, between, binades, nudged, rng, signed, write_table


def power(x, low=-745, high=709.7):
    """A base and an exponent whose result has its logarithm in the range."""
    return (x, between(low, high) / math.log(x)) if x != 1 else (x, 3.5)


def with_low(x):
    return x, signed(binades(-60, -4))


EXP = [
    lambda: between(-745, 709.7),
    lambda: between(-40, 52),
    lambda: between(-1, 1),
    lambda: signed(between(0.1, 0.15)),
    lambda: signed(binades(-60, 0)),
    lambda: between(-712, -707),
    lambda: nudged((rng.randrange(-200, 200) + 0.5) * math.log(2) / 64),
]
EXP_EDGES = [709.782712893384, -745.1332191019411, MIN, *around(708, -708, 0.125, -0.125, -40, 50)]
LOG = [
    lambda: binades(-1022, 1024),
    lambda: binades(-1074, -1022),
    lambda: between(0.5, 2),
    lambda: between(0.98, 1.02),
    lambda: 1 + signed(binades(-53, -6)),
    lambda: nudged(1 + rng.randrange(-128, 256) / 256),
    rng.random,
]
# The middle of every row of the table.
LOG_EDGES = [MAX, MIN, *around(MIN_NORMAL, 1, 2), *(1 + j / 128 for j in range(1, 128))]
LOG1P = [
    lambda: between(-1, 2),
    lambda: between(-0.02, 0.02),
    lambda: signed(binades(-70, 0)),
    lambda: binades(0, 60),
    lambda: binades(0, 1024),
    lambda: binades(-53, -1) - 1,
]
POW = [
    lambda: (between(0, 10), between(-20, 20)),
    lambda: (rng.random(), 1 / between(0.05, 5)),
    lambda: power(binades(-1074, 1024)),
    lambda: power(between(0.5, 2)),
    lambda: power(between(0.98, 1.02), 600),
    lambda: power(1 + signed(binades(-52, -6))),
    lambda: power(between(0, 4), high=-700),
    lambda: (-between(0.1, 10), rng.randrange(-300, 300)),
]
POW_EDGES = [(MAX, 1), (MAX, -1), (MIN, 0.5), (MIN, 1), (3, MIN), (1 - 2**-53, 6e18), (-1 - 2**-52, 2**53 - 1)]
TRIG = [
    lambda: between(-7, 7),
    lambda: signed(between(0.7, 0.87)),
    lambda: signed(binades(-35, 22)),
    lambda: signed(binades(20, 1024)),
    lambda: nudged(float(rng.randrange(1, 636000) * m.pi / 2)),
    lambda: nudged(float(int(binades(0, 50)) * m.pi / 4)),
]
# The first is the double nearest to a multiple of π/2 (Muller, Elementary Functions).
TRIG_EDGES = [math.ldexp(6381956970095103, 797), 1e22, MAX, MIN, *around(1e6, 1e-9, math.pi, math.pi / 2, 29 * math.pi / 2)]
TURNS = [
    lambda: between(-2, 2),
    lambda: signed(between(0.22, 0.28)),
    lambda: signed(binades(-60, 52)),
    lambda: signed(binades(-1074, -940)),
    lambda: nudged(rng.randrange(1, 400) / 4),
]
ATAN = [
    lambda: between(-1, 1),
    lambda: between(0.12, 0.26),
    lambda: signed(between(1, 8)),
    lambda: signed(binades(-35, 60)),
    lambda: nudged(rng.randrange(9, 65) / 64),
]
ATAN_EDGES = [MAX, MIN, *around(1, 9 / 64, 64 / 9), *(j / 32 for j in range(5, 32))]

FUNCTIONS = {
    "exp": (m.exp, EXP, EXP_EDGES + [j * math.log(2) / 64 for j in range(64)]),
    "expm1": (m.expm1, EXP, EXP_EDGES),
    "expSum": (lambda hi, lo: m.exp(hi + lo), [lambda f=f: with_low(f()) for f in EXP], []),
    "log": (m.log, LOG, LOG_EDGES),
    "log1p": (m.log1p, LOG1P, [MAX, MIN, -MIN, 2**-53 - 1, *around(0.005, -0.005, 2.0**53)]),
    "pow": (m.power, POW, POW_EDGES),
    "sin": (m.sin, TRIG, TRIG_EDGES),
    "cos": (m.cos, TRIG, TRIG_EDGES),
    "tan": (m.tan, TRIG, TRIG_EDGES),
    "sinPi": (m.sinpi, TURNS, around(1e-290, 2.0**51)),
    "tanPi": (lambda x: m.sinpi(x) / m.cospi(x) if m.cospi(x) else m.inf, TURNS, around(1e-290, 0.25)),
    "atan": (m.atan, ATAN, ATAN_EDGES),
}

if __name__ == "__main__":
    write_table("elementary", FUNCTIONS, 240)
