"""Prints streams of mixed calls to Python's random module, NumPy's default_rng and NumPy's RandomState.

    python3 scripts/compat/python_mixed.py 100000 | npx tsx scripts/compat/check-python.ts
    python3 scripts/compat/python_mixed.py 600 > test/interop/compat/python-mixed.json

The argument is the least number of calls with a value for each module. A call is [name, arguments, result], with no
result if the original refuses it. A fourth item is the number of draws, of which the result is the last.
test/support/python-replay.ts reads the tagged values.
"""

import json
import math
import platform
import random
import sys

import numpy

SAFE = 2**53 - 1
CALLS = int(sys.argv[1])
# A small table has short streams and short lists, so that it still holds many seeds.
IS_SMALL = CALLS < 10_000
STREAM = 20 if IS_SMALL else 100
plan = random.Random(1)


def one(*values):
    return plan.choice(values)


def magnitude(low, high):
    return float(f"{10 ** plan.uniform(low, high):.6g}")


def location():
    return one(0.0, 0.0, 1.0, -2.5, 170.0, magnitude(-5, 12), -magnitude(-5, 12))


def scale():
    return one(1.0, 1.0, 0.0, 2.0, 1e-300, 1e300, -1.0, -0.0, *[magnitude(-5, 5) for _ in range(8)])


def shape():
    edge = one(0.0, -1.0, 5e-324, 1e-200, 2e-103, 1e-5, 1 - 2**-53, 1 + 2**-52, 1e15, 1e300)
    return one(edge, 1.0, 0.5, magnitude(-3, 0), magnitude(-1, 0), magnitude(0, 1), magnitude(0, 6))


def some(*arguments):
    """All of the arguments, or now and then only the first few."""
    return list(arguments[: one(len(arguments), len(arguments), plan.randint(0, len(arguments)))])


def length():
    return one(0, 1, 2, 3, 5, plan.randint(1, 12 if IS_SMALL else 120))


