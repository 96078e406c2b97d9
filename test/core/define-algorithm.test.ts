import { expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { walk } from '../support/arbitraries.js'

const counter = { name: 'counter', stateSize: 1, next: (s) => s[0]++ }

test('an algorithm needs only a name, a size and a step', () => {
  const algorithm = R.defineAlgorithm(counter)
  const state = algorithm.referenceSeed(10)
  expect(walk(state, 200)[0]).toEqual(Array.from({ length: 200 }, (_, i) => 10 + i))
  expect(R.step(R.discard(state, 5000))[0]).toBe(5010)
  expect(() => R.discard(state, 2n ** 64n)).toThrow(/at most/)
  expect(() => R.jump(state)).toThrow(/jumpDistance/)
  expect(() => R.decode(R.encode(state))).toThrow(/unknown algorithm "counter"/)
})

test('advance, jumpDistance and referenceSeed are used', () => {
  const algorithm = R.defineAlgorithm({
    ...counter,
    jumpDistance: 2n ** 64n + 7n,
    advance: (s, count) => s.set([s[0] + Number(count % 2n ** 32n)]),
    referenceSeed: (n) => [2 * n],
  })
  expect(R.step(R.jump(algorithm.referenceSeed(50)))[0]).toBe(107)
})

test('a step that keeps its array cannot change a state', () => {
  const kept = []
  const algorithm = R.defineAlgorithm({ ...counter, next: (s) => kept.push(s) && s[0]++ })
  const state = algorithm.referenceSeed(1)
  for (const words of kept) words.fill(99)
  expect(walk(state, 100)[0][99]).toBe(100)
})

test.each([
  [{ name: 'a.b' }, /name must be/],
  [{ stateSize: 0 }, /stateSize must be/],
  [{ next: 1 }, /next must be a function/],
  [{ repair: 1 }, /repair must be a function/],
  [{ jumpDistance: 5 }, /jumpDistance must be a bigint/],
  [{ size: 1 }, /parameter name/],
  [{ next: () => 0.5 }, /the result of next must be a whole number/],
])('a bad definition is refused: %o', (change, message) => {
  expect(() => R.seed(1, R.defineAlgorithm({ ...counter, ...change }))).toThrow(message)
})
