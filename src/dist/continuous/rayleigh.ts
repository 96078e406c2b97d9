import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { expOver, logRatio } from '../../math/elementary/log-scale.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkScale } from '../parameters.js'
import { LAPLACE } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `rayleigh`. */
export interface RayleighParams {
  /** The mode, and the standard deviation of each of the two normal components. From 1e-300 to 1e300. Default 1. */
  readonly scale?: number
}

const NAMES = ['scale']

/**
 * The Rayleigh distribution: the length of a vector of two independent normal values with mean 0. Drawn as
 * `scale` × √(2E) for a ziggurat exponential E.
 * @example
 * const windSpeed = rayleigh({ scale: 5 })
 */
export function rayleigh(params: RayleighParams = {}): ContinuousDistribution<Required<RayleighParams>> {
  checkNames('rayleigh', params, NAMES)
  const { scale = 1 } = params
  return new Rayleigh(checkScale('rayleigh', 'scale', scale))
}

// Their formulas cancel, so they are given rounded.
const SKEWNESS = 0.6311106578189372 // 2 √π (π - 3) / (4 - π)^1.5
const EXCESS_KURTOSIS = 0.24508930068763807 // (24 π - 6 π² - 16) / (4 - π)²
const STANDARD_ENTROPY = 0.9420342421707938 // 1 + (γ - log 2) / 2

class Rayleigh extends ContinuousDistribution<Required<RayleighParams>> {
  readonly name = 'rayleigh'

  constructor(readonly scale: number) {
    super()
  }

  drawFrom(source: Source): number {
    return this.scale * Math.sqrt(2 * Math.abs(drawUnder(LAPLACE, source, source.next(), source.next())))
  }

  get params(): Required<RayleighParams> {
    return { scale: this.scale }
  }
  get mean(): number {
    return Math.sqrt(Math.PI / 2) * this.scale
  }
  get variance(): number {
    return (2 - Math.PI / 2) * this.scale * this.scale
  }
  get sd(): number {
    return Math.sqrt(2 - Math.PI / 2) * this.scale
  }
  get skewness(): number {
    return SKEWNESS
  }
  get excessKurtosis(): number {
    return EXCESS_KURTOSIS
  }
  get entropy(): number {
    return STANDARD_ENTROPY + log(this.scale)
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(x: number): number {
    const z = x / this.scale
    return z > 1e-300 && z < 100 ? z * expOver(-this.minusLogSf(x), this.scale) : exp(this.logPdfInside(x))
  }
  logPdfInside(x: number): number {
    return x > 0 ? logRatio(x, this.scale).high - log(this.scale) - this.minusLogSf(x) : -Infinity
  }
  cdfInside(x: number): number {
    return 0 - expm1(-this.minusLogSf(x))
  }
  sfInside(x: number): number {
    return exp(-this.minusLogSf(x))
  }
  override logFarCdf(x: number): number {
    return x > 0 ? 2 * logRatio(x, this.scale).high - Math.LN2 : -Infinity
  }
  override logFarSf(x: number): number {
    return -this.minusLogSf(x)
  }
  invert(p: number, q: number): number {
    return this.scale * Math.sqrt(-2 * (p <= q ? log1p(-p) : log(q)))
  }
  override between(a: number, b: number): number {
    if (!(a > 0 && b < Infinity)) return super.between(a, b)
    return this.sfInside(a) * -expm1(-((b - a) / this.scale) * (0.5 * (a / this.scale + b / this.scale)))
  }

  minusLogSf(x: number): number {
    const z = x / this.scale
    return 0.5 * z * z
  }
}
