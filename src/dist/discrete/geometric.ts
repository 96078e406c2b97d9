import { checkNames } from '../../check/arguments.js'
import { refuseNumber } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { pow } from '../../math/elementary/pow.js'
import { CountDistribution } from '../count-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { GuidedInversion, invertCount } from '../samplers/count-inversion.js'
import type { CountSampler } from '../samplers/counts.js'
import { standardExponential } from '../samplers/curves.js'

/** The parameters of `geometric`. */
export interface GeometricParams {
  /** The probability of success: above 0 and at most 1. */
  readonly p: number
}

const NAMES = ['p']
const LEAST_INVERTED = 0.1
const LEAST_UNSPLIT = 1e-8
const BLOCK = 16777216

/**
 * The number of failures before the first success: 0, 1, 2, and so on. Drawn by inversion for `p` from 0.1 up, and
 * else as the whole part of an exponential value (Devroye, "Non-Uniform Random Variate Generation", 1986, X.2). A
 * count past the largest double becomes `Number.MAX_VALUE`.
 * @example
 * const misses = geometric({ p: 1 / 6 })
 */
export function geometric(params: GeometricParams): DiscreteDistribution<GeometricParams> {
  checkNames('geometric', params, NAMES)
  const { p } = params
  if (!(typeof p === 'number' && p > 0 && p <= 1)) refuseNumber('geometric', 'p', 'a number above 0 and at most 1', p)
  return new Geometric(p, -log1p(-p))
}

/**
 * One exponential value has too few digits for a huge count. The count's quotient and remainder by a block are
 * independent, the first geometric and the second nearly uniform, so each is drawn on its own.
 */
function drawInBlocks(source: Source, rate: number): number {
  const blocks = Math.floor(standardExponential(source) / (rate * BLOCK))
  for (;;) {
    const rest = source.next() >>> 8
    if (standardExponential(source) > rate * rest) return Math.min(blocks * BLOCK + rest, Number.MAX_VALUE)
  }
}

class Geometric extends CountDistribution<GeometricParams> {
  readonly name = 'geometric'

  constructor(
    readonly p: number,
    /** -log(1 - p). */
    readonly rate: number,
  ) {
    super()
  }

  drawDirectly(source: Source): number {
    const { p, rate } = this
    if (p >= LEAST_INVERTED) return invertCount(source, source.next(), p, 1 - p, p - 1)
    return p >= LEAST_UNSPLIT ? Math.floor(standardExponential(source) / rate) : drawInBlocks(source, rate)
  }
  setUp(): CountSampler | null {
    const p = this.p
    return p >= LEAST_INVERTED ? new GuidedInversion(p, 1 - p, p - 1) : null
  }

  get params(): GeometricParams {
    return { p: this.p }
  }
  get mean(): number {
    return (1 - this.p) / this.p
  }
  get variance(): number {
    return this.mean / this.p
  }
  override get sd(): number {
    return Math.sqrt(1 - this.p) / this.p
  }
  get skewness(): number {
    return this.p < 1 ? (2 - this.p) / Math.sqrt(1 - this.p) : NaN
  }
  get excessKurtosis(): number {
    return this.p < 1 ? 6 + (this.p * this.p) / (1 - this.p) : NaN
  }
  override get entropy(): number {
    return this.p < 1 ? (1 - this.p) * (this.rate / this.p) - log(this.p) : 0
  }
  override get highest(): number {
    return this.p === 1 ? 0 : Infinity
  }

  /** (1 - p)^k. Where 1 - p is exact so are its small powers, and a quantile such as that of 3/4 hangs on that. */
  allFail(k: number): number {
    const q = 1 - this.p
    return 1 - q === this.p ? pow(q, k) : exp(-k * this.rate)
  }

  pmfAt(k: number): number {
    return this.p * this.allFail(k)
  }
  logPmfAt(k: number): number {
    return log(this.p) - (k === 0 ? 0 : k * this.rate)
  }
  cdfAt(k: number): number {
    if (k === 0) return this.p
    const exponent = (k + 1) * this.rate
    return exponent > 0.125 ? 1 - this.allFail(k + 1) : -expm1(-exponent)
  }
  sfAt(k: number): number {
    return k === 0 ? 1 - this.p : this.allFail(k + 1)
  }
  override logFarSf(x: number): number {
    return -(Math.floor(x) + 1) * this.rate
  }
  override guess(p: number, q: number): number {
    return Math.min(-(p <= q ? log1p(-p) : log(q)) / this.rate, Number.MAX_VALUE)
  }
  override between(a: number, b: number): number {
    const first = Math.max(Math.floor(a) + 1, 0)
    const count = Math.floor(b) - Math.max(Math.floor(a), -1)
    if (count < 32 && first < 1e15) return super.between(a, b)
    // What is left after `first` failures is the whole distribution again, so nothing is subtracted.
    return count > 0 ? this.allFail(first) * this.cdf(count - 1) : 0
  }
}
