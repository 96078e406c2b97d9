// The two versions of Effect share these imports. Only the way to the fiber's service differs.

import * as Effect from 'effect/Effect'
import * as EffectRandom from 'effect/Random'
import { checkRandom, type Random } from '../../core/random/random.js'
import { evaluate } from '../../core/random/run.js'
import { seed } from '../../core/seeding/seeding.js'
import { generatorBehind } from '../adapters/effect.js'

type WithService = <A>(use: (service: object) => Effect.Effect<A>) => Effect.Effect<A>

const withService: WithService = (use) => {
  // Only Effect 3 has it, and a bundler refuses a name that it sees to be missing.
  const randomWith: WithService | undefined = Reflect.get(EffectRandom, 'randomWith')
  return randomWith === undefined ? Effect.flatMap(EffectRandom.Random, use) : randomWith(use)
}

const wordOf = (float: number): number => (float * 4294967296) >>> 0

/**
 * An `Effect` of version 3 or 4 that draws from the fiber's `Random` service. On a service from `toEffectRandom` it
 * gives the values of the generator's `draw`. Any other service seeds each draw with four of its floats.
 * @example
 * const roll = Effect.runSync(draw(int(1, 6)))
 */
export function draw<A>(random: Random<A>): Effect.Effect<A> {
  checkRandom('draw', 'random', random)
  return withService((service) => {
    const generator = generatorBehind(service)
    if (generator !== undefined) return Effect.sync(() => generator.draw(random))
    const { next } = EffectRandom
    return Effect.map(Effect.all([next, next, next, next]), (floats) => evaluate(random, seed(floats.map(wordOf))))
  })
}
