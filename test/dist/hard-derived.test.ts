import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { confirmedMoment } from '../../src/dist/numerics/frozen.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'

// The long literals are from mpmath, and the rest from closed forms.
const near = (got, want, tolerance = 1e-12) =>
  expect.soft(relativeError(got, want), `${got} for ${want}`).toBeLessThan(tolerance)
const even = (...parts) => D.mixture(parts.map((d) => [d, 1]))
const shapeOf = (d) => [d.mean, d.variance, d.skewness, d.excessKurtosis]

test.each([10, 100, 1e6])('the median between normals at ±%d is where their tails balance', (mean) => {
  const d = even(D.normal({ mean: -mean }), D.normal({ mean }))
  for (const x of [
    d.median,
    d.isf(0.5),
    D.byInversion(d).median,
    D.truncate(d, { min: -3 * mean, max: 3 * mean }).median,
  ]) {
    expect(x).toBe(0)
  }
  near(even(D.normal({ mean: -mean }), D.normal({ mean: 4 * mean, sd: 2 })).median, (2 * mean) / 3)
})

test('a gap without probability gives its lower end, and an atom beyond a tail its own place', () => {
  near(even(D.beta({ alpha: 5, beta: 5 }), D.uniform({ min: 3, max: 4 })).median, 1)
  expect(even(D.normal({ mean: -100 }), D.constant({ value: 2 })).median).toBe(2)
  expect(even(D.normal({ mean: 100 }), D.constant({ value: 2 })).median).toBe(2)
  const thirds = even(...[0, 2, 4].map((min) => D.uniform({ min, max: min + 1 })))
  near(thirds.quantile(1 / 3), 1)
  near(thirds.quantile(2 / 3), 3)
})

test('a discrete quantile finds the step that cdf gave', () => {
  const far = even(D.poisson({ mean: 10 }), D.poisson({ mean: 300 }))
  for (let k = 0; k < 38; k++) expect(far.quantile(far.cdf(k))).toBe(k)
  const narrow = D.truncate(D.poisson({ mean: 1e10 }), { min: 1e10, max: 1e10 + 50 })
  for (let k = 1e10; k <= 1e10 + 50; k++) expect(narrow.quantile(narrow.cdf(k))).toBe(k)
})

test('an offset costs the moments no digits', () => {
  near(D.truncate(D.normal({ mean: 1.7e12, sd: 5 }), { min: 1.7e12 }).variance, 9.084505690810467)
  near(D.truncate(D.uniform({ min: 1.7e12, max: 1.7e12 + 9 }), { min: 1.7e12 + 3 }).excessKurtosis, -1.2)
})

test('a tail that counts past the largest double is weighed rightly', () => {
  const shape = 4.000001
  const kurtosis = (6 * (shape ** 3 + shape ** 2 - 6 * shape - 2)) / (shape * (shape - 3) * (shape - 4))
  near(D.truncate(D.pareto({ scale: 1, shape }), { min: 2 }).excessKurtosis, kurtosis)
  expect(D.truncate(D.studentT({ df: 3 }), { max: 1 }).skewness).toBe(-Infinity)
  near(D.truncate(D.logNormal({ sigma: 18 }), { min: 1 }).variance, 5.294857408521704e281)
})

test('a median past the largest double leaves the mean infinite', () => {
  const d = D.truncate(D.pareto({ scale: 1, shape: 1e-6 }), { min: 2 })
  expect(shapeOf(d)).toEqual([Infinity, Infinity, NaN, NaN])
  near(d.entropy, Math.log(2e6) + 1e6 + 1)
})

test('a mean near the largest double does not overflow, and one near 0 does not cancel', () => {
  const d = D.uniform({ min: 1e308, max: 1.7e308 })
  near(even(d, d).mean, 1.35e308)
  near(D.truncate(even(d, d), { min: 1.5e308 }).mean, 1.6e308)
  near(D.truncate(D.normal(), { min: -8 }).mean, Math.exp(-32) / Math.sqrt(2 * Math.PI))
})

test('the moments of a wide discrete window read few masses', () => {
  const d = D.hypergeometric({ population: 1e11, successes: 5e10, draws: 5e10 })
  let calls = 0
  const counted = new Proxy(d, {
    get(target, key) {
      if (key === 'massAt' || key === 'cdf' || key === 'sf') calls++
      return Reflect.get(target, key)
    },
  })
  near(D.truncate(counted, { min: 2.5e10 }).mean, 25000063077.994743, 1e-15)
  expect(calls).toBeLessThan(30_000)
})

test('fromCdf continues a tail that has lost its digits up to a finite end', () => {
  const cdf = (x) => x / (1 + x)
  near(D.fromCdf({ cdf, min: 0, max: 1e20 }).mean, Math.log(1e20), 1e-5)
  near(D.fromCdf({ cdf, sf: (x) => 1 / (1 + x), min: 0, max: 1e20 }).mean, Math.log(1e20))
  near(D.fromCdf({ cdf: (x) => Math.min(x, 1), min: 0, max: 1e20 }).variance, 1 / 12)
  near(D.fromCdf({ cdf: (x) => -Math.expm1(-x), min: 0, max: 1e20 }).mean, 1)
})

