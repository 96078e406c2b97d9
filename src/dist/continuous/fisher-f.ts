import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError, sumError } from '../../math/elementary/double-double.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { logBeta, logScaledBeta } from '../../math/special/beta.js'
import { digammaLessLog } from '../../math/special/digamma.js'
import { logOddsEntropy } from '../../math/special/entropy.js'
import { betaP, betaQ, betaTermOver, logBetaTerm } from '../../math/special/incomplete-beta.js'
import { betaInverse, logPowerLawRoot } from '../../math/special/incomplete-beta-inverse.js'
import { logBetaP, logBetaQ } from '../../math/special/log-tails.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { standardExponential } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang } from '../samplers/gamma.js'

/** The parameters of `fisherF`. Neither need be whole. */
export interface FisherFParams {
  /** The degrees of freedom of the numerator. */
  readonly df1: number
  /** The degrees of freedom of the denominator. */
  readonly df2: number
}

const NAMES = ['df1', 'df2']
/** Odds outside [NEAR, FAR] are about to leave the doubles. The tail is a pure power there, and is taken in logs. */
const NEAR = 1e-280
const FAR = 1e280
/** With both df above this, the doubles next to 1 are over 500 standard deviations away, and the skewness is 1e-18. */
const NARROW = 1e38

/**
 * The F distribution of Fisher and Snedecor, for degrees of freedom from 1e-100 to 1e100. It is drawn as the ratio of
 * two gamma values (Marsaglia and Tsang, 2000).
 * @example
 * const pValue = fisherF({ df1: 3, df2: 36 }).sf(f)
 */
export function fisherF(params: FisherFParams): ContinuousDistribution<FisherFParams> {
  checkNames('fisherF', params, NAMES)
  return new FisherF(
    checkPositiveWithin('fisherF', 'df1', params.df1, 1e-100, 1e100),
    checkPositiveWithin('fisherF', 'df2', params.df2, 1e-100, 1e100),
  )
}

/** The logarithm of the factor that a gamma value of shape df / 2 has beyond `marsagliaTsang`, negated. */
const shortfall = (source: Source, df: number): number => (df < 2 ? (2 * standardExponential(source)) / df : 0)

/** The logarithm of the lower tail of the beta distribution, at an x so small that only its logarithm is known. */
const logPowerTail = (a: number, b: number, logX: number): number => a * logX - logScaledBeta(a, b)

/** Either tail at such an x. */
function powerTail(a: number, b: number, logX: number, upper: boolean): number {
  const logLower = logPowerTail(a, b, logX)
  return upper ? -expm1(logLower) : exp(logLower)
}

/** ψ(a) - log a + 1 / a. Without its pole it can be subtracted at two tiny shapes. */
const withoutPole = (a: number): number => digammaLessLog(a + 1) + log1p(1 / a)

/** A value f stands for the beta value x of shapes df1 / 2 and df2 / 2 whose odds, x / y, are f df1 / df2. */
class FisherF extends ContinuousDistribution<FisherFParams> {
  readonly name = 'fisherF'
  readonly d1: number = 0.5
  readonly c1: number = 0.5
  readonly d2: number = 0.5
  readonly c2: number = 0.5
  readonly ratio: number = 0.5

  constructor(
    readonly df1: number,
    readonly df2: number,
  ) {
    super()
    this.d1 = gammaD(0.5 * df1)
    this.c1 = gammaC(this.d1)
    this.d2 = gammaD(0.5 * df2)
    this.c2 = gammaC(this.d2)
    this.ratio = df1 / df2
  }

  drawFrom(source: Source): number {
    const f = marsagliaTsang(source, this.d1, this.c1) / (this.ratio * marsagliaTsang(source, this.d2, this.c2))
    if (this.df1 >= 2 && this.df2 >= 2) return f
    const tilt = -shortfall(source, this.df1) + shortfall(source, this.df2)
    return Math.min(Math.abs(tilt) < 700 ? f * exp(tilt) : exp(tilt + log(f)), Number.MAX_VALUE)
  }

