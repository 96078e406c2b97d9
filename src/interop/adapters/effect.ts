import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { shuffle } from '../../core/collections/shuffle.js'
import type { MutableGenerator } from '../../core/random/generator.js'
import type { RandomState } from '../../core/state/state.js'
import { generatorOf } from './generator-of.js'

/** The shape of the `Random` service of Effect 4. */
export interface EffectRandom {
  /** Any safe integer, each equally likely. */
  nextIntUnsafe(): number
  /** The next `float`, in [0, 1). */
  nextDoubleUnsafe(): number
}

/** What Effect 3's service is made of: the `effect` module, or these three of its exports. */
export interface Effect3<Service> {
  readonly Effect: { sync(evaluate: () => unknown): unknown }
  readonly Chunk: { fromIterable(items: Iterable<unknown>): unknown }
  readonly Random: { readonly RandomTypeId: symbol; make(seed: never): Service }
}

/** The key is in the global registry, so that each loaded copy of the library knows the services of the others. */
const GENERATOR = /* @__PURE__ */ Symbol.for('samedice.generator')

/** @internal The generator of a service from `toEffectRandom`, if it can draw any `Random`. */
export function generatorBehind(service: object): Pick<MutableGenerator, 'draw'> | undefined {
  const generator = (service as { [GENERATOR]?: () => MutableGenerator })[GENERATOR]?.()
  return typeof generator?.draw === 'function' ? generator : undefined
}

function serviceOf3(generator: MutableGenerator, effect: Effect3<unknown>): object {
  const id = effect?.Random?.RandomTypeId
  if (typeof id !== 'symbol') {
    refuseType('toEffectRandom', 'effect', '{ Chunk, Effect, Random } of Effect 3', effect, 'Effect 4 needs none')
  }
  const sync = checkFunction('toEffectRandom', 'effect.Effect.sync', effect.Effect?.sync)
  const toChunk = checkFunction('toEffectRandom', 'effect.Chunk.fromIterable', effect.Chunk?.fromIterable)
  const nextInt = (): number => generator.int(0, Number.MAX_SAFE_INTEGER - 1)
  const between = (min: number, max: number): number => {
    // Effect 3 leaves the upper bound out. An empty range gives the lower one, where its own service gives NaN.
    const low = Math.ceil(min)
    const high = Math.max(low, Math.ceil(max) - 1)
    if (min <= max && Number.isSafeInteger(low) && Number.isSafeInteger(high)) return generator.int(low, high)
    // For bounds that are reversed or not safe, its own service adds a remainder to `min`.
    return min + (nextInt() % (max - min))
  }
  return {
    [id]: id,
    next: sync(() => generator.float()),
    nextBoolean: sync(() => generator.float() > 0.5),
    nextInt: sync(nextInt),
    nextRange: (min: number, max: number) => sync(() => min + (max - min) * generator.float()),
    nextIntBetween: (min: number, max: number) => sync(() => between(min, max)),
    shuffle: (items: Iterable<unknown>) => sync(() => toChunk(generator.draw(shuffle(items)))),
  }
}

const serviceOf4 = (generator: MutableGenerator): EffectRandom => ({
  nextIntUnsafe: () => generator.int(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  nextDoubleUnsafe: () => generator.float(),
})

/**
 * The `Random` service of Effect 4. A generator advances as the program draws. A state never changes.
 * @example
 * Effect.provideService(program, Random.Random, toEffectRandom(seed(42)))
 */
export function toEffectRandom(from: RandomState | Pick<MutableGenerator, 'float' | 'int'>): EffectRandom
/**
 * The `Random` service of Effect 3. Its members are effects, so it needs Effect's own constructors. Install it with
 * `Effect.withRandom`: Effect 3 ignores a `Random` that comes from `provideService`, and runs unseeded.
 * @example
 * Effect.withRandom(program, toEffectRandom(seed(42), { Chunk, Effect, Random }))
 */
export function toEffectRandom<Service>(
  from: RandomState | Pick<MutableGenerator, 'float' | 'int' | 'draw'>,
  effect: Effect3<Service>,
): Service
export function toEffectRandom(from: RandomState | Partial<MutableGenerator>, effect?: Effect3<unknown>): unknown {
  const generator = generatorOf('toEffectRandom', from, effect === undefined ? 'int' : 'draw') as MutableGenerator
  const service = effect === undefined ? serviceOf4(generator) : serviceOf3(generator, effect)
  // It is not enumerable, so a copy with a member replaced counts as another service.
  return Object.defineProperty(service, GENERATOR, { value: () => generator })
}
