import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { exp, expm1, expSum } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { cappedExpTimes, expOver, expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { EULER_GAMMA, logMomentRatio, powerShape } from '../../math/special/exponential-power.js'
import { logGamma } from '../../math/special/gamma.js'
import { cached } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin, checkScale } from '../parameters.js'
import { standardGumbel } from '../samplers/gumbel-ziggurat.js'

/** The parameters of `weibull`. */
export interface WeibullParams {
  /** From 1e-100 to 1e100. Below 1 the failure rate falls with age, and above 1 it rises. */
  readonly shape: number
  /** From 1e-300 to 1e300. Default 1. */
  readonly scale?: number
}

const NAMES = ['shape', 'scale']

/**
 * The Weibull distribution, with P(X > x) = exp(-(x / scale)^shape). Drawn as `scale` × e^(-G / shape) for a ziggurat
 * Gumbel value G.
 * @example
 * const lifetime = weibull({ shape: 1.5, scale: 1000 })
 */
export function weibull(params: WeibullParams): ContinuousDistribution<Required<WeibullParams>> {
  checkNames('weibull', params, NAMES)
  const { shape, scale = 1 } = params
  return new Weibull(
    checkPositiveWithin('weibull', 'shape', shape, 1e-100, 1e100),
    checkScale('weibull', 'scale', scale),
  )
}

class Weibull extends ContinuousDistribution<Required<WeibullParams>> {
  readonly name = 'weibull'
  /** -1 / shape. */
  readonly power: number

  constructor(
    readonly shape: number,
    readonly scale: number,
  ) {
    super()
    this.power = -1 / shape
  }

  drawFrom(source: Source): number {
    return cappedExpTimes(standardGumbel(source) * this.power, this.scale)
  }

  get params(): Required<WeibullParams> {
    return { shape: this.shape, scale: this.scale }
  }
  get mean(): number {
    return expTimes(logGamma(1 + 1 / this.shape), this.scale)
  }
  get variance(): number {
    const { sd } = this
    return sd * sd
  }
  get sd(): number {
    const a = 1 / this.shape
    return expTimes(0.5 * (logGamma(1 + 2 * a) + log(-expm1(-logMomentRatio(a)))), this.scale)
  }
  get skewness(): number {
    return cached(this, 'findShape')[0]
  }
  get excessKurtosis(): number {
    return cached(this, 'findShape')[1]
  }
  get entropy(): number {
    return EULER_GAMMA * (1 + this.power) + log(this.scale) - log(this.shape) + 1
  }
  findShape(): [number, number] {
    return powerShape(1 / this.shape)
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(x: number): number {
    if (x > 0) return expOver(this.logPdfOfLog(x), x)
    return this.shape === 1 ? 1 / this.scale : this.shape < 1 ? Infinity : 0
  }
  logPdfInside(x: number): number {
    return x > 0 ? this.logPdfOfLog(x) - log(x) : log(this.pdfInside(0))
  }
  cdfInside(x: number): number {
    return x > 0 ? 0 - expm1(-this.minusLogSf(x)) : 0
  }
  sfInside(x: number): number {
    return x > 0 ? exp(-this.minusLogSf(x)) : 1
  }
  override logFarCdf(x: number): number {
    return x > 0 ? this.shape * logRatio(x, this.scale).high : -Infinity
  }
  override logFarSf(x: number): number {
    return -this.minusLogSf(x)
  }
  invert(p: number, q: number): number {
    return expTimes(log(-(p <= q ? log1p(-p) : log(q))) / this.shape, this.scale)
  }

  /** (x / scale)^shape, without the rounding of the quotient, which the shape would magnify. */
  minusLogSf(x: number): number {
    const logX = logRatio(x, this.scale)
    const y = this.shape * logX.high
    return expSum(y, productError(this.shape, logX.high, y) + this.shape * logX.low)
  }

  /** The log density of log X at log x. */
  logPdfOfLog(x: number): number {
    return this.shape * logRatio(x, this.scale).high + log(this.shape) - this.minusLogSf(x)
  }
}
