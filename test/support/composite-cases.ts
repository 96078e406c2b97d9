import * as D from '../../src/dist/index.js'

const range = (n) => Array.from({ length: n }, (_, i) => i)
const pairs = (values, weights) => weights.map((weight, i) => [values[i], weight])
const matrix = (size, element) => range(size).map((i) => range(size).map((j) => element(i, j)))
const normals = (mean, ...covariance) => D.multivariateNormal({ mean, covariance })

/** One `Random` for each code path of the weighted-value and multivariate samplers. */
export const compositeCases = {
  categorical: D.categorical(pairs('abcd', [8, 1, 3, 5])),
  'categorical, merged and zero': D.categorical(pairs(['a', null, 'b', 'a'], [0.1, 0.3, 0, 0.2])),
  'categorical, sum overflows': D.categorical(pairs('aba', [1e308, 5e307, 1e308])),
  enumerated: D.enumerated(pairs([2.5, -1, 7], [1, 2, 4])),
  'enumerated, merged and zero': D.enumerated(pairs([3, 1, 9, 3], [0.1, 0.3, 0, 0.4])),
  'enumerated, subnormal weights': D.enumerated(pairs([1, 2], [5e-324, 1e-323])),
  frequencies: D.frequencies([3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5]),
  'frequencies, typed table': D.frequencies(range(2000).map((i) => (i * i) % 1009)),
  'multivariateNormal, in order': normals([170, 70], [64, 48], [48, 100]),
  'multivariateNormal, pivoted': normals([1, 2, 3], [4, 5, 1], [5, 9, 2], [1, 2, 16]),
  'multivariateNormal, singular': normals([0, 0, 0], [1, 0, 1], [0, 2, 2], [1, 2, 3]),
  'multivariateNormal, constant coordinate': normals([5, 0], [0, 0], [0, 2]),
  'multivariateNormal, default mean': D.multivariateNormal({ covariance: matrix(5, (i, j) => 1 + Math.min(i, j)) }),
  dirichlet: D.dirichlet({ alpha: [0.5, 1, 2.5] }),
  'dirichlet, in logarithms': D.dirichlet({ alpha: [0.2, 0.5, 0.9] }),
  'dirichlet, underflowing': D.dirichlet({ alpha: [1e-4, 1e-4, 1e-4, 1e-4] }),
  'multinomial, few trials': D.multinomial({ n: 4, weights: [5, 1, 2, 1] }),
  'multinomial, zero weights': D.multinomial({ n: 1000, weights: [0, 1, 0, 2, 3, 0] }),
  'multinomial, lopsided and wide': D.multinomial({ n: Number.MAX_SAFE_INTEGER, weights: [1, 1e-16, 1e-9] }),
  'multinomial, sum overflows': D.multinomial({ n: 100, weights: [1e308, 5e307, 1e308] }),
}
