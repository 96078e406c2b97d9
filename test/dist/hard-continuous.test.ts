// Expected values are mpmath's at 120 digits, by the formulas of scripts/dist/families.
import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { normalLogSf } from '../../src/math/special/normal.js'
import { relativeError } from './errors.js'

const expectNear = (actual, expected) => expect(relativeError(actual, expected), `${actual}`).toBeLessThan(1e-12)

describe('the probability of a window', () => {
  test.each([
    ['across a kink', D.laplace({ location: 0, scale: 1 }), -1e-5, 3e-5, 1.9999750002333316e-5],
    ['across a peak', D.triangular({ min: 0, mode: 1, max: 4 }), 0.99999, 1.00003, 1.999989999996449e-5],
    [
      'where the density underflows',
      D.cauchy({ location: 0, scale: 1 }),
      1e160,
      1.0000000001e160,
      3.1831008962921415e-171,
    ],
    [
      'where a large scale makes it underflow',
      D.logistic({ location: 0, scale: 1e299 }),
      1e301,
      1.00001e301,
      3.718216557864399e-47,
    ],
    ['where the density overflows', D.weibull({ shape: 0.001, scale: 1 }), 1e-320, 1.1e-320, 2.8213966428639293e-5],
    ['next to a pole', D.gamma({ shape: 1e-5, scale: 1 }), 1e-300, 1e-270, 0.0006862612213236493],
    ['next to a pole at 1', D.beta({ alpha: 0.01, beta: 0.01 }), 0.999999999999, 0.9999999999999, 0.008633830260869871],
    [
      'one double wide',
      D.normal({ mean: 1000000000000000, sd: 1000 }),
      1000000000000500,
      1000000000000500.1,
      4.4006790504406236e-5,
    ],
    [
      'a few doubles wide',
      D.gumbel({ location: 1000000000000000, scale: 100 }),
      999999999999800,
      999999999999800.4,
      1.7330033081539558e-5,
    ],
    ['far from 0', D.normal({ mean: 1700000000000, sd: 5 }), 1700000000003, 1700000000003.04, 0.002661971564593322],
    ['in a far tail', D.normal({ mean: 0.1, sd: 0.3 }), 10.9, 10.9002, 9.9264370026555e-286],
    ['wider than the largest double', D.studentT({ df: 1e-5 }), -1e308, 1e308, 0.007130911674915159],
  ])('%s', (_, d, a, b, expected) => expectNear(d.probability(a, b), expected))
})

describe.each([
  [
    'a standard value that is out of range before it is scaled',
    [
      [D.normal({ mean: 0, sd: 1e-100 }), 'pdf', 3.9e-99, 2.0890872494294414e-231],
      [D.normal({ mean: 0, sd: 1e-300 }), 'pdf', -5.2e-299, 2.7212630993881457e-288],
      [D.logNormal({ mu: -600, sigma: 1 }), 'pdf', 1e-280, 1.8135190163469574e-155],
      [D.truncatedNormal({ mean: 0, sd: 1e-100, min: 0, max: 1 }), 'pdf', 3.9e-99, 4.178174498858883e-231],
      [D.cauchy({ location: 0, scale: 1e-300 }), 'sf', 200000000, 1.591549430918953e-309],
      [D.cauchy({ location: 0, scale: 1e-300 }), 'logCdf', -1e300, -1382.695785682277],
      [D.normal({ mean: -1e300, sd: 1e300 }), 'logSf', 1.7976931348623157e308, -1.6158503215424832e16],
      [D.levy({ location: 0, scale: 1e-300 }), 'logCdf', 5e-324, -1.0120112665365531e23],
    ],
  ],
  [
    'a sigma that magnifies the rounding of log x',
    [
      [D.logNormal({ mu: 5, sigma: 1e-12 }), 'cdf', 148.4131591018346, 2.8722051549619774e-7],
      [D.logNormal({ mu: 5, sigma: 1e-12 }), 'pdf', 148.4131591018346, 10036.60411947588],
      [D.logNormal({ mu: 5, sigma: 1e-12 }), 'logSf', 148.4131592, -215459.9755907238],
      [D.logNormal({ mu: 2.2204460492503128e-16, sigma: 1e-48 }), 'sf', 1.0000000000000002, 0.00013152157155652615],
    ],
  ],
])('%s', (_, rows) => {
  test.each(rows.map(([d, ...rest]) => [d.name, ...rest, d]))('%s.%s(%d)', (_, method, x, expected, d) =>
    expectNear(d[method](x), expected),
  )
})

test('a Pareto of infinite shape has all its probability at its scale', () => {
  const d = D.pareto({ scale: 1, shape: Infinity })
  expect([d.cdf(1), d.sf(1), d.logCdf(1), d.logSf(1), d.cdf(0.999)]).toEqual([1, 0, 0, -Infinity, 0])
  expect([d.probability(1), d.probability(0, 1), d.probability(1, 2)]).toEqual([1, 1, 0])
  expect([d.support.max, d.quantile(1), d.median, d.mean]).toEqual([1, 1, 1, 1])
  expect([d.sd, d.skewness, d.excessKurtosis, d.entropy]).toEqual([0, NaN, NaN, -Infinity])
  expect(D.truncate(d, { min: 1, max: 2 }).cdf(1)).toBe(1)
})

test.each([
  [-37, -5.725571222524577e-300],
  [-5, -2.866516129637636e-7],
  [0, -0.6931471805599453],
  [0.74, -1.4711988805561191],
  [0.75, -1.4844482299196562],
  [39, -765.0831565643775],
  [1.8e154, -1.62e308],
  [-Infinity, 0],
  [Infinity, -Infinity],
])('normalLogSf(%d)', (z, expected) => expectNear(normalLogSf(z), expected))
