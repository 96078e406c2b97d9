import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { drawMany, extremeStates } from '../support/sources.js'
import { faultsOf } from './statistics.js'

const range = (n) => Array.from({ length: n }, (_, i) => i + 1)
const numbered = (weights) => weights.map((weight, i): [number, number] => [i + 1, weight])

describe('categorical', () => {
  test('merges values as a Map does', () => {
    const key = {}
    const values = [null, undefined, NaN, 0, key, NaN, -0, key, '0', null]
    const d = D.categorical(values.map((value) => [value, 0.1]))
    expect(d.entries.map(([value]) => value)).toEqual([null, undefined, NaN, 0, key, '0'])
    expect(d.entries.map(([, p]) => p)).toEqual([0.2, 0.1, 0.2, 0.2, 0.2, 0.1])
    expect([undefined, NaN, -0, key, {}].map((value) => d.pmf(value))).toEqual([0.1, 0.2, 0.2, 0.2, 0])
    expect(new Set(drawMany(d, 500))).toEqual(new Set(values))
  })

  test('draws in proportion', () => {
    const pairs = numbered([8, 0, 1, 3, 0.01])
    expect(faultsOf(D.categorical([...pairs, ...pairs]), D.enumerated(pairs), 1, 200_000)).toEqual([])
  })
})

describe.each(['categorical', 'enumerated'])('the weights of %s', (name) => {
  test('a zero is never drawn', () => {
    for (const state of extremeStates) expect(R.evaluate(D[name](numbered([0, 1, 0])), state)).toBe(2)
  })

  test.each([1e308, 0.1, 5e-324])('three of %d are a third each', (weight) => {
    expect(D[name](numbered([weight, weight, weight])).pmf(2)).toBe(1 / 3)
  })

  test('bad ones are refused', () => {
    for (const weights of [[], [0], [NaN, 1], [Infinity, 1], [-1, 2], ['1']]) {
      expect(() => D[name](numbered(weights))).toThrow(`${name}: `)
    }
  })
})

describe('enumerated', () => {
  test.each([1, 0.1, 1 / 3, 1e308, 5e-324])('k of n equal weights %d are exactly k / n', (weight) => {
    for (const n of [4, 10, 49, 100]) {
      const d = D.enumerated(numbered(new Array(n).fill(weight)))
      expect(range(n).map((k) => [d.cdf(k), d.sf(k), d.quantile(k / n), d.isf((n - k) / n)])).toEqual(
        range(n).map((k) => [k / n, (n - k) / n, k, k]),
      )
      expect(d.mean).toBe((n + 1) / 2)
    }
  })

  test('agrees with counting', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1 }), (data) => {
        const share = (holds) => data.filter(holds).length / data.length
        const both = [D.frequencies(data), D.enumerated(data.map((x) => [x, 0.1]))]
        for (const d of both) {
          for (let x = -6; x <= 6; x += 0.5) {
            expect([d.pmf(x), d.cdf(x), d.sf(x)]).toEqual([
              share((v) => v === x),
              share((v) => v <= x),
              share((v) => v > x),
            ])
            expect(d.probability(x, x + 2)).toBe(share((v) => v > x && v <= x + 2))
          }
          const mean = data.reduce((sum, x) => sum + x, 0) / data.length
          expect(d.mean).toBeCloseTo(mean, 14)
          expect(d.variance).toBeCloseTo(data.reduce((sum, x) => sum + (x - mean) ** 2, 0) / data.length, 12)
        }
        expect(drawMany(both[0], 20)).toEqual(drawMany(both[1], 20))
      }),
      { seed: 1 },
    )
  })

  test('keeps tiny probabilities at the ends and in the middle', () => {
    const d = D.enumerated(numbered([1e-200, 0.5, 1e-30, 0.5, 1e-100]))
    expect([d.cdf(1), d.probability(2, 3), d.sf(4)]).toEqual([1e-200, 1e-30, 1e-100])
    expect([d.quantile(1e-200), d.quantile(2e-200), d.isf(1e-100), d.isf(5e-101)]).toEqual([1, 2, 4, 5])
    expect(D.enumerated(numbered([1, 1e-30])).logPmf(1)).toBe(-1e-30)
    expect(D.enumerated(numbered([1e300, 1e-300])).logPmf(2)).toBeCloseTo(-600 * Math.LN10, 11)
    expect(d.logPmf(2.5)).toBe(-Infinity)
    const valley = D.enumerated(numbered([0.5, ...new Array(2048).fill(1e-40), 0.5]))
    expect(valley.probability(1, 2049)).toBe(2048e-40)
  })

  test('has the support of its positive weights', () => {
    expect(D.enumerated(numbered([0, 1, 1, 0])).support).toMatchObject({ min: 2, max: 3, connected: true })
    expect(D.enumerated(numbered([1, 0, 1])).support.connected).toBe(false)
  })

  test('is rebuilt from its params, and works frozen', () => {
    const d = D.enumerated([...numbered([0.3, 0, 0.1]), [-0, 0.2], [1, 0.7]])
    expect(drawMany(Object.freeze(D.enumerated(d.params)), 50)).toEqual(drawMany(d, 50))
    expect(d.support.min).toBe(0)
    expect(faultsOf(d, d, 2, 200_000)).toEqual([])
  })
})

describe('frequencies', () => {
  test('takes a million values in a typed array, and leaves them alone', () => {
    const data = new Int32Array(1e6).map((_, i) => 1e6 - i)
    const d = D.frequencies(data)
    expect([data[0], d.quantile(0.3), d.cdf(7), d.mean]).toEqual([1e6, 300_000, 7e-6, 500_000.5])
    expect(d.variance / ((1e12 - 1) / 12)).toBeCloseTo(1, 14)
    expect(d.probability(1e5, 3e5)).toBeCloseTo(0.2, 15)
    expect(faultsOf(d, d, 3, 100_000)).toEqual([])
  })

  test('has the moments of huge and of close values', () => {
    const moments = (d) => [d.mean, d.variance]
    expect(moments(D.frequencies([-1.7e308, 1.7e308]))).toEqual([0, Infinity])
    expect(moments(D.frequencies([1.7e308, 1.7e308, 1.7e308]))).toEqual([1.7e308, 0])
    expect(D.frequencies([2 ** 52, 2 ** 52 + 1]).variance).toBe(0.25)
  })

  test('has its sorted data as params', () => {
    expect(D.frequencies([10, 9, -0, 10]).params).toEqual([0, 9, 10, 10])
  })

  test('refuses what is not finite numbers', () => {
    expect(() => D.frequencies([])).toThrow('frequencies: data.length must be at least 1, got 0')
    expect(() => D.frequencies([1, NaN])).toThrow('frequencies: data[1] must be a finite number, got NaN')
    expect(() => D.frequencies(['1'] as never)).toThrow(TypeError)
    expect(() => D.enumerated([[Infinity, 1]])).toThrow('the value at index 0 must be a finite number')
  })
})
