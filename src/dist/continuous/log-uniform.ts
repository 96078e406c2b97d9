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

/** The variance over the squared mean: h coth h - 1. Where that cancels, it is Lambert's continued fraction. */
function relativeVariance(h: number): number {
  if (h > 1) return h - 1 + (2 * h) / expm1(2 * h)
  let fraction = 0
  for (let odd = 21; odd >= 3; odd -= 2) fraction = (h * h) / (odd + fraction)
  return fraction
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
