"""What elementary_reference.py and erf_reference.py share: seeded arguments, and the table of true values.

A row is [...arguments, hi, lo, e]: the true value is hi + lo 2^e, and 2^e is its ulp.

Without arguments, either script rewrites its table in test/math. A count and a path give a larger survey, which
leaves that table alone:

    python3 scripts/math/erf_reference.py 4000 survey.json
    ULP_SURVEY=survey.json npx vitest run test/math/erf.test.ts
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


def rows(function, regions, edges, count):
    for point in edges + [regions[i % len(regions)]() for i in range(count)]:
        arguments = point if isinstance(point, tuple) else (point,)
        value = function(*map(m.mpf, arguments))
        hi = float(value)
        # Exact zeros and infinities are tested with the special values.
        if value != 0 and math.isfinite(hi):
            e = max(m.frexp(value)[1] - 53, -1074)
            yield json.dumps([*arguments, hi, round(float(m.ldexp(value - hi, -e)), 6), e], separators=(",", ":"))


def write_table(name, functions, count):
    """`functions` maps a name to its mpmath function, its makers of random arguments, and its fixed arguments."""
    path = Path(__file__).resolve().parents[2] / "test" / "math" / f"{name}.json"
    if len(sys.argv) > 1:
        count, path = int(sys.argv[1]), Path(sys.argv[2])
    blocks = [f'"{key}":[\n' + ",\n".join(rows(*spec, count)) + "\n]" for key, spec in functions.items()]
    path.write_text("{\n" + ",\n".join(blocks) + "\n}\n")
