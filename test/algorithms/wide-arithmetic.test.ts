import fc from 'fast-check'
import { xoroshiro128plus as pureRand } from 'pure-rand/generator/xoroshiro128plus'
import { expect, test } from 'vitest'
import { carryOf, readWide, writeWide } from '../../src/algorithms/arithmetic/wide.js'
import * as A from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'

// Words at the edges make the carries that a stream from a seed almost never meets.
const word = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, -2, 0xffff, -0x10000, 0x7fffffff, -0x80000000))
const words = (length) => fc.array(word, { minLength: length, maxLength: length })
const join = (list) => BigInt(`0x${list.map((each) => (each >>> 0).toString(16).padStart(8, '0')).join('')}`)
const rotateRight = (x, bits, width) => ((x >> bits) | (x << (width - bits))) % 2n ** width
const draw = (state, count) => R.evaluate(R.array(R.uint32, count), state)

test('carryOf agrees with BigInt on three products and a carry', () => {
  fc.assert(
    fc.property(words(7), (list) => {
      const [a, b, c, d, e, f, g] = list.map((each) => each >>> 0)
      const exact = BigInt(a) * BigInt(b) + BigInt(c) * BigInt(d) + BigInt(e) * BigInt(f) + BigInt(4 * g)
      const low = Number(BigInt.asIntN(32, exact))
      expect(carryOf(a * b + c * d + e * f + 4 * g, low)).toBe(Number(exact >> 32n))
    }),
    { numRuns: 5000 },
  )
})

test('readWide and writeWide keep to their words, most significant first', () => {
  const target = new Int32Array(4).fill(7)
  writeWide(target, 1, 2, 0x5_ffffffff_00000002n)
  expect([...target]).toEqual([7, -1, 2, 7])
  expect(readWide(target, 1, 2)).toBe(0xffffffff_00000002n)
})

/** Each gives the first words from the state words, in BigInt. */
const models = {
  lcg48: (state) => [((0x5deece66dn * join(state) + 11n) % 2n ** 48n) >> 16n],
  pcg32(state) {
    const first = join(state.slice(0, 2))
    const second = (6364136223846793005n * first + join(state.slice(2))) % 2n ** 64n
    return [first, second].map((x) => rotateRight(((x ^ (x >> 18n)) >> 27n) % 2n ** 32n, x >> 59n, 32n))
  },
  pcg64(state) {
    const multiplier = (2549297995355413924n << 64n) + 4865540595714422341n
    const first = join(state.slice(0, 4))
    const second = (multiplier * first + join(state.slice(4, 8))) % 2n ** 128n
    return [first, second]
      .map((x) => rotateRight((x >> 64n) ^ (x % 2n ** 64n), x >> 122n, 64n))
      .flatMap((output) => [output % 2n ** 32n, output >> 32n])
      .slice(2 - state[8])
  },
}

test.each(Object.keys(models))('%s agrees with BigInt from any state', (name) => {
  const { engine } = A[name]
  fc.assert(
    fc.property(words(engine.size), (list) => {
      const state = Int32Array.from(list)
      engine.repair(state)
      const expected = models[name]([...state])
      const out = new Int32Array(expected.length)
      engine.generate(state, out, 0, out.length)
      expect([...out].map((each) => BigInt(each >>> 0))).toEqual(expected)
    }),
    { numRuns: 2000 },
  )
})

test.each(A.algorithms)('$name writes only the range asked for, from any offset', (algorithm) => {
  const start = R.seed('range', algorithm)
  const stream = draw(start, 12).map((each) => each | 0)
  for (let offset = 0; offset < 6; offset++) {
    for (let count = 0; count < 7; count++) {
      const state = R.discard(start, offset).toWords()
      const out = new Int32Array(count + 8)
      algorithm.engine.generate(state, out, 4, 4 + count)
      expect([...out]).toEqual([0, 0, 0, 0, ...stream.slice(offset, offset + count), 0, 0, 0, 0])
      expect(state).toEqual(R.discard(start, offset + count).toWords())
    }
  }
})

test.each([31n, 32n, 64n, 96n, 128n])('the counter of philox4x32 carries past 2^%s', (bits) => {
  const before = R.discard(A.philox4x32.referenceSeed([1, 2]), 4n * 2n ** bits - 3n)
  let stepped = before
  for (let i = 0; i < 8; i++) stepped = R.step(stepped)[1]
  for (const state of [stepped, R.discard(before, 8)]) {
    const [key0, key1, c0, c1, c2, c3, index] = state.toWords()
    expect([key0, key1, join([c3, c2, c1, c0]), index]).toEqual([1, 2, (2n ** bits + 1n) % 2n ** 128n, 1])
  }
})

test('xoroshiro128plus follows pure-rand from its seeds and its states, and through a jump', () => {
  fc.assert(
    fc.property(word, (seed) => {
      const peer = pureRand(seed)
      const start = A.xoroshiro128plus.referenceSeed(seed)
      expect(draw(start, 5)).toEqual(Array.from({ length: 5 }, () => peer.next() >>> 0))
      peer.jump()
      expect(R.equals(A.xoroshiro128plus.referenceSeed(peer.getState()), R.jump(R.discard(start, 5)))).toBe(true)
    }),
  )
})

// The first two values of `new java.util.Random(seed).nextInt()`.
test.each([
  [0, [-1155484576, -723955400]],
  [-1, [1155099827, 1887904451]],
  [-42, [1170874531, 1757677092]],
  [4294967296, [-726420384, -898608840]],
  [9007199254740991, [1155099827, 1887904451]],
  [-9007199254740991, [-1155869325, 431529176]],
  [
    [-2147483648, 0],
    [-1155484576, -723955400],
  ],
  [
    [305419896, 2596069104],
    [80969665, 651188779],
  ],
])('lcg48 takes the long %j', (seed, expected) => {
  expect(draw(A.lcg48.referenceSeed(seed), 2).map((each) => each | 0)).toEqual(expected)
})

test.each([
  ['pcg32', 64n, 1_696_631n],
  ['pcg64', 129n, 2n ** 65n],
  ['philox4x32', 130n, 2n ** 64n],
  ['chacha20', 68n, 2n ** 20n],
  ['lcg48', 48n, 106_039n],
])('%s has a period of 2^%s words, with room for %s jumps', (name, bits, jumps) => {
  const start = R.step(R.seed('period', A[name]))[1]
  expect(R.equals(R.discard(start, 2n ** bits), start)).toBe(true)
  expect(R.equals(R.discard(start, 2n ** (bits - 1n)), start)).toBe(false)
  expect(A[name].jumpDistance * jumps).toBeLessThanOrEqual(2n ** bits)
})

test.each([A.jkiss127, A.pcg32, A.pcg64, A.lcg48])('the congruential $name jumps an odd distance', (algorithm) => {
  expect(algorithm.jumpDistance % 2n).toBe(1n)
})
