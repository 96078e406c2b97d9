import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Digest } from '../../../src/dist/empirical/digest.js'
import { empiricalFromDigest } from '../../../src/dist/empirical/empirical.js'
import * as D from '../../../src/dist/index.js'
import * as R from '../../../src/index.js'
import { empiricalCases } from '../../support/empirical-cases.js'
import { faultsOf } from '../statistics.js'

const MAX = Number.MAX_VALUE
const draws = (random, n) => R.evaluate(R.array(random, n), R.seed('empirical'))
const expectNear = (actual, expected, tolerance = 1e-12) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected))

describe.each(Object.entries(empiricalCases))('%s', (name, d) => {
  test('draws follow the cdf and the moments', () => {
    // The judge reads the cdf at an atom only if it sees a pmf.
    const judge = new Proxy(d, { has: () => true, get: (target, key) => target[key]?.bind?.(target) ?? target[key] })
    expect(faultsOf(d, judge, name, name.includes('bisection') ? 5000 : 100_000)).toEqual([])
  })

  test('quantile and isf invert cdf and sf', () => {
    for (let p = 0.013; p < 1; p += 0.02) {
      for (const x of [d.quantile(p), d.isf(1 - p)]) {
        expect(d.cdf(x)).toBeGreaterThanOrEqual(p - 1e-10)
        expect(d.cdf(x) - d.probability(x)).toBeLessThanOrEqual(p + 1e-10)
        expectNear(d.cdf(x) + d.sf(x), 1)
        expectNear(d.probability(-Infinity, x), d.cdf(x))
        if (d.probability(x) > 0) expect([d.quantile(d.cdf(x)), d.isf(d.sf(x))]).toEqual([x, x])
        else expectNear(Math.exp(d.logPdf(x)), d.pdf(x), 1e-10)
      }
    }
  })
})

describe('bins', () => {
  test('constant bins are atoms', () => {
    const d = D.empirical([0, 0, 1, 1], { bins: 2 })
    expect(new Set(draws(d, 200))).toEqual(new Set([0, 1]))
    expect([-1, 0, 0.7, 1].map((x) => d.cdf(x))).toEqual([0, 0.5, 0.5, 1])
    expect([0, 0.5, 1].map((x) => d.probability(x))).toEqual([0.5, 0, 0.5])
    expect([d.quantile(0.5), d.quantile(0.5000000000000001), d.isf(0.5), d.isf(0.49)]).toEqual([0, 1, 0, 1])
    expect([d.mean, d.variance, d.pdf(0), d.support.connected]).toEqual([0.5, 0.25, 0, false])
    expectNear(d.stats.variance, 1 / 3)
  })

  test('an empty bin is a flat stretch, whose quantile is its left end', () => {
    const d = D.empirical([0, 1, 2, 7, 8, 8.5, 9], { bins: 3 })
    expect([d.cdf(3), d.cdf(5), d.pdf(5), d.probability(3, 6)]).toEqual([3 / 7, 3 / 7, 0, 0])
    expect([d.quantile(3 / 7), d.isf(4 / 7)]).toEqual([3, 3])
    expect(d.quantile(3 / 7 + 1e-15)).toBeGreaterThanOrEqual(6)
    expect(d.bins.slice(0, 2)).toEqual([
      { index: 0, lower: 0, upper: 3, count: 3, min: 0, max: 2, mean: 1, variance: 1, sd: 1, cumulative: 3 / 7 },
      {
        index: 1,
        lower: 3,
        upper: 6,
        count: 0,
        min: NaN,
        max: NaN,
        mean: NaN,
        variance: NaN,
        sd: NaN,
        cumulative: 3 / 7,
      },
    ])
  })

  test('3,000 exponential values in 1,000 bins', () => {
    const data = draws(D.exponential(), 3000)
    const d = D.empirical(data)
    const values = [...draws(d, 20_000), ...draws(R.float, 2000).map((p) => d.quantile(p))]
    const [min, max] = [Math.min(...data), Math.max(...data)]
    expect(d.bins).toHaveLength(1000)
    expect(values.filter((x) => !(x >= min && x <= max))).toEqual([])
    expect(d.bins.filter((bin) => d.cdf(bin.upper) !== bin.cumulative)).toEqual([])
  })
})

