import { checkInteger, checkNames } from '../../check/arguments.js'
import { checkWeights } from '../../core/collections/weights.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { logTinyShare, WeightSum, weightScale } from '../../math/elementary/weight-sum.js'
import { logGamma1p } from '../../math/special/gamma.js'
import { logPoissonTerm } from '../../math/special/incomplete-gamma-term.js'
import { drawBinomial } from '../samplers/counts.js'
import { refuseUnbound } from '../unbound.js'
import {
  checkMatrixSize,
  copyList,
  copyPoint,
  MultivariateDistribution,
  type Vector,
} from './multivariate-distribution.js'

/** The parameters of `multinomial`. */
export interface MultinomialParams {
  /** The number of trials: a safe integer from 0 up. */
  readonly n: number
  /** One for each category: finite, at least 0, and not all 0. They need not sum to 1. */
  readonly weights: Vector
}

/** What `multinomial` returns. */
export interface Multinomial extends MultivariateDistribution<{ n: number; weights: number[] }> {
  /** The probability of the counts `x`: 0 unless they are whole numbers from 0 up that sum to `n`. */
  pmf(x: Vector): number
  /** The natural logarithm of `pmf`, finite also where that underflows. */
  logPmf(x: Vector): number
}

const NAMES = ['n', 'weights']

/**
 * The multinomial distribution: how many of `n` independent trials fall in each category. A draw takes at most one
 * binomial value a category, whatever `n` is. A category of weight 0 stays empty.
 * @example
 * const votes = multinomial({ n: 1_000_000, weights: [48, 47, 5] })
 */
export function multinomial(params: MultinomialParams): Multinomial {
  checkNames('multinomial', params, NAMES)
  const n = checkInteger('multinomial', 'n', params.n, 0, Number.MAX_SAFE_INTEGER)
  return new ConditionalBinomials(
    n + 0,
    checkWeights('multinomial', copyList('multinomial', 'weights', params.weights)),
  )
}

class ConditionalBinomials extends MultivariateDistribution<Multinomial['params']> implements Multinomial {
  readonly name = 'multinomial'
  readonly scale: number
  readonly total = new WeightSum()
  /** The scaled weight of all later categories, summed from the far end so that it cannot cancel. */
  readonly later: number[]

  constructor(
    readonly n: number,
    readonly weights: readonly number[],
  ) {
    super()
    this.scale = weightScale(weights)
    this.later = weights.slice()
    for (let i = weights.length - 1; i >= 0; i--) {
      this.later[i] = this.total.high
      this.total.add(weights[i] * this.scale)
    }
  }

  drawFrom(source: Source): number[] {
    const counts: number[] = []
    for (let i = 0, left = this.n; i < this.later.length; i++) {
      const weight = this.weights[i] * this.scale
      const later = this.later[i]
      let count = 0
      if (later === 0) count = left
      else if (weight > 0 && left > 0) {
        // The rarer side is drawn, since a probability near 1 would round away its complement.
        const rarer = drawBinomial(source, left, Math.min(weight, later) / (weight + later))
        count = weight <= later ? rarer : left - rarer
      }
      counts.push(count)
      left -= count
    }
    return counts
  }

  probabilities(): number[] {
    return this.weights.map((weight) => new WeightSum().add(weight * this.scale).over(this.total))
  }

  get params(): Multinomial['params'] {
    return { n: this.n, weights: this.weights.slice() }
  }
  get mean(): number[] {
    return this.probabilities().map((p) => this.n * p)
  }
  get covariance(): number[][] {
    checkMatrixSize(this.name, this.weights.length)
    const total = this.total
    const probabilities = this.probabilities()
    return probabilities.map((p, i) => {
      const others = total.without(this.weights[i] * this.scale) / total.high
      return probabilities.map((q, j) => this.n * (p * (i === j ? others : -q)) + 0)
    })
  }

  pmf(x: Vector): number {
    if (this?.logMass === undefined) refuseUnbound('pmf')
    return exp(this.logMass('multinomial.pmf', x))
  }
  logPmf(x: Vector): number {
    if (this?.logMass === undefined) refuseUnbound('logPmf')
    return this.logMass('multinomial.logPmf', x)
  }

  // Independent Poisson counts of means n p, given that they sum to n. No large factorials cancel in this form.
  logMass(fn: string, x: Vector): number {
    const { n } = this
    const weights = this.weights
    const counts = copyPoint(fn, x, weights.length)
    if (counts.some((k, i) => !Number.isInteger(k) || k < 0 || (k > 0 && weights[i] === 0))) return -Infinity
    if (counts.reduce((left, k) => left - k, n) !== 0) return -Infinity
    if (n === 0) return 0
    const logDivisor = logPoissonTerm(n, n)
    const sum = new WeightSum().add(-logDivisor.high).add(-logDivisor.low)
    for (let i = 0; i < counts.length; i++) {
      const k = counts[i]
      const weight = new WeightSum().add(weights[i] * this.scale)
      const p = weight.over(this.total)
      if (p > 1e-290) {
        const meanLow = productError(n, p, n * p) + n * weight.missedBy(p, this.total)
        const logTerm = logPoissonTerm(k, n * p, meanLow)
        sum.add(logTerm.high).add(logTerm.low)
      } else if (k > 0) sum.add(k * (log(n) + logTinyShare(weights[i], this.scale, this.total)) - logGamma1p(k))
    }
    return Math.min(sum.high, 0)
  }
}
