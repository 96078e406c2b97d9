import { checkBetween, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { log, log1p } from '../../math/elementary/log.js'
import { type DiscreteDistribution, IntegerDistribution } from '../discrete-distribution.js'

/** The parameters of `bernoulli`. */
export interface BernoulliParams {
  /** The probability of 1: from 0 to 1. */
  readonly p: number
}

const NAMES = ['p']
const TWO_30 = 1073741824

/**
 * 1 with probability exactly `p`, however small, and else 0. The digits of a uniform value are compared with those of
 * `p`, 30 bits at a time, until they differ (Knuth and Yao, 1976).
 * @example
 * const hit = bernoulli({ p: 0.3 })
 */
export function bernoulli(params: BernoulliParams): DiscreteDistribution<BernoulliParams> {
  checkNames('bernoulli', params, NAMES)
  return new Bernoulli(checkBetween('bernoulli', 'p', params.p, 0, 1) + 0)
}

/** Goes on comparing after the first 30 bits were equal. */
function breakTie(source: Source, p: number): number {
  for (let rest = (p * TWO_30) % 1; rest > 0; rest = (rest * TWO_30) % 1) {
    const gap = (source.next() >>> 2) - Math.floor(rest * TWO_30)
    if (gap !== 0) return gap >>> 31
  }
  return 0
}

class Bernoulli extends IntegerDistribution<BernoulliParams> {
  readonly name = 'bernoulli'

  constructor(readonly p: number) {
    super()
  }

  drawFrom(source: Source): number {
    // The sign bit is the answer, which spares a branch that cannot be predicted.
    const gap = (source.next() >>> 2) - ((this.p * TWO_30) | 0)
    return gap !== 0 ? gap >>> 31 : breakTie(source, this.p)
  }

  get params(): BernoulliParams {
    return { p: this.p }
  }
  get mean(): number {
    return this.p
  }
  get variance(): number {
    return this.p * (1 - this.p)
  }
  get skewness(): number {
    return this.variance > 0 ? (1 - 2 * this.p) / this.sd : NaN
  }
  get excessKurtosis(): number {
    return this.variance > 0 ? 1 / this.variance - 6 : NaN
  }
  override get entropy(): number {
    const p = this.p
    return this.variance > 0 ? -p * log(p) - (1 - p) * log1p(-p) : 0
  }
  override get lowest(): number {
    return this.p === 1 ? 1 : 0
  }
  override get highest(): number {
    return this.p === 0 ? 0 : 1
  }

  pmfAt(k: number): number {
    return k === 1 ? this.p : 1 - this.p
  }
  logPmfAt(k: number): number {
    return k === 1 ? log(this.p) : log1p(0 - this.p)
  }
  cdfAt(): number {
    return 1 - this.p
  }
  sfAt(): number {
    return this.p
  }
  override guess(): number {
    return 0
  }
}
