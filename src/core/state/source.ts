import type { Engine } from './engine.js'
import type { RandomState } from './state.js'

const TWO_32 = 4294967296
const TWO_53 = 9007199254740992

/**
 * A mutable position in the stream of any algorithm but the default.
 * @internal
 */
export interface Reader {
  /** The next word as an int32. */
  next(): number
  /** The state at this position. */
  freeze(): RandomState
  /** Writes the next words over all of `out`, if that is faster than one by one. `faster` gives an engine's twin. */
  fill?(out: Int32Array, faster?: (engine: Engine) => Engine): void
  /** A reader that has this is an `OpenBlock`. */
  readonly block?: Int32Array
  /** For a reader that wraps another: calls `use` on the inner one, if that has the same next words. */
  unwrapped?(use: (inner: Reader) => void): void
}

/**
 * A reader whose next words are `block[position..end)`. A loop may read them there, and move `position` past them.
 * @internal
 */
export interface OpenBlock extends Reader {
  readonly block: Int32Array
  readonly end: number
  position: number
  /** From the end of the block, moves to the next one, and returns the position of its first word. */
  refill(): number
}

/**
 * All that a sampler may ask of a `Source` if `samedice/lite` shares it.
 * @internal
 */
export interface Words {
  next(): number
  float(): number
  openFloat(): number
}

/**
 * The mutable stream of words that every sampler reads, on the pure path and the fast one alike.
 *
 * One class serves all algorithms, so that a sampler's calls stay monomorphic however many of them a program uses.
 * The default algorithm steps in place in four fields. Every other one comes through `reader`.
 *
 * The methods that write say `'use strict'`. React Native's compiler drops strict mode, and a frozen source would then
 * give one word for ever, with no error.
 * @internal
 */
export class Source {
  constructor(
    public reader: Reader | null,
    public s0: number,
    public s1: number,
    public s2: number,
    public s3: number,
  ) {}

  /** The next word as an int32; `>>> 0` makes it the uint32. */
  next(): number {
    // biome-ignore lint/suspicious/noRedundantUseStrict: see above
    'use strict'
    if (this.reader !== null) return this.reader.next()
    // This repeats `takeWord`. JavaScriptCore inlines four calls deep, and a call here would often be the fifth.
    const s0 = this.s0
    const s1 = this.s1
    const s2 = this.s2 ^ s0
    const s3 = this.s3 ^ s1
    const sum = (s0 + this.s3) | 0
    this.s0 = s0 ^ s3
    this.s1 = s1 ^ s2
    this.s2 = s2 ^ (s1 << 9)
    this.s3 = (s3 << 11) | (s3 >>> 21)
    return (((sum << 7) | (sum >>> 25)) + s0) | 0
  }

  /** A multiple of 2^-53 in [0, 1), from two words. */
  float(): number {
    return floatOf(this.next(), this.next())
  }

  /** An odd multiple of 2^-53 in (0, 1), from two words. */
  openFloat(): number {
    return openFloatOf(this.next(), this.next())
  }

  /** A whole number in [0, count), for a count from 1 to 2^32, exactly unbiased. */
  below(count: number): number {
    const word = this.next()
    return highProduct(isSurelyFair(word, count) ? word : fairWord(this, word, count), count)
  }

  /** A whole number from `min` to `max`, both safe integers and both included, exactly unbiased. */
  int(min: number, max: number): number {
    const count = max - min + 1
    if (count > TWO_32) return wideInt(this, min, max)
    // `below` is spelt out, to be one call less deep. The helpers stay calls: written out here, they make this draw
    // 2.8 times as fast on Bun, but 1.4 times as slow on Node 26.
    const word = this.next()
    return min + highProduct(isSurelyFair(word, count) ? word : fairWord(this, word, count), count)
  }

  /** Goes on from `state`, which may be of another algorithm. */
  moveTo(state: RandomState): void {
    const source = state.toSource()
    this.reader = source.reader
    this.setWords(source.s0, source.s1, source.s2, source.s3)
  }

  /** Sets the state of the default algorithm. */
  setWords(s0: number, s1: number, s2: number, s3: number): void {
    // biome-ignore lint/suspicious/noRedundantUseStrict: see above
    'use strict'
    this.s0 = s0
    this.s1 = s1
    this.s2 = s2
    this.s3 = s3
  }
}

/** What `Source.float` makes of two words. */
export const floatOf = (high: number, low: number): number => (high >>> 5) / 134217728 + (low >>> 6) / TWO_53

/** What `Source.openFloat` makes of two words. */
export const openFloatOf = (high: number, low: number): number => (high >>> 6) / 67108864 + ((low >>> 5) | 1) / TWO_53

// A bounded integer is the high half of word × count, unless the low half is under 2^32 mod count (Lemire, "Fast
// Random Integer Generation in an Interval", 2019).

/** Whether the low half is high enough without working out the remainder. */
export const isSurelyFair = (word: number, count: number): boolean => Math.imul(word, count) >>> 0 >= count

/** The high half of word × count. */
export const highProduct = (word: number, count: number): number =>
  count <= 2097152
    ? ((word >>> 0) * (count / TWO_32)) | 0
    : // As a double the product is off by at most 2^11, which the rounding removes.
      (((word >>> 0) * count - (Math.imul(word, count) >>> 0)) / TWO_32 + 0.5) >>> 0

/** `word`, or else the next word, that is not among the 2^32 mod count that would cause a bias. */
export const fairWord = (source: Pick<Words, 'next'>, word: number, count: number): number => {
  while (Math.imul(word, count) >>> 0 < (-count >>> 0) % count) word = source.next()
  return word
}

/** `max - min` can pass 2^53, so the offset is drawn in two halves, and again if it is too large. */
export const wideInt = (source: { next(): number; below(count: number): number }, min: number, max: number): number => {
  const minLow = min >>> 0
  const spanLow = ((max >>> 0) - minLow) >>> 0
  // The difference is off by at most 2, which the rounding removes.
  const spanHigh = ((max - min - spanLow) / TWO_32 + 0.5) >>> 0
  for (;;) {
    const high = source.below(spanHigh + 1)
    const low = source.next() >>> 0
    if (high < spanHigh || low <= spanLow) return min - minLow + high * TWO_32 + (minLow + low)
  }
}
