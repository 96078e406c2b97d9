import { describe, expect, test } from 'vitest'
import { bernoulli } from '../../src/dist/discrete/bernoulli.js'
import { binomial } from '../../src/dist/discrete/binomial.js'
import { constant } from '../../src/dist/discrete/constant.js'
import { geometric } from '../../src/dist/discrete/geometric.js'
import { negativeBinomial } from '../../src/dist/discrete/negative-binomial.js'
import { poisson } from '../../src/dist/discrete/poisson.js'
import { uniformInt } from '../../src/dist/discrete/uniform-int.js'
import { TransformedRejection } from '../../src/dist/samplers/count-rejection.js'
import { drawBinomial, drawPoisson } from '../../src/dist/samplers/counts.js'
import * as R from '../../src/index.js'
import { expectFairBits, expectShare, range, scripted } from '../core/values/stubs.js'
import { drawMany } from '../support/sources.js'

const ONES = 0xffffffff

describe('transformed rejection', () => {
  const means = [...range(300).map((i) => 32 + i * 0.137), ...range(120).map((i) => 70 * 1.31 ** i)]
  const setUps = means.flatMap((mean) =>
    [0, 1e-4, 0.1, 0.3, 0.47, 0.5].flatMap((p) => {
      const n = Math.ceil(mean / p)
      if (p === 0) return [[poisson({ mean }), new TransformedRejection().set(mean, Infinity, 0)]]
      return n < 2 ** 53 ? [[binomial({ n, p }), new TransformedRejection().set(n * p, n, p)]] : []
    }),
  )

  test('the hat lies above the probabilities and the box below them, for means from 32 to 6e15', () => {
    let [highest, lowest] = [0, Infinity]
    for (const [, sampler] of setUps) {
      const { a, b, fraction, height, squeeze } = sampler
      const slope = (u) => a / (0.5 - Math.abs(u)) ** 2 + b
      const inverse = (x) => {
        const y = x - fraction - 0.5
        const sum = 2 * a + b / 2 + Math.abs(y)
        return y / (sum + Math.sqrt(sum * sum - 2 * b * Math.abs(y)))
      }
      for (let offset = -Math.ceil(4 * b); offset < 4 * b; offset += Math.ceil(b / 60)) {
        const [left, right] = [inverse(offset), inverse(offset + 1)]
        const scaled = sampler.mass(offset) / height
        highest = Math.max(highest, scaled * slope(left), scaled * slope(right))
        const flattest = Math.max(left, Math.min(0, right))
        if (right > -0.43 && left < 0.43) lowest = Math.min(lowest, (scaled * slope(flattest)) / squeeze)
      }
    }
    expect(highest).toBeLessThan(1)
    expect(lowest).toBeGreaterThan(1)
  })

  test('one word decides a count only if its whole cell gives that count', () => {
    const reach = ({ a, b, step, safe }) => safe + (a / 0.07 ** 2 + b) * step
    expect(Math.max(...setUps.map(([, sampler]) => reach(sampler)))).toBeLessThan(1)
  })

  test('its final test uses the probabilities of pmf', () => {
    let worst = 0
    for (const [d, sampler] of setUps) {
      const offsets = [-10, -5, -2, 0, 1, 3, 10].map((z) => Math.round(z * Math.sqrt(d.variance)))
      for (const offset of [...offsets, -sampler.whole, 1 - sampler.whole]) {
        const expected = d.pmf(sampler.whole + offset)
        worst = Math.max(worst, Math.abs(sampler.mass(offset) - expected) / Math.max(expected, 1e-40))
      }
    }
    expect(worst).toBeLessThan(1e-12)
  })

  test('remembering probabilities changes no decision, inside their table or beyond it', () => {
    for (const [d, { b, whole, trials, p }] of setUps.filter((_, i) => i % 7 === 0)) {
      const sampler = new TransformedRejection().set(d.mean, trials, p).remember()
      const reach = Math.min(2 * Math.ceil(b), 2048)
      for (const offset of [0, reach - 1, reach, reach + 1, 2 * reach].flatMap((size) => [-size, size])) {
        const mass = d.pmf(whole + offset)
        const decisions = [0.999, 1.001].map((share) => sampler.isUnder(3 * share * mass, 3, offset))
        expect(decisions).toEqual([mass > 0, false])
      }
    }
  })

  test('the low bits of a huge count are fair', () => {
    for (const d of [poisson({ mean: 9e15 }), binomial({ n: 2 ** 53 - 1, p: 0.6 }), geometric({ p: 1e-14 })])
      expectFairBits(drawMany(d, 5000).map(BigInt), 12)
  })
})

