import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { exp, expm1, expSum } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { cappedExpTimes, expOver, expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { logGamma } from '../../math/special/gamma.js'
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

/** log(Γ(1 + 2a) / Γ(1 + a)²). It is about 1.64 a² for a small a, where the two logarithms cancel. */
function logMomentRatio(a: number): number {
  if (a > 0.1) return logGamma(1 + 2 * a) - 2 * logGamma(1 + a)
  // The recurrence moves the arguments up to 100. What is left is a second difference of log Γ about m = 100 + a,
  // a² ψ'(m) + a⁴ ψ'''(m) / 12, with the asymptotic series of Abramowitz and Stegun, 6.4.12 and 6.4.14.
  const r = 1 / (100 + a)
  const trigamma = r * (1 + r * (1 / 2 + r * (1 / 6 - (r * r) / 30)))
  let sum = a * a * (trigamma + (a * a * r * r * r * (2 + r * (3 + 2 * r))) / 12)
  for (let n = 99; n >= 1; n--) sum += log1p((a * a) / (n * (n + 2 * a)))
  return sum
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
    const a = 1 / this.shape
    const sd = expTimes(0.5 * (logGamma(1 + 2 * a) + log(-expm1(-logMomentRatio(a)))), this.scale)
    return sd * sd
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
