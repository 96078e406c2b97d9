import { refuseRange } from '../../check/errors.js'
import type { MutableGenerator } from '../../core/random/generator.js'
import type { RandomState } from '../../core/state/state.js'
import { generatorOf } from './generator-of.js'

/** The shape of pure-rand 8's `JumpableRandomGenerator`. */
export interface PureRandGenerator {
  /** The next word as a signed integer, from -2^31 to 2^31 - 1. */
  next(): number
  /** A generator that goes on from here on its own. */
  clone(): PureRandGenerator
  /** Skips the algorithm's `jumpDistance` words. It is a `RangeError` if the algorithm has none. */
  jump(): void
  /** A copy of the state words, as signed integers. To save a position, use `encode`. */
  getState(): readonly number[]
}

class PureRandAdapter implements PureRandGenerator {
  constructor(readonly generator: MutableGenerator) {}

  next(): number {
    return this.generator.uint32() | 0
  }

  clone(): PureRandGenerator {
    return new PureRandAdapter(this.generator.clone())
  }

  jump(): void {
    const { name, jumpDistance } = this.generator.freeze().algorithm
    if (jumpDistance === 0n) refuseRange('jump', "the generator's algorithm", 'one with a jumpDistance', name)
    this.generator.discard(jumpDistance)
  }

  getState(): readonly number[] {
    return Array.from(this.generator.freeze().toWords())
  }
}

/**
 * A generator for pure-rand's distributions and `purify`. A `MutableGenerator` advances with it, but not with its
 * clones. A state never changes.
 * @example
 * const die = uniformInt(toPureRand(seed(42)), 1, 6)
 */
export function toPureRand(from: RandomState | MutableGenerator): PureRandGenerator {
  return new PureRandAdapter(generatorOf('toPureRand', from, 'uint32'))
}
