import { expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import { combinatorCases } from '../../support/combinator-cases.js'

const state = R.seed(1)
const increment = (n) => n + 1

function chain(start, length, extend) {
  let random = start
  for (let i = 0; i < length; i++) random = extend(random)
  return random
}

test.each([
  ['map', (r) => r.map(increment)],
  ['flatMap, nested to the left', (r) => r.flatMap((n) => R.of(n + 1))],
  ['flatMap, nested to the right', (r) => R.of(1).flatMap(() => r.map(increment))],
])('a million of %s', (_name, extend) => {
  expect(R.evaluate(chain(R.of(0), 1e6, extend), state)).toBe(1e6)
})

test('a loop of a million flatMaps draws each word once', () => {
  const loop = (n) => (n === 0 ? R.of('done') : R.uint32.flatMap(() => loop(n - 1)))
  expect(R.run(loop(1e6), state)).toEqual(['done', R.discard(state, 1e6)])
})

test.each([
  ['lazy', (r) => r.map(increment)],
  ['struct', (r) => R.struct({ n: r }).map(({ n }) => n + 1)],
  ['array', (r) => R.array(r, 1).map(([n]) => n + 1)],
  ['tuple', (r) => R.tuple(R.boolean, r).map(([, n]) => n + 1)],
  ['oneOf and filter', (r) => R.oneOf(r.filter(Number.isFinite)).map(increment)],
  [
    'gen',
    (r) =>
      R.gen(function* () {
        return 1 + (yield* r)
      }),
  ],
])('recursion 100,000 deep through %s', (_name, wrap) => {
  const recurse = (n) => (n === 0 ? R.of(0) : wrap(R.lazy(() => recurse(n - 1))))
  expect(R.evaluate(recurse(1e5), state)).toBe(1e5)
})

test('traverse takes 33,000 items', () => {
  const items = Array.from({ length: 33000 }, (_, i) => i)
  const random = R.traverse(items, (i) => R.int(i, i))
  expect(R.evaluate(random, state)).toEqual(items)
})

test.each(Object.entries(combinatorCases))('%s draws the same at any depth', (_name, random) => {
  const buried = chain(R.array(random, 20), 200, (r) => r.map((x) => x))
  expect(R.run(buried, state)).toEqual(R.run(R.array(random, 20), state))
})

test.each([0, 200])('an error reaches the try block of a gen program at depth %i', (depth) => {
  const bury = (random) => chain(random, depth, (r) => r.map((x) => x))
  const failing = bury(R.int(1, 6).filter(() => false, 3))
  const program = R.gen(function* () {
    try {
      return yield* failing
    } catch (error) {
      return error.name
    }
  })
  expect(R.run(bury(program), state)).toEqual(['RangeError', R.discard(state, 3)])
  expect(() => R.run(failing, state)).toThrow(/3 tries/)
})

test('a tree that branches without end is refused, by a lazy of its own or a new one each time', () => {
  const fixed = R.lazy(() => R.oneOf(R.int(0, 9), R.tuple(fixed, fixed, fixed)))
  const made = () => R.lazy(() => R.oneOf(R.int(0, 9), R.tuple(made(), made(), made())))
  for (const tree of [fixed, made()]) {
    expect(() => R.evaluate(R.array(tree, 30), state)).toThrow(/^lazy: .* use recursive/)
  }
})

test('a deep chain with a leaf on every level is not taken for one', () => {
  const comb = (n) => R.lazy(() => (n === 0 ? R.of(0) : R.tuple(comb(0), comb(n - 1)).map(([, rest]) => rest + 1)))
  expect(R.evaluate(comb(160_000), state)).toBe(160_000)
})

test.each([60_000, 150_000])('nor is a chain of %i with a subtree of a drawn size on every level', (length) => {
  const side = (n) => R.int(0, 2).flatMap((k) => (n > 2 ? c(k) : R.of(0)))
  const c = (n) => R.lazy(() => (n === 0 ? R.of(0) : R.tuple(side(n), c(n - 1)).map(([a, b]) => a + b + 1)))
  // The same draws in a loop. A level draws k, and the k levels of its subtree each draw a number that they ignore.
  const g = R.thaw(state)
  let expected = length
  for (let n = length; n > 0; n--) {
    const k = g.int(0, 2)
    if (n <= 2) continue
    expected += k
    for (let i = 0; i < k; i++) g.int(0, 2)
  }
  expect(R.run(c(length), state)).toEqual([expected, g.freeze()])
})

test('nor is a depth-first search of a maze of 800 by 800 cells', () => {
  const size = 800
  const visited = new Set()
  let deepest = 0
  const visit = (x, y, depth) =>
    R.lazy(() => {
      if (Math.min(x, y) < 0 || Math.max(x, y) >= size || visited.has(x * size + y)) return R.of(undefined)
      visited.add(x * size + y)
      deepest = Math.max(deepest, depth)
      const neighbours = [
        visit(x + 1, y, depth + 1),
        visit(x - 1, y, depth + 1),
        visit(x, y + 1, depth + 1),
        visit(x, y - 1, depth + 1),
      ]
      return R.shuffle(neighbours).flatMap((order) => R.tuple(...order))
    })
  R.evaluate(visit(0, 0, 0), state)
  expect(visited.size).toBe(size * size)
  expect(deepest).toBeGreaterThan(105_000)
})
