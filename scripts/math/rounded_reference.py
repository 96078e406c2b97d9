"""Writes test/math/rounded/reference.json: for each function, rows of its arguments and the nearest double by mpmath.

    python3 scripts/math/rounded_reference.py

The rows are `spread` over the domain, at the `edges`, or `close` to a tie: within 2^-20 ulp of one, or on it.
"""

import json
import math
import random
from fractions import Fraction
from pathlib import Path

import mpmath
from mpmath import mp, mpf

mp.prec = 400
OUT = Path(__file__).resolve().parents[2] / "test" / "math" / "rounded" / "reference.json"
MAX, TINY, NORMAL = 1.7976931348623157e308, 5e-324, 2.2250738585072014e-308
CLOSE = 2**-20
rng = random.Random(1)

UNARY = "acos acosh asin asinh atan atanh cos cosh exp expm1 log log10 log1p sin sinh tan tanh".split()
FUNCTIONS = {name: getattr(mpmath, name) for name in UNARY} | {
    "atan2": mpmath.atan2,
    "cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)),
    "hypot": lambda *xs: mpmath.sqrt(sum(x * x for x in xs)),
    "log2": lambda x: mpmath.log(x, 2),
    "pow": mpmath.power,
}


def in_ulps(value):
    """|value| as an exact count of ulps, and that ulp's exponent."""
    _, man, exp, bits = value._mpf_
    unit = max(exp + bits - 53, -1074)
    return Fraction(int(man)) * Fraction(2) ** (exp - unit), unit


def evaluate(name, args):
    """The nearest double and the distance from a tie in ulps, or None outside the domain."""
    with mp.workprec(4500):
        value = FUNCTIONS[name](*map(mpf, args))
    if not isinstance(value, mpf) or not mpmath.isfinite(value):
        return None
    sign = -1.0 if value < 0 else 1.0
    if value == 0 or not -1100 < mpmath.mag(value) < 1100:
        return sign * (math.inf if abs(value) > 1 else 0.0), 0.5
    # Dropping 100 bits puts a value that mpmath computed within its own rounding of a tie back on that tie.
    with mp.workprec(4400):
        count, unit = in_ulps(+value)
    rounded = round(count) * Fraction(2) ** unit
    return sign * (float(rounded) if rounded <= MAX else math.inf), float(abs(count % 1 - Fraction(1, 2)))


def size(low, high):
    return math.ldexp(1 + rng.random(), rng.randrange(low, high))


def either(x):
    return rng.choice([x, -x])


def around(*xs):
    return [y for x in xs for y in (math.nextafter(x, 0), float(x), math.nextafter(x, 2 * x)) if math.isfinite(y)]


def spread(name):
    def one():
        kinds = [rng.uniform(-1, 1), rng.uniform(-10, 10), rng.uniform(-750, 750), either(size(-60, 0))]
        anywhere = [] if name in ("exp", "expm1", "sinh", "cosh", "tanh") else [either(size(-1074, 1023))]
        return rng.choice(kinds + anywhere + [either(1 + either(size(-53, -1)))])

    while True:
        if name == "pow":
            x = abs(one())
            yield rng.choice([(x, rng.uniform(-750, 712) / (math.log(x) or 1)), (one(), rng.randint(-30, 30))])
        else:
            yield [one() for _ in range({"atan2": 2, "hypot": rng.randint(2, 4)}.get(name, 1))]


def edges(name):
    if name in ("atan2", "hypot"):
        sizes = [TINY, 3 * TINY, NORMAL, 1e-160, 1e-100, 1, 2, 1e18, 1e100, 1e160, MAX]
        return [(y, either(x)) for y in sizes for x in sizes]
    if name == "pow":
        bases = [TINY, NORMAL, 0.5, 1 - 2**-53, 1 + 2**-52, 2, -2, 10, MAX]
        powers = [-1075, -1074, -323, -1, -0.5, 1e-300, 0.5, 2, 22, 308, 1023, 1024, 2.0**61, -(2.0**62), 1e19]
        return [(x, y) for x in bases for y in powers]
    xs = [TINY, NORMAL, 2**-54, 2**-53, *around(5e-17, 7e-9, 2**-26, 1e-6, 2**-10, 2**-8, 2**-7, 1)]
    if name in ("exp", "expm1", "sinh", "cosh", "tanh"):
        xs += around(19.061547465398498, 37.42994775023705, 708, 708.3964185322641, 709.782712893384)
        xs += [20, 38, 720, 740, *around(710.4758600739439, 745.1332191019411)]
    elif name in ("sin", "cos", "tan"):
        # The last is the double closest to a multiple of π/2.
        xs += [k * math.pi / 2 for k in (1, 2, 3, 4, 29, 204551, 10**9)] + around(1.6e6)
        xs += [1e22, MAX, math.ldexp(6381956970095103, 797)]
    else:
        xs += [8, 27, 1000, 1e22, 1e23, 2.0**-1023, 2.0**1023, MAX, *around(1e12, 1e18)]
    return [(s * x,) for x in xs for s in (1, -1)]


