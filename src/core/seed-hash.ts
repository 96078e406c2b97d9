import { checkInteger, refuseNumber } from '../math/check.js'
import type { Engine } from './engine.js'
import { murmur128 } from './murmur.js'

// How seed values become state words. docs/format.md specifies it, and it can never change.

/** What a stream can be seeded from. `42` and `42n` are one seed, as are `0` and `-0`; `'42'` is another. */
export type Seed = number | bigint | string | Uint8Array | Uint32Array | readonly number[]

const NUMBER = 1
const BIG_INTEGER = 2
const TEXT = 3
const BYTES = 4
const WORDS = 5

// Reused, because allocating a typed array costs more than hashing a short message.
const shortMessage = /* @__PURE__ */ new Int32Array(64)
const numberBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

function toUnits(fn: string, name: string, value: unknown): [number, string | ArrayLike<number>] {
  if (typeof value === 'bigint') return [BIG_INTEGER, `${value}`]
  // The tag, unlike instanceof, also knows the arrays of other realms.
  const tag = ArrayBuffer.isView(value) && (value as Uint8Array | Uint32Array)[Symbol.toStringTag]
  if (tag === 'Uint8Array') return [BYTES, value as Uint8Array]
  if (tag === 'Uint32Array' || Array.isArray(value)) {
    return [WORDS, Array.from(value as number[], (word, i) => checkInteger(fn, `${name}[${i}]`, word, 0, 0xffffffff))]
  }
  return refuseNumber(fn, name, 'a finite number, bigint, string, Uint8Array or array of uint32', value)
}

/**
 * Replaces the state at the start of `words` with the hash of its first `kept` words and `value`. `purpose` is the
 * hash's own seed, which keeps seeding, deriving, splitting and reseeding apart. `words` has room for the state,
 * rounded up to a multiple of 4.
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
  const isDouble = typeof value === 'bigint' && Number.isFinite(Number(value)) && BigInt(Number(value)) === value
  let kind = NUMBER
  let units: string | ArrayLike<number> = ''
  if (typeof value === 'string') {
    kind = TEXT
    units = value
  } else if (!(isDouble || Number.isFinite(value))) [kind, units] = toUnits(fn, name, value)

  // The shift from a unit's index to its word's: 4 bytes, 2 UTF-16 code units or 1 word to a word.
  const shift = kind === BYTES ? 2 : kind === WORDS ? 0 : 1
  const count = kind === NUMBER ? 4 : units.length
  const length = (kept + 2 + ((count + (1 << shift) - 1) >> shift) + 3) & ~3
  const message = length > 64 ? new Int32Array(length) : shortMessage
  for (let i = 0; i < length; i++) message[i] = i < kept ? words[i] : 0
  message[kept] = kind
  message[kept + 1] = count
  if (kind === NUMBER) {
    numberBits.setFloat64(0, Number(value) + 0, true)
    message[kept + 2] = numberBits.getInt32(0, true)
    message[kept + 3] = numberBits.getInt32(4, true)
  } else {
    for (let i = 0; i < count; i++) {
      // A shift count is taken modulo 32, which places the unit within its word.
      message[kept + 2 + (i >> shift)] |=
        (typeof units === 'string' ? units.charCodeAt(i) : units[i]) << (i << (5 - shift))
    }
  }
  murmur128(message, length, purpose, words, 0)
  for (let at = 4; at < engine.size; at += 4) murmur128(words, 4, at, words, at)
  engine.repair(words)
}
