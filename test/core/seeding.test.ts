import { crc32 } from 'node:zlib'
import fc from 'fast-check'
import murmur from 'murmurhash3js-revisited'
import { describe, expect, test } from 'vitest'
import { algorithms, mt19937 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import { walk } from '../support/arbitraries.js'

// A second implementation of docs/format.md, on Node's buffers and another library's MurmurHash3.
const hash = (bytes, seed) => Buffer.from(murmur.x86.hash128(bytes, seed), 'hex').swap32()
const littleEndian = (words) => Buffer.from(Uint32Array.from(words).buffer)

function message(value) {
  if (typeof value === 'number') return [1, 4, Buffer.from(Float64Array.of(value + 0).buffer)]
  if (typeof value === 'bigint') return [2, `${value}`.length, Buffer.from(`${value}`, 'utf16le')]
  if (typeof value === 'string') return [3, value.length, Buffer.from(value, 'utf16le')]
  return Array.isArray(value) ? [5, value.length, littleEndian(value)] : [4, value.length, Buffer.from(value)]
}

function mix(state, purpose, value) {
  const [kind, count, payload] = message(value)
  const bytes = Buffer.concat([state, littleEndian([kind, count]), payload])
  return hash(Buffer.concat([bytes], Math.ceil(bytes.length / 16) * 16), purpose)
}

function text(bytes) {
  const body = `sd1.xoshiro128plusplus.${bytes.toString('base64url')}`
  return `${body}.${crc32(body).toString(16).padStart(8, '0')}`
}

const seeds = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.bigInt({ min: 2n ** 60n }).map((n) => -(n | 1n)),
  fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
  fc.uint8Array({ maxLength: 300, size: 'max' }),
  fc.array(fc.nat(2 ** 32 - 1), { maxLength: 80, size: 'max' }),
)

test('seeding and encoding follow the specification', () => {
  fc.assert(
    fc.property(seeds, seeds, (value, key) => {
      const bytes = mix(Buffer.alloc(0), 1, value)
      const state = R.seed(value)
      expect(R.encode(state)).toBe(text(bytes))
      expect(R.encode(R.derive(state, key))).toBe(text(mix(bytes, 3, key)))
      expect(R.split(state).map(R.encode)).toEqual([text(mix(bytes, 5, 0)), text(mix(bytes, 5, 1))])
      expect(R.encode(R.derive(state))).toBe(text(mix(bytes, 5, 2)))
      expect(R.encode(R.reseed(state, key))).toBe(text(mix(bytes, 7, key)))
    }),
    { numRuns: 300 },
  )
})

test('a long state is stretched from the hash', () => {
  const digest = mix(Buffer.alloc(0), 1, 42)
  const bytes = Buffer.from(R.encode(R.seed(42, mt19937)).split('.')[2], 'base64url')
  expect(bytes.subarray(4, 16)).toEqual(digest.subarray(4))
  for (let at = 4; at < 624; at += 4) expect(bytes.subarray(4 * at, 4 * at + 16)).toEqual(hash(digest, at))
})

test('well-formed text is still refused if its words are degenerate or too few', () => {
  expect(() => R.decode(text(Buffer.alloc(16)))).toThrow(/degenerate state of xoshiro128plusplus/)
  expect(() => R.decode(text(Buffer.alloc(12, 1)))).toThrow(/does not hold the 4 words/)
})

test('a key whose getter seeds gives the same state', () => {
  const key = Object.defineProperty([1, 2], 1, { get: () => R.seed('other') && 2 })
  expect(R.encode(R.derive(R.seed(1), key))).toBe(R.encode(R.derive(R.seed(1), [1, 2])))
})

test('equal values are one seed', () => {
  const pairs = [
    [42, 42n],
    [0, -0],
    [2 ** 80, 2n ** 80n],
    [[1, 2], Uint32Array.of(1, 2)],
    [Uint8Array.of(1, 2), Buffer.of(1, 2)],
  ]
  for (const [a, b] of pairs) expect(R.seed(a)).toEqual(R.seed(b))
})

test.each([[NaN], [Infinity], [undefined], [null], [{}], [true], [[-1]], [[0.5]], [[2 ** 32]], [new Float64Array(1)]])(
  'seed refuses %s',
  (value) => expect(() => R.seed(value)).toThrow(/^seed: value/),
)

describe.each(algorithms)('$name', (algorithm) => {
  test('no seed bit is lost', () => {
    const values = [0, 2 ** 32, 2 ** 33, 0.1, 0.9, -1, -2, 5e-324, 42, '42', '', 'a', 'aa', 'a\0', '\ud800', '\ufffd']
    values.push([], [1], [1, 0], new Uint8Array(0), Uint8Array.of(1), Uint8Array.of(1, 0))
    values.push(2n ** 53n, 2n ** 53n + 1n, 2n ** 2000n, -(2n ** 2000n))
    const words = values.flatMap((value) => walk(R.seed(value, algorithm), 4)[0])
    expect(new Set(words).size).toBe(words.length)
  })

  test('the first floats of seeds 0, 1, 2, ... are uniform and unrelated', () => {
    const cells = new Array(64).fill(0)
    const eighth = (n) => Math.floor(8 * R.evaluate(R.float, R.seed(n, algorithm)))
    for (let n = 0; n < 6400; n += 2) cells[8 * eighth(n) + eighth(n + 1)]++
    // Chi-squared with 63 degrees of freedom passes 131.4 once in a million times.
    expect(cells.reduce((sum, count) => sum + (count - 50) ** 2 / 50, 0)).toBeLessThan(131.4)
  })
})
