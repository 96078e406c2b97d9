import { checkFinite } from '../../check/arguments.js'
import { type MutableGenerator, type SourceGenerator, thaw } from '../../core/random/generator.js'
import { derive, seed } from '../../core/seeding/seeding.js'
import type { Algorithm } from '../../core/state/engine.js'
import type { RandomState } from '../../core/state/state.js'
import { generatorOf } from './generator-of.js'

/** The shape of faker's `Randomizer`. */
export interface FakerRandomizer {
  /** The next `float`, in [0, 1). */
  next(): number
  /** Starts again from the state that belongs to `value`, in the same algorithm, whatever was drawn before. */
  seed(value: number | readonly number[]): void
}

/** Faker allows any numbers in an array, where `seed` takes words only. */
function stateFor(value: number | readonly number[], algorithm: Algorithm): RandomState {
  if (!Array.isArray(value) || value.every((item) => Number.isInteger(item) && item >>> 0 === item)) {
    return seed(value, algorithm)
  }
  let state = seed([], algorithm)
  for (const item of value) state = derive(state, checkFinite('seed', 'each item of value', item))
  return state
}

/**
 * A `Randomizer` for faker. A generator advances as faker draws, and `faker.seed(n)` moves it to
 * `seed(n, algorithm)`. A state never changes.
 * @example
 * const faker = new Faker({ locale: [en], randomizer: toFakerRandomizer(seed(42)) })
 */
export function toFakerRandomizer(from: RandomState | MutableGenerator): FakerRandomizer {
  let generator = generatorOf('toFakerRandomizer', from, 'float')
  return {
    next: () => generator.float(),
    seed(value) {
      const state = stateFor(value, generator.freeze().algorithm)
      const { source } = generator as Partial<SourceGenerator>
      // The interface has no way to move a generator, so one of the user's own making is left behind.
      if (source === undefined) generator = thaw(state)
      else source.moveTo(state)
    },
  }
}
