import { type MutableGenerator, SourceGenerator } from '../../core/random/generator.js'
import type { Seed } from '../../core/seeding/seed-hash.js'
import { seed } from '../../core/seeding/seeding.js'
import type { RandomState } from '../../core/state/state.js'
import { xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'
import { systemState } from './system.js'

/** Names a slot on the global object, so that the ES module and the CommonJS build share one generator. */
const SLOT = 'samedice.defaultGenerator'

type Slots = Record<symbol, SourceGenerator | undefined>

const isState = (value: Seed | RandomState): value is RandomState => (value as RandomState)?.toSource !== undefined

/**
 * Restarts the shared generator from a state, or from `seed(start)`, and returns it. References that were handed out
 * earlier follow.
 * @example
 * beforeEach(() => { seedDefaultGenerator(42) })
 */
export function seedDefaultGenerator(start: Seed | RandomState): MutableGenerator {
  const state = isState(start) ? start : seed(start)
  const slots = globalThis as unknown as Slots
  const generator = slots[Symbol.for(SLOT)] ?? new SourceGenerator(state.toSource())
  generator.source.moveTo(state)
  slots[Symbol.for(SLOT)] = generator
  return generator
}

/**
 * The one shared generator, seeded from the system on first use. It is not for secrets. With `start`, this is
 * `seedDefaultGenerator(start)`.
 * @example
 * const die = defaultGenerator().int(1, 6)
 */
export function defaultGenerator(start?: Seed | RandomState): MutableGenerator {
  if (start !== undefined) return seedDefaultGenerator(start)
  const existing = (globalThis as unknown as Slots)[Symbol.for(SLOT)]
  return existing ?? seedDefaultGenerator(systemState('defaultGenerator', xoshiro128plusplus))
}
