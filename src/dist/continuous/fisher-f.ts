import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError, sumError } from '../../math/elementary/double-double.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { logBeta, logScaledBeta } from '../../math/special/beta.js'
import { betaP, betaQ, betaTermOver, logBetaTerm } from '../../math/special/incomplete-beta.js'
import { betaInverse, logPowerLawRoot } from '../../math/special/incomplete-beta-inverse.js'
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

/** Either tail of the beta distribution at an x so small that only its logarithm is known. */
function powerTail(a: number, b: number, logX: number, upper: boolean): number {
  const logLower = a * logX - logScaledBeta(a, b)
  return upper ? -expm1(logLower) : exp(logLower)
}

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
  override get lowest(): number {
    return 0
  }

  pdfInside(f: number): number {
    if (f === 0) return this.df1 < 2 ? Infinity : this.df1 > 2 ? 0 : 1
    const odds = this.ratio * f
    if (odds < NEAR || odds > FAR) return exp(this.logPdfInside(f))
    return betaTermOver(0.5 * this.df1, 0.5 * this.df2, odds / (1 + odds), 1 / (1 + odds), this.lost(f), f)
  }
  logPdfInside(f: number): number {
    if (f === 0) return log(this.pdfInside(0))
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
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
  invert(p: number, q: number): number {
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    const [x, y] = betaInverse(a, b, p, q)
    if (x < NEAR) return exp(logPowerLawRoot(a, b, p, q) - log(this.ratio))
    return y < NEAR ? exp(-logPowerLawRoot(b, a, q, p) - log(this.ratio)) : x / y / this.ratio
  }

  tail(f: number, upper: boolean): number {
    const a = 0.5 * this.df1
    const b = 0.5 * this.df2
    const odds = this.ratio * f
    if (odds < NEAR) return powerTail(a, b, log(f) + log(this.ratio), upper)
    if (odds > FAR) return powerTail(b, a, -log(f) - log(this.ratio), !upper)
    return (upper ? betaQ : betaP)(a, b, odds / (1 + odds), 1 / (1 + odds), this.lost(f))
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
