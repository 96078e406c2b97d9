import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'
import { explore } from '../../src/interop/fast-check/index.js'
import { allCases } from '../support/cases.js'

const sample = (random, numRuns = 2000) => fc.sample(explore(random), { seed: 1, numRuns })
const lengthOf = (text) => [...text].length
const isDistinct = (items) => new Set(items).size === items.length
const depthOf = (tree) => (Array.isArray(tree) ? 1 + Math.max(0, ...tree.map(depthOf)) : 0)
const endless = R.oneOf(
  R.of(0),
  R.of(1),
  R.lazy(() => R.tuple(endless, endless)),
)
const within = (min, max) => (x) => x >= min && x <= max

describe('values lie in what the Random can give', () => {
  it.each([
    ['int', R.int(-3, 1e6), (n) => Number.isInteger(n) && within(-3, 1e6)(n) && !Object.is(n, -0)],
    ['bigInt', R.bigInt(-5n, 10n ** 400n), (n) => typeof n === 'bigint' && within(-5n, 10n ** 400n)(n)],
    ['float', R.float, (x) => x >= 0 && x < 1 && Number.isInteger(x * 2 ** 53)],
    ['floatBetween', R.floatBetween(-1e308, 1e308), (x) => x >= -1e308 && x < 1e308],
    [
      'weights of 0',
      R.weighted([
        [0, 0],
        [1, 1],
        [2, 0],
        [3, 1e-9],
        [4, 0],
      ]),
      (n) => n === 1 || n === 3,
    ],
    ['chance', R.tuple(R.chance(0), R.chance(1)), ([never, always]) => !never && always],
    ['a filter that edges fail', R.int(0, 1e6).filter((n) => n % 10 > 1 && n % 10 < 9 && n > 999, 40), (n) => n > 999],
    ['bounds that an edge would break', R.float.flatMap((x) => R.floatBetween(0, x)), within(0, 1)],
    [
      'a loop for new values',
      R.gen(function* () {
        const seen = new Set()
        while (seen.size < 6) seen.add(yield* R.int(1, 6))
        return seen.size
      }),
      (size) => size === 6,
    ],
    ['a recursion with no limit', endless, (tree) => depthOf(tree) < 2000],
    ['sample', R.sample('abcdef', 4), isDistinct],
    ['poisson', D.poisson({ mean: 3 }), (n) => Number.isInteger(n) && within(0, 1000)(n)],
    ['logNormal', D.logNormal(), (x) => x > 0 && x < Infinity],
    [
      'a gap in a support',
      D.mixture([
        [D.uniform({ min: 0, max: 1 }), 1],
        [D.uniform({ min: 5, max: 6 }), 1],
      ]),
      (x) => within(0, 1)(x) || within(5, 6)(x),
    ],
    ['double', I.double({ min: 0, max: 1 }), (x) => within(0, 1)(x) && !Object.is(x, -0)],
    ['double up to -0', I.double({ max: -0 }), (x) => x < 0 || Object.is(x, -0)],
    ['text', I.text({ min: 2, max: 8 }), (s) => within(2, 8)(lengthOf(s)) && !/\p{Surrogate}/u.test(s)],
    ['an alphabet', I.text({ max: 9, alphabet: '_prot\n' }), (s) => /^[_prot\n]{0,9}$/.test(s)],
    ['matching', I.matching(/[^\s"]{3,}@\w+/u), (s) => /^[^\s"]{3,}@\w+$/u.test(s)],
    ['date', I.date({ min: 1e12 + 7, max: 2e12 }), within(1e12 + 7, 2e12)],
    ['a unique list', R.list(R.int(0, 4), { min: 3, max: 20, unique: true }), (xs) => xs.length >= 3 && isDistinct(xs)],
    [
      'recursive',
      R.recursive(R.float, R.list, { maxDepth: 3, maxLeaves: 9 }),
      (tree) => depthOf(tree) <= 3 && [tree].flat(9).length <= 9,
    ],
  ])('%s', (_name, random, holds) => {
    expect(
      sample(R.array(random, 4), 500)
        .flat()
        .filter((value) => !holds(value)),
    ).toEqual([])
  })

  it('fills a unique list that needs every value', () => {
    for (const items of sample(R.list(R.int(1, 100), { min: 100, max: 100, unique: true }), 100)) {
      expect(new Set(items).size).toBe(100)
    }
  })

  it('passes on the error of a Random that cannot be drawn', () => {
    expect(() => sample(R.list(R.boolean, { min: 3, unique: true }))).toThrow('found only 2 of the 3')
    expect(() => sample(R.boolean.filter(() => false, 100))).toThrow('no value passed the test in 100 tries')
  })
})

const oldList = R.int(0, 10).flatMap((n) => R.array(R.int32, n))

it.each([
  [
    'a bound through gen',
    R.gen(function* () {
      return yield* R.int(5, 1e9)
    }),
    (n) => n === 1e9,
  ],
  [
    'a repeat through fromGenerator',
    R.fromGenerator((g) => [g.int(0, 1e9), g.int(0, 1e9)]),
    ([a, b]) => a === b && a % 1000 > 100 && a > 1e8,
  ],
  ['order', oldList, (xs) => xs.length > 8 && xs.every((x, i) => i === 0 || xs[i - 1] > x)],
  ['order in a long list', R.array(R.int32, 400), (xs) => xs.every((x, i) => i === 0 || xs[i - 1] < x)],
  ['a repeated part', R.tuple(R.uuid, R.uuid), ([a, b]) => a === b && new Set(a).size > 12],
  ['a case without one alternative', R.array(R.pick('abc'), 50), (xs) => [...new Set(xs)].sort().join('') === 'ac'],
  ['a rare alternative', R.chance(1e-12), (x) => x],
  ['a far tail', D.normal(), (x) => x < -6],
  ['a subnormal', I.double(), (x) => x > 0 && x < 2 ** -1022],
  ['a line break', I.text(), (s) => s.includes('\r\n')],
  ['a combining mark', I.text(), (s) => s.includes('e\u0301')],
  ['a word in an alphabet', I.text({ alphabet: '_oprt' }), (s) => s === '__proto__'],
  ['a word in a class', I.matching(/\w+/), (s) => s === '__proto__'],
  ['an own __proto__', I.json(), (value) => Object.hasOwn(value ?? 0, '__proto__')],
  ["a year's last millisecond", I.date(), (d) => /^(?!9999|1969|1999).*12-31T23:59:59.999Z/.test(d.toISOString())],
])('reaches %s', (_name, random, shows) => {
  expect(sample(random).some(shows)).toBe(true)
})

it('repeats one argument in the next, and replays that by seed and path', () => {
  const property = fc.property(explore(oldList), explore(oldList), (a, b) => new Set(a).size < 5 || `${a}` !== `${b}`)
  const { counterexample, seed, counterexamplePath: path } = fc.check(property, { seed: 3, numRuns: 1000 })
  expect(new Set(counterexample[0]).size).toBeGreaterThanOrEqual(5)
  const again = fc.check(property, { seed, path, endOnFailure: true })
  expect([again.counterexample, again.numRuns]).toEqual([counterexample, 1])
})

it.each([
  ['a line break', I.text(), (s) => s.includes('\r'), '\r'],
  ['an infinity', I.double(), (x) => x >= 100, 100],
  ['a date', I.date(), (d) => d.getUTCFullYear() >= 2000, new Date('2000-01-01')],
])('shrinks %s like any other value', (_name, random, fails, least) => {
  expect(
    fc.check(
      fc.property(explore(random), (x) => !fails(x)),
      { seed: 1 },
    ).counterexample,
  ).toEqual([least])
})

it('records, for shrinking, the very draw that it made', () => {
  let deep = R.fromGenerator((g) => g.draw(oldList))
  for (let i = 0; i < 5000; i++)
    deep = i % 500 ? deep.map((xs) => xs) : deep.flatMap((xs) => R.int32.map((x) => [...xs, x]))
  const generator = R.thaw(R.seed(1))
  const rng = () => ({ nextInt: (min, max) => generator.int(min, max) })
  for (const [name, random] of [...allCases, ['deep', deep]]) {
    for (let i = 0; i < 10; i++) {
      const values = explore(random)
      const { value, context } = values.generate(rng(), 2)
      expect(values.redraw(context.drawn).value, name).toEqual(value)
    }
  }
})
