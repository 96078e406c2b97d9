import { checkBetween } from '../../check/arguments.js'
import { chooseIndex } from '../collections/choose-index.js'
import type { Random } from '../random/random.js'
import { valueSampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'

/** `chance`, for a function that reports errors under its own name. */
export function chanceFor(fn: string, p: number): Random<boolean> {
  checkBetween(fn, 'p', p, 0, 1)
  // The high floats are the true ones, which rounds p down. The subtraction is exact.
  const draw = (source: Source): boolean => 1 - source.float() <= p
  const weights = [1 - p, p < 1.1102230246251565e-16 ? 0 : p]
  return valueSampler(draw, (choices) => chooseIndex(choices, weights, (source) => Number(draw(source))) === 1)
}

/**
 * `true` with probability `p`, rounded down to a multiple of 2^-53.
 * @example
 * const criticalHit = chance(0.05)
 */
export function chance(p = 0.5): Random<boolean> {
  return chanceFor('chance', p)
}
