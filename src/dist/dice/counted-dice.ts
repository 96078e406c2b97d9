import { logOfRatio, ratio } from '../../math/elementary/ratio.js'
import { cached } from '../cache.js'
import { IntegerDistribution } from '../discrete-distribution.js'
import type { Moments } from './summary.js'

/** The parameters of a distribution from `dice`. */
export interface DiceParams {
  /** The notation in its plainest spelling, which `dice` reads. */
  readonly notation: string
}

/** @internal A roll whose probabilities are quotients of whole numbers. */
export abstract class CountedDice extends IntegerDistribution<DiceParams> {
  readonly name = 'dice'

  /** How many outcomes give more than `a` and at most `b`, and how many there are in all. */
  abstract outcomes(a: number, b: number): [ways: bigint, total: bigint]
  abstract findMoments(): Moments

  override shownArguments(): unknown[] {
    return [this.params.notation]
  }

  get mean(): number {
    return cached(this as CountedDice, 'findMoments').mean
  }
  get variance(): number {
    return cached(this as CountedDice, 'findMoments').variance
  }
  get skewness(): number {
    return cached(this as CountedDice, 'findMoments').skewness
  }
  get excessKurtosis(): number {
    return cached(this as CountedDice, 'findMoments').excessKurtosis
  }

  pmfAt(k: number): number {
    return this.between(k - 1, k)
  }
  logPmfAt(k: number): number {
    return logOfRatio(...this.outcomes(k - 1, k))
  }
  cdfAt(k: number): number {
    return this.between(-Infinity, k)
  }
  sfAt(k: number): number {
    return this.between(k, Infinity)
  }
  override logFarCdf(x: number): number {
    return logOfRatio(...this.outcomes(-Infinity, x))
  }
  override logFarSf(x: number): number {
    return logOfRatio(...this.outcomes(x, Infinity))
  }
  override between(a: number, b: number): number {
    return ratio(...this.outcomes(a, b))
  }
}
