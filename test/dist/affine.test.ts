import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { arbitrary } from '../../src/interop/fast-check/index.js'
import { previous } from '../../src/math/solvers/root.js'
import { drawMany } from '../support/sources.js'
import { relativeError } from './errors.js'

const near = (got, want, what = '') =>
  expect.soft(relativeError(got, want), `${what} ${got} for ${want}`).toBeLessThan(1e-12)
const rows = JSON.parse(readFileSync(new URL('affine.json', import.meta.url), 'utf8'))
const maps = [
  { location: 0, scale: 0.1 },
  { location: 0.3, scale: -0.1 },
  { location: 7, scale: -1 },
  { location: -1e9, scale: 1 / 3 },
  { location: 2 ** 53, scale: 0.7 },
  { location: 1, scale: -1e-16 },
  { location: 1e20, scale: 1 },
  { location: 0, scale: -1e-300 },
]

test('a draw is the map of a draw from the same words, and stays finite', () => {
  const d = D.gamma({ shape: 2 })
  const [xs, state] = R.run(R.array(d, 300), R.seed(1))
  const g = R.thaw(R.seed(1))
  expect([...g.fill(new Float64Array(300), D.affine(d, { location: 1, scale: -0.1 }))]).toEqual(
    xs.map((x) => 1 - 0.1 * x),
  )
  expect(R.equals(g.freeze(), state)).toBe(true)
  const huge = D.affine(D.uniformInt({ min: 1e9, max: 2e9 }), { scale: -1e300 })
  expect([drawMany(huge, 1)[0], huge.pmf(-Number.MAX_VALUE)]).toEqual([-Number.MAX_VALUE, 1])
  expect(drawMany(D.affine(D.constant({ value: 0 }), { location: -0, scale: -1 }), 1)).toEqual([0])
})

test.each(rows)('$name × $scale + $location agrees with mpmath at $y', (row) => {
  const { name, params, location, scale, y, end, window, values } = row
  const d = D.affine(D[name](params), { location, scale })
  for (const [method, want] of Object.entries(values)) near(d[method](y), want, method)
  near(d.probability(y, end), window, 'window')
  const { cdf, sf } = values
  if (Math.min(cdf, sf) > 1e-300) near(cdf < sf ? d.quantile(cdf) : d.isf(sf), y, 'quantile')
})

describe.each(maps)('atoms under × $scale + $location', ({ location, scale }) => {
  const whole = Array.from({ length: 13 }, (_, k) => k)
  const data = [-2.5, 0, 1e-20, 0.1, 0.30000000000000004, 0.3, 1, 1, 7]
  const sword = D.mixture([
    [D.frequencies(data), 3],
    [D.uniform({ min: 0, max: 2 }), 1],
  ])

  test.each([
    ['binomial', D.binomial({ n: 12, p: 0.3 }), whole],
    ['frequencies', D.frequencies(data), data],
    ['truncate', D.truncate(D.poisson({ mean: 4 }), { min: 2, max: 12 }), whole.slice(2)],
    ['empirical', D.empirical([0, 0, 1, 3, 3, 3, 7]), [0, 1, 3, 7]],
    ['mixture with a density', sword, data],
    ['truncated mixture', D.truncate(sword, { min: 0.1, max: 1.5 }), [0.1, 0.3, 0.30000000000000004, 1]],
  ])('of %s have their mass, and are the quantiles of their steps', (name, inner, atoms) => {
    const d = D.affine(inner, { location, scale })
    const masses = new Map()
    for (const x of new Set(atoms)) {
      const y = location + scale * x + 0
      masses.set(y, (masses.get(y) ?? 0) + inner.probability(x))
    }
    let below = 0
    for (const [y, mass] of [...masses].sort(([a], [b]) => a - b)) {
      below += mass
      near(d.probability(y), d.support.min === d.support.max ? 1 : mass, `mass of ${y}`)
      expect([d.quantile(d.cdf(y)), d.quantile(d.cdf(y) - mass / 2), d.isf(d.sf(y) + mass / 2)]).toEqual([y, y, y])
      expect(d.isf(d.sf(y))).toBe(y)
      if (name.includes('mixture')) continue
      near(d.cdf(y), below)
      near(d.probability(previous(y), y), mass)
      if ('pmf' in d) expect(Math.abs(d.logPmf(y) - Math.log(mass))).toBeLessThan(1e-13)
    }
    if (!('pmf' in d)) return
    const entropy = [...masses.values()].reduce((sum, p) => sum - p * Math.log(p), 0)
    expect(Math.abs(d.entropy - entropy)).toBeLessThan(1e-13)
    for (const y of drawMany(D.byInversion(d), 100)) expect(masses.has(y)).toBe(true)
  })
})

test('the far atoms of a mirror image keep their logarithms', () => {
  const d = D.poisson({ mean: 4 })
  for (const location of [0, 1e6]) {
    const mirror = D.affine(d, { location, scale: -0.1 })
    expect(mirror.logPmf(location - 0.1 * 1003)).toBe(d.logPmf(1003))
    expect(mirror.logCdf(location - 0.1 * 1003)).toBe(d.logSf(1002))
    expect(mirror.logPmf(location - 100.25)).toBe(-Infinity)
  }
})

