import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { drawMany } from '../support/sources.js'
import { relativeError } from './errors.js'

const near = (got, want) => expect.soft(relativeError(got, want), `${got} for ${want}`).toBeLessThan(1e-12)
const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1))

test('weights are divided by their sum, and read once each', () => {
  const asked = []
  const d = D.fromPmf({ pmf: (k) => (asked.push(k) > 0 ? Math.max(k, 0) : 0), min: -1, max: 4 })
  expect([d.pmf(3), d.pmf(2.5), d.cdf(2.5), d.sf(3), d.quantile(0.3), d.mean]).toEqual([0.3, 0, 0.3, 0.4, 2, 3])
  expect(d.support).toMatchObject({ min: 1, max: 4, connected: true })
  expect(drawMany(d, 100)).toEqual(drawMany(D.enumerated([1, 2, 3, 4].map((k) => [k, k])), 100))
  expect(asked).toEqual([-1, 0, 1, 2, 3, 4])
})

test('both tails keep their digits, towards either infinity', () => {
  const d = D.fromPmf({ pmf: (k) => 2 ** -Math.abs(k), min: -Infinity })
  near(d.sf(900), 2 ** -900 / 3)
  near(d.cdf(-901), 2 ** -900 / 3)
  near(d.variance, 4)
  expect([d.mean, d.isf(1e-200), d.quantile(1e-200)]).toEqual([0, 663, -663])
  near(D.fromPmf({ pmf: (k) => 2 ** k, min: -Infinity, max: 5 }).mean, 4)
})

test('an infinite side is read past leading zeros and gaps, and up to where a formula overflows', () => {
  near(D.fromPmf({ pmf: (k) => Math.exp(-((k + 1e5) ** 2) / 200), min: -Infinity }).mean, -1e5)
  const hundreds = D.fromPmf({ pmf: (k) => (k % 100 === 0 ? 2 ** (-k / 100) : 0) })
  near(hundreds.mean, 100)
  expect(hundreds.support.connected).toBe(false)
  near(D.fromPmf({ pmf: (k) => 30 ** k / factorial(k) }).variance, 30)
  near(D.fromPmf({ pmf: (k) => Math.exp(-k / 1e4) }).mean, 1 / Math.expm1(1e-4))
}, 60_000)

test('weight past a long gap is found', () => {
  const hump = (mean) => {
    const d = D.poisson({ mean })
    return (k) => d.pmf(k)
  }
  const [small, large] = [hump(3), hump(5000)]
  const meanOf = (pmf, ends = {}) => D.fromPmf({ pmf, ...ends }).mean
  near(
    meanOf((k) => (k === 0 ? 0.3 : 0.7 * large(k))),
    3500,
  )
  near(
    meanOf((k) => (k === 0 ? 3 : 7 * large(k))),
    3500,
  )
  near(
    meanOf((k) => 0.3 * small(k) + 0.7 * large(k)),
    3500.9,
  )
  near(
    meanOf((k) => (k === 0 ? 0.3 : 0.7 * large(-k)), { min: -Infinity }),
    -3500,
  )
  near(
    meanOf((k) => (k === 0 ? 0.5 : k === 7001 || k === 100_003 ? 0.25 : 0)),
    26_751,
  )
})

test('a formula may be slow or fail far past its last weight', () => {
  let calls = 0
  const pmf = (k) => {
    calls++
    return k === 0 ? 0 : (Math.exp(-0.5) * 0.5 ** k) / factorial(Math.min(k, 200))
  }
  near(D.fromPmf({ pmf }).mean, 0.5 / -Math.expm1(-0.5))
  expect(calls).toBeLessThan(2000)
  near(D.fromPmf({ pmf: (k) => 0.5 ** k / factorial(k) }).mean, 0.5)
  expect(D.fromPmf({ pmf: (k) => (k < 2 ? 0.25 : k < 5000 ? 0 : undefined) }).mean).toBe(0.5)
})

test('it can be truncated', () => {
  near(D.truncate(D.fromPmf({ pmf: (k) => 2 ** -k }), { min: 9.5 }).mean, 11)
})

test.each([
  [{ pmf: (k) => 2 - k, max: 5 }, 'pmf(3) must be a finite number of at least 0, got -1'],
  [{ pmf: (k) => (k < 9 ? 1 : NaN) }, 'pmf(9) must be a finite number of at least 0, got NaN'],
  [{ pmf: (k) => 1 / k, max: 5 }, 'pmf(0) must be a finite number of at least 0, got Infinity'],
  [{ pmf: (k) => [1, 2][k], max: 2 }, 'pmf(2) must be a finite number of at least 0, got undefined'],
  [{ pmf: () => 0, max: 5 }, 'pmf must be above 0 for some number from 0 to 5, got only 0'],
  [{ pmf: () => 0 }, 'pmf must be above 0 for some number of the 4194304 that were tried'],
  [{ pmf: (k) => 1 / (k * k), min: 1 }, 'give a finite max'],
  [{ pmf: (k) => (k === 0 || k === 4e6 ? 0.5 : 0) }, 'got 0.5 at 4000000; give a finite max'],
  [{ pmf: () => 1, max: 2 ** 22 }, 'max must be less than 4194304 above min (0)'],
  [{ pmf: () => 1, min: 2 ** 53 - 9 }, 'must be a safe integer'],
  [{ pmf: () => 1, min: 0.5 }, 'min must be a safe integer or -Infinity, got 0.5'],
  [{ pmf: () => 1, min: 2, max: 1 }, 'max must be at least min (2), got 1'],
  [{ max: 1 }, 'pmf must be a function'],
])('bad input %# is refused', (params, message) => {
  expect(() => D.fromPmf(params)).toThrow(message)
})

test('its function cannot be saved', () => {
  expect(() => JSON.stringify(D.fromPmf({ pmf: () => 1, max: 1 }))).toThrow(
    'toJSON: fromPmf.params.pmf must be data that JSON can hold, got a function',
  )
})
