"""Writes the mpmath values that test/math/elementary.test.ts compares with.

    python3 scripts/math/elementary_reference.py

A larger survey, which leaves the committed table alone:

    python3 scripts/math/elementary_reference.py 50000 survey.json
    ELEMENTARY_REFERENCE=survey.json npx vitest run test/math/elementary.test.ts

A row is [...arguments, hi, lo, e]: the true value is hi + lo 2^e, and 2^e is its ulp.
"""

import json
import math
import random
import sys
from pathlib import Path

import mpmath as m

m.mp.prec = 160
rng = random.Random(1)
between = rng.uniform
MAX, MIN_NORMAL, MIN = sys.float_info.max, sys.float_info.min, 5e-324


def binades(low, high):
    return math.ldexp(between(1, 2), rng.randrange(low, high))


def signed(x):
    return rng.choice((x, -x))


def nudged(x):
    """x moved by a few ulps, or by very many."""
    return x + math.ulp(x) * signed(rng.randrange(2 ** rng.choice((2, 2, 12, 30))))


def around(*points):
    return [y for x in points for y in (math.nextafter(x, -math.inf), x, math.nextafter(x, math.inf))]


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


def rows(function, regions, edges, count):
    for point in edges + [regions[i % len(regions)]() for i in range(count)]:
        arguments = point if isinstance(point, tuple) else (point,)
        value = function(*map(m.mpf, arguments))
        hi = float(value)
        # Exact zeros and infinities are tested with the special values.
        if value != 0 and math.isfinite(hi):
            e = max(m.frexp(value)[1] - 53, -1074)
            yield json.dumps([*arguments, hi, round(float(m.ldexp(value - hi, -e)), 6), e], separators=(",", ":"))


if __name__ == "__main__":
    default = Path(__file__).resolve().parents[2] / "test" / "math" / "elementary.json"
    count, path = (int(sys.argv[1]), Path(sys.argv[2])) if len(sys.argv) > 1 else (240, default)
    blocks = [f'"{name}":[\n' + ",\n".join(rows(*spec, count)) + "\n]" for name, spec in FUNCTIONS.items()]
    path.write_text("{\n" + ",\n".join(blocks) + "\n}\n")
