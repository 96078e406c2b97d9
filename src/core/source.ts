import type { BlockReader } from './block.js'
import type { Algorithm } from './engine.js'
import { FieldState } from './field-state.js'
import type { RandomState } from './state.js'

const TWO_32 = 4294967296

/** The multiple of 2^-53 in [0, 1) that two words stand for. */
export const floatOf = (high: number, low: number): number =>
  ((high >>> 5) * 67108864 + (low >>> 6)) * 1.1102230246251565e-16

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
    return floatOf(this.next(), this.next())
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
    if (count > 4096) return scaleWord(this, word, count)
    // For a small count the top 20 bits nearly always settle it: the other 12 can neither carry nor cause a rejection.
    const product = Math.imul(word >>> 12, count)
    return ((product + count) & 0xfffff) > count ? product >>> 20 : scaleWord(this, word, count) | 0
  }

  /** A whole number from `min` to `max`, both safe integers and both included, exactly unbiased. */
  int(min: number, max: number): number {
    return max - min < TWO_32 ? min + this.below(max - min + 1) : wideInt(this, min, max)
  }

  /** The state at the current position. The source stays usable. */
  freeze(): RandomState {
    if (this.reader !== null) return this.reader.freeze(this.algorithm)
    return new FieldState(this.algorithm, this.s0, this.s1, this.s2, this.s3)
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

function scaleWord(source: Source, first: number, count: number): number {
  for (let word = first; ; word = source.next()) {
    const low = Math.imul(word, count) >>> 0
    // The product is off by at most 2^11 as a double, which the rounding removes.
    if (low >= count || low >= TWO_32 % count) return (((word >>> 0) * count - low) / TWO_32 + 0.5) >>> 0
  }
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
