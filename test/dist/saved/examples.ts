import { families } from '../families.js'

/** One or more of every distribution that can be saved, built with the entry point `D`. */
export function examples(D) {
  const sword = { name: 'sword', tags: ['sharp', null] }
  const latency = D.empirical([12, 15, 14, 90, 13, 16, 85], { bins: 4 })
  return {
    ...Object.fromEntries(families.map(({ name, about }) => [name, D[name](about.plot.params)])),
    'infinite bounds': D.truncatedNormal({ mean: 170, sd: 8, min: 150 }),
    'infinite df': D.studentT({ df: Infinity }),
    'negative zero': D.normal({ mean: -0 }),
    'gamma by rate': D.gamma({ shape: 0.3, rate: 7 }),
    truncate: D.truncate(D.poisson({ mean: 4 }), { min: 1 }),
    affine: D.affine(D.poisson({ mean: 4 }), { location: 2, scale: -0.1 }),
    byInversion: D.byInversion(D.gamma({ shape: 2 })),
    mixture: D.mixture([
      [D.constant({ value: 0 }), 0.7],
      [D.truncate(latency, { max: 88 }), 0.3],
      [D.normal(), 0],
    ]),
    enumerated: D.enumerated([
      [3, 0.1],
      [1, 0.2],
      [3, 0.7],
      [9, 0],
    ]),
    frequencies: D.frequencies([3, 1, 3, 2.5]),
    dice: D.dice('4d6kh3+2'),
    empirical: latency,
    categorical: D.categorical([
      ['Infinity', 0.1],
      [null, 0.3],
      [-0, 0.2],
      ['Infinity', 0.7],
      [{ format: 'a4' }, 1],
      [true, -0],
    ]),
    'categorical with one object twice': D.categorical([
      [sword, 1],
      [{ ...sword }, 2],
      ['coin', 3],
      [sword, 4],
    ]),
    dirichlet: D.dirichlet({ alpha: [5, 3, 2] }),
    multinomial: D.multinomial({ n: 100, weights: [48, 47, 5] }),
    multivariateNormal: D.multivariateNormal({
      covariance: [
        [64, 48],
        [48, 100],
      ],
    }),
  }
}
