import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { pow } from '../../math/elementary/pow.js'
import { betaP, betaQ, betaTerm, logBetaTerm } from '../../math/special/incomplete-beta.js'
import { logBetaP, logBetaQ } from '../../math/special/log-tails.js'
import { CountDistribution } from '../count-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { GuidedInversion, INVERSION_LIMIT, invertCount } from '../samplers/count-inversion.js'
import { type CountSampler, drawPoisson } from '../samplers/counts.js'
import { standardGamma } from '../samplers/gamma.js'

/** The parameters of `negativeBinomial`. */
export interface NegativeBinomialParams {
  /** The number of successes to wait for: from 1e-100 to 1e15, and not necessarily whole. */
  readonly successes: number
  /** The probability of success: from 1e-100 to 1. */
  readonly p: number
}

const NAMES = ['successes', 'p']
// Below this the tail is too long to search.
const LEAST_INVERTED = 0.05
// So far past every mean that only the factor (1 - p)^k counts. The beta functions do not reach the largest doubles.
const FAR = 1e200

/**
 * The negative binomial or Pascal distribution: the number of failures before the given number of successes. Drawn by
 * inversion for a mean below 32 and `p` from 0.05 up, and else as a Poisson count whose mean is a gamma value (Devroye,
 * "Non-Uniform Random Variate Generation", 1986, X.4). A count above 2^53 is rounded to a double.
 * @example
 * const misses = negativeBinomial({ successes: 3, p: 0.25 })
 */
export function negativeBinomial(params: NegativeBinomialParams): DiscreteDistribution<NegativeBinomialParams> {
  checkNames('negativeBinomial', params, NAMES)
  return new NegativeBinomial(
    checkPositiveWithin('negativeBinomial', 'successes', params.successes, 1e-100, 1e15),
    checkPositiveWithin('negativeBinomial', 'p', params.p, 1e-100, 1),
  )
}

class NegativeBinomial extends CountDistribution<NegativeBinomialParams> {
  readonly name = 'negativeBinomial'

  constructor(
    readonly successes: number,
    readonly p: number,
  ) {
    super()
  }

  get isInverted(): boolean {
    return this.p >= LEAST_INVERTED && this.successes * (1 - this.p) < INVERSION_LIMIT * this.p
  }

  drawDirectly(source: Source): number {
    const { successes, p } = this
    const q = 1 - p
    if (this.isInverted) return invertCount(source, source.next(), exp(successes * log(p)), successes * q, -q)
    return drawPoisson(source, standardGamma(source, successes) * (q / p))
  }
  setUp(): CountSampler | null {
    const { successes, p } = this
    const q = 1 - p
    return this.isInverted ? new GuidedInversion(exp(successes * log(p)), successes * q, -q) : null
  }

  get params(): NegativeBinomialParams {
    return { successes: this.successes, p: this.p }
  }
  get mean(): number {
    return (this.successes * (1 - this.p)) / this.p
  }
  get variance(): number {
    return this.mean / this.p
  }
  get skewness(): number {
    const { successes, p } = this
    return p < 1 ? (2 - p) / Math.sqrt(successes * (1 - p)) : NaN
  }
  get excessKurtosis(): number {
    const { successes, p } = this
    return p < 1 ? (6 + (p * p) / (1 - p)) / successes : NaN
  }
  override get highest(): number {
    return this.p === 1 ? 0 : Infinity
  }

  pmfAt(k: number): number {
    const { successes, p } = this
    if (k > FAR) return 0
    return k === 0 ? pow(p, successes) : betaTerm(successes, k, p, 1 - p) / k
  }
  logPmfAt(k: number): number {
    const { successes, p } = this
    if (k > FAR) return k * log1p(-p)
    return k === 0 ? successes * log(p) : logBetaTerm(successes, k, p, 1 - p) - log(k)
  }
  cdfAt(k: number): number {
    const { successes, p } = this
    if (k <= Number.MAX_SAFE_INTEGER) return k === 0 ? pow(p, successes) : betaP(successes, k + 1, p, 1 - p)
    // k + 1 would be rounded, so the last step is added on its own.
    return k > FAR ? 1 : Math.min(1, betaP(successes, k, p, 1 - p) + this.pmfAt(k))
  }
  sfAt(k: number): number {
    const { successes, p } = this
    if (k <= Number.MAX_SAFE_INTEGER) return betaQ(successes, k + 1, p, 1 - p)
    return k > FAR ? 0 : Math.max(0, betaQ(successes, k, p, 1 - p) - this.pmfAt(k))
  }
  override logFarCdf(x: number): number {
    return this.logFarTail(Math.floor(x), logBetaP)
  }
  override logFarSf(x: number): number {
    return x > FAR ? this.logPmfAt(x) : this.logFarTail(Math.floor(x), logBetaQ)
  }
  logFarTail(k: number, logTail: typeof logBetaP): number {
    const { successes, p } = this
    if (k <= Number.MAX_SAFE_INTEGER) return logTail(successes, k + 1, p, 1 - p)
    // k + 1 would be rounded. This far out, the last step changes a tail as it does the mass.
    return logTail(successes, k, p, 1 - p) + (log1p(-p) + log1p((successes - 1) / k))
  }
}
