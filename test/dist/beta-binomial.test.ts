import { expect, test } from 'vitest'
import { betaBinomial } from '../../src/dist/discrete/beta-binomial.js'
import { betaBinomialSampler, drawBetaBinomial } from '../../src/dist/samplers/beta-binomial.js'
import { startingWith } from '../support/sources.js'
import { relativeError } from './errors.js'

const FEW_TRIALS = [
  [10, 2, 5],
  [99, 0.6, 0.3],
  [100, 4000, 2500.5],
  [100, 1e100, 1e100],
  [30, 1e-100, 1e-100],
  [1, 1, 1],
  [0, 2, 3],
]

test.each(FEW_TRIALS)('n %d, shapes %d and %d: the table and the search agree around every step', (n, alpha, beta) => {
  const rarer = betaBinomial({ n, alpha: Math.min(alpha, beta), beta: Math.max(alpha, beta) })
  const sampler = betaBinomialSampler(n, alpha, beta)
  for (let k = 0; k <= n; k++) {
    for (const offset of [-1, 0, 1]) {
      const word = Math.max(0, Math.min(Math.floor(rarer.cdf(k) * 2 ** 32) + offset, 2 ** 32 - 1))
      const [first, second] = [startingWith([word]).toSource(), startingWith([word]).toSource()]
      const count = drawBetaBinomial(first, n, alpha, beta)
      expect([sampler.draw(second, second.next()), second.next()]).toEqual([count, first.next()])
      const drawn = alpha <= beta ? count : n - count
      expect([rarer.cdf(drawn - 1) * 2 ** 32 < word + 1.001, rarer.cdf(drawn) * 2 ** 32 > word - 0.001]).toEqual([
        true,
        true,
      ])
    }
  }
})

test('the first and the last word reach tails that are far smaller than their cells', () => {
  const d = betaBinomial({ n: 100, alpha: 1e6, beta: 1e6 })
  const seen = (word) =>
    Array.from({ length: 2000 }, (_, i) => {
      const later = [Math.imul(i + 1, 0x9e3779b1) >>> 0, Math.imul(i + 1, 0x85ebca6b) >>> 0]
      return drawBetaBinomial(startingWith([word, ...later]).toSource(), 100, 1e6, 1e6)
    })
  const edge = d.quantile(2 ** -36)
  const share = d.cdf(edge) * 2 ** 32
  expect(seen(0).filter((k) => k <= edge).length / 2000).toBeCloseTo(share, 1)
  expect(seen(2 ** 32 - 1).filter((k) => k >= 100 - edge).length / 2000).toBeCloseTo(share, 1)
})

test('quantiles fall on the right side of exact ties', () => {
  const flat = betaBinomial({ n: 9, alpha: 1, beta: 1 })
  expect([0.1, 0.3, 0.7].map((p) => flat.quantile(p))).toEqual([0, 2, 6])
  for (const shape of [1e-50, 0.3, 7, 1e20])
    expect([11, 1e9 + 1].map((n) => betaBinomial({ n, alpha: shape, beta: shape }).median)).toEqual([5, 5e8])
})

test('with beta 1 and alpha 2 the cdf is (k + 1)(k + 2) / ((n + 1)(n + 2)), for any n', () => {
  for (const n of [7, 600, 1e7, 2 ** 53 - 3]) {
    const d = betaBinomial({ n, alpha: 2, beta: 1 })
    for (const k of [0, 3, Math.floor(n / 3), n - 1])
      expect(relativeError(d.cdf(k), ((k + 1) * (k + 2)) / ((n + 1) * (n + 2)))).toBeLessThan(1e-13)
  }
})

test('the excess kurtosis keeps its digits as it tends to 0', () => {
  // That of a fair binomial is -2 / n.
  expect(betaBinomial({ n: 1e15, alpha: 1e90, beta: 1e90 }).excessKurtosis * 1e15).toBeCloseTo(-2, 12)
})
