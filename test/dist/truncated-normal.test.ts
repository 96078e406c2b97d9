import { expect, test } from 'vitest'
import { truncatedNormal } from '../../src/dist/continuous/truncated-normal.js'
import { drawMany } from '../support/sources.js'
import { relativeError } from './errors.js'

test('the window defaults to the whole line', () => {
  const d = truncatedNormal()
  expect(d.params).toEqual({ mean: 0, sd: 1, min: -Infinity, max: Infinity })
  expect([d.mean, d.quantile(0.5)]).toEqual([0, 0])
})

test('a window at the limit of distance is an exponential distribution', () => {
  const d = truncatedNormal({ mean: -1e150, min: 0 })
  expect(relativeError(d.mean, 1e-150)).toBeLessThan(1e-14)
  expect(relativeError(d.variance, 1e-300)).toBeLessThan(1e-14)
  expect(relativeError(d.isf(1e-200), 200e-150 * Math.LN10)).toBeLessThan(1e-14)
  expect(drawMany(d, 1000).filter((x) => !(x > 0 && x < 3e-149))).toEqual([])
})

test('a window too narrow to measure in standard deviations is a uniform distribution', () => {
  const d = truncatedNormal({ sd: 1e300, min: -1e-100, max: 3e-100 })
  const pairs = [
    [d.mean, 1e-100],
    [d.variance, 16e-200 / 12],
    [d.cdf(0), 0.25],
    [d.quantile(0.75), 2e-100],
    [d.pdf(1e-100), 0.25e100],
  ]
  for (const [actual, expected] of pairs) expect(relativeError(actual, expected)).toBeLessThan(1e-14)
  expect(new Set(drawMany(d, 1000)).size).toBe(1000)
})

test('a window between neighbouring doubles gives both', () => {
  const max = 40 + 2 ** -47
  expect(new Set(drawMany(truncatedNormal({ min: 40, max }), 100))).toEqual(new Set([40, max]))
})

test('empty windows and those past the limits are refused', () => {
  for (const max of [1, 0]) expect(() => truncatedNormal({ min: 1, max })).toThrow(/max must be above min \(1\)/)
  for (const min of [1e151, Infinity]) expect(() => truncatedNormal({ min })).toThrow(/^truncatedNormal: min must be/)
  for (const max of [-1e151, -Infinity]) expect(() => truncatedNormal({ max })).toThrow(/^truncatedNormal: max must be/)
})
