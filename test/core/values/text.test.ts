import { expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import { drawMany } from '../../support/sources.js'
import { expectExactlyUniform, range, scripted } from './stubs.js'

const WORDS = [0x01234567, 0x89abcdef, 0xfedcba98, 0x76543210]
const DIGITS = '0123456789abcdeffedcba9876543210'

test('bytes and hex spell the words, and read no more than they need', () => {
  for (const n of range(17)) {
    const source = scripted(WORDS)
    expect(R.bytes(n).drawFrom(source)).toEqual(new Uint8Array(Buffer.from(DIGITS.slice(0, 2 * n), 'hex')))
    expect(source.used).toBe(Math.ceil(n / 4))
  }
  for (const n of range(33)) {
    const source = scripted(WORDS)
    expect(R.hex(n).drawFrom(source)).toBe(DIGITS.slice(0, n))
    expect(source.used).toBe(Math.ceil(n / 8))
  }
})

test('bytes gives a new array each time', () => {
  const [first, second] = drawMany(R.bytes(4), 2)
  expect(first.buffer).not.toBe(second.buffer)
})

test('uuid sets the version and the variant, and keeps the other 122 bits', () => {
  expect(R.uuid.drawFrom(scripted(WORDS))).toBe('01234567-89ab-4def-bedc-ba9876543210')
  expect(R.uuid.drawFrom(scripted([0, 0, 0, 0]))).toBe('00000000-0000-4000-8000-000000000000')
  expect(R.uuid.drawFrom(scripted([-1, -1, -1, -1]))).toBe('ffffffff-ffff-4fff-bfff-ffffffffffff')
})

test('string makes every text of whole code points equally likely', () => {
  for (const text of expectExactlyUniform(R.string('a🎲é', 3), 27)) expect(text).toMatch(/^[a🎲é]{3}$/u)
  expect(expectExactlyUniform(R.string('ab', 2), 4)).toEqual(['aa', 'ab', 'ba', 'bb'])
})

test.each([0, 1023, 1024, 1025, 200_000])('a string of %d characters is that many picks', (n) => {
  for (const alphabet of ['aab', 'x🎲']) {
    expect(R.evaluate(R.string(alphabet, n), R.seed(1))).toBe(drawMany(R.pick(alphabet), n).join(''))
  }
})

test('bad lengths and alphabets are refused at construction', () => {
  for (const build of [R.bytes, R.hex, (n) => R.string('ab', n)]) {
    for (const n of [-1, 1.5, Number.NaN, 2 ** 25 + 1, 1e12])
      expect(() => build(n)).toThrow(/: n must be a whole number/)
    expect(() => build('3')).toThrow(TypeError)
  }
  expect(() => R.string('', 1)).toThrow('string: alphabet must be at least one character, got ""')
  expect(() => R.string(['a'], 1)).toThrow(TypeError)
  expect(() => R.string('\udfb2\ud83c', 2)).toThrow('free of lone surrogates')
})
