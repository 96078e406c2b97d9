import { LONG } from '../core/collections/numbers.js'
import { runsOf } from '../core/random/fill.js'
import { SHORTEST, SourceGenerator, type ThawedGenerator } from '../core/random/generator.js'
import type { Fillable, Random } from '../core/random/random.js'
import type { Repeated } from '../core/random/sequence.js'
import { checkState, type RandomState } from '../core/state/state.js'
import { conversionOf } from './vector/conversions.js'
import { fillVectorized } from './vector/fill.js'
import { BATCH } from './vector/layout.js'

class VectorGenerator extends SourceGenerator {
  override tryFill(target: Fillable<unknown>, random: Random<unknown>): boolean {
    // `fillVectorized` would refuse these too, but inlining it leaves V8 no room for the core's loop.
    if (target.length < BATCH / 2 && this.source.reader === null && runsOf(random) !== undefined) return false
    return fillVectorized(this.source, target, random)
  }

  override draw<A>(random: Random<A>): A {
    if (random?.tag !== 'array') return super.draw(random)
    const { part, length } = random as Random<unknown> as Repeated<unknown>
    if (length < SHORTEST || conversionOf(part) === null) return super.draw(random)
    if (length <= LONG) return this.fill(new Array<unknown>(length), part) as A
    // The array grows from a value of the right kind, for the reason given at `allocateNumbers`.
    const values = [this.clone().draw(part)]
    values.length = length
    return this.fill(values, part) as A
  }

  override clone(): ThawedGenerator {
    return new VectorGenerator(this.freeze().toSource())
  }
}

/**
 * The core's `thaw`, for a state of any algorithm, but long fills and arrays run in WebAssembly where the host allows
 * it. The values and the final state are the same.
 * @example
 * const noise = thaw(seed(42)).fill(new Float64Array(1_000_000), normal())
 */
export function thaw(state: RandomState): ThawedGenerator {
  return new VectorGenerator(checkState('thaw', state).toSource())
}