describe('data', () => {
  test.each([[[7]], [[7, 7, 7]]])('%j is a constant, whatever the kernel', (data) => {
    const d = D.empirical(data, { kernel: () => D.normal() })
    expect(d.stats).toEqual({ count: data.length, min: 7, max: 7, mean: 7, variance: 0 })
    expect([...draws(d, 2), d.quantile(0.3), d.mean, d.variance, d.probability(7)]).toEqual([7, 7, 7, 7, 0, 1])
  })

  test('a large offset costs no digits', () => {
    const noise = draws(R.int(0, 4095), 5000).map((k) => k / 2 ** 20)
    const mean = noise.reduce((sum, x) => sum + x) / 5000
    const d = D.empirical(
      noise.map((x) => 1e9 + x),
      { bins: 20 },
    )
    expectNear(d.stats.variance, noise.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 4999)
    expect(d.stats.mean).toBe(1e9 + mean)
  })

  test('an outlier does not flatten the other values', () => {
    expectNear(D.empirical([1e-200, 2e-200, 3e-200, 1e200]).bins[0].sd, 1e-200)
  })

  test('a range that overflows', () => {
    const d = D.empirical([-MAX, MAX], { bins: 1 })
    expect(d.stats).toEqual({ count: 2, min: -MAX, max: MAX, mean: 0, variance: Infinity })
    expectNear(d.cdf(0), 0.5)
  })

  test('values a few ulps apart are atoms', () => {
    const data = [1, 1 + 2 ** -52, 1 + 2 ** -51]
    expect(data.map((x) => D.empirical(data).probability(x))).toEqual([1 / 3, 1 / 3, 1 / 3])
  })

  test('any finite data gives a sound distribution that survives JSON', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
    const cluster = fc
      .tuple(finite, fc.array(fc.nat(9), { minLength: 1 }))
      .map(([x, steps]) => steps.map((k) => x - k * (x * 2 ** -52 || 5e-324)))
    const sets = fc.oneof(fc.array(finite, { minLength: 1 }), cluster)
    const property = fc.property(sets, fc.constantFrom(1, 2, 3, 7, 100), (data, bins) => {
      const d = D.empirical(data, { bins })
      const [min, max] = [Math.min(...data), Math.max(...data)]
      const quantiles = [1e-300, 0.1, 0.5, 0.77, 1 - 1e-16].map((p) => d.quantile(p))
      const values = [...draws(d, 20), ...quantiles, d.mean, d.stats.mean]
      expect(values.filter((x) => !(x >= min && x <= max) || Object.is(x, -0))).toEqual([])
      expect(values.filter((x) => !(d.pdf(x) >= 0 && Math.abs(d.cdf(x) + d.sf(x) - 1) < 1e-12))).toEqual([])
      expect(quantiles).toEqual([...quantiles].sort((a, b) => a - b))
      expect(d.variance).toBeGreaterThanOrEqual(0)
      expect(draws(D.empiricalFromJSON(JSON.stringify(d)), 20)).toEqual(values.slice(0, 20))
    })
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 500) })
  })

  test('arrays, typed arrays, iterators and a digest agree', () => {
    const data = [3, 1, 4, 15, 9, 2, 6]
    const digest = new Digest(1, 15, 1000)
    for (const x of data) digest.add(x)
    const others = [Float64Array.from(data), Uint8Array.from(data), new Set(data), data.values()]
    for (const d of [...others.map((other) => D.empirical(other)), empiricalFromDigest(digest)]) {
      expect(d).toEqual(D.empirical(data))
    }
    expect(D.empirical([1, 2])).not.toEqual(D.empirical([1, 3]))
    expect(() => digest.add(16)).toThrow('a value must be from 1 to 15, got 16')
    expect(() => empiricalFromDigest(new Digest(1, 2, 3))).toThrow('the least value must be 1')
  })

  test.each([
    [[], {}, 'the number of values must be at least 1, got 0'],
    [[1, 2, NaN], {}, 'the value at index 2 must be a finite number, got NaN'],
    [new Float32Array([Infinity]), {}, 'the value at index 0 must be a finite number, got Infinity'],
    [[1, '2'], {}, 'the value at index 1 must be a finite number, got "2"'],
    [null, {}, 'data must be an array or another iterable, got null'],
    ['1,2', {}, 'data must be numbers, not text'],
    [[1], { bins: 0 }, 'bins must be a whole number from 1 to 1000000, got 0'],
    [[1], { bin: 5 }, 'a parameter name must be one of bins, kernel, got "bin"'],
    [[1], { kernel: 'normal' }, 'kernel must be a function'],
    [[1, 2], { kernel: () => R.float }, 'the kernel of bin 0 must be a distribution'],
    [[1, 2], { bins: 1, kernel: () => D.constant({ value: 5 }) }, "the kernel's probability of bin 0 (1 to 2) must"],
  ])('refuses %j with %j', (data, options, message) => {
    expect(() => D.empirical(data, options)).toThrow(`empirical: ${message}`)
  })
})

