import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError, sumError } from '../../math/elementary/double-double.js'
import { exp, expm1, expSum } from '../../math/elementary/exp.js'
import { log, log1p, logExtended } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import { EULER_GAMMA } from '../../math/special/exponential-power.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LOCATION_SCALE, LocationScale, type LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'
import { standardGumbel } from '../samplers/gumbel-ziggurat.js'

/** The parameters of `gumbel`. */
export type GumbelParams = LocationScaleParams

/**
 * The Gumbel distribution of maxima, with cdf exp(-exp(-(x - location) / scale)). Drawn by the ziggurat method.
 * @example
 * const yearlyFlood = gumbel({ location: 3.2, scale: 0.4 })
 * yearlyFlood.isf(0.01) // the level of a hundred-year flood
 */
export function gumbel(params: GumbelParams = {}): ContinuousDistribution<Required<GumbelParams>> {
  checkNames('gumbel', params, LOCATION_SCALE)
  const { location = 0, scale = 1 } = params
  return new Gumbel(checkLocation('gumbel', 'location', location), checkScale('gumbel', 'scale', scale))
}

const TWO_64 = 4294967296 * 4294967296

class Gumbel extends LocationScale {
  readonly name = 'gumbel'

  drawFrom(source: Source): number {
    return this.location + this.scale * standardGumbel(source)
  }

  get mean(): number {
    return this.location + EULER_GAMMA * this.scale
  }
  get variance(): number {
    return ((Math.PI * Math.PI) / 6) * this.scale * this.scale
  }
  get sd(): number {
    return (Math.PI / Math.sqrt(6)) * this.scale
  }
  get skewness(): number {
    // 12 √6 ζ(3) / π³.
    return 1.1395470994046486
  }
  get excessKurtosis(): number {
    return 2.4
  }
  get entropy(): number {
    return 1 + EULER_GAMMA + log(this.scale)
  }

  pdfInside(x: number): number {
    return expOver(this.logStandardPdf(x), this.scale)
  }
  logPdfInside(x: number): number {
    return this.logStandardPdf(x) - log(this.scale)
  }
  cdfInside(x: number): number {
    return exp(-this.minusLogCdf(x))
  }
  sfInside(x: number): number {
    return 0 - expm1(-this.minusLogCdf(x))
  }
  override logFarCdf(x: number): number {
    return -this.minusLogCdf(x)
  }
  override logFarSf(x: number): number {
    return -this.standardize(x)
  }
  invert(p: number, q: number): number {
    if (p > q) return this.location - this.scale * log(-log1p(-q))
    // The outer logarithm passes through 0 at p = 1/e, where the low part of the inner one is all that is left.
    const inner = logExtended(p)
    const lost = inner.low / inner.high
    return this.location - this.scale * (log(-inner.high) + lost)
  }

  logStandardPdf(x: number): number {
    const t = this.minusLogCdf(x)
    return t === Infinity ? -Infinity : -this.standardize(x) - t
  }

  /** e^-z. The lower tail magnifies the rounding of z up to 5,000 times, so it is taken back there. */
  minusLogCdf(x: number): number {
    const z = this.standardize(x)
    if (!(z < -1 && z > -710)) return exp(-z)
    // An exact change of unit keeps `productError` within its range.
    const unit = this.scale > 1 ? 1 / TWO_64 : TWO_64
    const offset = x - this.location
    const back = z * (this.scale * unit)
    const lost = offset * unit - back - productError(z, this.scale * unit, back)
    return expSum(-z, -(lost + sumError(x, -this.location, offset) * unit) / (this.scale * unit))
  }
}
