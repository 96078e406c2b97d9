import { inspect } from 'node:util'
import fc from 'fast-check'
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { faultsOf } from './statistics.js'

const highest = (faces, k) => _.sum(_.sortBy(faces).slice(faces.length - k))
const lowest = (faces, k) => _.sum(_.sortBy(faces).slice(0, k))

/** Checks `d` against every way that dice of these sides can fall, and against such dice rolled one by one. */
function expectOdds(d, sides, score) {
  const outcomes = sides.reduce((all, n) => all.flatMap((faces) => _.times(n, (i) => [...faces, i + 1])), [[]])
  const values = outcomes.map((faces) => score(faces) + 0)
  const [min, max, n] = [_.min(values), _.max(values), values.length]
  const counts = _.countBy(values)
  expect(d.support).toMatchObject({ min, max, connected: _.size(counts) === max - min + 1 })
  for (let k = min - 1, below = 0; k <= max + 1; k++) {
    const count = counts[k] ?? 0
    below += count
    expect([d.pmf(k), d.cdf(k), d.sf(k + 0.5)], `${k}`).toEqual([count / n, below / n, (n - below) / n])
    if (count > 0) expect(d.quantile(below / n)).toBe(k)
  }
  const [sum, squares] = [_.sum(values), _.sumBy(values, (x) => x * x)]
  expect([d.mean, d.variance]).toEqual([sum / n, (squares * n - sum * sum) / (n * n)])
  const central = (order) => _.sumBy(Object.entries(counts), ([x, count]) => count * (Number(x) - sum / n) ** order) / n
  const entropy = _.sumBy(Object.values(counts), (count) => count * Math.log(n / count)) / n
  const summary = [Math.sqrt(central(2)), central(3) / central(2) ** 1.5, central(4) / central(2) ** 2 - 3, entropy]
  expect([d.sd, d.skewness, d.excessKurtosis, d.entropy]).toEqual(
    summary.map((x) => (Number.isNaN(x) ? x : expect.closeTo(x, 12))),
  )
  const rolled = R.traverse(sides, (n) => R.int(1, n)).map((faces) => score(faces) + 0)
  expect(R.run(R.array(d, 30), R.seed(1))).toEqual(R.run(R.array(rolled, 30), R.seed(1)))
}

test.each([
  ['4d6kh3+2', [6, 6, 6, 6], (f) => highest(f, 3) + 2],
  [' 4 D6 dl1 ', [6, 6, 6, 6], (f) => highest(f, 3)],
  ['2d20k', [20, 20], (f) => highest(f, 1)],
  ['2d20KL1 − 1', [20, 20], (f) => lowest(f, 1) - 1],
  ['5d4dh2', [4, 4, 4, 4, 4], (f) => lowest(f, 3)],
  ['d%', [100], ([a]) => a],
  ['4dF', [3, 3, 3, 3], (f) => _.sum(f) - 8],
  ['-d4 + 2d6 * 10 - 3', [4, 6, 6], ([a, b, c]) => -a + 10 * (b + c) - 3],
  ['10×d6+d10', [6, 10], ([a, b]) => 10 * a + b],
  ['3d1+0d6', [1, 1, 1], () => 3],
  ['-2*3', [], () => -6],
  ['1d8+-2', [8], ([a]) => a - 2],
  ['1d20--1', [20], ([a]) => a + 1],
  ['4d6d1', [6, 6, 6, 6], (f) => highest(f, 3)],
  ['4d6-L', [6, 6, 6, 6], (f) => highest(f, 3)],
  ['3d6 - h + 1', [6, 6, 6], (f) => lowest(f, 2) + 1],
  ['1d10x10', [10], ([a]) => 10 * a],
  ['(2d6+6)*5', [6, 6], ([a, b]) => (a + b + 6) * 5],
  ['1d6/2', [6], ([a]) => Math.floor(a / 2)],
  ['-d6/2', [6], ([a]) => Math.floor(-a / 2)],
  ['10-d6÷2*3', [6], ([a]) => 10 - Math.floor(a / 2) * 3],
  ['d6*(d4-2dF)/-d3', [6, 4, 3, 3, 3], ([a, b, c, d, e]) => Math.floor((a * (b - c - d + 4)) / -e)],
  ['7/2', [], () => 3],
])('%j has the odds of its dice', (notation, sides, score) => expectOdds(D.dice(notation), sides, score))

test('so does any sum of two pools', () => {
  const pool = fc
    .tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: 4 }),
      fc.nat(),
      fc.boolean(),
      fc.constantFrom(1, -1, 2, -3, 6),
    )
    .map(([count, sides, k, low, factor]) => ({ count, sides, kept: 1 + (k % count), low, factor }))
  const text = (p) =>
    `${p.factor < 0 ? '-' : '+'}${p.count}d${p.sides}k${p.low ? 'l' : 'h'}${p.kept}*${Math.abs(p.factor)}`
  const score = (p, faces) => p.factor * (p.low ? lowest : highest)(faces, p.kept)
  fc.assert(
    fc.property(pool, pool, (a, b) => {
      const d = D.dice(text(a) + text(b))
      const sides = [a, b].flatMap((p) => new Array(p.count).fill(p.sides))
      expectOdds(d, sides, (faces) => score(a, faces.slice(0, a.count)) + score(b, faces.slice(a.count)))
      expect(D.dice(d.params.notation)).toEqual(d)
    }),
    { numRuns: 40 },
  )
})

