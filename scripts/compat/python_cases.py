"""Prints test/interop/compat/python.json: what Python's random module and NumPy's default_rng draw.

    python3 scripts/compat/python_cases.py > test/interop/compat/python.json

A case is one stream. A call is [name, arguments, results]. A bigint is written as a string, and range(n) as
{"range": n}. A NumPy case also has the words of its last state.
"""

import json
import platform
import random
import sys

import numpy

SAFE = 2**53 - 1

# One seed is longer than the state of the Mersenne Twister.
sys.set_int_max_str_digits(0)


class Big(int):
    """An integer that the test passes as a bigint, however small."""


def plain(value, big=False):
    if isinstance(value, (numpy.ndarray, numpy.generic)):
        value = value.tolist()
    if isinstance(value, range):
        return {"range": len(value)}
    if isinstance(value, (list, tuple)):
        return [plain(item, big) for item in value]
    if isinstance(value, int) and (big or isinstance(value, Big) or abs(value) > SAFE):
        return str(int(value))
    return value


def draw(generator, name, arguments):
    if name == "shuffle":
        items = list(arguments[0])
        generator.shuffle(items)
        return items
    return getattr(generator, name)(*arguments)


def case(module, source, generator, seed, plan):
    calls = []
    for name, times, *arguments in plan:
        written = plain(arguments)
        big = any(isinstance(argument, str) for argument in written)
        calls.append([name, written, [plain(draw(generator, name, arguments), big) for _ in range(times)]])
    return {"module": module, "source": source, "seed": [plain(seed)], "calls": calls}


def state_words(state):
    """The words of numpy-pcg64, as docs/format.md gives them."""
    words = [state["state"][name] >> shift & 0xFFFFFFFF for name in ("state", "inc") for shift in (96, 64, 32, 0)]
    return words + [state["has_uint32"], state["uinteger"] if state["has_uint32"] else 0]


COUNTS = [1, 2, 6, 4096, 4097, 2**31, 2**31 + 1, 2**32 - 1, 2**32, 2**32 + 1, 10**12, 2**52 + 1, SAFE]
WIDE = [(-1, SAFE - 1), (-1, SAFE), (-2, SAFE), (-SAFE, SAFE), (Big(-3), Big(4)), (0, Big(2**32)), (Big(0), 10**12)]
# Pairs on either side of the size at which sample changes its method.
SAMPLES = [(0, 0), (5, 5), (21, 5), (22, 5), (22, 6), (85, 6), (86, 6), (85, 21), (86, 21), (277, 22), (278, 22)]
STEPS = [(3, 9), (0, 100, 7), (10, -10, -3), (5, 6, 9), (-SAFE, SAFE, 3), (0, 2**80, 2**40 + 1), (Big(9), Big(0), -2)]

PYTHON = [
    *[("getrandbits", 2, k) for k in (0, 1, 31, 32, 33, 53)],
    *[("getrandbits", 2, Big(k)) for k in (0, 8, 54, 63, 64, 65, 96, 128, 300)],
    *[("randrange", 4, count) for count in COUNTS + [2**64, 10**30]],
    *[("randrange", 3, *arguments) for arguments in STEPS],
    *[("randint", 3, *ends) for ends in WIDE + [(7, 7), (0, 2**32 - 1), (-(2**63), 2**63 - 1), (-(10**40), 10**40)]],
    *[("uniform", 2, *ends) for ends in ((0.1, 0.7), (5, -2), (3, 3), (-1e300, 1e300))],
    *[("choice", 3, range(n)) for n in (1, 8, 1000)],
    *[("shuffle", 1, range(n)) for n in (0, 1, 2, 33)],
    *[("sample", 1, range(n), k) for n, k in SAMPLES],
    ("random", 2),
]

# Odd numbers of 32-bit draws stand between the 64-bit ones, so that a half is often waiting.
NUMPY = [
    *[call for count in COUNTS for call in (("integers", 3, count), ("random", 1))],
    *[
        call
        for ends in WIDE + [(7, 8), (-(2**31), 2**31), (-1, 2**63), (0, 2**62 + 1), (-(2**63), 2**63), (2**63 - 2, 2**63)]
        for call in (("integers", 4, *ends), ("integers", 1, 6))
    ],
    *[("uniform", 2, *ends) for ends in ((), (0.1, 0.7), (3, 3), (-1e300, 1e300))],
    *[("choice", 3, range(n)) for n in (1, 8, 1000)],
    *[call for n in (0, 1, 2, 33, range(9)) for call in (("permutation", 1, n), ("random", 1))],
    ("integers", 3, 2**32),
]

FULL_SEEDS = [0, 1, 2**32, 2**64 - 1, 3**200]
SEEDS = [Big(42), 2**31, 2**32 - 1, SAFE, 2**96, 2**128 - 1, 2**128]
LISTS = [[], [0], [1, 2, 3], [2**40, 0, 7], list(range(1, 10))]

cases = []
for seed in FULL_SEEDS + SEEDS + [-1, -(2**70), 7**7200]:
    plan = PYTHON if seed in FULL_SEEDS else [("random", 3)]
    cases.append(case("python", f"CPython {platform.python_version()}", random.Random(int(seed)), seed, plan))
for seed in FULL_SEEDS + SEEDS + LISTS:
    plan = NUMPY if seed in FULL_SEEDS else [("random", 3)]
    generator = numpy.random.default_rng(seed)
    cases.append(case("numpy", f"NumPy {numpy.__version__}", generator, seed, plan))
    cases[-1]["words"] = state_words(generator.bit_generator.state)
print("[\n" + ",\n".join(json.dumps(entry, separators=(",", ":")) for entry in cases) + "\n]")
