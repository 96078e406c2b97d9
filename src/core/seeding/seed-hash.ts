import { checkInteger } from '../../check/arguments.js'
import { refuseNumber, refuseRange } from '../../check/errors.js'
import type { Engine } from '../state/engine.js'
import { murmur128 } from './murmur.js'

// How seed values become state words. docs/format.md specifies it, and it can never change.

/** What a stream can be seeded from. `42` and `42n` are one seed, as are `0` and `-0`; `'42'` is another. */
export type Seed = number | bigint | string | Uint8Array | Uint32Array | readonly number[]

// The purposes of a hash are odd, and the seeds that stretch one over a long state are multiples of 4.
export const SEED = 1
export const DERIVE = 3
export const SPLIT = 5
export const RESEED = 7

// The kinds of seed.
export const NUMBER = 1
const BIG_INTEGER = 2
export const TEXT = 3
const BYTES = 4
const WORDS = 5

/** A bigint is hashed by its decimal digits, which take about a second to find at this size. */
const MAX_BITS = 4_194_304

const numberBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** `words`, or a longer copy if the message does not fit, with the header written after `kept` words and then zeros. */
const startMessage = (words: Int32Array, kept: number, kind: number, count: number, length: number): Int32Array => {
  let message = words
  if (length > words.length) {
    message = new Int32Array(length)
    message.set(words)
  }
  message[kept] = kind
  message[kept + 1] = count
  for (let i = kept + 2; i < length; i++) message[i] = 0
  return message
}

const paddedLength = (kept: number, payload: number): number => (kept + 2 + payload + 3) & ~3

const hashNumber = (words: Int32Array, kept: number, purpose: number, value: number): void => {
  const length = paddedLength(kept, 2)
  numberBits.setFloat64(0, value + 0, true)
  startMessage(words, kept, NUMBER, 4, length)
  words[kept + 2] = numberBits.getInt32(0, true)
  words[kept + 3] = numberBits.getInt32(4, true)
  murmur128(words, length, purpose, words, 0)
}

const hashText = (words: Int32Array, kept: number, purpose: number, kind: number, text: string): void => {
  const length = paddedLength(kept, (text.length + 1) >> 1)
  const message = startMessage(words, kept, kind, text.length, length)
  // A shift count is taken modulo 32, which places each unit within its word.
  for (let i = 0; i < text.length; i++) message[kept + 2 + (i >> 1)] |= text.charCodeAt(i) << (16 * i)
  murmur128(message, length, purpose, words, 0)
}

function hashOther(fn: string, name: string, words: Int32Array, kept: number, purpose: number, value: unknown): void {
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(MAX_BITS, value) !== value) refuseRange(fn, name, `a bigint of at most ${MAX_BITS} bits`, value)
    // By way of the digits, since Hermes 0.12 converts large bigints wrongly.
    const digits = `${value}`
    const double = Number(digits)
    if (Number.isFinite(double) && BigInt(double) === value) hashNumber(words, kept, purpose, double)
    else hashText(words, kept, purpose, BIG_INTEGER, digits)
    return
  }
  // The tag, unlike instanceof, also knows the arrays of other realms.
  const tag = ArrayBuffer.isView(value) && (value as Uint8Array | Uint32Array)[Symbol.toStringTag]
  const isBytes = tag === 'Uint8Array'
  if (!(isBytes || tag === 'Uint32Array' || Array.isArray(value))) {
    refuseNumber(fn, name, 'a finite number, bigint, string, Uint8Array or array of uint32', value)
  }
  // An element's getter could seed, and so write over `words`.
  const before = words.slice(0, kept)
  const units = isBytes
    ? (value as Uint8Array)
    : Uint32Array.from(value as number[], (word, i) => checkInteger(fn, `${name}[${i}]`, word, 0, 0xffffffff))
  words.set(before)
  const count = units.length
  const length = paddedLength(kept, isBytes ? (count + 3) >> 2 : count)
  const message = startMessage(words, kept, isBytes ? BYTES : WORDS, count, length)
  if (isBytes) for (let i = 0; i < count; i++) message[kept + 2 + (i >> 2)] |= units[i] << (8 * i)
  else message.set(units, kept + 2)
  murmur128(message, length, purpose, words, 0)
}

/**
 * Replaces the state at the start of `words` with the hash of its first `kept` words and `value`. `purpose` is the
 * hash's own seed, which keeps seeding, deriving, splitting and reseeding apart. `words` has room for the state
 * and for `kept` + 4 words, each rounded up to a multiple of 4. Any further room saves allocating for the message.
 */
export function hashInto(
  fn: string,
  name: string,
  engine: Engine,
  words: Int32Array,
  kept: number,
  purpose: number,
  value: Seed,
): void {
  if (Number.isFinite(value)) hashNumber(words, kept, purpose, value as number)
  else if (typeof value === 'string') hashText(words, kept, purpose, TEXT, value)
  else hashOther(fn, name, words, kept, purpose, value)
  for (let at = 4; at < engine.size; at += 4) murmur128(words, 4, at, words, at)
  engine.repair(words)
}
