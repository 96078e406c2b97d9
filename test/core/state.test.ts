import assert from 'node:assert'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { algorithms, mt19937, xoshiro128plusplus } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import { walk } from '../support/arbitraries.js'
import { deepFreeze } from '../values/containers.js'

test.each(algorithms)('a deep-frozen $name state still works', (algorithm) => {
  const expected = walk(R.seed(5, algorithm), 1500)[0]
  const state = deepFreeze({ dice: R.seed(5, algorithm) }).dice
  expect(walk(state, 1500)[0]).toEqual(expected)
  expect(R.thaw(state).fill(new Array(1500), R.uint32)).toEqual(expected)
  expect(R.jump(state)).toEqual(R.jump(R.seed(5, algorithm)))
})

test('a state lives in an Immer store', () => {
  const after = produce({ dice: R.seed(1), roll: 0 }, (draft) => {
    ;[draft.roll, draft.dice] = R.run(R.int(1, 6), draft.dice)
  })
  expect([after.roll, after.dice]).toEqual(R.run(R.int(1, 6), R.seed(1)))
})

test('deep equality tells states apart, even those with the same next word', () => {
  const [a, b] = [5, 6].map((word) => xoshiro128plusplus.referenceSeed([1, word, 0, 0]))
  expect(R.step(a)[0]).toBe(R.step(b)[0])
  expect(a).not.toEqual(b)
  assert.notDeepStrictEqual(a, b)
  assert.deepStrictEqual(R.discard(a, 3), walk(a, 3)[1])
  expect(R.equals(a, b)).toBe(false)
  expect(R.equals(R.seed(1), R.seed(1, mt19937))).toBe(false)
})

test.each([
  [() => R.step(42), 'step: state must be a RandomState, from seed or decode, got 42'],
  [() => R.step(structuredClone({ ...R.seed(1), algorithm: null })), /RandomState/],
  [() => R.run(R.seed(1), R.float), 'run: random must be a Random, got an object'],
  [() => R.thaw(undefined), /thaw: state/],
  [() => R.seed(1, 'mt19937'), /seed: algorithm must be an Algorithm/],
  [() => mt19937.step(R.seed(1)), /must be mt19937, got "xoshiro128plusplus"/],
  [() => R.decode(7), /decode: text must be a string/],
  [() => R.thaw(R.seed(1)).fill(10, R.float), /fill: the target must be an array/],
])('an argument of the wrong kind is a TypeError (%#)', (call, message) => {
  expect(call).toThrow(message)
  expect(call).toThrow(TypeError)
})

test.each([-1, 0.5, NaN, Infinity, 2 ** 53, -1n])('discard refuses %s', (n) => {
  expect(() => R.discard(R.seed(1), n)).toThrow(RangeError)
})
