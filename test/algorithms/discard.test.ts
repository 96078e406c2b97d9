import { describe, expect, test } from 'vitest'
import { advanceCarry } from '../../src/algorithms/arithmetic/multiply-with-carry.js'
import { algorithms, jkiss127, xoroshiro128plus, xoshiro128plusplus } from '../../src/algorithms/index.js'
import { skipWords } from '../../src/core/state/block.js'
import { skipLinear } from '../../src/core/state/linear-skip.js'
import * as R from '../../src/index.js'

function steppedWords(state, count) {
  const words = state.toWords()
  skipWords(state.algorithm.engine, words, count)
  return words
}

describe.each(algorithms)('$name', { timeout: 60_000 }, (algorithm) => {
  const { engine } = algorithm
  const start = R.step(R.seed('discard', algorithm))[1]

  test('discard equals stepping', () => {
    let state = start
    for (let n = 0; n <= 1300; n++, state = R.step(state)[1]) expect(R.equals(R.discard(start, n), state)).toBe(true)
  })

  test.each([8192, 8193, 8705, 262_144, 262_145, 13_000_001])('discard(%i) equals stepping', (n) => {
    expect(R.discard(start, n).toWords()).toEqual(steppedWords(start, n))
  })

  if (engine.linearDegree) {
    test('the polynomial method equals stepping at counts that would not use it', () => {
      for (const n of [0, 1, 2, 127, 128, 623, 624, 19_936, 19_937, 19_968, 100_003, 1, 100_003]) {
        const words = start.toWords()
        skipLinear(engine, engine.linearDegree, words, BigInt(n))
        expect(words).toEqual(steppedWords(start, n))
      }
    })
  }

  test('huge discards add up', () => {
    const [a, b] = [3n ** 90n, 7n ** 40n]
    const whole = R.discard(start, a + b)
    expect(R.encode(R.discard(R.discard(start, a), b))).toBe(R.encode(whole))
    expect(R.equals(whole, R.discard(start, a))).toBe(false)
  })

  test('jump skips jumpDistance words', () => {
    const before = R.discard(start, algorithm.jumpDistance - 1n)
    expect(R.encode(R.jump(start))).toBe(R.encode(R.step(before)[1]))
  })

  test('a count past the limit is refused', () => {
    expect(() => R.discard(start, 2n ** 1024n)).toThrow('discard: n must be below 2^1024, got a bigint of 1025 bits')
    expect(() => R.discard(start, 10n ** 1000n)).toThrow(RangeError)
  })
})

test.each([
  ['mwc8222', 809430660, 256, 0],
  ['jkiss127', 4294584393, 1, 2],
])('the congruential method equals stepping %s at small counts', (name, multiplier, lag, at) => {
  const algorithm = algorithms.find((candidate) => candidate.name === name)
  const start = R.seed(5, algorithm)
  for (const n of [0, 1, 2, 255, 256, 257, 1000]) {
    const words = start.toWords()
    advanceCarry(multiplier, lag, words, at, BigInt(n))
    expect(words.slice(at)).toEqual(steppedWords(start, n).slice(at))
  }
})

test.each([
  [xoshiro128plusplus, 2n ** 128n - 1n],
  [xoroshiro128plus, 2n ** 128n - 1n],
  [jkiss127, 2n ** 32n * (2n ** 32n - 1n) * (4294584393n * 2n ** 31n - 1n)],
])('the published period leads back to the start (%#)', (algorithm, period) => {
  const start = R.seed(1, algorithm)
  expect(R.equals(R.discard(start, period), start)).toBe(true)
  expect(R.equals(R.discard(start, period / 3n), start)).toBe(false)
  const largest = 2n ** 1024n - 1n
  expect(R.equals(R.discard(start, largest), R.discard(start, largest % period))).toBe(true)
})

test.each([-1, -1n, 0.5, Number.NaN, Infinity, 2 ** 53, '1', undefined])('discard refuses %s', (n) => {
  expect(() => R.discard(R.seed(1), n)).toThrow('discard: n must be a safe integer or a bigint, at least 0')
})
