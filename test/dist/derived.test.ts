import { expect, test, vi } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { integrate } from '../../src/math/solvers/quadrature.js'
import { leastRoot } from '../../src/math/solvers/root.js'
import { derivedCases } from '../support/derived-cases.js'
import { faultsOf } from './statistics.js'

const near = (got, want, tolerance = 1e-12) =>
  expect.soft(Math.abs(got / want - 1), `${got} for ${want}`).toBeLessThan(tolerance)
const unit = (min) => D.uniform({ min, max: min + 1 })

test.each(Object.entries(derivedCases))('%s draws what its cdf says', (_, d) => {
  expect(faultsOf(d, d, 1, 20_000)).toEqual([])
})

test('the root search ends for any function, and is quick for a smooth one', () => {
  let calls = 0
  for (const f of [
    () => NaN,
    (x) => Math.sin(1e9 * x) - 0.5,
    (x) => (x < 1e-200 ? -1 : 1),
    (x) => (x < -1e250 ? -1 : 1e-9),
  ]) {
    calls = 0
    leastRoot((x) => (++calls > 0 ? f(x) : 0), -Infinity, Infinity, 0, 1)
    expect(calls).toBeLessThan(300)
  }
  expect(leastRoot((x) => (x < 1e-200 ? -1 : 1), -Infinity, Infinity, 0, 1)).toBe(1e-200)
  calls = 0
  const d = D.fromCdf({ cdf: (x) => (++calls > 0 ? 1 / (1 + Math.exp(-x)) : 0) })
  for (let i = 1; i < 1000; i++) d.quantile(i / 1000)
  expect(calls / 1000).toBeLessThan(25)
  near(integrate((x, width) => [Math.floor(x) * width], 0, 4, { tolerances: [1e-15], budget: { splits: 1000 } })[0], 6)
})

test('fromCdf gives densities, moments and atoms', () => {
  const d = D.fromCdf({ cdf: (x) => 1 - Math.exp(-x), min: 0 })
  for (const x of [0, 1e-20, 1e-9, 0.3, 5]) near(d.pdf(x), Math.exp(-x), 1e-9)
  near(d.mean, 1)
  near(d.variance, 1, 1e-11)
  const n = D.normal({ mean: 1e6, sd: 3 })
  const copy = D.fromCdf({ cdf: (x) => n.cdf(x), sf: (x) => n.sf(x) })
  for (const z of [-20, 0, 20]) near(copy.pdf(1e6 + 3 * z), Math.exp((-z * z) / 2) / 3 / Math.sqrt(2 * Math.PI), 1e-9)
  near(copy.variance, 9, 1e-9)
  const wide = D.logNormal({ sigma: 3 })
  near(D.fromCdf({ cdf: (x) => wide.cdf(x), sf: (x) => wide.sf(x), min: 0 }).variance, Math.expm1(9) * Math.exp(9))
  const steps = derivedCases['fromCdf, jump and gap']
  expect([
    steps.quantile(0.25),
    steps.quantile(0.3),
    steps.probability(2),
    steps.probability(3),
    steps.pdf(1.5),
  ]).toEqual([1, 2, 0.25, 0, 0])
  near(steps.mean, 2.125)
  expect(derivedCases.fromCdf.mean).toBe(Infinity)
  expect(D.fromCdf({ cdf: (x) => 0.5 + Math.atan(x) / Math.PI }).mean).toBeNaN()
  const heavy = D.fromCdf({ cdf: (x) => 1 - 1 / (x * x), min: 1 })
  near(heavy.mean, 2, 1e-8)
  expect(heavy.variance).toBe(Infinity)
  expect(() => D.fromCdf({ cdf: () => NaN }).quantile(0.5)).toThrow(
    'fromCdf: cdf(0) must be a number from 0 to 1, got NaN',
  )
  expect(() => D.fromCdf({ cdf: (x) => x }).cdf(2)).toThrow('got 2')
})

test('byInversion is the quantile of one uniform', () => {
  const d = D.gamma({ shape: 0.3 })
  const [u, state] = R.run(R.openFloat, R.seed(1))
  const [x, after] = R.run(D.byInversion(d), R.seed(1))
  expect([x, R.encode(after)]).toEqual([d.quantile(u), R.encode(state)])
  expect('pdf' in D.byInversion(D.poisson({ mean: 1 }))).toBe(false)
})

// The long literals are from mpmath at 60 digits.
test('truncate is accurate in far tails and narrow windows', () => {
  const far = D.truncate(D.normal(), { min: 30, max: 31 })
  near(far.mean, 30.033259667433622)
  near(far.variance, 0.0011037715118352822, 1e-11)
  near(far.cdf(30.01), 0.2594651188321568)
  near(far.quantile(0.2594651188321568), 30.01)
  const counts = D.truncate(D.poisson({ mean: 4 }), { min: 99.5 })
  expect(counts.support.min).toBe(100)
  near(counts.pmf(100), 0.960412024812418)
  near(counts.mean, 100.0412024812418)
  near(D.truncate(D.normal(), { min: 0, max: 1e-20 }).quantile(0.25), 2.5e-21)
  near(D.truncate(D.geometric({ p: 1e-7 }), { min: 5 }).variance, (1 - 1e-7) * 1e14, 1e-10)
  near(D.truncate(D.pareto({ scale: 1, shape: 1.1 }), { min: 2 }).mean, 22, 1e-11)
  expect(D.truncate(D.cauchy(), { min: 0 }).mean).toBe(Infinity)
  expect(() => D.truncate(D.normal(), { min: 50 })).toThrow('underflows')
  expect(() => D.truncate(D.poisson({ mean: 4 }), { min: 1.2, max: 1.8 })).toThrow('must be above 0')
})