describe('custom kernels', () => {
  test('a uniform kernel gives the histogram', () => {
    const d = D.empirical([0, 1, 1, 4], { bins: 2, kernel: (bin) => D.uniform({ min: bin.lower, max: bin.upper }) })
    expect([d.pdf(1), d.pdf(3), d.cdf(3), d.mean, d.support.connected]).toEqual([0.375, 0.125, 0.875, 1.5, true])
    expectNear(d.variance, 13 / 12)
  })

  test('a normal kernel gives the default, and undefined keeps it', () => {
    const data = draws(D.gamma({ shape: 2 }), 200)
    const kernel = ({ mean, sd }) => (sd > 0 ? D.normal({ mean, sd }) : undefined)
    const [custom, plain] = [D.empirical(data, { bins: 20, kernel }), D.empirical(data, { bins: 20 })]
    for (const p of [0.01, 0.3, 0.9]) expectNear(custom.quantile(p), plain.quantile(p))
    expectNear(custom.mean, plain.mean, 1e-10)
    expectNear(custom.variance, plain.variance, 1e-10)
  })

  test.each([
    ['a far tail', [200, 201], D.exponential(), 201 - 1 / (Math.E - 1), 1 - Math.E / (Math.E - 1) ** 2],
    ['a pole', [0, 0.5], D.beta({ alpha: 0.5, beta: 1 }), 1 / 6, 1 / 45],
    ['a kink', [0, 2], D.triangular({ min: 0, mode: 1, max: 3 }), 17 / 15, 3 / 2 - (17 / 15) ** 2],
    ['atoms', [1, 6], D.uniformInt({ min: -50, max: 50 }), 3.5, 35 / 12],
  ])('moments with %s', (_, data, kernel, mean, variance) => {
    const d = D.empirical(data, { bins: 1, kernel: () => kernel })
    expectNear(d.mean, mean)
    expectNear(d.variance, variance)
  })

  test('an atom on a bound belongs to the lower bin', () => {
    const d = D.empirical([0, 4], { bins: 2, kernel: () => D.uniformInt({ min: -9, max: 9 }) })
    for (const [x, p] of [1 / 6, 1 / 6, 1 / 6, 1 / 4, 1 / 4].entries()) expectNear(d.probability(x), p)
    expect([d.quantile(0.5), d.quantile(0.51)]).toEqual([2, 3])
  })
})
