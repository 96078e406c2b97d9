import { allocateBlock, nextBlock } from './block.js'
import type { Algorithm, Registers } from './engine.js'
import { type RandomState, State, stateFromBlock } from './state.js'

const TWO_32 = 4294967296

/**
 * The mutable stream of words that every sampler reads, on the pure path and the fast one alike.
 *
 * One class serves all algorithms, so that a sampler's calls stay monomorphic however many of them a program uses.
 * It reads a block, which it copies before the first write, or steps `registers` in place.
 * @internal
 */
export class Source {
  algorithm: Algorithm
  block: Int32Array
  position: number
  end: number
  /** Whether no state and no other source points into `block`. */
  owned: boolean
  registers: Registers | null

  constructor(algorithm: Algorithm, block: Int32Array, position: number) {
    this.algorithm = algorithm
    this.block = block
    this.position = position
    this.end = algorithm.engine.size + algorithm.engine.blockSize
    this.owned = false
    this.registers = null
  }

  /** The next word as an int32; `>>> 0` makes it the uint32. */
  next(): number {
    const registers = this.registers
    return registers !== null ? registers.next() : this.nextInBlock()
  }

  nextInBlock(): number {
    if (this.position === this.end) this.refill()
    return this.block[this.position++]
  }

  /** Moves on to the next block. */
  refill(): void {
    const engine = this.algorithm.engine
    this.block = nextBlock(engine, this.block, this.owned ? this.block : allocateBlock(engine))
    this.owned = true
    this.position = engine.size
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
    for (;;) {
      const word = this.next()
      const low = Math.imul(word, count) >>> 0
      // The product is off by at most 2^11 as a double, which the rounding removes.
      if (low >= count || low >= TWO_32 % count) return (((word >>> 0) * count - low) / TWO_32 + 0.5) >>> 0
    }
  }

  /** A whole number from `min` to `max`, both safe integers and both included, exactly unbiased. */
  int(min: number, max: number): number {
    return max - min < TWO_32 ? min + this.below(max - min + 1) : wideInt(this, min, max)
  }

  /** The state at the current position. The source stays usable. */
  freeze(): RandomState {
    if (this.registers !== null) return freezeRegisters(this.algorithm, this.registers)
    if (this.position === this.end) this.refill()
    this.owned = false
    return new State(this.algorithm, this.block, this.position)
  }

  /** A source that goes on from here on its own. */
  clone(): Source {
    const copy = new Source(this.algorithm, this.block, this.position)
    if (this.registers !== null) copy.registers = this.registers.clone()
    this.owned = false
    return copy
  }

  /** Goes on from `state`, which may be of another algorithm. */
  moveTo(state: RandomState): void {
    const inPlace = this.registers !== null
    const { algorithm, block, position, end } = state.toSource()
    this.algorithm = algorithm
    this.block = block
    this.position = position
    this.end = end
    this.owned = false
    this.registers = (inPlace && algorithm.engine.registers?.(state.toWords())) || null
  }
}

function freezeRegisters(algorithm: Algorithm, registers: Registers): RandomState {
  const block = allocateBlock(algorithm.engine)
  registers.save(block)
  return stateFromBlock(algorithm, block)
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
