import { describe, expect, it } from 'vitest'
import { algorithms } from '../../../src/algorithms/index.js'
import * as R from '../../../src/index.js'

const start = R.seed(42)
const move = (x) => R.int(-3, 3).map((step) => x + step)
const pay = (owed) => (owed === 0 ? R.of(undefined) : R.int(1, owed).map((paid) => [paid, owed - paid]))
/** Deep enough to be drawn by its `steps`. */
const buried = (random) => Array.from({ length: 100 }).reduce((inner) => inner.map((x) => x), random)
const take = (items, n) => {
  const iterator = items[Symbol.iterator]()
  return Array.from({ length: n }, () => iterator.next().value)
}

describe('iterate and walk', () => {
  it.each([0, 1, 2, 50])('give %i values of a mutable loop, and draw no more', (n) => {
    const g = R.thaw(start)
    const expected = []
    for (let i = 0; i < n; i++) expected.push(i === 0 ? 7 : expected[i - 1] + g.int(-3, 3))
    for (const chain of [R.iterate(7, move, n), buried(R.iterate(7, move, n))]) {
      expect(R.run(chain, start)).toEqual([expected, g.freeze()])
    }
    const lazy = R.walk(7, move, start)
    expect([take(lazy, n), take(lazy, n)]).toEqual([expected, expected])
  })

  it('walk calls next only when a value is asked for', () => {
    const asked = []
    const next = (x) => R.of(asked.push(x))
    expect(take(R.walk(0, next, start), 3)).toEqual([0, 1, 2])
    expect(asked).toEqual([0, 1])
  })
})

it('unfold gives the values of a mutable loop', () => {
  const g = R.thaw(start)
  const expected = []
  for (let owed = 1e6; owed > 0; owed -= expected.at(-1)) expected.push(g.int(1, owed))
  for (const chain of [R.unfold(1e6, pay), buried(R.unfold(1e6, pay))]) {
    expect(R.run(chain, start)).toEqual([expected, g.freeze()])
  }
  expect(R.run(R.unfold(0, pay), start)).toEqual([[], start])
})

it('chains are safe for the stack, however long or deeply nested', () => {
  const count = (n) => R.of(n === 3e5 ? undefined : [n, n + 1])
  expect(R.evaluate(R.unfold(0, count), start)).toHaveLength(3e5)
  expect(R.evaluate(R.iterate(0, move, 3e5), start)).toHaveLength(3e5)
  const iterated = (n) => (n === 0 ? R.of(0) : R.iterate(n - 1, iterated, 2).map(([, depth]) => depth + 1))
  const unfolded = (n) => R.unfold(n, (left) => (left === 0 ? R.of(undefined) : unfolded(left - 1).map(() => [n, 0])))
  expect(R.evaluate(R.tuple(iterated(3e4), unfolded(3e4)), start)).toEqual([3e4, [3e4]])
})

describe('fork', () => {
  it.each(algorithms.map((algorithm) => [algorithm.name, algorithm]))('keeps %s, and uses one word', (_, algorithm) => {
    const state = R.seed(1, algorithm)
    const [forks, next] = R.run(R.array(R.fork, 20), state)
    expect(R.equals(next, R.discard(state, 20))).toBe(true)
    expect(forks.every((forked) => forked.algorithm === algorithm)).toBe(true)
    const states = [state, ...R.split(state), R.derive(state), ...forks]
    const words = states.flatMap((each) => R.evaluate(R.array(R.uint32, 20), each))
    expect(new Set(words).size).toBe(words.length)
  })

  it('gives async and lazy work numbers of their own', async () => {
    const later = R.fork.map(async (state) => R.evaluate(R.uint32, await state))
    expect(new Set(await Promise.all(R.evaluate(R.array(later, 3), start))).size).toBe(3)
  })
})

it.each([
  [() => R.iterate(0, 1, 2), 'iterate: next must be a function, got 1'],
  [() => R.iterate(0, move, -1), 'iterate: n must be a whole number from 0 to 33554432, got -1'],
  [() => R.evaluate(R.iterate(0, Number, 2), start), 'iterate: the result of next must be a Random, got 0'],
  [() => R.walk(0, move, 42), 'walk: state must be a RandomState'],
  [() => take(R.walk(0, Number, start), 2), 'walk: the result of next must be a Random, got 0'],
  [() => R.unfold(0), 'unfold: next must be a function, got undefined'],
  [() => R.evaluate(R.unfold(null, R.of), start), 'unfold: what next draws must be a pair [value, rest], or undefined'],
  [() => R.evaluate(R.unfold([1], R.of), start), 'got an array of length 1'],
])('refuses bad input: %#', (call, message) => expect(call).toThrow(message))
