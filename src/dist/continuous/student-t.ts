import { checkNames } from '../../check/arguments.js'
import { refuseNumber } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { atan } from '../../math/elementary/atan.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { tanPi } from '../../math/elementary/trig.js'
import { logBeta, logScaledBeta } from '../../math/special/beta.js'
import { digammaLessLog } from '../../math/special/digamma.js'
import { betaP } from '../../math/special/incomplete-beta.js'
import { betaInverse, logPowerLawRoot } from '../../math/special/incomplete-beta-inverse.js'
import { logBetaP } from '../../math/special/log-tails.js'
import { millsRatio, normalPdf, normalQuantile, normalSf } from '../../math/special/normal.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { standardExponential, standardNormal } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang } from '../samplers/gamma.js'

/** The parameters of `studentT`. */
export interface StudentTParams {
  /** The degrees of freedom, not necessarily whole. `Infinity` gives the standard normal. */
  readonly df: number
}

const NAMES = ['df']
/** Above this df, the tails differ from the normal's by less than 1e-19 of their size, until they underflow. */
const NEARLY_NORMAL = 1e25
/** Where t² / df is above this, the tail is a pure power, and the incomplete beta's argument is about to underflow. */
const FAR = 1e280

/**
 * Student's t distribution, for a df from 1e-100 to `Infinity`. It is drawn as a normal value over the root of a gamma
 * value (Marsaglia and Tsang, 2000).
 * @example
 * const pValue = 2 * studentT({ df: 11 }).sf(Math.abs(t))
 */
export function studentT(params: StudentTParams): ContinuousDistribution<StudentTParams> {
  checkNames('studentT', params, NAMES)
  const { df } = params
  if (!(typeof df === 'number' && df >= 1e-100)) refuseNumber('studentT', 'df', 'a number from 1e-100 to Infinity', df)
  return new StudentT(df)
}

/** value × e^growth, or the largest double of that sign. */
function grown(value: number, growth: number): number {
  if (growth < 300) return value * exp(growth)
  return Math.sign(value) * Math.min(exp(growth + log(Math.abs(value))), Number.MAX_VALUE)
}

/**
 * An estimate of df / t² for the t with this sf, or NaN too far out. It inverts Hill's series for the normal deviate
 * in w² = (df - 1/2) log(1 + t² / df) ("Algorithm 395: Student's t-Distribution", 1970).
 */
function estimateOdds(df: number, tail: number): number {
  const z = normalQuantile(tail)
  if (df < 2 || z * z > 4 * df) return NaN
  const b = 48 * (df - 0.5) * (df - 0.5)
  let square = z * z
  for (let i = 0; i < 3; i++) {
    const late = (((0.4 * square + 3.3) * square + 24) * square + 85.5) / (b + 0.8 * square * square + 100)
    const w = (z * b) / (b + square + 3 - late)
    square = w * w
  }
  return 1 / expm1(square / (df - 0.5))
}

class StudentT extends ContinuousDistribution<StudentTParams> {
  readonly name = 'studentT'
  readonly d: number = 0.5
  readonly c: number = 0.5
  #logPeak = 0

  constructor(readonly df: number) {
    super()
    this.d = gammaD(0.5 * df)
    this.c = gammaC(this.d)
  }

  drawFrom(source: Source): number {
    const df = this.df
    const z = standardNormal(source)
    if (df === Infinity) return z
    const t = z * Math.sqrt((0.5 * df) / marsagliaTsang(source, this.d, this.c))
    // A gamma value of a shape below 1 has a further factor, a uniform value to the power 1 / shape.
    return df >= 2 ? t : grown(t, standardExponential(source) / df)
  }

