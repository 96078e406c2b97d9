import type { Source } from '../../core/state/source.js'
import { sumError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { expOver, expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { logBeta, logScaledBeta } from '../../math/special/beta.js'
import { betaEntropy } from '../../math/special/entropy.js'
import { betaP } from '../../math/special/incomplete-beta.js'
import { betaInverse, logPowerLawRoot } from '../../math/special/incomplete-beta-inverse.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { gammaC, gammaD, marsagliaTsang } from '../samplers/gamma.js'
import { buildThreePoints } from './three-points.js'

/** The parameters of `pert`. */
export interface PertParams {
  /** From -1e300 to 1e300. */
  readonly min: number
  /** The peak, from `min` to `max`, both included. */
  readonly mode: number
  /** Above `min`, and at most 1e300. */
  readonly max: number
}

/** Within this share of the width from an end, the tail is a pure power, and the share is about to underflow. */
const NEAR = 1e-290

/**
 * The PERT distribution of a three-point estimate: the beta distribution on [min, max] with this mode and the mean
 * (min + 4 mode + max) / 6. It is drawn as one gamma value's share of the sum of two (Marsaglia and Tsang, 2000).
 * @example
 * const days = pert({ min: 2, mode: 3, max: 8 })
 * days.quantile(0.9) // a deadline that holds nine times in ten
 */
export function pert(params: PertParams): ContinuousDistribution<PertParams> {
  return buildThreePoints('pert', params, Pert)
}

/** min + weight × mode + max, for a weight that is a power of 2, also where they cancel. */
function weightedSum(min: number, mode: number, max: number, weight: number): number {
  const ends = min + max
  return ends + weight * mode + sumError(min, max, ends)
}

/** Every point is measured from the nearer end, so that both ends keep their digits. */
class Pert extends ContinuousDistribution<PertParams> {
  readonly name = 'pert'
  readonly alphaD: number = 0.5
  readonly alphaC: number = 0.5
  readonly betaD: number = 0.5
  readonly betaC: number = 0.5

  constructor(
    readonly min: number,
    readonly mode: number,
    readonly max: number,
  ) {
    super()
    this.alphaD = gammaD(this.alpha)
    this.alphaC = gammaC(this.alphaD)
    this.betaD = gammaD(this.beta)
    this.betaC = gammaC(this.betaD)
  }

  drawFrom(source: Source): number {
    // One call site serves both values, as in `beta`.
    let x = 0.5
    let y = 0.5
    for (let i = 0; i < 2; i++) {
      x = y
      y = marsagliaTsang(source, i === 0 ? this.alphaD : this.betaD, i === 0 ? this.alphaC : this.betaC)
    }
    // Weights of 0 and 1 choose the nearer end, since a branch on it cannot be predicted.
    const low = +(x <= y)
    const high = 1 - low
    return low * this.min + high * this.max + (this.max - this.min) * ((low * x - high * y) / (x + y))
  }

  get params(): PertParams {
    return { min: this.min, mode: this.mode, max: this.max }
  }
  get mean(): number {
    return this.clamp(weightedSum(this.min, this.mode, this.max, 4) / 6)
  }
  get variance(): number {
    return this.sd * this.sd
  }
  get sd(): number {
    return this.width * Math.sqrt((this.alpha * this.beta) / 252)
  }
  get skewness(): number {
    return (weightedSum(this.min, this.mode, this.max, -2) / this.width) * Math.sqrt(7 / (this.alpha * this.beta))
  }
  get excessKurtosis(): number {
    return 21 / (this.alpha * this.beta) - 3
  }
  get entropy(): number {
    return betaEntropy(this.alpha, this.beta) + log(this.width)
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }

  pdfInside(x: number): number {
    return expOver(this.logUnitDensity(x), this.width)
  }
  logPdfInside(x: number): number {
    return this.logUnitDensity(x) - log(this.width)
  }
  cdfInside(x: number): number {
    return this.tail(this.alpha, this.beta, x - this.min, this.max - x)
  }
  sfInside(x: number): number {
    return this.tail(this.beta, this.alpha, this.max - x, x - this.min)
  }
  override logFarCdf(x: number): number {
    return this.logPowerTail(this.alpha, this.beta, x - this.min)
  }
  override logFarSf(x: number): number {
    return this.logPowerTail(this.beta, this.alpha, this.max - x)
  }
  invert(p: number, q: number): number {
    const { alpha, beta, width } = this
    const [x, y] = betaInverse(alpha, beta, p, q)
    if (x <= y) return this.min + (x < NEAR ? expTimes(logPowerLawRoot(alpha, beta, p, q), width) : width * x)
    return this.max - (y < NEAR ? expTimes(logPowerLawRoot(beta, alpha, q, p), width) : width * y)
  }

  get width(): number {
    return this.max - this.min
  }
  get alpha(): number {
    return 1 + 4 * ((this.mode - this.min) / this.width)
  }
  get beta(): number {
    return 1 + 4 * ((this.max - this.mode) / this.width)
  }

  /** The logarithm of the density times the width. */
  logUnitDensity(x: number): number {
    const { min, mode, max } = this
    return this.logFactor(mode - min, x - min) + this.logFactor(max - mode, max - x) - logBeta(this.alpha, this.beta)
  }

  /** The logarithm of the density's factor that belongs to one end, from the distances of the mode and the point. */
  logFactor(toMode: number, distance: number): number {
    if (distance === 0) return toMode === 0 ? 0 : -Infinity
    return 4 * (toMode / this.width) * logRatio(distance, this.width).high
  }

  /** The probability within `distance` of the end whose shape is `a`. The other end is `rest` away. */
  tail(a: number, b: number, distance: number, rest: number): number {
    const share = distance / this.width
    return share < NEAR ? exp(this.logPowerTail(a, b, distance)) : betaP(a, b, share, rest / this.width)
  }

  /** The logarithm of `tail`, where that is tiny. */
  logPowerTail(a: number, b: number, distance: number): number {
    return distance === 0 ? -Infinity : a * logRatio(distance, this.width).high - logScaledBeta(a, b)
  }
}
