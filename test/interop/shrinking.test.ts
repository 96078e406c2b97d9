import fc from 'fast-check'
import * as Arrays from 'fp-ts/lib/ReadonlyArray.js'
import { describe, expect, it } from 'vitest'
import { builderOf, problems } from '../../bench/shrinking-problems.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'
import { arbitrary, explore, fromArbitrary, states } from '../../src/interop/fast-check/index.js'
import * as RF from '../../src/interop/fp-ts/index.js'

const endOf = (values, holds, parameters = {}) =>
  fc.check(fc.property(values, holds), { seed: 1, numRuns: 5000, ...parameters }).counterexample?.[0]
const ends = (values, holds, seeds = 4) => Array.from({ length: seeds }, (_, seed) => endOf(values, holds, { seed }))

const never = () => false
const thousand = R.int(0, 1000)
const below900 = (value) => [value].flat(Infinity).every((x) => x < 900)
const twenty = [...Array(20).keys()]
const lacks7or13 = (items) => !(items.includes(7) && items.includes(13))
const tree = (depth) => (depth === 0 ? thousand : R.oneOf(R.tuple(tree(depth - 1), tree(depth - 1)), thousand))
const abc = Object.entries({ z: 0, a: 1, b: 1, c: 8 })
const gappy = D.mixture([D.uniform({ min: 1, max: 2 }), D.uniform({ min: 10.5, max: 20 })].map((d) => [d, 1]))
const traversed = (n) => Arrays.traverse(RF.Applicative)(() => thousand)(Array(n).fill(0))
const records = fc.array(fc.record({ a: fc.string(), b: fc.option(fc.nat(1000)) }))

