import { checkInteger, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { BetaBinomialMasses, logMassOf, massOf } from '../../math/special/beta-binomial.js'
import { betaInverse } from '../../math/special/incomplete-beta-inverse.js'
import { cached } from '../cache.js'
import { CountDistribution } from '../count-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { betaBinomialSampler, drawBetaBinomial } from '../samplers/beta-binomial.js'
import type { CountSampler } from '../samplers/counts.js'

/** The parameters of `betaBinomial`. */
export interface BetaBinomialParams {
  /** The number of trials: a safe integer from 0 up. */
  readonly n: number
  /** The shape for successes, from 1e-100 to 1e100. The mean is n alpha / (alpha + beta). */
  readonly alpha: number
  /** The shape for failures, from 1e-100 to 1e100. */
  readonly beta: number
}

const NAMES = ['n', 'alpha', 'beta']

/**
 * The beta-binomial distribution: the number of successes in `n` trials that share one probability, itself drawn from
 * `beta({ alpha, beta })`. Drawn by inversion up to 100 trials, and else as a beta value and then a binomial one.
 * @example
 * const nextHundred = betaBinomial({ n: 100, alpha: 1 + successes, beta: 1 + failures })
 */
export function betaBinomial(params: BetaBinomialParams): DiscreteDistribution<BetaBinomialParams> {
  checkNames('betaBinomial', params, NAMES)
  return new BetaBinomial(
    checkInteger('betaBinomial', 'n', params.n, 0, Number.MAX_SAFE_INTEGER) + 0,
    checkPositiveWithin('betaBinomial', 'alpha', params.alpha, 1e-100, 1e100),
    checkPositiveWithin('betaBinomial', 'beta', params.beta, 1e-100, 1e100),
  )
}

class BetaBinomial extends CountDistribution<BetaBinomialParams> {
  readonly name = 'betaBinomial'

  constructor(
    readonly n: number,
    readonly alpha: number,
    readonly beta: number,
  ) {
    super()
  }

  drawDirectly(source: Source): number {
    return drawBetaBinomial(source, this.n, this.alpha, this.beta)
  }
  setUp(): CountSampler | null {
    return betaBinomialSampler(this.n, this.alpha, this.beta)
  }

  get params(): BetaBinomialParams {
    return { n: this.n, alpha: this.alpha, beta: this.beta }
  }
  get mean(): number {
    return this.n * (this.alpha / (this.alpha + this.beta))
  }
  /** The variance of one trial. */
  get trialVariance(): number {
    const sum = this.alpha + this.beta
    return (this.alpha / sum) * (this.beta / sum)
  }
  get variance(): number {
    const sum = this.alpha + this.beta
    return this.n * this.trialVariance * ((sum + this.n) / (sum + 1))
  }
  get skewness(): number {
    const { n, alpha, beta } = this
    const sum = alpha + beta
    return n === 0 ? NaN : (((beta - alpha) / sum) * ((sum + 2 * n) / (sum + 2))) / this.sd
  }
  get excessKurtosis(): number {
    const { n } = this
    const sum = this.alpha + this.beta
    // The textbook kurtosis with its 3 taken away term by term, since it tends to 3.
    const share = sum / (sum + n) / n
    const gain = (6 + (sum - 1) * share) / this.trialVariance - 6 * sum * share
    return n === 0 ? NaN : (gain * ((sum + 1) / (sum + 2)) - 6 * ((5 * sum + 6) / (sum + 2))) / (sum + 3)
  }
  override get highest(): number {
    return this.n
  }

  buildMasses(): BetaBinomialMasses {
    return new BetaBinomialMasses(this.n, this.alpha, this.beta)
  }
  get masses(): BetaBinomialMasses {
    return cached(this as BetaBinomial, 'buildMasses')
  }
  /** P(first ≤ X ≤ last), for whole numbers of the support. */
  sum(first: number, last: number): number {
    if (first > last) return 0
    const { n, alpha, beta } = this
    const count = last - first + 1
    // These are exact, so that a quantile falls on the right side of a tie.
    if (count === n + 1 || (alpha === 1 && beta === 1)) return count / (n + 1)
    if (alpha === beta && 2 * count === n + 1 && (first === 0 || last === n)) return 0.5
    return massOf(this.masses.sum(first, last))
  }
  /** The cdf or the sf. Where it is nearly 1 it comes from the other, which keeps it monotone. */
  tail(k: number, isLower: boolean): number {
    const side = (lower: boolean): number => (lower ? this.sum(0, k) : this.sum(k + 1, this.n))
    const isBelow = k < this.mean
    const outer = side(isBelow)
    if (outer < 0.9) return isBelow === isLower ? outer : 1 - outer
    return isBelow === isLower ? 1 - side(!isBelow) : side(!isBelow)
  }

  pmfAt(k: number): number {
    return this.sum(k, k)
  }
  logPmfAt(k: number): number {
    return this.n === 0 ? 0 : logMassOf(this.masses.at(k))
  }
  cdfAt(k: number): number {
    return this.tail(k, true)
  }
  sfAt(k: number): number {
    return this.tail(k, false)
  }
  override logFarCdf(x: number): number {
    return logMassOf(this.masses.sum(0, Math.floor(x) + 0))
  }
  override logFarSf(x: number): number {
    return logMassOf(this.masses.sum(Math.floor(x) + 1, this.n))
  }
  override between(a: number, b: number): number {
    return this.sum(Math.max(Math.floor(a) + 1, 0), Math.min(Math.floor(b) + 0, this.n))
  }
  // With equal tiny shapes, the cdf rounds to 1/2 all the way from 0 to n - 1.
  override quantileInside(p: number): number {
    return p === 0.5 && this.alpha === this.beta ? Math.floor(this.n / 2) : super.quantileInside(p)
  }
  override isfInside(q: number): number {
    return q === 0.5 && this.alpha === this.beta ? Math.floor(this.n / 2) : super.isfInside(q)
  }
  /** For many trials, n times the quantile of the beta distribution that has the mean and the variance of X / n. */
  override guess(p: number, q: number): number {
    const { n, alpha, beta } = this
    if (n < 512) return super.guess(p, q)
    const shrink = (n - 1) / (n + alpha + beta)
    const [x, y] = betaInverse(Math.max(alpha * shrink, 1e-100), Math.max(beta * shrink, 1e-100), p, q)
    return x <= y ? n * x : n - n * y
  }
}