  get params(): StudentTParams {
    return { df: this.df }
  }
  get mean(): number {
    return this.df > 1 ? 0 : NaN
  }
  get variance(): number {
    const df = this.df
    if (df > 2) return df === Infinity ? 1 : df / (df - 2)
    return df > 1 ? Infinity : NaN
  }
  get sd(): number {
    return Math.sqrt(this.variance)
  }
  get skewness(): number {
    return this.df > 3 ? 0 : NaN
  }
  get excessKurtosis(): number {
    if (this.df > 4) return 6 / (this.df - 4)
    return this.df > 2 ? Infinity : NaN
  }
  get entropy(): number {
    if (this.df > NEARLY_NORMAL) return 0.5 - this.logPeak
    const a = 0.5 * this.df
    return (a + 0.5) * (log1p(0.5 / a) + (digammaLessLog(a + 0.5) - digammaLessLog(a))) - this.logPeak
  }

  pdfInside(t: number): number {
    return this.df > NEARLY_NORMAL ? normalPdf(t) : exp(this.logPdfInside(t))
  }
  logPdfInside(t: number): number {
    const df = this.df
    const logPeak = this.logPeak
    const odds = (t / df) * t
    if (odds < 1e-20) return logPeak - 0.5 * t * t - 0.5 * odds
    return logPeak - 0.5 * (df + 1) * (odds < FAR ? log1p(odds) : this.logOdds(t))
  }
  cdfInside(t: number): number {
    return this.sfInside(-t)
  }
  sfInside(t: number): number {
    const df = this.df
    if (df > NEARLY_NORMAL) return normalSf(t)
    if (df === 1) return t > 1 ? atan(1 / t) / Math.PI : 0.5 - atan(t) / Math.PI
    if (df === 2 && Math.abs(t) < 1e150) {
      const root = Math.sqrt(2 + t * t)
      return t > 0 ? 1 / (root * (root + t)) : 0.5 - (0.5 * t) / root
    }
    const a = 0.5 * df
    const odds = (t / df) * t
    const both = odds < FAR ? betaP(a, 0.5, 1 / (1 + odds), odds / (1 + odds)) : exp(this.logPowerTails(t))
    return t > 0 ? 0.5 * both : 1 - 0.5 * both
  }
  override logFarCdf(t: number): number {
    return this.logFarSf(-t)
  }
  override logFarSf(t: number): number {
    const df = this.df
    // The normal's ratio of tail to density is off by the factor 1 + t² / df, which is 2 / df of the logarithm.
    if (df > NEARLY_NORMAL) return this.logPdfInside(t) + log(millsRatio(t))
    const odds = (t / df) * t
    return (odds < FAR ? logBetaP(0.5 * df, 0.5, 1 / (1 + odds), odds / (1 + odds)) : this.logPowerTails(t)) - Math.LN2
  }
  invert(p: number, q: number): number {
    if (p === q) return 0
    const size = this.sizeWithTail(Math.min(p, q))
    return p < q ? -size : size
  }

  get logPeak(): number {
    if (!(PRIVATE_FIELDS && #logPeak in this)) return cached(this as StudentT, 'findLogPeak')
    this.#logPeak ||= this.findLogPeak()
    return this.#logPeak
  }
  findLogPeak(): number {
    const df = this.df
    return df > NEARLY_NORMAL ? -LOG_SQRT_2PI : -logBeta(0.5 * df, 0.5) - 0.5 * log(df)
  }

  /** log(t² / df), also where that overflows. */
  logOdds(t: number): number {
    return 2 * log(Math.abs(t)) - log(this.df)
  }

  /** The logarithm of both tails together, where they are a pure power. */
  logPowerTails(t: number): number {
    return -0.5 * this.df * this.logOdds(t) - logScaledBeta(0.5 * this.df, 0.5)
  }

  /** The t above 0 with this sf. */
  sizeWithTail(tail: number): number {
    const df = this.df
    if (df > NEARLY_NORMAL) return -normalQuantile(tail)
    if (df === 1) return 1 / tanPi(tail)
    if (df === 2) return (1 - 2 * tail) / Math.sqrt(2 * tail * (1 - tail))
    const [x, y] = betaInverse(0.5 * df, 0.5, 2 * tail, 1 - 2 * tail, estimateOdds(df, tail))
    if (x > 1 / FAR) return Math.sqrt(df) * Math.sqrt(y / x)
    return exp(0.5 * (log(df) - logPowerLawRoot(0.5 * df, 0.5, 2 * tail, 1 - 2 * tail)))
  }
}