test('the odds stay exact past 2^53 outcomes, and past underflow', () => {
  // 1000 coins, counted by the binomial; the ends of 1000d6 have 1 and 1000 ways in 6^1000.
  const [coins, binomial] = [D.dice('1000d2-1000'), D.binomial({ n: 1000, p: 0.5 })]
  for (const k of [0, 10, 400, 500]) expect(coins.cdf(k) / binomial.cdf(k)).toBeCloseTo(1, 12)
  const many = D.dice('1000d6')
  expect([many.mean, many.variance, many.pmf(1000)]).toEqual([3500, 35_000 / 12, 0])
  expect(many.logPmf(5999)).toBeCloseTo(Math.log(1000) - 1000 * Math.log(6), 11)
  expect(D.dice('100d2kh1').logPmf(2)).toBe(-(2 ** -100))
})

test('so do the logarithms of the tails, the shape and the entropy', () => {
  const expectNear = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 13)
  const many = D.dice('1000d6')
  expectNear(many.logCdf(1001.5), Math.log(1001) - 1000 * Math.log(6))
  expectNear(many.logSf(5998), Math.log(1001) - 1000 * Math.log(6))
  // Cumulants add up, and one die has an excess kurtosis of -222/175.
  expect([many.skewness, many.excessKurtosis]).toEqual([0, -222 / 175_000])
  // The entropy of 1000 fair coins, from mpmath.
  expectNear(D.dice('1000d2').entropy, 4.179668908635269)
  // All dice show 1 with probability p, and nothing else lowers the highest.
  for (const count of [10, 100, 1000]) {
    const [d, p] = [D.dice(`${count}d2kh1`), 2 ** -count]
    expectNear(d.skewness, (2 * p - 1) / Math.sqrt(p * (1 - p)))
    expectNear(d.excessKurtosis, 1 / (p * (1 - p)) - 6)
    expectNear(d.entropy, -p * Math.log(p) - (1 - p) * Math.log1p(-p))
    expectNear(d.logSf(1), Math.log1p(-p))
  }
  expectNear(D.dice('d100000').entropy, Math.log(100_000))
})

test('a large pool follows its odds', () => {
  const d = D.dice('30d10kh12-8d6kl3')
  expect(faultsOf(d, d, 'dice', 50_000)).toEqual([])
})

test('it serves wherever a discrete distribution does', () => {
  expect(D.truncate(D.dice('2d6'), { min: 11 }).mean).toBeCloseTo(34 / 3, 13)
  expect(D.truncate(D.dice('d6*10'), { min: 35 }).support).toMatchObject({ min: 40, max: 60, connected: false })
  expect(inspect(D.dice('4D6 dl1 + 2'))).toBe("dice('4d6kh3+2')")
})

describe('a mistake is refused', () => {
  test.each([
    ['', 'expected a number or dice like 2d6, but found the end at position 1'],
    ['2d', 'expected the number of sides, % or F, but found the end at position 3'],
    ['2d6+', 'found the end at position 5'],
    ['2d6 3', 'expected +, -, *, / or the end, but found "3" at position 5'],
    ['2.5d6', 'found "." at position 2'],
    ['4d6ky3', 'found "y" at position 5'],
    ['(2d6', 'expected +, -, *, / or ), but found the end at position 5'],
    ['2d6)', 'found ")" at position 4'],
    ['()', 'found ")" at position 2'],
    ['4d6d', 'expected the number of dice to drop, but found the end at position 5'],
    ['4d6k3-L', 'only one rule to keep or drop at position 6'],
    [
      `${'d6+'.repeat(30)}2dy+d8`,
      'at position 93 of "d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+d6+...", near "6+d6+d6+2dy+d8"',
    ],
    ['d6+🎲', 'found "🎲" at position 4'],
    ['2d0', 'the number of sides must be from 1 to 1000000, got 0 at position 3'],
    ['1+1001d6', 'the number of dice must be from 0 to 1000, got 1001 at position 3'],
    ['4d6kh5', 'the number of dice to keep must be from 0 to 4, got 5 at position 6'],
    ['d1!', 'would never end, as every face explodes at position 3'],
    ['d6!>2r<3', 'would never end, as every face explodes at position 3'],
    ['d6r<4r>3', 'would never end, as every face is rerolled at position 6'],
    ['d6r6!', 'every face that explodes is rerolled at position 5'],
    ['2d6r<1', 'no face of a d6 is <1 at position 5'],
    ['2d6r', 'expected the faces to reroll, like 1 or <3, but found the end at position 5'],
    ['2d6r1ro2', 'give r or ro, not both at position 6'],
    ['d6!1', 'only the highest faces can explode'],
    ['d6!!!', 'only one rule to explode at position 5'],
    ['4dF!', 'Fudge dice cannot explode or be rerolled at position 4'],
    ['d6/0', 'a divisor must be always above 0 or always below 0 at position 4'],
    ['d6 / (d4-1)', 'a divisor must be always above 0 or always below 0 at position 6'],
    ['('.repeat(5000), 'the depth of brackets must be from 0 to 200, got 201 at position 201'],
    [`d6${'/2'.repeat(200)}`, 'terms with dice must be from 0 to 100'],
    ['1000d6!', 'too many outcomes'],
    ['d1000000!>1', 'too many outcomes'],
    ['d10000*d10000', 'too many outcomes'],
    ['(d2*100000000000)*(d2*100000000000)', 'values past 2^53'],
    ['1000d1000', 'too many outcomes'],
    ['1000000000000+1', 'the sum of the numbers must be'],
    ['1+'.repeat(6000), 'at most 10000 characters'],
    ['d2+'.repeat(101), 'terms with dice must be from 0 to 100, got 101 at position 301'],
  ])('case %#', (notation, message) => {
    expect(() => D.dice(notation)).toThrow(message)
    expect(() => D.dice(notation)).toThrow(RangeError)
  })

  test('as is anything but text', () => expect(() => D.dice(6)).toThrow(TypeError))
})
