import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { relativeError } from './errors.js'

const URN = { population: 1e11, successes: 5e10, draws: 5e10 }

// The values are mpmath's. A huge count has the entropy of its normal or gamma limit, to all digits.
test.each<[string, () => number, number]>([
  ['a tail that underflows', () => D.poisson({ mean: 1000 }).logCdf(5), -970.243707846241],
  ['33 values at the mode', () => D.poisson({ mean: 1e10 }).probability(1e10, 1e10 + 33), 0.0001316509499202985],
  [
    '40 values of a long tail',
    () => D.negativeBinomial({ successes: 2, p: 1e-15 }).probability(1e15, 1e15 + 40),
    1.47151776468577e-14,
  ],
  ['too many values to add', () => D.poisson({ mean: 1e15 }).probability(1e15, 1e15 + 1e4), 0.00012615662399776675],
  [
    'a window across 2^53',
    () => D.negativeBinomial({ successes: 2, p: 1e-15 }).probability(2 ** 53 - 5, 2 ** 53 + 6),
    1.2139631995737162e-17,
  ],
  [
    'two neighbouring doubles',
    () => D.negativeBinomial({ successes: 2, p: 1e-20 }).probability(1e20, 1e20 + 16384),
    6.02733676415291e-17,
  ],
  [
    'masses that underflow',
    () => D.negativeBinomial({ successes: 3, p: 1e-100 }).probability(6e102, 6.0001e102),
    4.747018524215821e-258,
  ],
  [
    'a far lower tail past 2^53',
    () => D.negativeBinomial({ successes: 1e15, p: 0.0625 }).logCdf(1.499998e16),
    -837.9628789713879,
  ],
  [
    'a far upper tail past 2^53',
    () => D.negativeBinomial({ successes: 1e15, p: 0.0625 }).logSf(1.500002e16),
    -837.9614438711322,
  ],
  ['a tail of subnormal masses', () => D.poisson({ mean: 1e15 }).sf(1000001186000000), 3.874334611922532e-308],
  ['another such tail', () => D.hypergeometric(URN).sf(25002965000), 3.8723341884789587e-308],
  ['the entropy of a huge urn', () => D.hypergeometric(URN).entropy, 12.696862183557034],
  ['the entropy of a huge mean', () => D.poisson({ mean: 9e15 }).entropy, 19.786939019328123],
  ['an entropy past 2^53', () => D.negativeBinomial({ successes: 1e15, p: 1e-100 }).entropy, 248.9468360300646],
  [
    'the entropy of a near certainty',
    () => D.hypergeometric({ population: 1e15, successes: 1, draws: 1 }).entropy,
    3.5538776394910685e-14,
  ],
])('%s is within 1e-12', (_, compute, expected) => {
  expect(relativeError(compute(), expected)).toBeLessThan(1e-12)
})

test('a window that holds no whole number has no probability', () => {
  const d = D.poisson({ mean: 1e10 })
  expect([d.probability(1e10, 1e10 + 0.5), d.probability(-3, -1), d.probability(1e300, Infinity)]).toEqual([0, 0, 0])
})
