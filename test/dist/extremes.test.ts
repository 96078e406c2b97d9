import { describe, expect, test } from 'vitest'
import { generalizedExtremeValue } from '../../src/dist/continuous/generalized-extreme-value.js'
import { generalizedPareto } from '../../src/dist/continuous/generalized-pareto.js'
import { inverseGaussian } from '../../src/dist/continuous/inverse-gaussian.js'
import { rayleigh } from '../../src/dist/continuous/rayleigh.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { drawMany, startingWith } from '../support/sources.js'
import { relativeError } from './errors.js'

// From SciPy 1.10.1: each one's cdf at 2.5.
test.each([
  ['rayleigh(scale=2)', rayleigh({ scale: 2 }), 0.5421666382283857],
  ['invgauss(2 / 3, scale=3)', inverseGaussian({ mean: 2, shape: 3 }), 0.7455990771901391],
  ['genpareto(0.2, 1, 2)', generalizedPareto({ location: 1, scale: 2, shape: 0.2 }), 0.5028232647017103],
  ['genextreme(-0.2, 1, 2)', generalizedExtremeValue({ location: 1, scale: 2, shape: 0.2 }), 0.6082454758656212],
])("the parameters match SciPy's %s", (_, d, cdf) => {
  expect(d.cdf(2.5)).toBeCloseTo(cdf, 14)
})

describe.each([
  { name: 'generalizedExtremeValue', make: generalizedExtremeValue, limit: D.gumbel() },
  { name: 'generalizedPareto', make: generalizedPareto, limit: D.exponential() },
])('$name', ({ name, make, limit }) => {
  const reduced = drawMany(limit, 2000)

  test.each([0, -0, 5e-324, -1e-300, 1e-21])('draws the values of its limit at shape %d', (shape) => {
    expect(drawMany(make({ shape }), 2000)).toEqual(reduced)
  })

  test.each([1e-19, -1e-12, 1e-5, 0.0312, 0.03125, -0.03125, 0.7, -3])('draws stretch those at shape %d', (shape) => {
    const errors = drawMany(make({ shape }), 2000).map((x, i) =>
      relativeError(x, Math.expm1(shape * reduced[i]) / shape, 1),
    )
    expect(Math.max(...errors)).toBeLessThan(2e-14)
  })

  // The ends are from Python's exact fractions.
  test.each([
    [0, -0.1, 10],
    [0, -0.3, 3.3333333333333335],
    [0, -3, 0.33333333333333337],
    [-10, -0.1, -5.551115123125782e-16],
  ])('from %d with shape %d, it ends at the first double past all probability', (location, shape, end) => {
    expect(make({ location, shape }).support.max).toBe(end)
  })

  test('the density at the upper end is its limit', () => {
    const atEnd = (shape) => make({ scale: 2, shape }).pdf(-2 / shape)
    expect([-0.5, -1, -2].map(atEnd)).toEqual([0, 0.5, Infinity])
  })

  test('a tail keeps its logarithm where the distance to the end underflows in units of the scale', () => {
    const d = make({ location: -1e300, scale: 1e300, shape: -1 })
    expect(d.logSf(-1e-300)).toBeCloseTo(-1381.5510557964274, 11)
  })

  test('a draw past the largest double is that double', () => {
    expect(Math.max(...drawMany(make({ shape: 1e6 }), 50))).toBe(Number.MAX_VALUE)
  })

  test('the shape is required, and has limits', () => {
    expect(() => make({} as never)).toThrow(new RegExp(`^${name}: shape must be `))
    expect(() => make({ shape: -2e6 })).toThrow(RangeError)
  })
})

test('a heavy-tailed extreme value starts at the last double before any probability', () => {
  expect(generalizedExtremeValue({ location: 10, shape: 0.1 }).support.min).toBe(5.551115123125782e-16)
  expect(generalizedExtremeValue({ location: 1, scale: 2, shape: 0.7 }).support.min).toBe(-1.8571428571428574)
})

describe('an inverse Gaussian draw', () => {
  const normalWords = [0x30000000 | 300, 12345]
  const z = R.evaluate(D.normal(), startingWith(normalWords))
  const draw = (params, words) => R.evaluate(inverseGaussian(params), startingWith([...normalWords, ...words]))

  test.each([1e20, 1e150])('keeps the digits of the smaller root at mean %d', (mean) => {
    expect(relativeError(draw({ mean, shape: 1 }, [0x80000000]), 1 / (z * z))).toBeLessThan(1e-14)
  })

  test('takes the larger root with its probability, also where that is under 2^-32', () => {
    // The roots are 2^40 and 2^-40 times the mean, so a first word of 0 leaves the larger a chance of 2^-8.
    const params = { mean: 1, shape: z * z * 2 ** -40 }
    expect(Math.log2(draw(params, [0, 0x00ff0000, 0]))).toBeCloseTo(40, 9)
    expect(Math.log2(draw(params, [0, 0x01010000, 0]))).toBeCloseTo(-40, 9)
    expect(Math.log2(draw(params, [1, 0, 0]))).toBeCloseTo(-40, 9)
  })
})
