import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import { drawMany, extremeStates } from '../../support/sources.js'
import { expectFairBits, expectShare, range, scripted, sourceOf } from './stubs.js'

const MAX = Number.MAX_SAFE_INTEGER
const WORDS = 1n << 32n

/** What `below` makes of one word, or null if it asks for another. The all-one word is never rejected. */
function outcome(word, count) {
  const source = scripted([word, -1])
  const value = source.below(count)
  return source.used === 1 ? value : null
}

/** The least word w with w × count ≥ value × 2^32. */
const firstWord = (value, count) => Number((BigInt(value) * WORDS + BigInt(count) - 1n) / BigInt(count))

describe('Source.below', () => {
  test.each([65_537, 1_000_003, 2 ** 24, 2 ** 31 - 1, 2 ** 31, 2 ** 31 + 1, 3 * 2 ** 30, 2 ** 32 - 1, 2 ** 32])(
    'gives each value of %d from the same number of words',
    (count) => {
      for (const start of [0, Math.floor(count / 3), count - 6]) {
        const counts = new Map()
        for (let word = firstWord(start, count), end = firstWord(start + 6, count); word < end; word++) {
          const value = outcome(word, count)
          if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1)
        }
        expect([...counts]).toEqual(range(6).map((i) => [start + i, Number(WORDS / BigInt(count))]))
      }
    },
  )

  test('agrees with BigInt arithmetic on both sides of the edge of any value', () => {
    const counts = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.noBias(fc.integer({ min: 1, max: 2 ** 32 })))
    const property = fc.property(counts, fc.nat(), fc.integer({ min: -2, max: 2 }), (count, value, offset) => {
      const word = (firstWord(value % count, count) + offset) >>> 0
      const product = BigInt(word) * BigInt(count)
      expect(outcome(word, count)).toBe(product % WORDS < WORDS % BigInt(count) ? null : Number(product / WORDS))
    })
    fc.assert(property, { numRuns: 10_000 })
  })

  test('rejects 2^32 mod 6 words for a die', () => {
    const nearEdges = range(6).flatMap((value) => range(9).map((i) => (firstWord(value, 6) + i - 4) >>> 0))
    expect(nearEdges.filter((word) => outcome(word, 6) === null)).toHaveLength(4)
  })
})

describe('int', () => {
  test('maps two halves to the offset they spell, and rejects exactly those past max', () => {
    const end = fc.oneof(fc.maxSafeInteger(), fc.noBias(fc.maxSafeInteger()))
    const property = fc.property(end, end, fc.nat(), fc.integer({ min: -1, max: 1 }), (a, b, pick, nudge) => {
      const [min, max] = a < b ? [a, b] : [b, a]
      const span = BigInt(max) - BigInt(min)
      fc.pre(span >= WORDS)
      const top = Number(span / WORDS)
      for (const high of [0, pick % top, top]) {
        for (const low of [0, pick, 2 ** 32 - 1, (Number(span % WORDS) + nudge) >>> 0]) {
          const highs = [high, 0]
          const source = scripted([low, 0])
          source.below = (count) => (count === top + 1 ? highs.shift() : Number.NaN)
          const offset = BigInt(high) * WORDS + BigInt(low)
          expect(BigInt(source.int(min, max))).toBe(BigInt(min) + (offset <= span ? offset : 0n))
          expect(source.used).toBe(offset <= span ? 1 : 2)
        }
      }
    })
    fc.assert(property, { numRuns: 500 })
  })

  test.each([
    [0, 2 ** 32 - 1, 32],
    [0, 2 ** 32, 32],
    [-7, 2 ** 40, 40],
    [0, MAX, 53],
    [-MAX, MAX, 54],
  ])('from %d to %d is uniform in every bit', (min, max, bits) => {
    const offsets = drawMany(R.int(min, max), 4000).map((value) => BigInt(value) - BigInt(min))
    expectFairBits(offsets, bits)
  })

  test('does not favour the first third of 3 × 2^30 or 3 × 2^51 values', () => {
    for (const third of [2 ** 30, 2 ** 51]) {
      const values = drawMany(R.int(0, 3 * third - 1), 6000)
      expectShare(values, (value) => value < third, 1 / 3)
      expectShare(values, (value) => value % 3 === 0, 1 / 3)
    }
  })

  test('stays inside its bounds on extreme words', () => {
    for (const [min, max] of [
      [1, 6],
      [MAX, MAX],
      [-MAX, 1 - MAX],
      [0, 2 ** 32],
      [-MAX, MAX],
    ]) {
      for (const state of extremeStates) {
        const value = R.evaluate(R.int(min, max), state)
        expect(Number.isSafeInteger(value) && value >= min && value <= max).toBe(true)
      }
    }
    expect(sourceOf(() => -1).int(1, 6)).toBe(6)
  })

  test('refuses bad bounds', () => {
    expect(() => R.int(2.1, 2.9)).toThrow('int: min must be a safe integer, got 2.1')
    expect(() => R.int(2, 1)).toThrow('int: max must be at least min (2), got 1')
    for (const max of [Number.NaN, Infinity, 2 ** 53]) expect(() => R.int(0, max)).toThrow(RangeError)
    for (const max of ['6', 6n, undefined]) expect(() => R.int(0, max)).toThrow(TypeError)
  })
})

describe('bigInt', () => {
  test('gives the values and the state of int', () => {
    const end = fc.oneof(fc.integer(), fc.maxSafeInteger())
    const property = fc.property(end, end, fc.nat(), (a, b, seed) => {
      const [min, max] = a < b ? [a, b] : [b, a]
      const [value, state] = R.run(R.bigInt(BigInt(min), BigInt(max)), R.seed(seed))
      const [expected, expectedState] = R.run(R.int(min, max), R.seed(seed))
      expect(value).toBe(BigInt(expected))
      expect(R.equals(state, expectedState)).toBe(true)
    })
    fc.assert(property, { numRuns: 500 })
  })

  test('reads words highest first, reaches max, and rejects max + 1', () => {
    const random = R.bigInt(10n, 10n + 0x1_00000002_00000003_00000004n)
    expect(random.drawFrom(scripted([-1, 2, 3, 4]))).toBe(10n + 0x1_00000002_00000003_00000004n)
    expect(random.drawFrom(scripted([-1, 2, 3, 5, 0, 0, 0, 0]))).toBe(10n)
  })

  test.each([31n, 64n, 65n, 200n])('is uniform in each of %d bits', (bits) => {
    const offsets = drawMany(R.bigInt(-9n, (1n << bits) - 9n), 2000).map((value) => value + 9n)
    expectFairBits(offsets, bits)
  })

  test('stays inside its bounds on extreme words, at any size', () => {
    for (const max of [0n, 5n, 1n << 64n, 10n ** 10_000n]) {
      for (const state of extremeStates) {
        const value = R.evaluate(R.bigInt(-max, max), state)
        expect(value >= -max && value <= max).toBe(true)
      }
    }
  })

  test('refuses bad bounds', () => {
    expect(() => R.bigInt(0, 1n)).toThrow('bigInt: min must be a bigint, got 0')
    expect(() => R.bigInt(0n, '1')).toThrow(TypeError)
    expect(() => R.bigInt(2n, 1n)).toThrow('bigInt: max must be at least min (2n), got 1n')
  })
})
