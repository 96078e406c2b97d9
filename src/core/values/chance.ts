import { checkBetween } from '../../check/arguments.js'
import type { Random } from '../random/random.js'
import { sampler } from '../random/sampler.js'

/** `chance`, for a function that reports errors under its own name. */
export function chanceFor(fn: string, p: number): Random<boolean> {
  checkBetween(fn, 'p', p, 0, 1)
  // The high floats are the true ones, so that a value shrinks to false. The subtraction is exact.
  return sampler((source) => 1 - source.float() <= p)
}

/**
 * `true` with probability `p`, rounded down to a multiple of 2^-53.
 * @example
 * const criticalHit = chance(0.05)
 */
export function chance(p = 0.5): Random<boolean> {
  return chanceFor('chance', p)
}