test('mixtures handle gaps, atoms, tails and nesting', () => {
  for (const w of [0.1, 0.5, 0.9, 0.9999])
    expect(
      D.mixture([
        [unit(1), w],
        [unit(5), 1 - w],
      ]).quantile(w),
    ).toBeCloseTo(2, 14)
  const gap = D.mixture([
    [unit(0), 1],
    [unit(5), 1],
    [D.cauchy(), 0],
  ])
  expect(gap.support).toMatchObject({ min: 0, max: 6, connected: false })
  expect(() => D.truncate(gap, { min: 2, max: 3 })).toThrow('must be above 0')
  const two = D.mixture([
    [D.normal(), 1],
    [D.normal({ mean: 1 }), 1],
  ])
  near(two.logPdf(101), -5000 - Math.log(2 * Math.sqrt(2 * Math.PI)))
  const rain = derivedCases['mixture, with an atom']
  expect([rain.probability(0), rain.quantile(0.7)]).toEqual([0.7, 0])
  near(rain.variance, 1.44)
  near(rain.quantile(1 - 2 ** -50), 37.09342799741921)
  const nested = D.truncate(
    D.mixture([
      [D.truncate(gap, { min: 0.5 }), 3],
      [D.constant({ value: 3 }), 1],
    ]),
    { min: 2, max: 5.5 },
  )
  expect(nested.support).toMatchObject({ min: 3, max: 5.5 })
  near(nested.mean, 4.125)
  near(nested.probability(3), 0.5)
  expect(faultsOf(nested, nested, 1, 20_000)).toEqual([])
})

test('distributions from another loaded copy of the library are accepted', async () => {
  vi.resetModules()
  const other = await import('../../src/dist/index.js')
  expect(other.mixture).not.toBe(D.mixture)
  const d = D.truncate(
    other.mixture([
      [other.uniformInt({ min: 1, max: 4 }), 1],
      [D.constant({ value: 2.5 }), 1],
    ]),
    { min: 2.5 },
  )
  near(d.pmf(2.5), 2 / 3)
  near(d.mean, 17 / 6)
})

test('bad arguments are refused', () => {
  expect(() => D.byInversion(R.float as never)).toThrow('byInversion: distribution must be a distribution')
  expect(() => D.mixture([[D.normal(), 0]])).toThrow('weights above 0')
  expect(() => D.truncate(D.normal(), { min: 2, max: 1 })).toThrow('truncate: max must be at least min (2), got 1')
  expect(() => D.fromCdf({ cdf: (x) => x, min: 1, max: 1 })).toThrow('fromCdf: max must be above min (1), got 1')
})

test('the types follow the inputs', () => {
  const counts = D.poisson({ mean: 1 })
  const discrete: D.DiscreteDistribution = D.byInversion(D.truncate(D.mixture([[counts, 1]]), { min: 1 }))
  const mixed: D.ContinuousDistribution = D.truncate(
    D.mixture([
      [counts, 1],
      [D.normal(), 1],
    ]),
    { min: 1 },
  )
  expect(['pdf' in discrete, 'pmf' in discrete, 'pdf' in mixed, 'pmf' in mixed]).toEqual([false, true, true, false])
})

test('fromCdf refuses a survival function', () => {
  for (const params of [
    { cdf: (x) => Math.exp(-x), min: 0 },
    { cdf: (x) => 1 - x, min: 0, max: 1 },
    { cdf: (x) => 1 / (1 + Math.exp(x)) },
    { cdf: (x) => 1 - Math.exp(x + 5), max: -5 },
  ]) {
    expect(() => D.fromCdf(params)).toThrow(/^fromCdf: cdf\(.*\) must be at least cdf\(/)
  }
})

test.each([0, 12, 1e15])('a window on an empirical distribution with a gap starts at its min, %d', (min) => {
  const kernel = ({ lower, upper }) => D.uniform({ min: lower, max: upper })
  const data = [-2, 1, 14].map((x) => min + x)
  const d = D.truncate(D.empirical(data, { bins: 4, kernel }), { min, max: min + 2 })
  expect(d.support.min).toBe(min)
  near(d.pdf(min), 0.5)
  near(d.cdf(min + 1), 0.5)
})

test('a derived distribution has the methods of one kind, and they check their argument', () => {
  const continuous = D.truncate(D.normal(), { min: 0 })
  const discrete = D.truncate(D.poisson({ mean: 2 }), { min: 1 })
  expect(['pmf' in continuous, 'pdf' in discrete]).toEqual([false, false])
  for (const x of [-1, Infinity]) {
    expect([continuous.pdf(x), discrete.pmf(x)]).toEqual([0, 0])
    expect([continuous.logPdf(x), discrete.logPmf(x)]).toEqual([-Infinity, -Infinity])
  }
  expect(() => continuous.logPdf(NaN)).toThrow('truncate.logPdf: x must be a number')
  expect(() => discrete.pmf('1')).toThrow('truncate.pmf: x must be a number')
})
