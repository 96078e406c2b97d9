import { checkNames } from '../../check/arguments.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { ScaledGamma } from './gamma.js'

/** The parameters of `chiSquared`. */
export interface ChiSquaredParams {
  /** The degrees of freedom, from 1e-300 to 1e15. They need not be whole. */
  readonly df: number
}

const NAMES = ['df']

/**
 * The chi-squared distribution: the sum of the squares of `df` standard normal values. It is the gamma distribution
 * of shape df / 2 and scale 2, and draws the same values.
 * @example
 * chiSquared({ df: 5 }).sf(11.07) // the p-value of a test statistic
 */
export function chiSquared(params: ChiSquaredParams): ContinuousDistribution<ChiSquaredParams> {
  checkNames('chiSquared', params, NAMES)
  return new ChiSquared(checkPositiveWithin('chiSquared', 'df', params.df, 1e-300, 1e15) / 2, 2, 0)
}

class ChiSquared extends ScaledGamma<ChiSquaredParams> {
  get name(): string {
    return 'chiSquared'
  }
  get params(): ChiSquaredParams {
    return { df: 2 * this.shape }
  }
}
