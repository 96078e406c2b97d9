import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import { leastRoot } from '../../math/solvers/root.js'
import { scaledExponentialIntegral } from '../../math/special/exponential-integral.js'
import { millsRatio, normalQuantile } from '../../math/special/normal.js'
import { hazardExcess } from '../../math/tables/normal-kernels.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import { NORMAL } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `inverseGaussian`. */
export interface InverseGaussianParams {
  /** μ, from 1e-150 to 1e150. */
  readonly mean: number
  /** λ, in the units of the mean, from 1e-150 to 1e150. The variance is mean³ / shape. */
  readonly shape: number
}

const NAMES = ['mean', 'shape']

/**
 * The inverse Gaussian (Wald) distribution: the time at which a Brownian motion with drift first reaches a level. It is
 * SciPy's `invgauss(mean / shape, scale=shape)`. Drawn by the method of Michael, Schucany and Haas ("Generating Random
 * Variates Using Transformations with Multiple Roots", 1976).
 * @example
 * const reactionTime = inverseGaussian({ mean: 0.4, shape: 2.5 })
 */
export function inverseGaussian(params: InverseGaussianParams): ContinuousDistribution<InverseGaussianParams> {
  checkNames('inverseGaussian', params, NAMES)
  return new InverseGaussian(
    checkPositiveWithin('inverseGaussian', 'mean', params.mean, 1e-150, 1e150),
    checkPositiveWithin('inverseGaussian', 'shape', params.shape, 1e-150, 1e150),
  )
}

const TWO_32 = 4294967296

/** The g from 1 on with (g - 1)² / g = 4h². The other root is 1 / g, which the quadratic formula would cancel away. */
const largerRoot = (h: number): number => 1 + 2 * h * (h + Math.sqrt(1 + h * h))

/** 1 - z R(z): how fast Mills' ratio R falls. */
function millsSlope(z: number): number {
  return z < 0.75 ? 1 - z * millsRatio(z) : hazardExcess(z) * millsRatio(z)
}

/** R(middle - half) - R(middle + half) for a small `half`, by the three-point Gauss-Legendre rule. */
function millsDrop(middle: number, half: number): number {
  const node = Math.sqrt(0.6) * half
  return (half * (8 * millsSlope(middle) + 5 * (millsSlope(middle - node) + millsSlope(middle + node)))) / 9
}

/** A tail as `factor` times the normal density φ(a), which is e^-exponent / √(2π). */
interface Tail {
  readonly isUpper: boolean
  readonly exponent: number
  readonly factor: number
}

const sizeOf = ({ exponent, factor }: Tail): number => exp(-exponent) * (factor / Math.sqrt(2 * Math.PI))

// With a and b = √(shape / x) (x / mean ∓ 1), the cdf is Φ(a) + e^(2 shape / mean) Φ(-b). That is φ(a) (R(-a) + R(b)),
// and the upper tail is φ(a) (R(a) - R(b)), in which nothing overflows.
class InverseGaussian extends ContinuousDistribution<InverseGaussianParams> {
  readonly name = 'inverseGaussian'
  /** Half of sd / mean. */
  readonly spread: number

  constructor(
    readonly mu: number,
    readonly shape: number,
  ) {
    super()
    this.spread = 0.5 * Math.sqrt(mu / shape)
  }

  drawFrom(source: Source): number {
    const g = largerRoot(this.spread * Math.abs(drawUnder(NORMAL, source, source.next(), source.next())))
    // The larger root has the probability 1 / (1 + g). One word nearly always decides, and two more break a tie.
    const odds = 1 + g
    let margin = TWO_32 - (source.next() >>> 0) * odds
    if (Math.abs(2 * margin - odds) <= odds) margin -= source.openFloat() * odds
    // Arithmetic chooses, since a branch would be mispredicted.
    const isLarger = +(margin > 0)
    return this.mu * (isLarger * g + (1 - isLarger) / g)
  }

