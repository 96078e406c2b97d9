import type { BlockReader } from './block.js'
import type { Algorithm } from './engine.js'
import { FieldState } from './field-state.js'
import type { RandomState } from './state.js'

const TWO_32 = 4294967296

/**
 * The mutable stream of words that every sampler reads, on the pure path and the fast one alike.
 *
 * One class serves all algorithms, so that a sampler's calls stay monomorphic however many of them a program uses.
 * The default algorithm steps in place in four fields. Every other one comes through `reader`, a block at a time.
 * @internal
 */
export class Source {
  constructor(
    public algorithm: Algorithm,
    public reader: BlockReader | null,
    public s0: number,
    public s1: number,
    public s2: number,
    public s3: number,
  ) {}

  /** The next word as an int32; `>>> 0` makes it the uint32. */
  next(): number {
    return this.reader === null ? this.xoshiro() : this.reader.next()
  }

  /** One step of xoshiro128++. */
  xoshiro(): number {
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
    return ((this.next() >>> 5) * 67108864 + (this.next() >>> 6)) * 1.1102230246251565e-16
  }

  /** An odd multiple of 2^-53 in (0, 1), from two words. */
  openFloat(): number {
    return ((this.next() >>> 6) * 67108864 + (this.next() >>> 6) + 0.5) * 2.220446049250313e-16
  }

  /**
   * A whole number in [0, count), for a count from 1 to 2^32, exactly unbiased: the high half of word × count, unless
   * the low half is under 2^32 mod count (Lemire, "Fast Random Integer Generation in an Interval", 2019).
   */
  below(count: number): number {
    const word = this.next()
    const low = Math.imul(word, count) >>> 0
    return highProduct(low < count ? fairWord(this, word, count) : word, count)
  }

  /** A whole number from `min` to `max`, both safe integers and both included, exactly unbiased. */
  int(min: number, max: number): number {
    return max - min < TWO_32 ? min + this.below(max - min + 1) : wideInt(this, min, max)
  }

  /** The state at the current position. The source stays usable. */
  freeze(): RandomState {
    return stateOf(this)
  }

  /** A source that goes on from here on its own. */
  clone(): Source {
    return this.freeze().toSource()
  }

  /** Goes on from `state`, which may be of another algorithm. */
  moveTo(state: RandomState): void {
    const { algorithm, reader, s0, s1, s2, s3 } = state.toSource()
    this.algorithm = algorithm
    this.reader = reader
    this.s0 = s0
    this.s1 = s1
    this.s2 = s2
    this.s3 = s3
  }
}

/** `source.freeze()`. V8 can leave out a source that is passed as an argument here, but not one that is `this`. */
export const stateOf = (source: Source): RandomState =>
  source.reader === null
    ? new FieldState(source.algorithm, source.s0, source.s1, source.s2, source.s3)
    : source.reader.freeze(source.algorithm)

/** The high half of word × count. */
const highProduct = (word: number, count: number): number => {
  if (count <= 65536) return (Math.imul(word >>> 16, count) + (Math.imul(word & 65535, count) >>> 16)) >>> 16
  // As a double the product is off by at most 2^11, which the rounding removes.
  return (((word >>> 0) * count - (Math.imul(word, count) >>> 0)) / TWO_32 + 0.5) >>> 0
}

/** `first`, or else the next word, that is not among the 2^32 mod count that would cause a bias. */
function fairWord(source: Source, first: number, count: number): number {
  let word = first
  while (Math.imul(word, count) >>> 0 < TWO_32 % count) word = source.next()
  return word
}

/** `max - min` can pass 2^53, so the offset is drawn in two halves, and again if it is too large. */
function wideInt(source: Source, min: number, max: number): number {
  const minLow = min >>> 0
  const spanLow = ((max >>> 0) - minLow) >>> 0
  const spanHigh = Math.floor(max / TWO_32) - Math.floor(min / TWO_32) - (max >>> 0 < minLow ? 1 : 0)
  for (;;) {
    const high = source.below(spanHigh + 1)
    const low = source.next() >>> 0
    if (high < spanHigh || low <= spanLow) return min - minLow + high * TWO_32 + (minLow + low)
  }
}
