import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { compositeCases } from '../support/composite-cases.js'
import { drawMany, extremeStates } from '../support/sources.js'
import { faultsOf } from './statistics.js'

// Written by scripts/dist/multivariate.py.
const table = JSON.parse(readFileSync(new URL('multivariate.json', import.meta.url), 'utf8'))
const sum = (x) => x.reduce((a, b) => a + b, 0)
const dot = (a, b) => sum(a.map((x, i) => x * b[i]))
const normals = (...covariance) => D.multivariateNormal({ covariance })
const expectLaw = (d, f, law) => expect(faultsOf(d.map(f), law, 1, 100_000)).toEqual([])
const expectMatrix = (got, ...rows) => expect(got).toEqual(rows.map((row) => row.map((x) => expect.closeTo(x, 14))))

test.each(Object.keys(table))('%s matches mpmath', (name) => {
  for (const [params, x, expected] of table[name]) {
    const d = D[name](params)
    const [logValue, value] = d.pdf ? [d.logPdf(x), d.pdf(x)] : [d.logPmf(x), d.pmf(x)]
    expect(Math.abs(logValue - expected)).toBeLessThan(1e-12 * Math.max(1, Math.abs(expected)))
    if (Math.abs(expected) < 700) expect(Math.abs(value / Math.exp(expected) - 1)).toBeLessThan(1e-12)
  }
})

const vectors = (Object.entries(compositeCases) as [string, D.MultivariateDistribution<object>][]).filter(
  ([, d]) => 'means' in d,
)
test.each(vectors)('%s is finite on extreme words and shares no array', (name, d) => {
  for (const state of extremeStates) expect(R.evaluate<number[]>(d, state).every(Number.isFinite)).toBe(true)
  const params = d.params
  const copy = Object.freeze(D[name.split(',')[0]](params))
  const spoil = (x) => {
    if (!Array.isArray(x)) return
    x.forEach(spoil)
    x.fill(NaN)
  }
  spoil([...Object.values(params), copy.mean, copy.covariance, ...drawMany(copy, 2)])
  expect(drawMany(copy, 5)).toEqual(drawMany(d, 5))
  expect([copy.means, copy.covariance]).toEqual([d.mean, d.covariance])
})

describe('multivariateNormal', () => {
  test.each(vectors.filter(([name]) => name.startsWith('multivariateNormal')))('%s has normal projections', (_, d) => {
    for (const direction of [d.mean.map(() => 1), d.mean.map((_, i) => (i % 2 ? -2 : i + 1))]) {
      const variance = dot(
        direction,
        d.covariance.map((row) => dot(row, direction)),
      )
      expectLaw(d, (x) => dot(x, direction), D.normal({ mean: dot(d.mean, direction), sd: Math.sqrt(variance) }))
    }
  })

  test('takes variances 1e-20 beside 1e20, and judges each in its own unit', () => {
    const d = normals([1e-20, 0.5], [0.5, 1e20])
    expect(d.standardDeviations).toEqual([1e-10, 1e10])
    expectLaw(d, ([x, y]) => x * 1e10 - y / 1e10, D.normal())
    expect(() => normals([1e-20, 1.001], [1.001, 1e20])).toThrow('positive semidefinite')
    expect(() => normals([1e-20, 1e-21], [2e-21, 1e-20])).toThrow('symmetric')
    expect(normals([1e20, 1e19], [1e19 + 4096, 1e20]).mean).toEqual([0, 0])
  })

  test('finds the rank of a rounded singular matrix, and stays in its subspace', () => {
    const g = R.thaw(R.seed(4))
    for (let trial = 0; trial < 300; trial++) {
      const rank = g.int(2, 8)
      const rows = g.draw(R.array(R.array(D.normal(), rank), rank + g.int(0, 10)))
      rows.unshift(rows[0].map((x, k) => 0.3 * x - rows[1][k]))
      const d = normals(...rows.map((a) => rows.map((b) => dot(a, b))))
      const x = g.draw(d)
      expect(x[0]).toBeCloseTo(0.3 * x[1] - x[2], 10)
      expect(() => d.pdf(x)).toThrow(`a singular covariance has no density, got rank ${rank} in`)
    }
  })

  test('has density 0 at infinity', () => {
    expect(normals([1, 0], [0, 1]).logPdf([Infinity, -Infinity])).toBe(-Infinity)
  })

  test('refuses bad arguments', () => {
    expect(() => normals([0, 1e-30], [1e-30, 1])).toThrow('positive semidefinite')
    expect(() => normals([1, 1, 1], [1, 1, -1], [1, -1, 1])).toThrow('positive semidefinite')
    expect(() => normals([-1])).toThrow('covariance[0][0] must be a variance')
    expect(() => normals([NaN])).toThrow('covariance[0][0] must be a finite number')
    expect(() => normals([1, 0], [0])).toThrow('covariance[1].length must be 2, got 1')
    expect(() => normals()).toThrow('covariance.length must be at least 1')
    expect(() => D.multivariateNormal({ mean: [0, 0], covariance: [[1]] })).toThrow('mean.length must be 1, got 2')
    expect(() => normals([1]).pdf([NaN])).toThrow('multivariateNormal.pdf: x[0] must be a number, got NaN')
  })
})

