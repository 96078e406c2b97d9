import { checkInteger } from '../check/arguments.js'
import { refuseRange } from '../check/errors.js'
import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'
import { type Reader, Source } from '../core/state/source.js'
import { RandomState } from '../core/state/state.js'
import { stateOf } from '../core/state/xoshiro128plusplus.js'

// Words 0 to 63 are the permutation S of the 256 bytes, the lowest byte first. Word 64 is i + 256 j.
const INDICES = 64
const SIZE = 65

/** S, unpacked for the length of one call. */
const box = /* @__PURE__ */ new Uint8Array(256)

function unpack(state: Int32Array): void {
  for (let k = 0; k < 256; k++) box[k] = state[k >> 2] >>> (8 * k)
}

function pack(state: Int32Array): void {
  for (let k = 0; k < 256; k += 4) state[k >> 2] = box[k] | (box[k + 1] << 8) | (box[k + 2] << 16) | (box[k + 3] << 24)
}

/** Writes outputs of `width` bytes each, the first byte the highest. */
function generate(width: number, state: Int32Array, out: Int32Array, start: number, end: number): void {
  unpack(state)
  let i = state[INDICES] & 255
  let j = state[INDICES] >>> 8
  for (let at = start; at < end; at++) {
    let word = 0
    for (let k = 0; k < width; k++) {
      i = (i + 1) & 255
      const first = box[i]
      j = (j + first) & 255
      const second = box[j]
      box[i] = second
      box[j] = first
      word = (word << 8) | box[(first + second) & 255]
    }
    out[at] = word
  }
  state[INDICES] = i | (j << 8)
  pack(state)
}

/** The state words after the key schedule, less the first 256 bytes, which seedrandom drops. */
function schedule(key: ArrayLike<number>): Int32Array {
  for (let i = 0; i < 256; i++) box[i] = i
  for (let i = 0, j = 0; i < 256; i++) {
    const byte = box[i]
    j = (j + byte + key[i % key.length]) & 255
    box[i] = box[j]
    box[j] = byte
  }
  const words = new Int32Array(SIZE)
  pack(words)
  generate(256, words, new Int32Array(1), 0, 1)
  return words
}

/** The state words of `seedrandom(value)`. It ends any value but a string with a NUL, and folds the text into 256 bytes. */
export function arc4Words(value: string | number): Int32Array {
  const text = typeof value === 'string' ? value : `${value}\0`
  const key = new Uint8Array(Math.min(Math.max(text.length, 1), 256))
  for (let i = 0, smear = 0; i < text.length; i++) {
    smear ^= 19 * key[i & 255]
    key[i & 255] = smear + text.charCodeAt(i)
  }
  return schedule(key)
}

function repair(state: Int32Array): void {
  state[INDICES] &= 0xffff
  unpack(state)
  const j = state[INDICES] >>> 8
  // No key leads to these cycles of 65,280 bytes (Finney, "An RC4 Cycle That Can't Happen", 1994).
  const isShortCycle = j === ((state[INDICES] + 1) & 255) && box[j] === 1
  if (isShortCycle || new Set(box).size < 256) state.set(schedule(box.slice()))
}

/** The same states with one byte a step. It only fills the blocks behind `arc4`, and is never saved. */
const byBytes: Algorithm = /* @__PURE__ */ createAlgorithm(
  'arc4-bytes',
  0n,
  {
    size: SIZE,
    blockSize: 1024,
    toState: blockState,
    generate: (state, out, start, end) => generate(1, state, out, start, end),
    repair,
  },
  (seed, fn) => seedWords(fn, seed, SIZE),
)

/** A position in the stream of bytes, which need not be a multiple of four. */
class ByteState extends RandomState {
  constructor(
    readonly algorithm: Algorithm,
    readonly bytes: RandomState,
  ) {
    super()
  }

  step(): [number, RandomState] {
    const source = this.toSource()
    return [source.next() >>> 0, stateOf(source)]
  }

  toSource(): Source {
    return new Source(new ByteReader(this.algorithm, this.bytes.toSource()), 0, 0, 0, 0)
  }

  toWords(target?: Int32Array): Int32Array {
    return this.bytes.toWords(target)
  }
}

class ByteReader implements Reader {
  constructor(
    readonly algorithm: Algorithm,
    readonly bytes: Source,
  ) {}

  next(): number {
    const bytes = this.bytes
    return (bytes.next() << 24) | (bytes.next() << 16) | (bytes.next() << 8) | bytes.next()
  }

  freeze(): RandomState {
    return new ByteState(this.algorithm, stateOf(this.bytes))
  }
}

/** Where to read single bytes, if `source` is on `arc4`. */
export const arc4Bytes = (source: Source): Source | undefined => (source.reader as Partial<ByteReader> | null)?.bytes

/**
 * The ARC4 stream of the seedrandom package; a word is its `int32()`. It is not for secrets. `referenceSeed` is
 * `seedrandom(seed)` for a number, and takes an array as a key of 1 to 256 bytes; for text, see `seedrandom.seed` in
 * samedice/compat.
 *
 * It cannot `jump`, and `discard` steps one by one, for at most 2^30 words. So `algorithms` does not list it.
 */
export const arc4: Algorithm = /* @__PURE__ */ createAlgorithm(
  'arc4',
  0n,
  {
    size: SIZE,
    blockSize: 256,
    toState: (algorithm, words) => new ByteState(algorithm, blockState(byBytes, words)),
    generate: (state, out, start, end) => generate(4, state, out, start, end),
    repair,
  },
  (seed, fn) => {
    const key = seedWords(fn, seed)
    if (typeof seed === 'number') return arc4Words(seed)
    if (key.length > 256) refuseRange(fn, 'seed.length', 'at most 256', key.length)
    return schedule(Array.from(seed, (byte) => checkInteger(fn, 'each key byte', byte, 0, 255)))
  },
)