describe('inversion', () => {
  const inverted = [
    poisson({ mean: 1e-20 }),
    poisson({ mean: 4 }),
    poisson({ mean: 31.9 }),
    binomial({ n: 63, p: 0.5 }),
    negativeBinomial({ successes: 1.5, p: 0.05 }),
    geometric({ p: 0.3 }),
  ]

  test('the guide table changes no value, at either end of any of its cells', () => {
    for (const d of inverted) {
      const guided = d.setUp()
      const words = range(1024).flatMap((i) => [i * 2 ** 22, (i + 1) * 2 ** 22 - 1])
      const drawn = (draw) => words.map((word) => draw(scripted([word, 1e9, 2e9, 3e9])))
      expect(drawn((source) => guided.draw(source, source.next()))).toEqual(drawn((source) => d.drawDirectly(source)))
    }
  })

  test('further words carry it far into both tails', () => {
    for (const d of inverted) {
      for (const zeros of range(20)) {
        const rest = [...new Array(zeros).fill(0), 3e9, 0, 0]
        const p = 3e9 * 2 ** (-64 - 32 * zeros)
        expect(d.drawDirectly(scripted([ONES, ...rest]))).toBe(d.isf(p))
        expect(d.drawDirectly(scripted([0, ...rest]))).toBe(d.quantile(p))
      }
    }
  })

  test('a cell that holds a step is shared out by the next word', () => {
    const d = poisson({ mean: 4 })
    for (const k of range(12)) {
      const step = d.cdf(k) * 2 ** 32
      const within = (step < 2 ** 31 ? step % 1 : 1 - (step % 1)) * 2 ** 32
      const counts = [-1e5, 1e5].map((shift) => d.drawDirectly(scripted([Math.floor(step), within + shift, 0, 0])))
      expect(counts).toEqual(step < 2 ** 31 ? [k, k + 1] : [k + 1, k])
    }
  })
})

test('fill, draw and the samplers for changing parameters give the same counts', () => {
  const cases = [
    ...[4, 1000].map((mean) => [poisson({ mean }), (source) => drawPoisson(source, mean)]),
    ...[0.01, 0.3, 0.8, 0.99].map((p) => [binomial({ n: 999, p }), (source) => drawBinomial(source, 999, p)]),
  ]
  for (const [d, draw] of cases) {
    const source = R.seed(1).toSource()
    const expected = range(2000).map(() => draw(source))
    expect(drawMany(d, 2000)).toEqual(expected)
    expect([...R.thaw(R.seed(1)).fill(new Float64Array(2000), d)]).toEqual(expected)
  }
})

test('bernoulli honours every digit of p', () => {
  const draw = (p, words) => bernoulli({ p }).drawFrom(scripted(words))
  const zeros = new Array(35).fill(0)
  // 5e-324 is 2^-1074, which is 64 in the 36th digit of 30 bits.
  expect([draw(5e-324, [...zeros, 63 << 2]), draw(5e-324, [...zeros, 64 << 2])]).toEqual([1, 0])
  expect([draw(2 ** -60, [0, 0]), draw(2 ** -60, [0, 4]), draw(2 ** -60, [4])]).toEqual([1, 0, 0])
  expect([draw(1 - 2 ** -53, [ONES, ONES]), draw(1, [ONES]), draw(0, [0])]).toEqual([0, 1, 0])
})

