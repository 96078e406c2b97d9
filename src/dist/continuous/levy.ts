import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import { erf, erfc, erfcInv, erfInv } from '../../math/special/erf.js'
import { normalLogSf } from '../../math/special/normal.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LOCATION_SCALE, LocationScale, type LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'
import { standardNormal } from '../samplers/curves.js'

/** The parameters of `levy`. */
export type LevyParams = LocationScaleParams

/**
 * The Lévy distribution: the time at which a Brownian motion first reaches a level. It starts at `location`, and its
 * mean diverges. Drawn as `location + scale / Z²` for a ziggurat normal Z.
 */
export function levy(params: LevyParams = {}): ContinuousDistribution<Required<LevyParams>> {
  checkNames('levy', params, LOCATION_SCALE)
  const { location = 0, scale = 1 } = params
  return new Levy(checkLocation('levy', 'location', location), checkScale('levy', 'scale', scale))
}

const LOG_2_SQRT_PI = 1.2655121234846454

class Levy extends LocationScale {
  readonly name = 'levy'

  drawFrom(source: Source): number {
    const z = standardNormal(source)
    return Math.min(this.location + this.scale / (z * z), Number.MAX_VALUE)
  }

  get mean(): number {
    return Infinity
  }
  get variance(): number {
    return Infinity
  }
  get sd(): number {
    return Infinity
  }
  get skewness(): number {
    return NaN
  }
  get excessKurtosis(): number {
    return NaN
  }
  get entropy(): number {
    // (1 + 3γ + log 16π) / 2, with Euler's γ.
    return 3.32448280139689 + log(this.scale)
  }
  override get lowest(): number {
    return this.location
  }

  pdfInside(x: number): number {
    const t = this.exponent(x)
    if (t > 1e4) return 0
    return expOver(log(this.root(x)) - LOG_2_SQRT_PI - t, this.halfOffset(x))
  }
  logPdfInside(x: number): number {
    const t = this.exponent(x)
    if (t === Infinity) return -Infinity
    return log(this.root(x)) - LOG_2_SQRT_PI - t - log(this.halfOffset(x) || Number.MIN_VALUE)
  }
  cdfInside(x: number): number {
    return erfc(this.root(x))
  }
  sfInside(x: number): number {
    return erf(this.root(x))
  }
  override logFarCdf(x: number): number {
    return Math.LN2 + normalLogSf(Math.SQRT2 * this.root(x))
  }
  invert(p: number, q: number): number {
    const root = p <= q ? erfcInv(p) : erfInv(q)
    return this.location + (0.5 * this.scale) / root / root
  }

  /** scale / 2(x - location). At the lower end it is +Infinity, whatever the signs of the zeros. */
  exponent(x: number): number {
    const offset = Math.abs(x - this.location)
    // Halving a subnormal number would round it.
    return offset < 1e-307 ? (0.5 * this.scale) / offset : (0.25 * this.scale) / this.halfOffset(x)
  }

  /** The square root of `exponent`, also where that underflows. */
  root(x: number): number {
    const t = this.exponent(x)
    return t > 1e-300 ? Math.sqrt(t) : Math.sqrt(0.25 * this.scale) / Math.sqrt(this.halfOffset(x))
  }
}
