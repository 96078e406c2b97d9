import { checkNames, checkPositive } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { expm1 } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { ContinuousDistribution } from '../continuous-distribution.js'

/** The parameters of `logUniform`. */
export interface LogUniformParams {
  /** A finite number above 0. */
  readonly min: number
  /** A finite number above `min`. */
  readonly max: number
}

const NAMES = ['min', 'max']

/**
 * The log-uniform (reciprocal) distribution, in which each decade is equally likely. Drawn by inversion.
 * @example
 * const learningRate = logUniform({ min: 1e-5, max: 1e-1 })
 */
export function logUniform(params: LogUniformParams): ContinuousDistribution<LogUniformParams> {
  checkNames('logUniform', params, NAMES)
  const min = checkPositive('logUniform', 'min', params.min)
  const max = checkPositive('logUniform', 'max', params.max)
  if (max <= min) refuseRange('logUniform', 'max', `above min (${min})`, max)
  return new LogUniform(min, max)
}

/** Lambert's continued fraction h² / (first + h² / (first + 2 + …)), for h up to 1. */
function lambert(h: number, first: number): number {
  let fraction = 0
  for (let odd = 21; odd >= first; odd -= 2) fraction = (h * h) / (odd + fraction)
  return fraction
}

/** The variance over the squared mean, for half the span: h coth h - 1. */
const relativeVariance = (h: number): number => (h > 1 ? h - 1 + (2 * h) / expm1(2 * h) : lambert(h, 3))

/** `relativeVariance` v, and h² / v - 3. In these two the higher moments are sums that do not cancel. */
function momentTerms(h: number): [v: number, rest: number] {
  const v = relativeVariance(h)
  return [v, h > 1 ? (h * h) / v - 3 : lambert(h, 5)]
}

class LogUniform extends ContinuousDistribution<LogUniformParams> {
  readonly name = 'logUniform'
  /** log(max / min). */
  readonly span: number

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
    this.span = logRatio(max, min).high
  }

  drawFrom(source: Source): number {
    return Math.min(expTimes(source.float() * this.span, this.min), this.max)
  }

  get params(): LogUniformParams {
    return { min: this.min, max: this.max }
  }
  get mean(): number {
    return this.clamp((this.max - this.min) / this.span)
  }
  get variance(): number {
    const { mean } = this
    return mean * (mean * relativeVariance(this.span / 2))
  }
  get sd(): number {
    return this.mean * Math.sqrt(relativeVariance(this.span / 2))
  }
  get skewness(): number {
    const [v, rest] = momentTerms(this.span / 2)
    return (v + rest / 3) / Math.sqrt(v)
  }
  get excessKurtosis(): number {
    const [v, rest] = momentTerms(this.span / 2)
    return v + rest - rest / (3 * v) - 1
  }
  get entropy(): number {
    return (log(this.min) + log(this.max)) / 2 + log(this.span)
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }

  pdfInside(x: number): number {
    return 1 / this.span / x
  }
  logPdfInside(x: number): number {
    return -log(x) - log(this.span)
  }
  cdfInside(x: number): number {
    return this.between(this.min, x)
  }
  sfInside(x: number): number {
    return this.between(x, this.max)
  }
  invert(p: number, q: number): number {
    return p <= q ? expTimes(p * this.span, this.min) : expTimes(-q * this.span, this.max)
  }

  override between(a: number, b: number): number {
    return Math.min(logRatio(this.clamp(b), this.clamp(a)).high / this.span, 1)
  }
}
