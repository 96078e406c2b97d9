import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import { drawMany, extremeStates } from '../../support/sources.js'
import { choosing, expectExactlyUniform, expectFairBits, expectShare, range } from '../values/stubs.js'

const MAX = Number.MAX_SAFE_INTEGER
const falling = (n, k) => range(k).reduce((product, i) => product * (n - i), 1)
const total = (parts) => parts.reduce((sum, part) => sum + BigInt(part), 0n)

function expectDistinctBelow(values, n, k) {
  expect([values.length, new Set(values).size]).toEqual([k, k])
  expect(values.every((value) => Number.isInteger(value) && value >= 0 && value < n)).toBe(true)
}

/** Fisher–Yates over a Map of the places that have changed. */
function referencePermutation(int, n, k) {
  const moved = new Map()
  return range(k).map((i) => {
    const j = int(i, n - 1)
    const value = moved.get(j) ?? j
    moved.set(j, moved.get(i) ?? i)
    return value
  })
}

describe('over every sequence of choices', () => {
  test('pick gives each item once', () => {
    expect(expectExactlyUniform(R.pick(new Set('abc')), 3)).toEqual(['a', 'b', 'c'])
  })

  test.each(range(7))('shuffle gives each order of %d items once', (n) => {
    for (const order of expectExactlyUniform(R.shuffle(range(n)), falling(n, n))) expectDistinctBelow(order, n, n)
  })

  test.each([
    [0, 0],
    [5, 0],
    [1, 1],
    [5, 5],
    [6, 3],
    [9, 2],
    [13, 3],
  ])('each ordered sample of %d take %d comes once', (n, k) => {
    for (const random of [R.permutation(n, k), R.sample(range(n), k)]) {
      for (const values of expectExactlyUniform(random, falling(n, k))) expectDistinctBelow(values, n, k)
    }
  })

  test.each([
    [0, 1],
    [0, 4],
    [7, 1],
    [1, 5],
    [6, 2],
    [5, 4],
    [3, 6],
  ])('partition(%d, %d) is uniform', (sum, count) => {
    const size = falling(sum + count - 1, count - 1) / falling(count - 1, count - 1)
    for (const parts of expectExactlyUniform(R.partition(sum, count), size)) {
      expect([parts.length, total(parts), Math.min(...parts) >= 0]).toEqual([count, BigInt(sum), true])
    }
  })
})

test('choices of zero give the simplest value', () => {
  const zeros = choosing(() => 0)
  expect(R.shuffle('abcd').drawFrom(zeros)).toEqual([...'abcd'])
  expect(R.sample('abcdefghij', 2).drawFrom(zeros)).toEqual([...'ab'])
  expect(R.permutation(2 ** 40, 100).drawFrom(zeros)).toEqual(range(100))
  expect(R.partition(9, 3).drawFrom(zeros)).toEqual([0, 0, 9])
})

describe('permutation', () => {
  test('is one shuffle however its places are stored', () => {
    const extra = fc.oneof(fc.nat(1200), fc.constantFrom(2 ** 32, 2 ** 40, MAX - 300))
    const property = fc.property(fc.nat(300), extra, fc.nat(), (k, more, seed) => {
      const generator = R.thaw(R.seed(seed))
      const expected = referencePermutation((min, max) => generator.int(min, max), k + more, k)
      expect(R.evaluate(R.permutation(k + more, k), R.seed(seed))).toEqual(expected)
      if (more > 1200) return
      expect(R.evaluate(R.sample(range(k + more), k), R.seed(seed))).toEqual(expected)
      expect(R.evaluate(R.shuffle(range(k + more)), R.seed(seed)).slice(0, k)).toEqual(expected)
    })
    fc.assert(property, { numRuns: 400 })
  })

  test.each([10, 200])('tells apart repeated places that share their low 32 bits, for k = %d', (k) => {
    const int = (i) => MAX - 1 - ((i * i) % 7) * 2 ** 32
    expect(R.permutation(MAX, k).drawFrom({ int })).toEqual(referencePermutation(int, MAX, k))
  })

  test.each([
    [2 ** 40, 40],
    [MAX, 53],
  ])('of %d is uniform in every bit', (n, bits) => {
    const values = R.evaluate(R.permutation(n, 100_000), R.seed(1))
    expectDistinctBelow(values, n, 100_000)
    expectFairBits(values.slice(-3000).map(BigInt), bits)
  })
})

