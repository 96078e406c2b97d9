import { checkNames, checkPositive } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { cappedExpTimes, expOver, expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkScale } from '../parameters.js'
import { LAPLACE } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `pareto`. */
export interface ParetoParams {
  /** The least value, from 1e-300 to 1e300. Default 1. */
  readonly scale?: number
  /** The tail index: any number above 0. `Infinity` gives the limit, which has all its probability at `scale`. */
  readonly shape: number
}

const NAMES = ['scale', 'shape']

/**
 * The Pareto distribution (type I), with P(X > x) = (scale / x)^shape. Its mean diverges for a shape up to 1, and its
 * variance for a shape up to 2. Drawn as `scale` × e^(E / shape) for a ziggurat exponential E.
 */
export function pareto(params: ParetoParams): ContinuousDistribution<Required<ParetoParams>> {
  checkNames('pareto', params, NAMES)
  const { scale = 1, shape } = params
  if (shape !== Infinity) checkPositive('pareto', 'shape', shape)
  return new Pareto(checkScale('pareto', 'scale', scale), shape)
}

class Pareto extends ContinuousDistribution<Required<ParetoParams>> {
  readonly name = 'pareto'

  constructor(
    readonly scale: number,
    readonly shape: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return cappedExpTimes(Math.abs(drawUnder(LAPLACE, source, source.next(), source.next())) / this.shape, this.scale)
  }

  get params(): Required<ParetoParams> {
    return { scale: this.scale, shape: this.shape }
  }
  get mean(): number {
    return this.shape > 1 ? this.scale + this.scale / (this.shape - 1) : Infinity
  }
  get variance(): number {
    if (this.shape <= 2) return Infinity
    const excess = this.scale / (this.shape - 1)
    return excess * (excess * (1 + 2 / (this.shape - 2)))
  }
  get sd(): number {
    const { shape } = this
    return shape > 2 ? (this.scale / (shape - 1)) * Math.sqrt(1 + 2 / (shape - 2)) : Infinity
  }
  get skewness(): number {
    const { shape } = this
    if (shape <= 2 || shape === Infinity) return NaN
    return shape > 3 ? (2 + 8 / (shape - 3)) * Math.sqrt(1 - 2 / shape) : Infinity
  }
  get excessKurtosis(): number {
    const { shape } = this
    if (shape <= 2 || shape === Infinity) return NaN
    const r = 1 / shape
    return shape > 4 ? 6 * (1 + r * (1 - r * (6 + 2 * r))) * (shape / (shape - 3)) * (shape / (shape - 4)) : Infinity
  }
  get entropy(): number {
    return log(this.scale) - log(this.shape) + 1 / this.shape + 1
  }
  override get lowest(): number {
    return this.scale
  }
  override get highest(): number {
    return this.shape === Infinity ? this.scale : Infinity
  }

  override massAt(x: number): number {
    return this.shape === Infinity && x === this.scale ? 1 : 0
  }
  pdfInside(x: number): number {
    return x === this.scale ? this.shape / x : expOver(this.logPdfOfLog(x), x)
  }
  logPdfInside(x: number): number {
    return this.logPdfOfLog(x) - log(x)
  }
  cdfInside(x: number): number {
    return 0 - expm1(this.logOfSf(x))
  }
  sfInside(x: number): number {
    return exp(this.logOfSf(x))
  }
  override logFarCdf(x: number): number {
    return log(this.shape) + log(logRatio(x, this.scale).high)
  }
  override logFarSf(x: number): number {
    return this.logOfSf(x)
  }
  invert(p: number, q: number): number {
    return expTimes(-(p <= q ? log1p(-p) : log(q)) / this.shape, this.scale)
  }

  logOfSf(x: number): number {
    return x === this.scale ? 0 : -this.shape * logRatio(x, this.scale).high
  }

  /** The log density of log X at log x. */
  logPdfOfLog(x: number): number {
    const logSf = this.logOfSf(x)
    return logSf === -Infinity ? logSf : logSf + log(this.shape)
  }
}