  get params(): InverseGaussianParams {
    return { mean: this.mu, shape: this.shape }
  }
  get mean(): number {
    return this.mu
  }
  get variance(): number {
    return this.mu * this.mu * (this.mu / this.shape)
  }
  get sd(): number {
    return 2 * this.spread * this.mu
  }
  get skewness(): number {
    return 6 * this.spread
  }
  get excessKurtosis(): number {
    return 15 * (this.mu / this.shape)
  }
  get entropy(): number {
    // The mean of log(X / mean) is -e^t E₁(t), at t = 2 shape / mean.
    return LOG_SQRT_2PI + 0.5 + log(this.sd) - 1.5 * scaledExponentialIntegral((2 * this.shape) / this.mu)
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(x: number): number {
    return x > 0 ? expOver(this.logPdfOfLog(x), x) : 0
  }
  logPdfInside(x: number): number {
    return x > 0 ? this.logPdfOfLog(x) - log(x) : -Infinity
  }
  cdfInside(x: number): number {
    const tail = this.tailAt(x)
    return tail.isUpper ? 1 - sizeOf(tail) : sizeOf(tail)
  }
  sfInside(x: number): number {
    const tail = this.tailAt(x)
    return tail.isUpper ? sizeOf(tail) : 1 - sizeOf(tail)
  }
  override logFarCdf(x: number): number {
    const { exponent, factor } = this.tailAt(x)
    // Where the factor underflows, the exponent is above 1e80 and leaves it no digit.
    return log(Math.max(factor, Number.MIN_VALUE)) - LOG_SQRT_2PI - exponent
  }
  override logFarSf(x: number): number {
    return this.logFarCdf(x)
  }
  invert(p: number, q: number): number {
    const isLower = p <= q
    const g = largerRoot(-this.spread * normalQuantile(isLower ? p : q))
    // The first term of the cdf gives one guess, and the limit of an infinite mean another.
    const guess = Math.min(isLower ? this.mu / g : this.mu * g, this.shape / q / q)
    const target = log(isLower ? p : q)
    const excess = (x: number): number => (isLower ? this.logCdf(x) - target : target - this.logSf(x))
    const x = leastRoot(excess, 0, Infinity, guess, guess * Math.min(0.5, this.spread))
    return x < Number.MAX_VALUE ? x : Infinity
  }

  /** a²/2. The tails magnify its rounding, so where they do not underflow it is computed without square roots. */
  exponentAt(x: number): number {
    const { mu, shape } = this
    const excess = (x - mu) / mu
    const a = x < mu ? (Math.sqrt(shape) / Math.sqrt(x)) * excess : (Math.sqrt(shape) / mu) * ((x - mu) / Math.sqrt(x))
    return Math.abs(a) > 1 && Math.abs(a) < 60 ? 0.5 * shape * excess * (excess / x) : 0.5 * a * a
  }

  /** The log density of log X at log x. */
  logPdfOfLog(x: number): number {
    return log(Math.sqrt(this.shape) / Math.sqrt(x)) - LOG_SQRT_2PI - this.exponentAt(x)
  }

  /** A tail at `x` that is at most 0.995, so that the other can be had by subtraction. */
  tailAt(x: number): Tail {
    const exponent = x > 0 ? this.exponentAt(x) : Infinity
    if (exponent === Infinity) return { isUpper: x > this.mu, exponent, factor: 0 }
    const middle = (Math.sqrt(this.shape) / this.mu) * Math.sqrt(x)
    const half = Math.sqrt(this.shape) / Math.sqrt(x)
    if (128 * half < Math.max(1, middle)) return { isUpper: true, exponent, factor: millsDrop(middle, half) }
    const near = millsRatio(2 * Math.sqrt(0.5 * exponent))
    const far = millsRatio(middle + half)
    return x > this.mu
      ? { isUpper: true, exponent, factor: near - far }
      : { isUpper: false, exponent, factor: near + far }
  }
}
