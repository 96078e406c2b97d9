import * as D from '../../src/dist/index.js'

const ratio = (x) => x / (1 + x)

/** One `Random` for each sampler code path of the distributions that are built from others. */
export const derivedCases = {
  fromCdf: D.fromCdf({ cdf: ratio, min: 0 }),
  'fromCdf, unbounded with sf': D.fromCdf({
    cdf: (x) => (x < 0 ? 0.5 / (1 - x) : 1 - 0.5 / (1 + x)),
    sf: (x) => (x < 0 ? 1 - 0.5 / (1 - x) : 0.5 / (1 + x)),
  }),
  'fromCdf, coarse': D.fromCdf({ cdf: ratio, min: 0, accuracy: 1e-6 }),
  'fromCdf, jump and gap': D.fromCdf({ cdf: (x) => (x < 2 ? Math.min(x, 1) / 4 : x / 4), min: 0, max: 4 }),
  'byInversion, continuous': D.byInversion(D.exponential({ mean: 2 })),
  'byInversion, discrete': D.byInversion(D.poisson({ mean: 4 })),
  'truncate, rejection': D.truncate(D.normal(), { min: -1, max: 2 }),
  'truncate, rejection that may run out': D.truncate(D.uniform({ min: 0, max: 1 }), { max: 0.25 }),
  'truncate, upper tail': D.truncate(D.exponential({ mean: 1 }), { min: 30, max: 31 }),
  'truncate, lower tail': D.truncate(D.logistic(), { max: -20 }),
  'truncate, narrow': D.truncate(D.uniform({ min: 0, max: 1 }), { min: 0.5, max: 0.501 }),
  'truncate, discrete tail': D.truncate(D.poisson({ mean: 4 }), { min: 12 }),
  mixture: D.mixture([
    [D.normal(), 3],
    [D.exponential({ mean: 5 }), 1],
  ]),
  'mixture, one part of weight': D.mixture([
    [D.normal(), 0],
    [D.exponential({ mean: 5 }), 1],
  ]),
  'mixture, with an atom': D.mixture([
    [D.constant({ value: 0 }), 0.7],
    [D.gamma({ shape: 2 }), 0.3],
  ]),
  'affine, continuous': D.affine(D.gamma({ shape: 2 }), { location: 5, scale: -3 }),
  'affine, discrete': D.affine(D.poisson({ mean: 4 }), { location: 0.3, scale: 0.1 }),
  'affine, by inversion': D.byInversion(D.affine(D.exponential(), { location: 1, scale: -2 })),
  'affine, discrete by inversion': D.byInversion(D.affine(D.binomial({ n: 9, p: 0.3 }), { scale: -0.1 })),
  fromPmf: D.fromPmf({ pmf: (k) => Math.abs(k), min: -3, max: 6 }),
  'fromPmf, without end': D.fromPmf({ pmf: (k) => (k > 40 ? 0 : 1 / (1 + k * k)) }),
}