describe('dirichlet', () => {
  test.each([[[0.5, 1, 2.5]], [[0.2, 0.5, 0.9]], [[1e6, 3, 0.1]]])('%j has beta marginals', (alpha) => {
    const d = D.dirichlet({ alpha })
    for (const [i, a] of alpha.entries()) expectLaw(d, (x) => x[i], D.beta({ alpha: a, beta: sum(alpha) - a }))
  })

  test.each([1e-4, 1e-300])('four of %d sum to 1 and favour no corner', (a) => {
    const d = D.dirichlet({ alpha: [a, a, a, a] })
    expect(drawMany(d, 10_000).every((x) => Math.abs(sum(x) - 1) < 1e-15)).toBe(true)
    expectLaw(d, (x) => x.indexOf(Math.max(...x)), D.uniformInt({ min: 0, max: 3 }))
  })

  test('has the moments of its definition', () => {
    const d = D.dirichlet({ alpha: new Float64Array([1, 3]) })
    expect(d.mean).toEqual([0.25, 0.75])
    expectMatrix(d.covariance, [3 / 80, -3 / 80], [-3 / 80, 3 / 80])
    expect(D.dirichlet({ alpha: [1, 1e-30] }).covariance[0][0]).toBe(5e-31)
  })

  test('has a density on the edge and none off the simplex', () => {
    const pdf = (alpha, ...x) => D.dirichlet({ alpha }).pdf(x)
    expect(pdf([1, 3], 0, 1)).toBeCloseTo(3, 13)
    expect(pdf([2, 1], 1e-300, 1) / 2e-300).toBeCloseTo(1, 12)
    expect([pdf([2, 3], 0, 1), pdf([0.5, 3], 0, 1), pdf([4], 1)]).toEqual([0, Infinity, 1])
    expect([pdf([1, 1], 0.5, 0.6), pdf([1, 1], -1, 2), pdf([1, 1], Infinity, 0)]).toEqual([0, 0, 0])
  })

  test('refuses a bad alpha', () => {
    for (const alpha of [[], [1, 0], [NaN], [1e16], ['1'], 3]) {
      expect(() => D.dirichlet({ alpha } as never)).toThrow('dirichlet: alpha')
    }
  })
})

describe('multinomial', () => {
  test.each([4, 1000, 1e12])('%d trials have binomial marginals', (n) => {
    const d = D.multinomial({ n, weights: [5, 0, 1, 2] })
    expectLaw(d, (x) => x[2], D.binomial({ n, p: 1 / 8 }))
    expectLaw(d, (x) => x[0] + x[3], D.binomial({ n, p: 7 / 8 }))
  })

  test('keeps a weight that 1 - p would lose', () => {
    const n = Number.MAX_SAFE_INTEGER
    expectLaw(D.multinomial({ n, weights: [1, 1e-16] }), (x) => x[1], D.poisson({ mean: n * 1e-16 }))
  })

  test.each([0, 1, 100, Number.MAX_SAFE_INTEGER])('places all of %d trials, none on a zero weight', (n) => {
    const d = D.multinomial({ n, weights: [0, 1e308, 0, 1e307, 1e308, 0] })
    for (const x of [...drawMany(d, 200), ...extremeStates.map((state) => R.evaluate(d, state))]) {
      expect([x[0], x[2], x[5], sum(x)]).toEqual([0, 0, 0, n])
    }
  })

  test('has the moments and probabilities of its definition', () => {
    const d = D.multinomial({ n: 4, weights: [1, 3, 0] })
    expect(d.mean).toEqual([1, 3, 0])
    expectMatrix(d.covariance, [0.75, -0.75, 0], [-0.75, 0.75, 0], [0, 0, 0])
    expect(d.pmf([2, 2, 0])).toBeCloseTo(54 / 256, 14)
    expect([d.pmf([1, 2, 1]), d.pmf([1, 2, 0]), d.pmf([1.5, 2.5, 0]), d.pmf([-1, 5, 0])]).toEqual([0, 0, 0, 0])
    expect(D.multinomial({ n: 77, weights: [0, 3] }).pmf([0, 77])).toBe(1)
    expect(D.multinomial({ n: 2, weights: [1e300, 1e-300] }).logPmf([0, 2])).toBeCloseTo(-1200 * Math.LN10, 10)
  })

  test('refuses bad arguments', () => {
    for (const n of [-1, 0.5, 2 ** 53]) expect(() => D.multinomial({ n, weights: [1] })).toThrow('multinomial: n')
    for (const weights of [[], [0], [NaN, 1]]) expect(() => D.multinomial({ n: 1, weights })).toThrow(RangeError)
    expect(() => D.multinomial({ n: 1, weights: [1] }).pmf([1, 0])).toThrow('x.length must be 1, got 2')
  })
})
