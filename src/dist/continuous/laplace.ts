import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LOCATION_SCALE, LocationScale, type LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'
import { LAPLACE } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `laplace`. */
export type LaplaceParams = LocationScaleParams

/**
 * The Laplace (double exponential) distribution. Drawn by the ziggurat method.
 */
export function laplace(params: LaplaceParams = {}): ContinuousDistribution<Required<LaplaceParams>> {
  checkNames('laplace', params, LOCATION_SCALE)
  const { location = 0, scale = 1 } = params
  return new Laplace(checkLocation('laplace', 'location', location), checkScale('laplace', 'scale', scale))
}

const upperTail = (z: number): number => (z > 0 ? 0.5 * exp(-z) : 1 - 0.5 * exp(z))

class Laplace extends LocationScale {
  readonly name = 'laplace'

  drawFrom(source: Source): number {
    return this.location + this.scale * drawUnder(LAPLACE, source, source.next(), source.next())
  }

  get mean(): number {
    return this.location
  }
  get variance(): number {
    return 2 * this.scale * this.scale
  }
  get sd(): number {
    return Math.SQRT2 * this.scale
  }
  get skewness(): number {
    return 0
  }
  get excessKurtosis(): number {
    return 3
  }
  get entropy(): number {
    return 1 + log(2 * this.scale)
  }

  pdfInside(x: number): number {
    return expOver(-Math.abs(this.standardize(x)), 2 * this.scale)
  }
  logPdfInside(x: number): number {
    return -Math.abs(this.standardize(x)) - log(2 * this.scale)
  }
  cdfInside(x: number): number {
    return upperTail(-this.standardize(x))
  }
  sfInside(x: number): number {
    return upperTail(this.standardize(x))
  }
  override logFarCdf(x: number): number {
    return this.standardize(x) - Math.LN2
  }
  override logFarSf(x: number): number {
    return -this.standardize(x) - Math.LN2
  }
  override unfrozenBetween(a: number, b: number): number {
    const { location } = this
    return a < location && location < b
      ? super.unfrozenBetween(a, location) + super.unfrozenBetween(location, b)
      : super.unfrozenBetween(a, b)
  }
  invert(p: number, q: number): number {
    return this.location + this.scale * (p <= q ? log(2 * p) : -log(2 * q))
  }
}
