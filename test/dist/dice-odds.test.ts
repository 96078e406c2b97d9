import fc from 'fast-check'
import _ from 'lodash'
import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { check } from '../../src/testing/index.js'
import { anyRoll, group, number, operation } from './dice-oracle.js'
import { faultsOf } from './statistics.js'

const quotient = (a, b) => Number((a << 300n) / b) / 2 ** 300
const isNear = (actual, expected, scale = expected) =>
  Object.is(actual, expected) || Math.abs(actual - expected) <= 1e-12 * Math.abs(scale) + 1e-24

function expectOdds({ text, odds, explodes }) {
  const d = D.dice(text)
  const rows = _.sortBy([...odds()], 0)
  const sumOf = (term) => rows.reduce((sum, [x, ways]) => sum + term(BigInt(x)) * ways, 0n)
  const total = sumOf(() => 1n)
  const faults = []
  const compare = (name, actual, expected, scale?) =>
    isNear(actual, expected, scale) || faults.push(`${text} ${name}: ${actual}, not ${expected}`)
  let below = 0n
  rows.forEach(([x, ways], i) => {
    const [mass, before] = [quotient(ways, total), quotient(below, total)]
    below += ways
    if (mass < 1e-13) return
    compare(`pmf(${x})`, d.pmf(x), mass)
    compare(`cdf(${x})`, d.cdf(x), quotient(below, total))
    compare(`sf(${x})`, d.sf(x), quotient(total - below, total))
    compare(`quantile at ${x}`, d.quantile(before + mass / 2), x, 0)
    if (!explodes) compare(`quantile at the top of ${x}`, d.quantile(quotient(below, total)), x, 0)
    if (rows[i + 1]?.[0] > x + 1) compare(`pmf(${x + 1})`, d.pmf(x + 1), 0)
  })
  const sum = sumOf((x) => x)
  const [m2, m3, m4] = [2n, 3n, 4n].map((k) =>
    quotient(
      sumOf((x) => (x * total - sum) ** k),
      total ** (k + 1n),
    ),
  )
  const entropy = _.sumBy(rows, ([, ways]) => -quotient(ways, total) * Math.log(quotient(ways, total) || 1))
  const summary = { mean: quotient(sum, total), variance: m2, entropy }
  const shape = m2 > 1e-4 ? { skewness: m3 / m2 ** 1.5, excessKurtosis: m4 / m2 ** 2 - 3 } : {}
  for (const [name, value] of Object.entries({ ...summary, ...shape }))
    compare(name, d[name], value, 1 + Math.abs(value))
  expect(faults).toEqual([])

  const [min, max] = [rows[0][0], rows.at(-1)[0]]
  if (!explodes) expect(d.support, text).toMatchObject({ min, max, connected: rows.length === max - min + 1 })
  expect(d.support.min <= min && d.support.max >= max, text).toBe(true)
  const draws = R.evaluate(R.array(d, 2000), R.seed(text))
  expect(
    draws.filter((x) => !(d.pmf(x) > 0) || Object.is(x, -0)),
    text,
  ).toEqual([])
  expect(Math.abs(_.mean(draws) - summary.mean), text).toBeLessThanOrEqual(6 * Math.sqrt(m2 / 2000) + 0.002)
  expect(D.fromJSON(JSON.parse(JSON.stringify(d))), text).toEqual(d)
}

test.each([
  group({ count: 3, sides: 6, explode: '!' }),
  group({ count: 2, sides: 6, reroll: 'r', faces: ['', 1] }),
  group({ count: 2, sides: 6, reroll: 'ro', faces: ['<', 2] }),
  group({ count: 4, sides: 6, reroll: 'r', faces: ['', 1], rule: 'kh', n: 3 }),
  group({ count: 6, sides: 5, reroll: 'ro', faces: ['', 3], rule: 'kl', n: 4 }),
  group({ count: 3, sides: 3, explode: '!!', rule: 'kh', n: 2 }),
  ...['kh', 'kl', 'dh', 'dl'].map((rule) => group({ count: 2, sides: 6, explode: '!', from: 5, rule, n: 1 })),
  operation(number(-20), '/', group({ count: 1, sides: 4, explode: '!' })),
])('$text has the odds of its dice', expectOdds)

test('so does any roll', () => fc.assert(fc.property(anyRoll, expectOdds), { numRuns: 200, seed: 1 }))

test.each([
  ['3d6!', 3, Infinity, true],
  ['d6!', 1, Infinity, false],
  ['10-2d6!', -Infinity, 8, true],
  ['d6!*dF', -Infinity, Infinity, false],
  ['4d6!kh3', 3, 18, true],
  ['4d6!kl3', 3, 15, true],
  ['d6!dl1', 0, Infinity, false],
  ['4d6!!kl3', 3, Infinity, true],
  ['3/d6!', 0, 3, false],
  ['-3/d6!', -3, -1, true],
  ['d6!/d6!', 0, Infinity, true],
])('%s runs from %d to %d', (notation, min, max, connected) => {
  expect(D.dice(notation).support).toMatchObject({ min, max, connected })
})

test('the far tail of an exploding die keeps its digits, whatever was asked before', () => {
  const [up, down] = [D.dice('d6!'), D.dice('-d6!')]
  for (const explosions of [380, 1, 100, 19, 20, 39]) {
    const p = 1 / Number(6n ** BigInt(explosions))
    const k = 6 * explosions
    for (const actual of [up.sf(k), 6 * up.pmf(k + 1), down.cdf(-k)]) expect(actual / p).toBeCloseTo(1, 13)
    expect([up.isf(p * 1.01), up.pmf(k)]).toEqual([k - 1, 0])
  }
  expect([up.median, up.mean, up.sf(1e300), up.cdf(1e300)]).toEqual([3, 4.2, 0, 1])
  // All but 6^-50 of the rolls give 0.
  expect(D.dice('d6!/300').mean * 6 ** 50).toBeCloseTo(1, 12)
})

test.each(['20d6!', '5d10!!>8kh2', '6d6r1r3!dl2', '9d8ro<3kl4/d3'])('draws of %s follow its odds', (notation) => {
  const d = D.dice(notation)
  expect(faultsOf(d, d, 'dice', 50_000)).toEqual([])
})

test('a roll without end serves wherever a discrete distribution does', () => {
  // Past its first 6, an exploding die starts afresh.
  expect(D.truncate(D.dice('d6!'), { min: 7 }).mean).toBeCloseTo(10.2, 12)
  expect(D.truncate(D.dice('-d6!'), { max: -601 }).mean).toBeCloseTo(-604.2, 10)
  expect(D.affine(D.dice('2d6!'), { scale: 2 }).pmf(4)).toBe(1 / 36)
})

test.each([
  ['3d6!', 25, 25],
  ['d6!', 12, 13],
  ['4d6r1k3', 0, 6],
  ['d6*d6', 21, 24],
])('under check, %s of at least %d shrinks to %d', (notation, bound, least) => {
  const d = D.dice(notation)
  for (const seed of [1, 2, 3]) {
    const seen = []
    const body = (t) => {
      seen.push(t.draw(d))
      if (seen.at(-1) >= bound) throw new Error('too high')
    }
    expect(() => check(body, { seed })).toThrow()
    expect(_.min(seen.filter((x) => x >= bound))).toBe(least)
    expect(seen.filter((x) => d.logPmf(x) === -Infinity)).toEqual([])
  }
})
