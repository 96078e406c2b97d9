"""Writes test/dist/affine.json: the functions of continuous distributions under an exact affine map, by mpmath."""
import json
from pathlib import Path

import mpmath as mp

mp.mp.dps = 80


def normal(mean, sd):
    return (lambda x: mp.ncdf((x - mean) / sd), lambda x: mp.ncdf((mean - x) / sd), lambda x: mp.npdf(x, mean, sd))


def laplace(location, scale):
    def cdf(z):
        return mp.exp(z) / 2 if z < 0 else 1 - mp.exp(-z) / 2

    return (
        lambda x: cdf((x - location) / scale),
        lambda x: cdf((location - x) / scale),
        lambda x: mp.exp(-abs(x - location) / scale) / 2 / scale,
    )


def uniform(min, max):
    return (lambda x: (x - min) / (max - min), lambda x: (max - x) / (max - min), lambda x: 1 / (max - min))


def pareto(scale, shape):
    return (lambda x: 1 - (scale / x) ** shape, lambda x: (scale / x) ** shape, lambda x: shape / x * (scale / x) ** shape)


# A family, its parameters, the location and the scale, and points before the map.
CASES = [
    (normal, dict(mean=0, sd=1), 0.3, -0.1, [-36, -3, 0.2, 8, 36]),
    (normal, dict(mean=1e9, sd=1), 0, 0.1, [1e9 - 5.3, 1e9 + 0.1, 1e9 + 3.7]),
    (normal, dict(mean=1e6, sd=1), 3e5, -0.3, [1e6 - 20.3, 1e6 + 0.1, 1e6 + 3.7]),
    (laplace, dict(location=1e7, scale=2), 1, -0.7, [1e7 - 3000.1, 1e7 + 1.1, 1e7 + 5000.3]),
    (laplace, dict(location=0, scale=1), 0, 1e-200, [-800, 0.5, 900]),
    (laplace, dict(location=0, scale=1), 1e300, -1e299, [-30, 0.5, 900]),
    (uniform, dict(min=3, max=4), 0.7, 0.1, [3 + 1e-12, 3.5, 4 - 1e-11]),
    (pareto, dict(scale=1, shape=3), 5, -1.1, [1 + 1e-10, 2, 1e50]),
]

rows = []
for family, params, location, scale, points in CASES:
    cdf, sf, pdf = family(**{key: mp.mpf(value) for key, value in params.items()})
    below, above = (cdf, sf) if scale > 0 else (sf, cdf)
    for y in (location + scale * x for x in points):
        back = lambda y: (mp.mpf(y) - location) / scale
        p, q, density = below(back(y)), above(back(y)), pdf(back(y)) / abs(scale)
        end = y + abs(y) * 1e-14
        values = dict(
            cdf=p,
            sf=q,
            pdf=density,
            logPdf=mp.log(density),
            logCdf=mp.log(p) if p < q else mp.log1p(-q),
            logSf=mp.log(q) if q < p else mp.log1p(-p),
        )
        window = below(back(end)) - p if p < q else q - above(back(end))
        row = dict(name=family.__name__, params=params, location=location, scale=scale, y=y, end=end, window=float(window))
        rows.append({**row, 'values': {key: float(value) for key, value in values.items()}})

text = ',\n'.join(json.dumps(row) for row in rows)
(Path(__file__).parents[2] / 'test/dist/affine.json').write_text(f'[\n{text}\n]\n')
