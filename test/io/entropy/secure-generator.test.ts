import { expect, test } from 'vitest'
import { chacha20 } from '../../../src/algorithms/index.js'
import * as D from '../../../src/dist/index.js'
import * as R from '../../../src/index.js'
import { secureGenerator } from '../../../src/io/entropy/index.js'

/** A byte source that gives the words of `state`, little-endian. */
function bytesOf(state = R.seed(1)) {
  const generator = R.thaw(state)
  return (bytes: Uint8Array) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset)
    for (let i = 0; i < bytes.length; i += 4) view.setUint32(i, generator.uint32(), true)
  }
}
const words = (generator, n: number): number[] => generator.fill(new Array(n), R.uint32)
const plain = (n: number): number[] => words(R.thaw(R.seed(1)), n)

test('its words are the bytes of the source, with none skipped', () => {
  // 2,000 chunks: several end in a byte that looks unwritten.
  const [secure, reference] = [secureGenerator(bytesOf()), R.thaw(R.seed(1))]
  expect(words(secure, 512_000).findIndex((word) => word !== reference.uint32())).toBe(-1)
})

test('a constant byte is never taken for an unwritten one', () => {
  for (let byte = 0; byte < 256; byte++) {
    expect(secureGenerator((bytes) => bytes.fill(byte)).uint32()).toBe(byte * 0x01010101)
  }
})

test('a source may be an object, return its own array, or return a count', () => {
  const object = {
    byte: 1,
    getRandomValues(bytes: Uint8Array) {
      return bytes.fill(this.byte)
    },
  }
  for (const source of [object, (bytes) => Buffer.alloc(bytes.length, 1), (bytes) => bytes.fill(1).length]) {
    expect(secureGenerator(source).uint32()).toBe(0x01010101)
  }
})

test('it draws what a seeded generator draws from the same words', () => {
  const dice = R.fromGenerator((g) => {
    g.discard(3n)
    return g.int(1, 6) + g.float() + g.draw(R.fromGenerator((inner) => inner.uint32()))
  })
  const all = R.tuple(R.hex(33), R.uuid, R.bigInt(0n, 10n ** 40n), R.shuffle([1, 2, 3]), D.gamma({ shape: 2 }), dice)
  expect(secureGenerator(bytesOf()).draw(R.array(all, 100))).toEqual(R.evaluate(R.array(all, 100), R.seed(1)))
})

test('on Web Crypto, tokens differ', () => {
  expect(new Set(Array.from({ length: 100 }, () => secureGenerator().draw(R.hex(32)))).size).toBe(100)
})

test.each([
  ['writes nothing', () => {}, 'left byte 0 unwritten'],
  ['writes the start', (bytes) => bytes.fill(1, 0, 32), 'left byte 32 unwritten'],
  ['stops a byte short', (bytes) => bytes.fill(1, 0, -1), 'left byte 1023 unwritten'],
  ['returns too few', (bytes) => bytes.fill(1).subarray(0, 5), 'must give 1024 bytes, got 5'],
  ['counts too few', () => 5, 'must give 1024 bytes, got 5'],
  ['returns text', () => 'abc', 'the result of source must be'],
  ['is asynchronous', async (bytes) => bytes.fill(1), 'must be synchronous'],
  ['rejects', () => Promise.reject(new Error('late')), 'must be synchronous'],
  ['throws', () => JSON.parse('{'), 'secureGenerator: source failed: '],
])('a source that %s fails every draw', (_, source, message) => {
  const generator = secureGenerator(source)
  expect(() => generator.uint32()).toThrow(message)
  generator.reseed(1)
  expect(() => generator.draw(R.hex(8))).toThrow(message)
})

test('bad arguments are refused', () => {
  for (const source of [null, 42, {}]) expect(() => secureGenerator(source)).toThrow('secureGenerator: source must be')
  expect(() => secureGenerator().reseed(Number.NaN)).toThrow('reseed: value must be')
  expect(() => secureGenerator().discard(2n ** 64n)).toThrow('discard: n must be')
})

test('it cannot be frozen, cloned, restored or saved, even when lent', () => {
  for (const name of ['freeze', 'clone', 'restore', 'toJSON']) {
    expect(() => secureGenerator()[name]()).toThrow(`${name}: a secure generator cannot be`)
    expect(() => secureGenerator().draw(R.fromGenerator((g) => g[name]()))).toThrow('a secure generator cannot be')
  }
})

test('a generator kept from fromGenerator sees none of the buffered words', () => {
  const generator = secureGenerator(bytesOf())
  generator.uint32()
  const kept = generator.draw(R.fromGenerator((g) => g))
  expect(words(kept, 10)).toEqual(plain(266).slice(256))
  expect(words(generator, 255)).toEqual(plain(256).slice(1))
  expect(() => kept.freeze()).toThrow('cannot be frozen')
})

test('fromStep gets a freshly keyed state, and the state it returns is ignored', () => {
  const generator = secureGenerator(bytesOf())
  const hijack = R.fromStep((state) => [state, R.seed(0)])
  expect(generator.draw(hijack)).toEqual(chacha20.referenceSeed(plain(8)))
  expect(generator.draw(hijack)).toEqual(chacha20.referenceSeed(plain(16).slice(8)))
  expect(generator.uint32()).toBe(plain(17)[16])
})

test('reseeding with one value never repeats, even on a stuck source or through a lent generator', () => {
  const generator = secureGenerator((bytes) => bytes.fill(0))
  const seen = new Set()
  for (let i = 0; i < 200; i++) {
    generator.reseed(7)
    seen.add(generator.draw(R.hex(32)))
    const kept = generator.draw(R.fromGenerator((g) => g))
    seen.add(kept.draw(R.hex(32)))
  }
  expect(seen.size).toBe(400)
})

test('after reseeds, the words depend on the source and on every value', () => {
  const after = (seed: number, ...values: number[]): string => {
    const generator = secureGenerator(bytesOf(R.seed(seed)))
    for (const value of values) generator.draw(R.fromGenerator((g) => g.reseed(value)))
    return generator.draw(R.hex(32))
  }
  const results = [after(1), after(1, 5), after(2, 5), after(1, 6), after(1, 5, 5), after(1, 6, 5), after(1, 5, 6)]
  expect(new Set(results).size).toBe(results.length)
})