test('fromCdf gives a shape and an entropy from the cdf alone', () => {
  const d = D.fromCdf({ cdf: (x) => 1 - Math.exp(-x), min: 0 })
  near(d.skewness, 2, 1e-9)
  near(d.excessKurtosis, 6, 1e-8)
  near(d.entropy, 1, 1e-8)
  near(d.median, Math.LN2)
  near(d.probability(1, 1 + 2 ** -40), 2 ** -40 / Math.E, 1e-9)
  near(D.fromCdf({ cdf: (x) => x / (1 + x), min: 0 }).entropy, 2, 1e-8)
})

test('fromCdf with a density keeps the digits of a narrow or a far window, and its atoms', () => {
  const d = D.fromCdf({ cdf: (x) => 1 - Math.exp(-x), pdf: (x) => Math.exp(-x), min: 0 })
  for (const [a, b] of [
    [1, 1 + 1e-9],
    [1e-12, 2e-12],
    [50, 51],
  ])
    near(d.probability(a, b), -Math.exp(-a) * Math.expm1(a - b))
  const step = D.fromCdf({ cdf: (x) => 0.999 * x + (x < 0.7 ? 0 : 0.001), pdf: () => 0.999, min: 0, max: 1 })
  near(step.probability(0.6999, 0.7001), 0.001 + 0.999 * 0.0002)
  expect(step.entropy).toBeNaN()
  expect(D.fromCdf({ cdf: (x) => 0.999 * x + (x < 0.7 ? 0 : 0.001), min: 0, max: 1 }).entropy).toBeNaN()
})

test('each tail of fromCdf diverges on its own', () => {
  const right = (a) => D.fromCdf({ cdf: (x) => 1 - x ** -a, min: 1 })
  const left = (a) => D.fromCdf({ cdf: (x) => (-x) ** -a, max: -1 })
  expect(shapeOf(right(1.5)).slice(1)).toEqual([Infinity, NaN, NaN])
  expect(shapeOf(right(3)).slice(2)).toEqual([Infinity, Infinity])
  expect(shapeOf(left(2.5)).slice(2)).toEqual([-Infinity, Infinity])
  expect(shapeOf(even(left(2.5), right(2.5))).slice(2)).toEqual([NaN, Infinity])
  near(left(3.5).skewness, -18 * Math.sqrt(3 / 7))
  expect(left(3.5).excessKurtosis).toBe(Infinity)
  const coarse = D.fromCdf({ cdf: (x) => 0.5 + Math.atan(x) / Math.PI, sf: (x) => 0.5 - Math.atan(x) / Math.PI })
  expect([coarse.mean, D.truncate(coarse, { max: -5 }).mean, D.truncate(coarse, { min: 5 }).mean]).toEqual([
    NaN,
    -Infinity,
    Infinity,
  ])
})

test('a rounded end of the support is not taken for a pole', () => {
  const d = D.vonMises({ mean: Math.PI, concentration: 1.5 })
  near(D.truncate(d, { max: Math.PI }).entropy, 0.7493173953180803)
})

test('one value has no shape', () => {
  const d = D.truncate(D.poisson({ mean: 3 }), { min: 2, max: 2 })
  for (const e of [d, even(d, D.constant({ value: 2 }))]) {
    expect([...shapeOf(e), e.sd, e.entropy, e.median]).toEqual([2, 0, NaN, NaN, 0, 0, 2])
  }
})

test('values that are not whole numbers, or have gaps, are summed', () => {
  const values = D.enumerated([
    [-1e200, 1],
    [0.25, 1],
    [0.75, 2],
    [1.25, 1],
    [7, 5],
  ])
  const d = D.truncate(values, { min: 0, max: 2 })
  expect(d.skewness).toBe(0)
  near(d.variance, 0.125)
  near(d.excessKurtosis, -1)
  near(d.entropy, 1.5 * Math.LN2)
  near(even(d, D.constant({ value: 0.75 })).entropy, 0.75 * Math.LN2 - 0.75 * Math.log(0.75))
  near(D.truncate(values, { max: 0.5 }).sd, 5e199)
  const jagged = D.truncate(D.fromPmf({ pmf: (k) => 1 + 2 * (k % 2), max: 20_000 }), { min: 1 })
  near(jagged.entropy, Math.log(40_000) - 0.75 * Math.log(3))
})

test('the bins of an empirical distribution are integrated one by one', () => {
  const kernel = ({ lower, upper }) => D.uniform({ min: lower, max: upper })
  const data = [0, 1000, ...R.evaluate(R.array(R.floatBetween(0, 1000), 30_000), R.seed(1))]
  const whole = D.empirical(data, { bins: 1000, kernel })
  const bins = whole.bins.slice(0, 900)
  const total = bins.reduce((sum, { count }) => sum + count, 0)
  const average = (f) => bins.reduce((sum, bin) => sum + (bin.count / total) * f(bin), 0)
  const d = D.truncate(whole, { max: 900 })
  near(
    d.mean,
    average(({ lower }) => lower + 0.5),
  )
  near(
    d.entropy,
    average(({ count }) => Math.log(total / count)),
  )
})

test('a plain moment stands only where the exact one confirms it', () => {
  expect([confirmedMoment(1 + 5e-13, 1), confirmedMoment(1 + 2e-12, 1), confirmedMoment(1e-17, 0)]).toEqual([
    1 + 5e-13,
    1,
    0,
  ])
  expect([confirmedMoment(3, Infinity), confirmedMoment(Infinity, 3), confirmedMoment(undefined, 3)]).toEqual([
    Infinity,
    3,
    3,
  ])
})
