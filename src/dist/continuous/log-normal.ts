import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { productError, sumError } from '../../math/elementary/double-double.js'
import { exp, expm1, expSum } from '../../math/elementary/exp.js'
import { log, logExtended } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import { logLess } from '../../math/special/log-less.js'
import { normalCdf, normalLogSf, normalQuantile, normalSf } from '../../math/special/normal.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkLocation, checkScale } from '../parameters.js'
import type { DistributionRecipe } from '../recipe.js'
import { NORMAL } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `logNormal`. */
export interface LogNormalParams {
  /** The mean of the logarithm, from -1e300 to 1e300. Default 0. */
  readonly mu?: number
  /** The standard deviation of the logarithm, from 1e-300 to 1e300. Default 1. */
  readonly sigma?: number
}

const NAMES = ['mu', 'sigma']

// The relative error of `logExtended`, 2^-65.
const LOG_ERROR = 2.8e-20

/**
 * The log-normal distribution: e to the power of a normal value, which is drawn by the ziggurat method.
 * @example
 * const latency = logNormal({ mu: Math.LN10, sigma: 0.5 }) // the median is 10
 */
export function logNormal(params: LogNormalParams = {}): ContinuousDistribution<Required<LogNormalParams>> {
  checkNames('logNormal', params, NAMES)
  const { mu = 0, sigma = 1 } = params
  return new LogNormal(checkLocation('logNormal', 'mu', mu), checkScale('logNormal', 'sigma', sigma))
}

const logKernel = (z: number): number => -0.5 * z * z

class LogNormal extends ContinuousDistribution<Required<LogNormalParams>> {
  readonly name = 'logNormal'

  constructor(
    readonly mu: number,
    readonly sigma: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return Math.min(this.valueAt(drawUnder(NORMAL, source, source.next(), source.next())), Number.MAX_VALUE)
  }

  override recipe(): DistributionRecipe {
    return { kind: 'logNormal', layers: NORMAL, mu: this.mu, sigma: this.sigma }
  }

  get params(): Required<LogNormalParams> {
    return { mu: this.mu, sigma: this.sigma }
  }
  get mean(): number {
    return exp(this.muPlusSquare(0.5))
  }
  get variance(): number {
    return exp(this.logVariance)
  }
  get sd(): number {
    return exp(this.logVariance / 2)
  }
  get skewness(): number {
    const { sigma } = this
    const v = expm1(sigma * sigma)
    return (v + 3) * (sigma < 1e-9 ? sigma : Math.sqrt(v))
  }
  get excessKurtosis(): number {
    const v = expm1(this.sigma * this.sigma)
    return v * (16 + v * (15 + v * (6 + v)))
  }
  get entropy(): number {
    return this.mu + log(this.sigma) + (0.5 + LOG_SQRT_2PI)
  }
  get logVariance(): number {
    const { sigma } = this
    const logShare = sigma < 1e-9 ? 2 * log(sigma) : log(-expm1(-sigma * sigma))
    return 2 * this.muPlusSquare(1) + logShare
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(x: number): number {
    return x === 0 ? 0 : expOver(this.logPdfOfLog(x), x)
  }
  logPdfInside(x: number): number {
    return x === 0 ? -Infinity : this.logPdfOfLog(x) - log(x)
  }
  cdfInside(x: number): number {
    return x === 0 ? 0 : this.atScore(x, normalCdf)
  }
  sfInside(x: number): number {
    return x === 0 ? 1 : this.atScore(x, normalSf)
  }
  override logFarCdf(x: number): number {
    return x === 0 ? -Infinity : this.atScore(x, (z) => normalLogSf(-z))
  }
  override logFarSf(x: number): number {
    return this.atScore(x, normalLogSf)
  }
  invert(p: number, q: number): number {
    return this.valueAt(p <= q ? normalQuantile(p) : -normalQuantile(q))
  }

  /** e^(mu + sigma z), without the rounding of the sum, which would swallow a small sigma. */
  valueAt(z: number): number {
    const offset = this.sigma * z
    const sum = this.mu + offset
    return expSum(sum, sumError(this.mu, offset, sum))
  }

  /**
   * `f` at z = (log x - mu) / sigma. A small sigma magnifies the rounding of log x, so its low part is kept, and for a
   * tiny one it is taken further. An error counts relative to the value, or to `unit` if that is given.
   */
  atScore(x: number, f: (z: number) => number, unit?: number): number {
    const logX = logExtended(x)
    const offset = logX.high - this.mu
    const z = (offset + (sumError(logX.high, -this.mu, offset) + logX.low)) / this.sigma
    const quick = f(z)
    // An error in z costs a tail about |z| times as much, and the logarithm of one that underflows 2 / |z| times.
    const size = Math.abs(z)
    const harmless = size < 70 ? 4e-13 / (1 + size) : 1e-13 * size
    if (LOG_ERROR * Math.abs(logX.high) <= harmless * this.sigma) return quick
    const exact = f(logLess(x, this.mu) / this.sigma)
    // Streams rest on the bits of the quick value, so it stays wherever it is good enough.
    return Math.abs(exact - quick) < 6e-13 * (unit ?? Math.abs(exact)) ? quick : exact
  }

  /** The log density of log X at log x. */
  logPdfOfLog(x: number): number {
    return this.atScore(x, logKernel, 1) - (LOG_SQRT_2PI + log(this.sigma))
  }

  /** mu + weight × sigma², where the two may cancel. */
  muPlusSquare(weight: number): number {
    const square = this.sigma * this.sigma
    const lost = square < 1e305 ? productError(this.sigma, this.sigma, square) : 0
    return this.mu + weight * square + weight * lost
  }
}
