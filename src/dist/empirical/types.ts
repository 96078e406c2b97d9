import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { Distribution } from '../distribution.js'
import type { SavedEmpirical } from '../saved/types.js'

/** Statistics of the data itself. */
export interface EmpiricalStats {
  readonly count: number
  readonly min: number
  readonly max: number
  readonly mean: number
  /** The sample variance, with the divisor `count - 1`. It is 0 for one value. */
  readonly variance: number
}

/** One bin and the statistics of its values. In an empty bin `min`, `max`, `mean`, `variance` and `sd` are NaN. */
export interface EmpiricalBin extends EmpiricalStats {
  readonly index: number
  /** The lower bound. Only the first bin includes it. */
  readonly lower: number
  /** The upper bound, included. */
  readonly upper: number
  /** The sample standard deviation. It is 0 if the values are all equal. */
  readonly sd: number
  /** The share of the data that is in this bin or an earlier one. */
  readonly cumulative: number
}

/**
 * Chooses the distribution within a bin that has values. The result is restricted to the bin; `undefined` keeps the
 * default for that bin.
 * @example
 * const histogram: EmpiricalKernel = ({ lower, upper }) => uniform({ min: lower, max: upper })
 */
export type EmpiricalKernel = (bin: EmpiricalBin) => Distribution | undefined

/** The options of `empirical`. */
export interface EmpiricalOptions {
  /** The number of equal-width bins, from 1 to 1,000,000. Default 1000. */
  readonly bins?: number | undefined
  /** Default: a normal with the bin's mean and standard deviation, or a constant if its values are all equal. */
  readonly kernel?: EmpiricalKernel | undefined
}

/**
 * A distribution estimated from data. A constant bin is an atom: `probability(x)` gives its weight, and `pdf` leaves
 * it out. `mean` and `variance` are those of the draws, while `stats` has those of the data.
 */
export interface EmpiricalDistribution extends ContinuousDistribution<SavedEmpirical> {
  readonly stats: EmpiricalStats
  /** Every bin in order, the empty ones too. */
  readonly bins: readonly EmpiricalBin[]
  /** The digest, which is what `JSON.stringify` writes. */
  toJSON(): SavedEmpirical
}
