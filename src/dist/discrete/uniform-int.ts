import { checkNames } from '../../check/arguments.js'
import type { Runs } from '../../core/random/random.js'
import { fairWord, highProduct, isSurelyFair, type Source } from '../../core/state/source.js'
import { checkIntBounds } from '../../core/values/int.js'
import { IntRuns } from '../../core/values/int-runs.js'
import { log } from '../../math/elementary/log.js'
import { type DiscreteDistribution, IntegerDistribution } from '../discrete-distribution.js'
import type { DistributionRecipe } from '../recipe.js'

/** The parameters of `uniformInt`: safe integers, both included. */
export interface UniformIntParams {
  readonly min: number
  readonly max: number
}

const NAMES = ['min', 'max']

/**
 * Each whole number from `min` to `max` with the same probability. It draws the values that `int(min, max)` does.
 * @example
 * uniformInt({ min: 1, max: 6 }).cdf(2) // 1/3
 */
export function uniformInt(params: UniformIntParams): DiscreteDistribution<UniformIntParams> {
  checkNames('uniformInt', params, NAMES)
  const { min, max } = params
  checkIntBounds('uniformInt', min, max)
  return new UniformInt(min + 0, max + 0)
}

class UniformInt extends IntegerDistribution<UniformIntParams> {
  readonly name = 'uniformInt'

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    const count = this.max - this.min + 1
    if (count > 4294967296 || source.reader !== null) return source.int(this.min, this.max)
    // `Source.int` is spelt out, to stay within the four calls that JavaScriptCore inlines.
    const word = source.next()
    return this.min + highProduct(isSurelyFair(word, count) ? word : fairWord(source, word, count), count)
  }

  override runs(): Runs {
    return new IntRuns(this.min, this.count)
  }

  override recipe(): DistributionRecipe {
    return { kind: 'int', min: this.min, max: this.max }
  }

  get params(): UniformIntParams {
    return { min: this.min, max: this.max }
  }
  get mean(): number {
    return (this.min + this.max) / 2
  }
  get variance(): number {
    return ((this.max - this.min) * (this.count + 1)) / 12
  }
  get skewness(): number {
    return this.count > 1 ? 0 : NaN
  }
  get excessKurtosis(): number {
    return this.count > 1 ? -1.2 - 0.2 / this.variance : NaN
  }
  override get entropy(): number {
    return log(this.count)
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }
  get count(): number {
    return this.max - this.min + 1
  }

  pmfAt(): number {
    return 1 / this.count
  }
  logPmfAt(): number {
    return 0 - log(this.count)
  }
  cdfAt(k: number): number {
    return (k - this.min + 1) / this.count
  }
  sfAt(k: number): number {
    return (this.max - k) / this.count
  }
  override guess(p: number): number {
    return this.min + p * this.count
  }
  override between(a: number, b: number): number {
    return Math.max(0, Math.min(Math.floor(b), this.max) - Math.max(Math.floor(a), this.min - 1)) / this.count
  }
}
