"""Times one call on NumPy's default generator, in turns, as time.js does. Arguments: the size n, and the call."""
import json
import sys
import time

import numpy as np

TURN_NS = 3e6

n = int(sys.argv[1])
call = eval(f"lambda: g.{sys.argv[2]}", {"np": np, "g": np.random.default_rng(42), "n": n, "out": np.empty(n)})
for _ in range(10):
    call()
print("[]", flush=True)

for _ in sys.stdin:
    times = []
    while sum(times) < TURN_NS:
        start = time.perf_counter_ns()
        call()
        times.append(time.perf_counter_ns() - start)
    print(json.dumps(times), flush=True)