test('moments and the support follow the map', () => {
  const d = D.affine(D.laplace({ location: 1, scale: 2 }), { location: 5, scale: -3 })
  expect([d.mean, d.median, d.variance, d.skewness, d.excessKurtosis]).toEqual([2, 2, 72, 0, 3])
  near(d.entropy, 1 + Math.log(12))
  near(D.affine(D.laplace({ scale: 1e200 }), { scale: 1e-200 }).variance, 2)
  near(D.affine(D.laplace(), { scale: -1e200 }).sd, Math.SQRT2 * 1e200)
  expect(D.affine(D.pareto({ shape: 1 }), { scale: -1 }).mean).toBe(-Infinity)
  expect(D.affine(D.cauchy()).mean).toBeNaN()
  const counts = D.poisson({ mean: 4 })
  expect(D.affine(counts, { location: 3, scale: -1 }).support).toMatchObject({
    min: -Infinity,
    max: 3,
    connected: true,
  })
  expect(D.affine(counts, { scale: 2 }).support).toMatchObject({ min: 0, max: Infinity, connected: false })
})

test('it can be truncated and mixed', () => {
  const tenths = D.affine(D.uniformInt({ min: 0, max: 9 }), { scale: -0.1 })
  const some = D.truncate(tenths, { min: -0.55, max: -0.15 })
  expect(some.support).toMatchObject({ min: -0.5, max: -0.2 })
  near(some.pmf(-0.1 * 3), 0.25)
  near(some.mean, -0.35)
  near(some.variance, 0.0125)
  const gapped = D.mixture([0, 3].map((min) => [D.uniform({ min, max: min + 1 }), 1]))
  const mirror = D.affine(gapped, { location: 1, scale: -2 })
  expect([mirror.cdf(-3), mirror.quantile(0.5), mirror.isf(0.5)]).toEqual([0.5, -5, -5])
  expect(D.truncate(mirror, { min: -4 }).support.min).toBe(-1)
  near(D.truncate(mirror, { min: -6 }).mean, -5.5 / 3)
  near(D.mixture([tenths, some].map((d) => [d, 1])).pmf(-0.1 * 3), 0.175)
})

test('a truncated image keeps the atoms whose masses underflow', () => {
  const d = D.affine(D.poisson({ mean: 4 }), { scale: -0.5 })
  expect(D.truncate(d, { max: -0.7 }).support).toMatchObject({ min: -Infinity, max: -1 })
  expect(D.truncate(d, { min: -500.7 }).support).toMatchObject({ min: -500.5, max: 0 })
  expect(() => D.truncate(d, { min: -500.7, max: -500.2 })).toThrow('underflows')
})

test('a failing property shrinks to a value that can be drawn', () => {
  const d = D.affine(D.poisson({ mean: 20 }), { location: 0.3, scale: 0.1 })
  const property = fc.property(arbitrary(d), (y) => y < 2.45)
  expect(fc.check(property, { seed: 1 }).counterexample).toEqual([0.3 + 0.1 * 22])
})

test('it shows its call, keeps the kind, and refuses a bad map', () => {
  const d = D.affine(D.poisson({ mean: 4 }), { scale: 2 })
  expect(d[Symbol.for('nodejs.util.inspect.custom')]()).toBe('affine(poisson({ mean: 4 }), { location: 0, scale: 2 })')
  expect(['pmf' in d, 'pdf' in d, 'pmf' in D.affine(D.normal())]).toEqual([true, false, false])
  expect(() => D.affine(d, { scale: 0 })).toThrow('affine: scale must be from 1e-300 to 1e300, of either sign, got 0')
  expect(() => D.affine(d, { scale: NaN })).toThrow('affine: scale must be')
  expect(() => D.affine(d, { location: Infinity })).toThrow('affine: location must be')
  expect(() => D.affine(d, { shift: 1 })).toThrow('one of location, scale')
  expect(() => D.affine(R.float)).toThrow('affine: distribution must be a distribution')
})

test.each([
  [[-1, 1e6]],
  [[-0.1, 0.3]],
  [
    [-3, 0],
    [-0.5, 7],
  ],
])('the entropy of counts that stay apart is the inner one, with no walk over them: %j', (...maps) => {
  const inner = D.betaBinomial({ n: 1e6, alpha: 1000, beta: 1000 })
  const { entropy } = inner
  const cdf = vi.spyOn(Object.getPrototypeOf(inner), 'cdfInside')
  const d = maps.reduce((d, [scale, location]) => D.affine(d, { scale, location }), inner)
  expect(d.entropy).toBe(entropy)
  expect(cdf.mock.calls.length).toBeLessThan(200)
  cdf.mockRestore()
})

test('so is that of a mixture of counts and other atoms', () => {
  const counts = D.poisson({ mean: 2000 })
  const inner = D.mixture([
    [counts, 1],
    [D.constant({ value: 0.5 }), 1],
  ])
  const cdf = vi.spyOn(Object.getPrototypeOf(counts), 'cdfInside')
  expect(D.affine(inner, { scale: -1 }).entropy).toBeCloseTo(counts.entropy / 2 + Math.LN2, 12)
  expect(cdf.mock.calls.length).toBeLessThan(200)
  cdf.mockRestore()
})
