import { refuseType } from '../../check/errors.js'
import type { Seed } from '../seeding/seed-hash.js'
import { reseed } from '../seeding/seeding.js'
import { discard } from '../state/discard.js'
import { INSPECT } from '../state/inspect.js'
import type { Source } from '../state/source.js'
import { checkState, type RandomState, shortText } from '../state/state.js'
import { stateOf } from '../state/xoshiro128plusplus.js'
import { checkIntBounds } from '../values/int.js'
import { fillBest } from './fill.js'
import { checkRandom, type Fillable, type Random } from './random.js'

/** The fast path: a generator that advances in place, and gives the same values as `run` on the pure states. */
export interface MutableGenerator {
  /** A whole number from 0 to 2^32 - 1. */
  uint32(): number
  /** A number in [0, 1) with 53 random bits. */
  float(): number
  /** A whole number from `min` to `max`, both included, exactly unbiased. */
  int(min: number, max: number): number
  /** One value of `random`. */
  draw<A>(random: Random<A>): A
  /** Draws a value for each element of an array or typed array, in order, and returns that array. */
  fill<A, Target extends Fillable<A>>(target: Target, random: Random<A & Target[number]>): Target
  /** Skips `n` words. */
  discard(n: number | bigint): void
  /** Mixes more seed material into the state. */
  reseed(value: Seed): void
  /** A generator that goes on from here on its own. */
  clone(): MutableGenerator
  /** The current state. The generator stays usable, and the state never changes. */
  freeze(): RandomState
}

/** A generator that this library made. Beyond what any `MutableGenerator` does, it can go back to a state. */
export interface ThawedGenerator extends MutableGenerator {
  /** Goes on from `state`, which may be of another algorithm. Whoever holds this generator follows. */
  restore(state: RandomState): void
  /** A generator that goes on from here on its own. */
  clone(): ThawedGenerator
  /** The text of the current state, which is what `JSON.stringify` writes. */
  toJSON(): string
}

/** @internal The shortest fill that is offered to `tryFill`. A shorter one does not repay the vector path's calls. */
export const SHORTEST = 512

/** The public face of a `Source`: it checks arguments, which samplers have no need to. */
export class SourceGenerator implements ThawedGenerator {
  /** @internal */
  source: Source

  constructor(source: Source) {
    this.source = source
  }

  uint32(): number {
    return this.source.next() >>> 0
  }

  float(): number {
    return this.source.float()
  }

  int(min: number, max: number): number {
    checkIntBounds('int', min, max)
    return this.source.int(min, max)
  }

  draw<A>(random: Random<A>): A {
    return checkRandom('draw', 'random', random).drawFrom(this.source, 0)
  }

  fill<A, Target extends Fillable<A>>(target: Target, random: Random<A & Target[number]>): Target {
    if (!Array.isArray(target) && !(ArrayBuffer.isView(target) && 'length' in target)) {
      refuseType('fill', 'the target', 'an array or a typed array', target)
    }
    checkRandom('fill', 'random', random)
    if (target.length >= SHORTEST && this.tryFill?.(target, random)) return target
    fillBest(random, this.source, target, 0)
    return target
  }

  /** @internal A subclass's own way to do a long fill, which says whether it did. An override would slow short ones. */
  tryFill?(target: Fillable<unknown>, random: Random<unknown>): boolean

  discard(n: number | bigint): void {
    this.source.moveTo(discard(stateOf(this.source), n))
  }

  reseed(value: Seed): void {
    this.source.moveTo(reseed(stateOf(this.source), value))
  }

  restore(state: RandomState): void {
    this.source.moveTo(checkState('restore', state))
  }

  clone(): ThawedGenerator {
    return new SourceGenerator(stateOf(this.source).toSource())
  }

  freeze(): RandomState {
    return stateOf(this.source)
  }

  toJSON(): string {
    return this.freeze().toJSON()
  }

  /** @internal Asking a `Lender` for its state would change what it draws. */
  [INSPECT](): string {
    return `MutableGenerator(${'lend' in this.source ? '' : shortText(this.freeze())})`
  }
}

/**
 * A mutable generator that starts at `state`, for the hot loop. `state` itself never changes.
 * @example
 * const g = thaw(seed(42))
 * const noise = g.fill(new Float64Array(1000), float)
 */
export function thaw(state: RandomState): ThawedGenerator {
  return new SourceGenerator(checkState('thaw', state).toSource())
}

/** A source that cannot be cloned, and so lends generators of its own kind. */
export interface Lender {
  lend<A>(borrower: (generator: MutableGenerator) => A): A
}

/** Calls `borrower` with a generator on `source`, and cuts that generator loose afterwards. */
export function lend<A>(source: Source & Partial<Lender>, borrower: (generator: MutableGenerator) => A): A {
  if (source.lend !== undefined) return source.lend(borrower)
  const generator = new SourceGenerator(source)
  try {
    return borrower(generator)
  } finally {
    generator.source = stateOf(source).toSource()
  }
}
