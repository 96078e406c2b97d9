import { expect, test } from 'vitest'
import { zipf } from '../../src/dist/discrete/zipf.js'
import { drawMany } from '../support/sources.js'
import { relativeError } from './errors.js'

/** Pearson's statistic for equally likely residues. With 63 degrees of freedom it passes 145 once in 10^7 runs. */
function residueStatistic(values) {
  const counts = new Array(64).fill(0)
  for (const value of values) counts[value % 64]++
  const expected = values.length / 64
  return counts.reduce((sum, count) => sum + ((count - expected) * (count - expected)) / expected, 0)
}

test.each([0, 0.5, 1, 1.0000000000001, 1.05])('the low digits of huge ranks are even at exponent %d', (exponent) => {
  for (const n of [1e12, 2 ** 53 - 1]) {
    const large = drawMany(zipf({ n, exponent }), 100_000).filter((k) => k > n / 100)
    expect(large.length).toBeGreaterThan(3000)
    expect(residueStatistic(large)).toBeLessThan(145)
  }
})

test('a last block that n cuts short gets only its share', () => {
  // Blocks hold 4096 ranks here, so these 100 are expected 5.96 times, and a whole block 244 times.
  const values = drawMany(zipf({ n: 2 ** 24 + 99, exponent: 0 }), 1_000_000)
  expect(values.filter((k) => k >= 2 ** 24).length).toBeLessThan(25)
})

test('exponent 10000 gives rank 1, and keeps the logarithms of the others', () => {
  const d = zipf({ n: 1e12, exponent: 10000 })
  expect(new Set(drawMany(d, 1000))).toEqual(new Set([1]))
  expect([d.mean, d.variance, d.cdf(1), d.quantile(0.999)]).toEqual([1, 0, 1, 1])
  expect(relativeError(d.logPmf(2), -10000 * Math.LN2)).toBeLessThan(1e-15)
})

// From mpmath's harmonic(k) and zeta(s) - zeta(s, k + 1).
test.each([
  [1, 0.5102313496122722, 3.545063834613967e-11],
  [1.0000000000001, 0.5102313496126242, 3.545063834608972e-11],
  [2, 0.9999993920738101, 6.079271024617154e-22],
])('exponent %d agrees with the zeta function at n = 1e12', (exponent, head, tail) => {
  const d = zipf({ n: 1e12, exponent })
  expect(relativeError(d.cdf(1e6), head)).toBeLessThan(1e-14)
  expect(relativeError(d.sf(1e12 - 1000), tail)).toBeLessThan(1e-14)
})

test('exponent 0 has exact quantiles', () => {
  const d = zipf({ n: 1e12, exponent: 0 })
  expect([d.quantile(0.25), d.isf(0.25), d.mean]).toEqual([2.5e11, 7.5e11, 500000000000.5])
})

test('parameters past the limits are refused', () => {
  for (const n of [0, 1.5, 2 ** 53]) expect(() => zipf({ n, exponent: 1 })).toThrow(/^zipf: n must be a whole number/)
  for (const exponent of [-1, Infinity]) expect(() => zipf({ n: 5, exponent })).toThrow(/^zipf: exponent must be/)
})
