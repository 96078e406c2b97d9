import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { atan } from '../../math/elementary/atan.js'
import { log, log1p } from '../../math/elementary/log.js'
import { tanPi } from '../../math/elementary/trig.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LOCATION_SCALE, LocationScale, type LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'

/** The parameters of `cauchy`. */
export type CauchyParams = LocationScaleParams

/**
 * The Cauchy distribution, whose tails are so heavy that it has no mean. `location` is its median, and `scale` half
 * the distance between its quartiles. Drawn as the cotangent of a uniform angle.
 */
export function cauchy(params: CauchyParams = {}): ContinuousDistribution<Required<CauchyParams>> {
  checkNames('cauchy', params, LOCATION_SCALE)
  const { location = 0, scale = 1 } = params
  return new Cauchy(checkLocation('cauchy', 'location', location), checkScale('cauchy', 'scale', scale))
}

/**
 * cot 2t for t uniform within ±π/4, and never 0. There a convergent of Lambert's continued fraction (Abramowitz and
 * Stegun, 4.3.94) gives tan t = top / bottom within 1e-18, so the whole takes one division and no branch.
 */
const standardCauchy = (source: Source): number => {
  const t = (source.openFloat() - 0.5) * (Math.PI / 2)
  const z = t * t
  const top = t * (34459425 - z * (4729725 - z * (135135 - z * (990 - z))))
  const bottom = 34459425 - z * (16216200 - z * (945945 - z * (13860 - z * 45)))
  return ((bottom - top) * (bottom + top)) / (2 * top * bottom)
}

class Cauchy extends LocationScale {
  readonly name = 'cauchy'

  drawFrom(source: Source): number {
    const x = this.location + this.scale * standardCauchy(source)
    return Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE))
  }

  get mean(): number {
    return NaN
  }
  get variance(): number {
    return NaN
  }
  get sd(): number {
    return NaN
  }
  get skewness(): number {
    return NaN
  }
  get excessKurtosis(): number {
    return NaN
  }
  get entropy(): number {
    return log(4 * Math.PI * this.scale)
  }

  pdfInside(x: number): number {
    const z = this.standardize(x)
    if (Math.abs(z) < 1e9) return 1 / Math.PI / (1 + z * z) / this.scale
    return 0.5 / Math.PI / z / this.halfOffset(x)
  }
  logPdfInside(x: number): number {
    const z = this.standardize(x)
    if (Math.abs(z) < 1e9) return -log1p(z * z) - log(Math.PI * this.scale)
    return log(this.scale / (4 * Math.PI)) - 2 * log(Math.abs(this.halfOffset(x)))
  }
  cdfInside(x: number): number {
    return this.upperTail(-this.halfOffset(x))
  }
  sfInside(x: number): number {
    return this.upperTail(this.halfOffset(x))
  }
  override logFarCdf(x: number): number {
    return this.logFarSf(x)
  }
  override logFarSf(x: number): number {
    return log(this.scale / (2 * Math.PI)) - log(Math.abs(this.halfOffset(x)))
  }
  invert(p: number, q: number): number {
    return this.location + (p <= q ? -this.scale / tanPi(p) : this.scale / tanPi(q))
  }

  /** P(X > location + 2 half). It is still a subnormal number where the standard value overflows. */
  upperTail(half: number): number {
    const z = half / (0.5 * this.scale)
    if (z === Infinity) return this.scale / (2 * Math.PI) / half
    return z > 1 ? atan(1 / z) / Math.PI : 0.5 - atan(z) / Math.PI
  }
}
