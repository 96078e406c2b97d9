import type { MutableGenerator } from '../../core/random/generator.js'
import type { RandomState } from '../../core/state/state.js'
import { generatorOf } from './generator-of.js'

/**
 * A stand-in for the built-in random function: each call gives the next `float`, in [0, 1) with 53 random bits.
 * A generator, which may be a secure one, advances with the calls. A state never changes.
 * @example
 * const height = randomNormal.source(toMathRandom(seed(42)))(170, 10)
 */
export function toMathRandom(from: RandomState | Pick<MutableGenerator, 'float'>): () => number {
  const generator = generatorOf('toMathRandom', from, 'float')
  return () => generator.float()
}
