import { expect, test } from 'vitest'
import { hypergeometric } from '../../src/dist/discrete/hypergeometric.js'
import { drawMany } from '../support/sources.js'
import { relativeError } from './errors.js'

const urn = (population, successes, draws) => hypergeometric({ population, successes, draws })

function choose(n, k) {
  let ways = k >= 0 && k <= n ? 1 : 0
  for (let i = 0; i < k; i++) ways = (ways * (n - i)) / (i + 1)
  return ways
}

test('every urn of up to 12 items agrees with counting', () => {
  for (let population = 1; population <= 12; population++) {
    for (let successes = 0; successes <= population; successes++) {
      for (let draws = 0; draws <= population; draws++) {
        const d = urn(population, successes, draws)
        const all = choose(population, draws)
        let ways = 0
        for (let k = 0; k <= draws; k++) {
          const here = choose(successes, k) * choose(population - successes, draws - k)
          ways += here
          const errors = [
            relativeError(d.pmf(k), here / all),
            relativeError(d.cdf(k), ways / all),
            relativeError(d.sf(k), (all - ways) / all),
          ]
          expect(Math.max(...errors)).toBeLessThan(1e-13)
        }
        expect(drawMany(d, 20).filter((k) => d.pmf(k) === 0 || Object.is(k, -0))).toEqual([])
      }
    }
  }
})

test('a symmetric urn has its median exactly', () => {
  for (const d of [urn(10, 5, 5), urn(1e15, 5e14, 5), urn(1e15, 5, 5e14)]) {
    expect([d.cdf(2), d.quantile(0.5), d.isf(0.5)]).toEqual([0.5, 2, 2])
  }
})

test.each([
  [80, 40, 40],
  [1e6, 2e4, 1001],
  [1e4, 3000, 4000],
])('the ratio of uniforms gives each value of (%d, %d, %d) its share', (population, successes, draws) => {
  const d = urn(population, successes, draws)
  const counts = new Map()
  for (const k of drawMany(d, 500_000)) counts.set(k, (counts.get(k) ?? 0) + 1)
  // Under 200 counts are each held to 6 standard errors.
  for (let k = d.quantile(1e-3); k <= d.isf(1e-3); k++) {
    const expected = 500_000 * d.pmf(k)
    expect(Math.abs(counts.get(k) - expected), `${k}`).toBeLessThan(6 * Math.sqrt(expected))
  }
})

test('parameters past the limits are refused', () => {
  expect(() => urn(2 ** 53, 1, 1)).toThrow(/^hypergeometric: population must be/)
  expect(() => urn(0, 0, 0)).toThrow(/^hypergeometric: population must be/)
  expect(() => urn(10, 11, 1)).toThrow('hypergeometric: successes must be a whole number from 0 to 10, got 11')
  expect(() => urn(10, 1, 2.5)).toThrow('hypergeometric: draws must be a whole number from 0 to 10, got 2.5')
})