  get params(): FisherFParams {
    return { df1: this.df1, df2: this.df2 }
  }
  get mean(): number {
    return this.df2 > 2 ? this.df2 / (this.df2 - 2) : Infinity
  }
  get variance(): number {
    const { df1, df2, mean } = this
    return df2 > 4 ? (2 * mean * mean * (df1 + (df2 - 2))) / (df1 * (df2 - 4)) : Infinity
  }
  get sd(): number {
    return Math.sqrt(this.variance)
  }
  get skewness(): number {
    const { df1, df2 } = this
    if (df2 <= 6) return df2 > 4 ? Infinity : NaN
    const sum = df1 + (df2 - 2)
    return ((df1 + sum) / (df2 - 6)) * Math.sqrt((8 * (df2 - 4)) / (df1 * sum))
  }
  get excessKurtosis(): number {
    const { df1, df2 } = this
    if (df2 <= 8) return df2 > 4 ? Infinity : NaN
    const uneven = ((df2 - 4) / df1) * ((df2 - 2) / (df1 + (df2 - 2))) * (df2 - 2)
    return (12 * (5 * df2 - 22 + uneven)) / ((df2 - 6) * (df2 - 8))
  }
  /** That of log f, plus the mean of log f. */
  get entropy(): number {
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    return logOddsEntropy(a, b) + (withoutPole(a) - withoutPole(b)) + (a - b) / (a * b)
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(f: number): number {
    if (f === 0) return this.df1 < 2 ? Infinity : this.df1 > 2 ? 0 : 1
    const odds = this.ratio * f
    if (odds < NEAR || odds > FAR || this.isNarrowPeak(f)) return exp(this.logPdfInside(f))
    return betaTermOver(0.5 * this.df1, 0.5 * this.df2, odds / (1 + odds), 1 / (1 + odds), this.lost(f), f)
  }
  logPdfInside(f: number): number {
    if (f === 0) return log(this.pdfInside(0))
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    if (this.isNarrowPeak(f)) return 0.5 * log((a * b) / (2 * Math.PI * (a + b)))
    const odds = this.ratio * f
    if (odds >= NEAR && odds <= FAR) return logBetaTerm(a, b, odds / (1 + odds), 1 / (1 + odds), this.lost(f), f)
    const power = odds < NEAR ? a : -b
    return (power - 1) * log(f) + (power * log(this.ratio) - logBeta(a, b))
  }
  cdfInside(f: number): number {
    return this.tail(f, false)
  }
  sfInside(f: number): number {
    return this.tail(f, true)
  }
  override logFarCdf(f: number): number {
    return this.logFarTail(f, false)
  }
  override logFarSf(f: number): number {
    return this.logFarTail(f, true)
  }
  invert(p: number, q: number): number {
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    const [x, y] = betaInverse(a, b, p, q)
    if (x < NEAR) return exp(logPowerLawRoot(a, b, p, q) - log(this.ratio))
    return y < NEAR ? exp(-logPowerLawRoot(b, a, q, p) - log(this.ratio)) : x / y / this.ratio
  }

  /**
   * Whether f is 1 and the distribution is so narrow that even two doubles cannot place x within it. It is normal there.
   * Any other f is at least 1e-16 from the peak, and two doubles give that distance in full.
   */
  isNarrowPeak(f: number): boolean {
    return f === 1 && this.df1 > NARROW && this.df2 > NARROW
  }

  tail(f: number, upper: boolean): number {
    if (this.isNarrowPeak(f)) return 0.5
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    const odds = this.ratio * f
    if (odds < NEAR) return powerTail(a, b, log(f) + log(this.ratio), upper)
    if (odds > FAR) return powerTail(b, a, -log(f) - log(this.ratio), !upper)
    return (upper ? betaQ : betaP)(a, b, odds / (1 + odds), 1 / (1 + odds), this.lost(f))
  }

  /** The logarithm of `tail`, where that is tiny. */
  logFarTail(f: number, upper: boolean): number {
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    const odds = this.ratio * f
    if (odds < NEAR) return logPowerTail(a, b, log(f) + log(this.ratio))
    if (odds > FAR) return logPowerTail(b, a, -log(f) - log(this.ratio))
    return (upper ? logBetaQ : logBetaP)(a, b, odds / (1 + odds), 1 / (1 + odds), this.lost(f))
  }

  /** What rounding takes from the smaller of x and y. A far tail at df 1e6 magnifies that some 10,000 times. */
  lost(f: number): number {
    const { df1, df2, ratio } = this
    const back = ratio * df2
    const odds = ratio * f
    // An f too large to split lies in a tail that magnifies nothing.
    const oddsLost = (productError(ratio, f, odds) || 0) + ((df1 - back - productError(ratio, df2, back)) / df2) * f
    const sum = 1 + odds
    const sumLost = sumError(1, odds, sum) + oddsLost
    const top = Math.min(odds, 1)
    const smaller = top / sum
    const product = smaller * sum
    return (top - product - productError(smaller, sum, product) + (odds <= 1 ? oddsLost : 0) - smaller * sumLost) / sum
  }
}
