import { derive, seed } from '../../core/seeding/seeding.js'
import { checkAlgorithm } from '../../core/state/algorithm.js'
import type { Algorithm } from '../../core/state/engine.js'
import type { Source } from '../../core/state/source.js'
import { stateOf, xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'

/** The mutable generator that fast-check draws from. */
export interface FastCheckGenerator {
  /** The next word, from -2^31 to 2^31 - 1. */
  next(): number
  /** Moves to an independent stream. fast-check calls it before each run. */
  jump(): void
  /** A generator that goes on from here on its own. */
  clone(): FastCheckGenerator
  /** The words of the current state. */
  getState(): readonly number[]
}

/**
 * What the types of fast-check 4.0 to 4.5 ask of a generator, as pure-rand 7 has it. Those releases draw with
 * `unsafeNext`, and never call this form of `next`.
 */
interface EarlyGenerator {
  next(): [number, EarlyGenerator]
  jump(): EarlyGenerator
  clone(): EarlyGenerator
  getState(): readonly number[]
  unsafeNext(): number
  unsafeJump(): void
}

/** The `unsafe` methods and the result of `jump` serve those early releases. */
class Driver implements FastCheckGenerator {
  constructor(readonly source: Source) {}

  next(): number {
    return this.source.next()
  }

  /** Derives a state, since not every algorithm can jump and some take milliseconds to. */
  jump(): this {
    this.source.moveTo(derive(stateOf(this.source)))
    return this
  }

  clone(): Driver {
    return new Driver(stateOf(this.source).toSource())
  }

  getState(): readonly number[] {
    return Array.from(stateOf(this.source).toWords())
  }

  unsafeNext(): number {
    return this.next()
  }

  unsafeJump(): void {
    this.jump()
  }
}

/**
 * The `randomType` parameter that makes `algorithm` drive fast-check.
 * @example
 * fc.assert(property, { randomType: randomType(pcg32) })
 */
export function randomType(
  algorithm: Algorithm = xoshiro128plusplus,
): (seed: number) => FastCheckGenerator & EarlyGenerator {
  checkAlgorithm('randomType', algorithm)
  return (value) => new Driver(seed(value, algorithm).toSource()) as Driver & EarlyGenerator
}
