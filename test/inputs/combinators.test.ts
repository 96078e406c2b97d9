import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'

const draws = (random, n = 2000) => R.evaluate(R.array(random, n), R.seed('combinators'))
const seen = (values) => [...new Set(values)].sort((a, b) => a - b)

/** Within 4.5 standard deviations of a binomial count, which a sound sampler misses once in 150,000 seeds. */
function expectShare(random, test, p) {
  const count = draws(random, 20_000).filter(test).length
  expect(Math.abs(count - 20_000 * p)).toBeLessThanOrEqual(4.5 * Math.sqrt(20_000 * p * (1 - p)))
}

it.each([0, 0.03, 0.5, 1])('chance and optional follow p = %s', (p) => {
  expectShare(R.chance(p), (x) => x === true, p)
  expectShare(R.optional(R.of(null), p), (x) => x === null, p)
})

it('frequency follows its weights', () => {
  const random = R.frequency(
    new Map([
      [R.of('a'), 0],
      [R.of('b'), 1],
      [R.int(1, 6), 3],
    ]),
  )
  expectShare(random, (x) => x === 'a', 0)
  expectShare(random, (x) => x === 'b', 1 / 4)
  expectShare(random, (x) => x === 6, 1 / 8)
})

describe('list', () => {
  const lengths = (random) => seen(draws(random).map((items) => items.length))

  it('has every length within its bounds', () => {
    expect(lengths(R.list(R.float, { min: 2, max: 4 }))).toEqual([2, 3, 4])
    expect(lengths(R.list(R.float))).toHaveLength(11)
    expect(lengths(R.list(R.float, { min: 20 })).at(-1)).toBe(30)
  })

  it('can hold every value once', () => {
    const all = Array.from({ length: 100 }, (_, i) => i + 1)
    for (const items of draws(R.list(R.int(1, 100), { min: 100, max: 100, unique: true }), 50)) {
      expect(items.sort((a, b) => a - b)).toEqual(all)
    }
  })

  it('ends early where the keys run out', () => {
    expect(lengths(R.list(R.boolean, { min: 1, max: 1000, unique: true }))).toEqual([1, 2])
    expect(lengths(R.list(R.int(0, 99), { max: 9, unique: (n) => n % 3 }))).toEqual([0, 1, 2, 3])
  })

  it('throws if min cannot be reached', () => {
    expect(() => draws(R.list(R.boolean, { min: 3, unique: true }))).toThrow('list: found only 2 of the 3 unique items')
  })
})

describe('recursive', () => {
  const depthOf = (tree) => (Array.isArray(tree) ? 1 + Math.max(0, ...tree.map(depthOf)) : 0)
  const leavesOf = (tree) => [tree].flat(Infinity).length

  it.each([
    [0, 5],
    [1, 1],
    [3, 7],
    [6, 20],
  ])('reaches and keeps depth %i and %i leaves', (maxDepth, maxLeaves) => {
    const trees = draws(
      R.recursive(R.float, (child) => R.list(child, { max: 4 }), { maxDepth, maxLeaves }),
      5000,
    )
    expect(Math.max(...trees.map(depthOf))).toBe(maxDepth)
    expect(Math.max(...trees.map(leavesOf))).toBe(maxDepth === 0 ? 1 : maxLeaves)
  })

  it('gives a leaf where no branch fits', () => {
    expect(seen(draws(R.recursive(R.of(7), (child) => R.array(child, 3), { maxLeaves: 2 })))).toEqual([7])
  })

  it('is the same deep in other combinators, and after a draw that threw', () => {
    const leaf = R.int(0, 9).map((n) => (fails ? n.no.such : n))
    const tree = R.recursive(leaf, (child) => R.tuple(child, child), { maxLeaves: 6 })
    let fails = false
    const expected = draws(tree, 200)
    let deep = tree
    for (let i = 0; i < 20_000; i++) deep = deep.map((x) => x)
    fails = true
    expect(() => draws(deep, 1)).toThrow(TypeError)
    fails = false
    expect(draws(tree, 200)).toEqual(expected)
    expect(draws(deep, 10)).toEqual(expected.slice(0, 10))
  })
})

it.each([
  [() => R.chance(2), 'chance: p must be a number from 0 to 1, got 2'],
  [() => R.optional(R.float, -1), 'optional: p must be'],
  [() => R.frequency([['a', 1]]), 'frequency: pairs[0][0] must be a Random, got "a"'],
  [() => R.frequency([[R.float, 0]]), 'frequency: the number of weights above 0'],
  [() => R.list(R.float, 3), 'list: the parameters must be an object like { min, max, unique }'],
  [() => R.list(R.float, { maxLength: 3 }), 'one of min, max, unique, got "maxLength"'],
  [() => R.list(R.float, { min: 3, max: 2 }), 'list: max must be at least min (3), got 2'],
  [() => R.list(R.float, { unique: 'id' }), "list: unique must be 'deep', a boolean or a function"],
  [() => R.recursive(R.float, () => []), 'recursive: the result of extend must be a Random'],
  [() => R.recursive(R.float, R.list, { maxLeaves: 0 }), 'recursive: maxLeaves must be a whole number from 1'],
])('refuses %s', (build, message) => {
  expect(build).toThrow(message)
})