test('geometric works where 1 - p rounds to 1', () => {
  expectShare(drawMany(geometric({ p: 5e-17 }), 10_000), (k) => k > 2e16, Math.exp(-1))
  expect(drawMany(geometric({ p: 5e-324 }), 2)).toEqual([Number.MAX_VALUE, Number.MAX_VALUE])
  // Each of these 1000 counts has probability 1e-15 / e, to 12 digits.
  expect(geometric({ p: 1e-15 }).probability(1e15, 1e15 + 1000) * 1e12 * Math.E).toBeCloseTo(1, 11)
})

test("a fair coin's quantiles are right at the ties", () => {
  const d = binomial({ n: 3, p: 0.5 })
  expect([1 / 8, 1 / 2, 7 / 8].map((p) => d.quantile(p))).toEqual([0, 1, 2])
  expect([1 / 8, 1 / 2, 7 / 8].map((p) => d.isf(p))).toEqual([2, 1, 0])
  expect([1 / 2, 3 / 4, 7 / 8].map((p) => geometric({ p: 0.5 }).quantile(p))).toEqual([0, 1, 2])
  for (const n of [49, 51, 101, 1001, 1e9 + 1]) {
    const fair = binomial({ n, p: 0.5 })
    expect([fair.quantile(0.5), fair.isf(0.5)]).toEqual([(n - 1) / 2, (n - 1) / 2])
  }
})

test('uniformInt draws what int does', () => {
  for (const max of [6, 1e9, 2 ** 53 - 1])
    expect(drawMany(uniformInt({ min: -3, max }), 100)).toEqual(drawMany(R.int(-3, max), 100))
})

test('uniformInt spans all safe integers, where one step of the cdf is below a rounding error', () => {
  const d = uniformInt({ min: 1 - 2 ** 53, max: 2 ** 53 - 1 })
  expect([d.mean, d.cdf(-(2 ** 52)), d.sf(2 ** 53 - 2), d.probability(0, 64)]).toEqual([0, 0.25, 2 ** -54, 2 ** -48])
  expect([d.quantile(0.25), d.isf(2 ** -54)]).toEqual([-(2 ** 52), 2 ** 53 - 2])
})

test('edge parameters give their one value', () => {
  const cases = [
    [poisson({ mean: -0 }), 0],
    [binomial({ n: -0, p: 0.7 }), 0],
    [binomial({ n: 99, p: 0 }), 0],
    [binomial({ n: 99, p: 1 }), 99],
    [negativeBinomial({ successes: 5, p: 1 }), 0],
    [geometric({ p: 1 }), 0],
    [uniformInt({ min: -0, max: 0 }), 0],
    [constant({ value: -0 }), 0],
    [constant({ value: -1.5 }), -1.5],
  ]
  for (const [d, value] of cases) {
    expect(drawMany(d, 300)).toEqual(new Array(300).fill(value))
    expect([d.pmf(value), d.logPmf(value), d.quantile(0.3), d.variance]).toEqual([1, 0, value, 0])
  }
})

test.each([
  [() => poisson({ mean: 1e306 }), 'poisson: mean must be a number from 0 to 9000000000000000, got 1e+306'],
  [() => binomial({ n: 2.5, p: 0.5 }), 'binomial: n must be a whole number'],
  [() => binomial({ n: 2, p: 1.5 }), 'binomial: p must be a number from 0 to 1'],
  [() => negativeBinomial({ successes: 0, p: 0.5 }), 'negativeBinomial: successes must be'],
  [() => negativeBinomial({ successes: 1, p: 0 }), 'negativeBinomial: p must be'],
  [() => geometric({ p: 0 }), 'geometric: p must be a number above 0 and at most 1, got 0'],
  [() => bernoulli({ p: -0.1 }), 'bernoulli: p must be'],
  [() => constant({ value: Infinity }), 'constant: value must be a finite number'],
  [() => uniformInt({ min: 2, max: 1 }), 'uniformInt: max must be at least min'],
])('a parameter past its limit is refused (%#)', (build, message) => expect(build).toThrow(message))