def closest_vector(u, v, target):
    """The first coordinate of a point near `target` in the lattice of u and v, by Gauss's reduction and rounding."""

    def dot(a, b):
        return a[0] * b[0] + a[1] * b[1]

    while True:
        m = round(Fraction(dot(u, v), dot(u, u)))
        v = (v[0] - m * u[0], v[1] - m * u[1])
        if dot(v, v) >= dot(u, u):
            break
        u, v = v, u
    det = u[0] * v[1] - u[1] * v[0]
    a = round(Fraction(target[0] * v[1] - target[1] * v[0], det))
    b = round(Fraction(u[0] * target[1] - u[1] * target[0], det))
    return a * u[0] + b * v[0]


def towards_tie(name, args):
    """Moves the first argument. Over 2^17 doubles the function is nearly a line, and a lattice finds the best of them."""
    x, step = float(args[0]), math.ulp(args[0])
    here, there = (FUNCTIONS[name](mpf(y), *map(mpf, args[1:])) for y in (x, x + step))
    if not all(isinstance(y, mpf) and NORMAL < abs(y) < MAX for y in (here, there)):
        return args
    count, unit = in_ulps(here)
    slope = int(mpmath.ldexp(abs(there) - abs(here), 100 - unit))
    weight = 2 ** (100 - 2 * 17)
    moves = closest_vector((weight, slope), (0, 2**100), (0, int((Fraction(1, 2) - count % 1) * 2**100))) // weight
    return [x + moves * step, *args[1:]]


def searched(name):
    for args in spread(name):
        if all(1e-3 < abs(x) < 700 for x in args):
            moved = towards_tie(name, args)
            value = FUNCTIONS[name](*map(mpf, moved))
            if moved is not args and isinstance(value, mpf) and abs(in_ulps(value)[0] % 1 - 0.5) < CLOSE:
                yield moved


def built(name):
    """Short arguments whose Taylor series ends in a tie but for its later terms, and exact ties."""
    odd = range(1, 40, 2)
    if name == "pow":
        ties = [(10, 23), (2, -1075), (0.25, 537.5), (2.0**-1024, 1075 / 1024), (3 * 2.0**-215, 5), (1.5, 34)]
        for n in (2, 3, 5, 7, 9, 11):
            low = math.ceil(2 ** (53 / n)) | 1
            for m in (low, low + 2):
                ties += [(m, n), (-m, n), (m * m, n / 2), (m**4, n / 4)]
        return [row for row in ties if abs(row[0]) < 2**53] + [(1 + k * 2**-52, y) for k in odd for y in (0.5, 1.5, -0.5)]
    if name == "hypot":
        # Pythagorean triples whose hypotenuse is odd and has 54 bits, and the same with a speck that breaks the tie.
        pairs = [(m, m - rng.randrange(10**7, 2 * 10**7) * 2 - 1) for m in range(85_000_000, 85_000_200)]
        legs = [(m * m - n * n, 2 * m * n) for m, n in pairs if 2**53 < m * m + n * n < 2**54][:6]
        triples = [(3 * k, 4 * k) for k in range((2**53 // 5 + 2) | 1, 2**53 // 5 + 10, 2)]
        return [(*row, *more) for row in legs + triples for more in ((), (TINY,))]
    if name == "atan2":
        return [(k * TINY, 2) for k in odd]
    if name in ("log", "log2", "log10", "acosh", "acos", "cbrt"):
        return [(1 + k * 2**-53,) for k in range(-40, 80)]
    shorts = [k * 2.0**-n for k in (1, 3, 5, 9, 15) for n in (*range(22, 30), *range(50, 56))]
    return [(s * x,) for x in shorts for s in (1, -1)]


def rows(name, candidates, most=math.inf, within=1):
    found = []
    for args in candidates:
        args = [float(x) for x in args]
        result = evaluate(name, args)
        if result and result[1] < within:
            found.append(" ".join(repr(x).replace("inf", "Infinity") for x in (*args, result[0])))
        if len(found) >= most:
            break
    return found


if __name__ == "__main__":
    tables = {
        name: {
            "spread": rows(name, spread(name), 60),
            "edges": rows(name, edges(name)),
            "close": rows(name, searched(name), 30, CLOSE) + rows(name, built(name), 60, CLOSE),
        }
        for name in sorted(FUNCTIONS)
    }
    OUT.write_text(json.dumps(tables, indent=1) + "\n")