const cases = [
  ['weighted', R.weighted(abc), (x) => x === 'a', 'b'],
  ['categorical', D.categorical(abc), never, 'a'],
  ['weightedSample', R.weightedSample(abc, 2), (items) => !items.includes('c'), ['a', 'c']],
  ['floatBetween', R.floatBetween(-1e9, 1e9), (x) => x < 100, 100],
  ['a fraction', R.floatBetween(-1e3, 1e3), (x) => x < 123.456 || Number.isInteger(x), 123.5],
  ['a range with no whole number', R.floatBetween(0.105, 0.19), never, 0.11],
  ['a poisson length', D.poisson({ mean: 50 }).flatMap((n) => R.array(thousand, n)), below900, [900]],
  ['a poisson count', D.poisson({ mean: 1000 }), (k) => k < 1040, 1040],
  ['a density that is 0 at its bound', D.logNormal(), never, 1],
  ['a support with a gap', gappy, (x) => x < 5, 11],
  ['separate values', D.enumerated([1.5, 100.25, 1e6].map((x) => [x, x])), (x) => x < 5, 100.25],
  ['hex', R.int(0, 40).flatMap(R.hex), (text) => !text.includes('f'), 'f'],
  ['bytes', R.int(0, 40).flatMap(R.bytes), (bytes) => bytes.every((x) => x < 200), Uint8Array.of(200)],
  ['uuid', R.uuid, (id) => !id.includes('f'), '00000000-0000-4000-8000-00000000000f'],
  ['sample', R.sample(twenty, 5), lacks7or13, [0, 1, 2, 7, 13]],
  ['a sample of a drawn size', R.int(0, 20).flatMap((k) => R.sample(twenty, k)), lacks7or13, [7, 13]],
  ["fp-ts's traverse", R.int(1, 30).flatMap(traversed), below900, [900]],
  ['a tree with a limit of depth', tree(4), below900, 900],
  ['a unique list', R.list(thousand, { min: 3, unique: true }), below900, [0, 1, 900]],
  ['recursive', R.recursive(thousand, (child) => R.list(child, { max: 3 })), below900, 900],
  ['optional', R.list(R.optional(thousand)), (items) => items.filter((x) => x !== undefined).length < 2, [0, 0]],
  ['frequency', R.frequency([thousand, R.of('b')].map((r, i) => [r, 1 + 7 * i])), never, 0],
  ['text', I.text(), (text) => !/[A-Z]/.test(text), 'A'],
  ['double', I.double(), (x) => !(x >= 100), 100],
  ['a double that must be infinite', I.double({ nan: false }), Number.isFinite, Infinity],
  ['date', I.date(), (date) => date.getUTCFullYear() < 2000, new Date('2000-01-01')],
  ['dictionary', I.dictionary(I.text(), thousand), (object) => below900(Object.values(object)), { '': 900 }],
  ['json', I.json(), (value) => !/\[.*true/.test(JSON.stringify(value)), [true]],
  ['matching', I.matching(/^\d+(-[a-f]+)*$/), (text) => !text.includes('f'), '0-f'],
  ['fromArbitrary of records', fromArbitrary(records), (items) => items.every(({ b }) => b < 900), [{ a: '', b: 900 }]],
  ['fromArbitrary of doubles', fromArbitrary(fc.double()), (x) => !(x >= 100), 100],
  ['fromArbitrary of clones', fromArbitrary(fc.clone(fc.array(fc.nat(1000)), 2)), below900, [[900], [900]]],
]

describe.each(Object.entries({ arbitrary, explore }))('under %s', (_name, wrap) => {
  it.each(cases)('%s ends at the least', (_name, random, holds, least) => {
    expect(ends(wrap(random), holds)).toEqual(Array(4).fill(least))
  })

  it('reports values as they were drawn to a property that writes to them', () => {
    const lists = wrap(R.list(thousand, { min: 1 }))
    const boxes = wrap(R.struct({ items: R.list(thousand, { min: 1 }) }))
    const property = fc.property(lists, boxes, fc.nat(), (list, box) => {
      box.touched = true
      list.push(box.items.pop())
      return false
    })
    expect(fc.check(property, { seed: 1 }).counterexample).toEqual([[0], { items: [0] }, 0])
  })

  it('points a recursion that runs away to recursive', () => {
    const runaway = R.lazy(() => R.oneOf(R.int(0, 9), R.tuple(runaway, runaway, runaway)))
    expect(() => fc.sample(wrap(runaway), { seed: 1 })).toThrow(/^lazy: .* use recursive/)
  })
})

it.each(Object.entries(problems))('solves %s of the Shrinking Challenge', (_name, { input, holds, isLeast }) => {
  expect(ends(explore(input(builderOf(R))), holds).filter((end) => !isLeast(end))).toEqual([])
})

it('shrinks states to the least seed', () => {
  const holds = (state) => R.evaluate(R.int(1, 6), state) !== 3
  const least = twenty.find((n) => !holds(R.seed(n)))
  expect(ends(states(), holds)).toEqual(Array(4).fill(R.seed(least)))
})

it('clears a list of 10,000 in about a hundred calls', () => {
  let calls = 0
  const end = endOf(arbitrary(R.array(R.int32, 10_000)), (items) => ++calls > 0 && items.every((x) => x < 2e9))
  expect(end.filter((x) => x !== 0)).toEqual([2e9])
  expect(calls).toBeLessThan(150)
})

it('offers its first candidate after a few draws', () => {
  let draws = 0
  const counted = R.array(R.int32, 1000).map((items) => (++draws > 0 ? items : []))
  const seen = []
  endOf(arbitrary(counted), (items) => seen.push(draws) > 0 && items.every((x) => x < 2e9))
  expect(seen[1]).toBeLessThan(8)
})

it('keeps the values that arbitrary gives for a seed', () => {
  const random = R.tuple(R.int64, R.hex(5), R.sample(twenty, 2), D.normal(), R.weighted(abc), R.uuid)
  expect(fc.sample(arbitrary(random), { seed: 1, numRuns: 1 })[0]).toEqual([
    -635024192165775695n,
    'e0ee7',
    [2, 9],
    -0.2679658272384681,
    'b',
    'ced9ba2a-275f-4bb3-bea6-d37aa036d4e6',
  ])
})

describe('fromArbitrary', () => {
  it('is pure, and differs between states', () => {
    const random = fromArbitrary(
      fc.tuple(
        records,
        fc.infiniteStream(fc.nat()).map((stream) => [...stream.take(3)]),
      ),
    )
    const [first, again, other] = [1, 1, 2].map((n) => R.evaluate(random, R.seed(n)))
    expect(again).toEqual(first)
    expect(other[1]).not.toEqual(first[1])
  })

  it('is named by the error for an Arbitrary, and refuses anything else', () => {
    expect(() => explore(fc.nat())).toThrow('pass an Arbitrary to fromArbitrary')
    expect(() => fromArbitrary(thousand)).toThrow('must be an Arbitrary of fast-check, got an object; it is a Random')
  })
})
