import { checkNames } from '../../check/arguments.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { Gamma } from './gamma.js'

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
  return new Gamma<ChiSquaredParams>(
    'chiSquared',
    checkPositiveWithin('chiSquared', 'df', params.df, 1e-300, 1e15) / 2,
    2,
    0,
  )
}
