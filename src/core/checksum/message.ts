// The words that stand for a value, hashed as they come. docs/format.md specifies them, and they can never change.
import { murmur128 } from '../seeding/murmur.js'

/** The seed of the hash. Those of the seed hash are 1, 3, 5, 7 and the multiples of 4. */
const PURPOSE = 9
/** The four words of the hash so far, and a piece of 1,024. */
const FULL = 1028

// The kinds of value other than numbers.
export const CONSTANT = 1
export const TEXT = 2
export const BIG_INTEGER = 3
export const ARRAY = 4
export const OBJECT = 5
export const MAP = 6
export const SET = 7
export const DATE = 8
export const BINARY = 9
export const STATE = 10

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** A message of any length, in bounded memory: each full piece is replaced by its hash. */
export class Message {
  /** It starts at 64 bytes, which V8 allocates quickly, since each level of nested maps has a message. */
  words = new Int32Array(16)
  length = 4

  /** Starts a new message. */
  clear(): void {
    const words = this.words
    words[0] = words[1] = words[2] = words[3] = 0
    this.length = 4
  }

  /** Hashes the rest, and returns an array that starts with the four words of the digest. */
  digest(): Int32Array {
    const words = this.words
    let length = this.length
    while (length & 3) words[length++] = 0
    murmur128(words, length, PURPOSE, words, 0)
    this.length = 4
    return words
  }

  makeRoom(): void {
    if (this.length === FULL) this.digest()
    else {
      const longer = new Int32Array(Math.min(4 * this.length, FULL))
      longer.set(this.words)
      this.words = longer
    }
  }

  /** Everything is written in pairs of words, so a pair never straddles two pieces. */
  pair(low: number, high: number): void {
    if (this.length === this.words.length) this.makeRoom()
    const { words, length } = this
    words[length] = low
    words[length + 1] = high
    this.length = length + 2
  }

  /** The start of anything but a number. As a double it is a NaN that `number` never writes. */
  header(kind: number, count: number): void {
    this.pair(count, kind | -0x1_0000)
  }

  number(value: number): void {
    if (Number.isNaN(value)) this.pair(0, 0x7ff8_0000)
    else {
      bits.setFloat64(0, value, true)
      this.pair(bits.getInt32(0, true), bits.getInt32(4, true))
    }
  }

  /** Writes the first `end` of `items` while they are numbers other than NaN, and returns the index that it reached. */
  numbers(items: readonly unknown[], end: number): number {
    const view = bits
    for (let i = 0; i < end; ) {
      if (this.length === this.words.length) this.makeRoom()
      const words = this.words
      let at = this.length
      const last = Math.min(end, i + ((words.length - at) >> 1))
      for (; i < last; i++, at += 2) {
        const item = items[i]
        if (typeof item !== 'number' || Number.isNaN(item)) break
        view.setFloat64(0, item, true)
        words[at] = view.getInt32(0, true)
        words[at + 1] = view.getInt32(4, true)
      }
      this.length = at
      if (i < last) return i
    }
    return end
  }

  text(kind: number, text: string): void {
    const length = text.length
    this.header(kind, length)
    let i = 0
    for (const whole = length & ~3; i < whole; ) {
      if (this.length === this.words.length) this.makeRoom()
      const words = this.words
      let at = this.length
      for (const end = Math.min(whole, i + 2 * (words.length - at)); i < end; i += 2) {
        words[at++] = text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16)
      }
      this.length = at
    }
    if (i === length) return
    const second = i + 1 < length ? text.charCodeAt(i + 1) : 0
    this.pair(text.charCodeAt(i) | (second << 16), i + 2 < length ? text.charCodeAt(i + 2) : 0)
  }

  /** Integers of `width` bytes each, 1, 2 or 4, in little-endian order whatever the machine's. */
  integers(items: ArrayLike<number>, width: number): void {
    const length = items.length
    const size = 8 * width
    const mask = -1 >>> (32 - size)
    for (let i = 0; i < length; ) {
      let low = 0
      let high = 0
      for (let shift = 0; shift < 32 && i < length; shift += size) low |= (items[i++] & mask) << shift
      for (let shift = 0; shift < 32 && i < length; shift += size) high |= (items[i++] & mask) << shift
      this.pair(low, high)
    }
  }

  /** The first four of `words`. */
  four(words: ArrayLike<number>): void {
    this.pair(words[0], words[1])
    this.pair(words[2], words[3])
  }
}