def ends():
    count = one(0, 1, 6, 2 ** plan.randint(0, 64) + one(-1, 0, 1), plan.getrandbits(plan.randint(1, 64)))
    low = one(0, 1, -(count // 2), -(2**63), plan.randint(-1000, 1000))
    return [low, low + count]


def weights(count):
    return [one(0, 1, 2, magnitude(-2, 2), magnitude(-20, 0)) for _ in range(count)]


def keywords(**given):
    return {name: value for name, value in given.items() if value is not None}


def choices():
    count = length()
    given = one(None, weights(count), weights(count), one(weights(count + 1), [w - 0.5 for w in weights(count)]))
    return [range(count), keywords(weights=given, k=one(None, length()))]


def choice(is_legacy):
    if plan.random() < 0.02:
        # Generator changes its method past 10,000 items and a fiftieth of them.
        return [one(10_000, 10_001, 10_050), {"size": one(200, 201, 202), "replace": False}]
    if plan.random() < 0.1:
        count = one(2**31 + 1, 2**32, 2**32 + 1, 2**32 + 3, 10**12, SAFE)
        return [count, keywords(size=one(None, 5), replace=is_legacy or one(True, False))]
    count = length()
    p = numpy.array(weights(count), dtype=float)
    p = p / (p.sum() or 1) * one(1, 1, 1, 1, 1 + 1e-8, 1 + 2e-8, 1.0003)
    p = one(None, None, p.tolist(), p.tolist(), p.astype(numpy.float32))
    size = one(None, count, plan.randint(0, count), length())
    return [one(count, range(count)), keywords(size=size, replace=one(None, True, False, False), p=p)]


def binomial():
    n = one(0, 1, 60, 61, -1, SAFE, *[int(magnitude(0, high)) for high in (2, 3, 3, 4, 6, 15)])
    edge = one(0.0, 1.0, 1e-17, 1 - 2**-53, 1.5, min(1.0, 30 / max(n, 1)))
    return [n, one(edge, 0.5, plan.random(), plan.random(), magnitude(-6, 0))]


def mean():
    edge = one(0.0, 1e-300, 10.0, 10 - 2**-49, -1.0, 9.223372006484771e18, 9.223372006484772e18)
    return one(edge, magnitude(-2, 1), magnitude(1, 2), magnitude(1, 5), magnitude(5, 18))


PYTHON = {
    "random": lambda: [],
    "getrandbits": lambda: [one(plan.randint(0, 53), plan.randint(0, 200))],
    "randbytes": lambda: [one(length(), length(), length(), -1)],
    "randint": ends,
    "randrange": lambda: one(ends()[1:], ends(), [*ends(), one(0, 3, 2**33)], [*ends()[::-1], -7]),
    "uniform": lambda: [location(), location()],
    "choice": lambda: [range(length())],
    "choices": choices,
    "shuffle": lambda: [range(length())],
    "sample": lambda: [range(length()), length()],
    "gauss": lambda: some(location(), scale()),
    "normalvariate": lambda: some(location(), scale()),
    "expovariate": lambda: some(scale()),
    "triangular": lambda: some(location(), location(), location()),
}
NUMPY = {
    "random": lambda: [],
    "integers": lambda: one(ends(), ends()[1:]),
    "uniform": lambda: some(location(), location()),
    "choice": lambda: choice(False),
    "permutation": lambda: [one(length(), range(length()))],
    "normal": lambda: some(location(), scale()),
    "exponential": lambda: some(scale()),
    "lognormal": lambda: some(one(0.0, plan.uniform(-5, 5), location()), one(0.25, plan.uniform(0, 3), scale())),
    "gamma": lambda: [shape(), *some(scale())],
    "beta": lambda: one([shape(), shape()], [shape(), shape()], [shape()] * 2, [1e-200, 2e-200]),
    "poisson": lambda: some(mean()),
    "binomial": binomial,
}
LEGACY = {
    "rand": lambda: [],
    "randn": lambda: [],
    "randint": NUMPY["integers"],
    "uniform": NUMPY["uniform"],
    "normal": NUMPY["normal"],
    "permutation": NUMPY["permutation"],
    "choice": lambda: choice(True),
}


def python_seed():
    # SHA-512 needs another block from 112 bytes on, and the Mersenne Twister's state is shorter than the longest key.
    count = one(0, 1, 5, 111, 112, 128, plan.randint(0, 40), 20 if IS_SMALL else plan.randint(0, 3000))
    text = "".join(plan.choices(one("abc 123", "\0a\x7f\x80é\u07ff\u0800世\uffff\U00010000🎲\U0010ffff"), k=count))
    return one(text, text, bytes(one(0, 0, 5)) + plan.randbytes(count), one(1, -1) * plan.getrandbits(one(4, 32, 200)))


def numpy_seed():
    whole = lambda: plan.getrandbits(one(0, 4, 32, 64, 128, 200))
    return one(whole(), whole(), [whole() for _ in range(plan.randint(0, 6))])


def legacy_seed():
    word = lambda: one(0, 2**32 - 1, plan.getrandbits(8), plan.getrandbits(32), plan.getrandbits(32))
    return one(word(), word(), [word() for _ in range(one(1, 2, 5, 9 if IS_SMALL else 700))])


def start_python():
    seed = python_seed()
    return {"seed": plain(seed)}, random.Random(seed)


def start_numpy():
    seed, child = numpy_seed(), one(None, plan.randint(0, 9))
    if child is None:
        return {"seed": plain(seed)}, numpy.random.default_rng(seed)
    children = numpy.random.SeedSequence(seed).spawn(child + 1)
    return {"seed": plain(seed), "child": child}, numpy.random.default_rng(children[child])


def start_legacy():
    seed = legacy_seed()
    return {"seed": plain(seed)}, numpy.random.RandomState(seed)


def plain(value, big=False):
    if isinstance(value, numpy.ndarray) and value.dtype == numpy.float32:
        return {"float32": value.tolist()}
    if isinstance(value, (numpy.ndarray, numpy.generic)):
        value = value.tolist()
    if isinstance(value, range):
        return {"range": len(value)}
    if isinstance(value, bytes):
        return {"hex": value.hex()}
    if isinstance(value, list):
        return [plain(item, big) for item in value]
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, int) and (big or abs(value) > SAFE):
        return {"bigint": str(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"number": json.dumps(value)}
    return value


def call(generator, name, arguments):
    is_long = name == "getrandbits" and arguments[0] > 53
    big = is_long or any(isinstance(argument, int) and abs(argument) > SAFE for argument in arguments)
    written = [name, plain(arguments, big)]
    named = arguments.pop() if arguments and isinstance(arguments[-1], dict) else {}
    try:
        if name == "shuffle":
            generator.shuffle(result := list(arguments[0]))
        else:
            result = getattr(generator, name)(*arguments, **named)
    except (ValueError, IndexError, OverflowError, ZeroDivisionError):
        return written
    if name == "poisson":
        assert float(result) == result
        result = float(result)
    return [*written, plain(result, big)]


def streams(module, source, start, calls):
    left = CALLS
    while left > 0:
        head, generator = start()
        made = []
        for name in plan.choices(list(calls), k=STREAM):
            # Python's choices and expovariate can draw before they fail. Here a refused call is never drawn.
            before = generator.getstate() if module == "python" else None
            made.append(call(generator, name, calls[name]()))
            if before and len(made[-1]) == 2:
                generator.setstate(before)
        # The first call of each module is its uniform value, which shows that the stream has stayed in step.
        made.append(call(generator, next(iter(calls)), []))
        left -= sum(len(entry) == 3 for entry in made)
        yield {"module": module, "source": source, **head, "calls": made}


def long_run(seed, name, *arguments):
    """One call many times over, for its rare paths. Only the greatest value and the last are written."""
    generator = numpy.random.default_rng(seed)
    values = getattr(generator, name)(*arguments, size=20 * CALLS)
    top = int(values[:-1].argmax())
    made = [[name, arguments, plain(values[top]), top + 1], [name, arguments, plain(values[-1]), len(values) - top - 1]]
    return {"module": "numpy", "source": NUMPY_VERSION, "seed": seed, "calls": [*made, call(generator, "random", [])]}


def repeated(seed, name, *arguments):
    """One call with every value written, which gets a row of its own in the check."""
    generator = numpy.random.default_rng(seed)
    made = [call(generator, name, list(arguments)) for _ in range(CALLS)]
    return {"module": "numpy", "source": NUMPY_VERSION, "seed": seed, "row": f"{name}{arguments}", "calls": made}


# At a small shape, a high power magnifies the last digit of a logarithm.
SENSITIVE = [] if IS_SMALL else [("gamma", 0.01, 1), ("beta", 0.001, 0.002)]
RUNS = [
    ("normal",),
    ("exponential",),
    *[("gamma", shape) for shape in (0.3, 1.01)],
    *[("beta", *shapes) for shapes in ((0.6, 0.9), (0.001, 0.002))],
    *[("poisson", mean) for mean in (3.0, 10.0, 1e4)],
    *[("binomial", *pair) for pair in ((60, 0.5), (61, 0.5), (200, 0.45), (400, 0.8), (10**6, 0.01))],
]
NUMPY_VERSION = f"NumPy {numpy.__version__}"

every = [
    *streams("python", f"CPython {platform.python_version()}", start_python, PYTHON),
    *streams("numpy", NUMPY_VERSION, start_numpy, NUMPY),
    *streams("numpyLegacy", NUMPY_VERSION, start_legacy, LEGACY),
    *[long_run(seed, *run) for seed, run in enumerate(RUNS)],
    *[repeated(seed, *run) for seed, run in enumerate(SENSITIVE)],
]
print("[\n" + ",\n".join(json.dumps(stream, separators=(",", ":")) for stream in every) + "\n]")
