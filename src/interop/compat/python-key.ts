import { refuseRange } from '../../check/errors.js'
import { sha512 } from './sha512.js'

/** The UTF-8 of `text`. Like Python, and unlike `TextEncoder`, it refuses half a surrogate pair. */
function utf8(fn: string, text: string): Uint8Array {
  const bytes = new Uint8Array(3 * text.length)
  let length = 0
  for (const character of text) {
    const point = character.codePointAt(0) as number
    if (point >= 0xd800 && point <= 0xdfff) refuseRange(fn, 'value', 'text with no lone surrogate', text)
    const more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x1_0000 ? 2 : 3
    bytes[length++] = more === 0 ? point : (0xff80 >> more) | (point >> (6 * more))
    for (let left = more - 1; left >= 0; left--) bytes[length++] = 0x80 | ((point >> (6 * left)) & 0x3f)
  }
  return bytes.subarray(0, length)
}

/** Whether `value` is a string or a `Uint8Array`. The tag, unlike instanceof, also knows the arrays of other realms. */
export const isTextOrBytes = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')

/** The words, lowest first, of the integer that Python seeds with: the bytes and then their SHA-512, big-endian. */
export function keyOf(fn: string, value: string | Uint8Array): number[] {
  const bytes = typeof value === 'string' ? utf8(fn, value) : value
  const key = new Uint32Array(16 + Math.ceil(bytes.length / 4))
  key.set(sha512(bytes).reverse())
  for (let i = 0; i < bytes.length; i++) key[16 + (i >>> 2)] |= bytes[bytes.length - 1 - i] << (8 * (i & 3))
  let length = key.length
  while (length > 1 && key[length - 1] === 0) length--
  return Array.from(key.subarray(0, length))
}

/** The Mersenne prime 2^61 - 1, the modulus of Python's hash of numbers on a 64-bit machine. */
const MODULUS = 0x1fff_ffff_ffff_ffffn

/**
 * The integer that Python seeds with for a fraction or an infinity: its `hash`, as an unsigned 64-bit number. "Hashing of
 * numeric types" in Python's library reference defines the hash.
 */
export function floatKey(value: number): bigint {
  let hash = 314_159n
  if (Number.isFinite(value)) {
    let [whole, halvings] = [Math.abs(value), 0]
    for (; !Number.isInteger(whole); halvings++) whole *= 2
    // 2^61 is 1 under the modulus, so a halving is 60 doublings.
    hash = (BigInt(whole) << BigInt((60 * halvings) % 61)) % MODULUS
  }
  // A hash of -1 becomes -2.
  return value > 0 ? hash : 0x1_0000_0000_0000_0000n - (hash === 1n ? 2n : hash)
}
