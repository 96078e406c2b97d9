import { expect, test } from 'vitest'
import { cauchy } from '../../src/dist/continuous/cauchy.js'
import { gumbel } from '../../src/dist/continuous/gumbel.js'
import { laplace } from '../../src/dist/continuous/laplace.js'
import { levy } from '../../src/dist/continuous/levy.js'
import { logNormal } from '../../src/dist/continuous/log-normal.js'
import { logUniform } from '../../src/dist/continuous/log-uniform.js'
import { logistic } from '../../src/dist/continuous/logistic.js'
import { pareto } from '../../src/dist/continuous/pareto.js'
import { triangular } from '../../src/dist/continuous/triangular.js'
import { weibull } from '../../src/dist/continuous/weibull.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'

const expectNear = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-12)
const draws = (d) => R.evaluate(R.array(d, 1000), R.seed(1))

test.each([
  [() => cauchy({ scale: 0 }), 'cauchy: scale must be a finite number above 0, got 0'],
  [() => logNormal({ sigma: -1 }), 'logNormal: sigma must be a finite number above 0, got -1'],
  [() => logUniform({ min: 0, max: 1 }), 'logUniform: min must be a finite number above 0, got 0'],
  [() => logUniform({ min: 2, max: 2 }), 'logUniform: max must be above min (2), got 2'],
  [() => pareto({}), 'pareto: shape must be a finite number above 0, got undefined'],
  [() => triangular({ min: 1, mode: 1, max: 1 }), 'triangular: max must be above min (1), got 1'],
  [() => triangular({ min: 0, mode: 2, max: 1 }), 'triangular: mode must be a number from 0 to 1, got 2'],
  [() => weibull({ shape: 1e101 }), 'weibull: shape must be from 1e-100 to 1e+100, got 1e+101'],
])('bad parameters are refused: %#', (make, message) => expect(make).toThrow(message))

test('location defaults to 0 and scale to 1', () => {
  for (const make of [cauchy, gumbel, laplace, levy, logistic]) expect(make().params).toEqual({ location: 0, scale: 1 })
  for (const make of [pareto, weibull]) expect(make({ shape: 2 }).params).toEqual({ shape: 2, scale: 1 })
  expect(logNormal().params).toEqual({ mu: 0, sigma: 1 })
})

test('a density at an end of the support is its limit', () => {
  expect([0.5, 1, 2].map((shape) => weibull({ shape, scale: 4 }).pdf(0))).toEqual([Infinity, 0.25, 0])
  expect([levy().pdf(0), levy().pdf(-0), logNormal().pdf(0), pareto({ scale: 2, shape: 3 }).pdf(2)]).toEqual([
    0, 0, 0, 1.5,
  ])
  expect([0, 4].map((x) => triangular({ min: 0, mode: 0, max: 4 }).pdf(x))).toEqual([0.5, 0])
})

test('a quantile next to the median is the distance over the density', () => {
  const step = 2 ** -53
  for (const [d, slope] of [
    [cauchy(), Math.PI],
    [laplace(), 2],
    [logistic(), 4],
    [triangular({ min: -3, mode: 0, max: 3 }), 3],
  ]) {
    expectNear(d.quantile(0.5 + step), slope * step)
    expectNear(d.quantile(0.5 - step / 2), (-slope * step) / 2)
    expect([d.quantile(0.5), d.isf(0.5)]).toEqual([0, 0])
  }
})

test("Cauchy's density survives where the standardized point overflows", () => {
  const d = cauchy({ scale: 1e-300 })
  expectNear(d.pdf(1e-100), 1e-100 / Math.PI)
  expectNear(d.logPdf(1e300), -900 * Math.LN10 - Math.log(Math.PI))
})

test("Cauchy's rational sampler agrees with the engine's tangent", () => {
  const values = draws(cauchy())
  for (const [i, u] of draws(R.openFloat).entries()) {
    const x = values[i]
    expect(Math.abs(x - 1 / Math.tan(Math.PI * (u - 0.5)))).toBeLessThan(2e-15 * Math.max(1, Math.abs(x)))
  }
})

test('a draw past the largest double is the largest double', () => {
  for (const d of [pareto({ shape: 1e-4 }), weibull({ shape: 1e-4 }), logNormal({ sigma: 1e4 })]) {
    expect(Math.max(...draws(d))).toBe(Number.MAX_VALUE)
  }
})

test('a Pareto of infinite shape draws its scale', () => {
  expect(new Set(draws(pareto({ scale: 3, shape: Infinity })))).toEqual(new Set([3]))
})
