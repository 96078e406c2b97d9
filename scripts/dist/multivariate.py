"""Reference log densities, by mpmath from the definitions.

python3 scripts/dist/multivariate.py [cases of each family] > test/dist/multivariate.json
"""
import json
import sys

import mpmath as mp
import numpy as np

mp.mp.dps = 80
rng = np.random.default_rng(1)


def normal():
    d = int(rng.integers(1, 5))
    a = rng.normal(size=(d, d + 3))
    unit = 10.0 ** rng.integers(-10, 11, d)
    covariance = (a @ a.T) * np.outer(unit, unit)
    mean = unit * rng.normal(size=d)
    x = mean + unit * (a @ rng.normal(size=d + 3)) * rng.choice([1, 5])
    s = mp.matrix(covariance.tolist())
    gap = mp.matrix(x.tolist()) - mp.matrix(mean.tolist())
    value = -((gap.T * mp.lu_solve(s, gap))[0] + mp.log(mp.det(2 * mp.pi * s))) / 2
    return [{"mean": mean.tolist(), "covariance": covariance.tolist()}, x.tolist(), float(value)]


def dirichlet():
    alpha = 10 ** (rng.uniform(-3, 12) + rng.uniform(-2, 2, int(rng.integers(2, 6))))
    # Multiples of 2^-52, so that the point lies exactly on the simplex.
    parts = np.maximum(1, np.round(rng.dirichlet(alpha / 4 + 0.1) * 2**52)).astype(np.int64)
    parts[parts.argmax()] += 2**52 - parts.sum()
    x = (parts / 2**52).tolist()
    a = [mp.mpf(v) for v in alpha.tolist()]
    value = mp.loggamma(sum(a)) + sum((v - 1) * mp.log(p) - mp.loggamma(v) for v, p in zip(a, x))
    return [{"alpha": alpha.tolist()}, x, float(value)]


def multinomial():
    n = int(2 ** rng.uniform(0, 53))
    weights = 10 ** rng.uniform(-4, 4, int(rng.integers(2, 6)))
    x = rng.multinomial(n, weights / weights.sum()).tolist()
    total = mp.fsum(weights.tolist())
    value = mp.loggamma(n + 1) + sum(k * mp.log(w / total) - mp.loggamma(k + 1) for k, w in zip(x, weights.tolist()))
    return [{"n": n, "weights": weights.tolist()}, x, float(value)]


count = int(sys.argv[1]) if len(sys.argv) > 1 else 40
families = {"multivariateNormal": normal, "dirichlet": dirichlet, "multinomial": multinomial}
print(json.dumps({name: [case() for _ in range(count)] for name, case in families.items()}))