describe('partition', () => {
  test.each([
    [MAX, 2],
    [MAX, 65],
    [MAX, 66],
    [3, 100_000],
    [2 ** 40, 100_000],
  ])('splits %d into %d exactly', (sum, count) => {
    for (const state of count > 100 ? [R.seed(1)] : [R.seed(1), ...extremeStates]) {
      const parts = R.evaluate(R.partition(sum, count), state)
      expect([parts.length, total(parts), parts.every((part) => part >= 0)]).toEqual([count, BigInt(sum), true])
    }
  })

  test('of many parts leaves one empty with probability (count - 1) / (sum + count - 1)', () => {
    const draws = drawMany(R.partition(200, 100), 4000)
    for (const i of [0, 50, 99]) expectShare(draws, (parts) => parts[i] === 0, 99 / 299)
  })

  test('of nothing', () => {
    expect(drawMany(R.tuple(R.partition(0, 0), R.partition(-0, 2)), 1)).toEqual([[[], [0, 0]]])
  })
})

test('extreme words give valid values', () => {
  for (const state of extremeStates) {
    expect('abc').toContain(R.evaluate(R.pick('abc'), state))
    expectDistinctBelow(R.evaluate(R.shuffle(range(9)), state), 9, 9)
    for (const n of [60, 1000, 2 ** 40, MAX]) {
      for (const k of [5, 60]) expectDistinctBelow(R.evaluate(R.permutation(n, k), state), n, k)
    }
  }
})

test.each([
  ['pick', (items) => R.pick(items).map((item) => [item])],
  ['shuffle', R.shuffle],
  ['dense sample', (items) => R.sample(items, 20)],
  ['sparse sample', (items) => R.sample(items, 2)],
])('%s shares no array with its caller', (_, build) => {
  const items = range(20)
  const random = build(items)
  const first = R.evaluate(random, R.seed(1))
  const expected = [...first]
  expect(items).toEqual(range(20))
  items.fill(-1)
  first.fill(-1)
  expect(R.evaluate(random, R.seed(1))).toEqual(expected)
  expect(R.evaluate(build(Int8Array.from(range(20))), R.seed(1))).toEqual(expected)
})

test.each([
  [() => R.pick([]), 'pick: items.length must be at least 1, got 0'],
  [() => R.pick(5), 'pick: items must be an array or another iterable, got 5'],
  [() => R.shuffle(null), 'shuffle: items must be'],
  [() => R.shuffle(new Array(2 ** 32 - 1)), 'shuffle: items.length must be'],
  [() => R.sample([1, 2], 3), 'sample: k must be a whole number from 0 to 2, got 3'],
  [() => R.sample([1, 2]), 'sample: k must be'],
  [() => R.permutation(2 ** 40), 'permutation: n must be a whole number from 0 to 33554432'],
  [() => R.permutation(2 ** 40, 1e12), 'permutation: k must be a whole number from 0 to 33554432'],
  [() => R.permutation(2 ** 53, 1), 'permutation: n must be'],
  [() => R.permutation(3, 4), 'permutation: k must be'],
  [() => R.permutation(3, Number.NaN), 'permutation: k must be'],
  [() => R.partition(1, 0), 'partition: count must be a whole number from 1'],
  [() => R.partition(1, 1e12), 'partition: count must be'],
  [() => R.partition(-1, 2), 'partition: sum must be'],
  [() => R.partition(1.5, 2), 'partition: sum must be'],
])('refusal %#: %s', (build, message) => {
  expect(build).toThrow(message)
})
