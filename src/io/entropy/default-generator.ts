import { SourceGenerator, type ThawedGenerator } from '../../core/random/generator.js'
import type { Seed } from '../../core/seeding/seed-hash.js'
import { seed } from '../../core/seeding/seeding.js'
import { isState, type RandomState } from '../../core/state/state.js'
import { stateOf, xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'
import { beforeSnapshot } from './snapshot.js'
import { systemState } from './system.js'

/** Names a slot on the global object, so that the ES module and the CommonJS build share one generator. */
const SLOT = 'samedice.defaultGenerator'

class SharedGenerator extends SourceGenerator {
  /** Whether the program chose the state, and not the system. */
  isSeeded = false

  override restore(state: RandomState): void {
    super.restore(state)
    this.isSeeded = true
  }
}

type Slots = Record<symbol, SharedGenerator | undefined>

/** The shared generator, which is made from `first` if there is none yet. */
function shared(first: () => SharedGenerator): SharedGenerator {
  const slots = globalThis as unknown as Slots
  slots[Symbol.for(SLOT)] ??= first()
  return slots[Symbol.for(SLOT)] as SharedGenerator
}

const fromSystem = (): RandomState => systemState('defaultGenerator', xoshiro128plusplus)

/** Keeps a state from the system out of a snapshot. A restored process takes a new one at its first draw. */
function renewAfterSnapshot(generator: SharedGenerator): SharedGenerator {
  const { source } = generator
  const renewed = (): typeof source => {
    source.moveTo(fromSystem())
    return renewAfterSnapshot(generator).source
  }
  beforeSnapshot(() => {
    if (!generator.isSeeded) source.reader = { next: () => renewed().next(), freeze: () => stateOf(renewed()) }
  })
  return generator
}

const startFromSystem = (): SharedGenerator => renewAfterSnapshot(new SharedGenerator(fromSystem().toSource()))

/**
 * Restarts the shared generator from a state, or from `seed(start)`, and returns it. References that were handed out
 * earlier follow.
 * @example
 * beforeEach(() => { seedDefaultGenerator(42) })
 */
export function seedDefaultGenerator(start: Seed | RandomState): ThawedGenerator {
  const state = isState(start) ? start : seed(start)
  const generator = shared(() => new SharedGenerator(state.toSource()))
  // Not `restore`, which a generator from an earlier release of the library lacks.
  generator.source.moveTo(state)
  generator.isSeeded = true
  return generator
}

/**
 * The one shared generator, seeded from the system on first use. It is not for secrets. With `start`, this is
 * `seedDefaultGenerator(start)`.
 * @example
 * const die = defaultGenerator().int(1, 6)
 */
export function defaultGenerator(start?: Seed | RandomState): ThawedGenerator {
  return start === undefined ? shared(startFromSystem) : seedDefaultGenerator(start)
}
