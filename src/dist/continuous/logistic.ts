import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LOCATION_SCALE, LocationScale, type LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'
import { LOGISTIC } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'

/** The parameters of `logistic`. */
export type LogisticParams = LocationScaleParams

/**
 * The logistic distribution, with cdf 1 / (1 + exp(-(x - location) / scale)). Drawn by the ziggurat method.
 */
export function logistic(params: LogisticParams = {}): ContinuousDistribution<Required<LogisticParams>> {
  checkNames('logistic', params, LOCATION_SCALE)
  const { location = 0, scale = 1 } = params
  return new Logistic(checkLocation('logistic', 'location', location), checkScale('logistic', 'scale', scale))
}

function upperTail(z: number): number {
  const odds = exp(-Math.abs(z))
  return (z > 0 ? odds : 1) / (1 + odds)
}

/** log(p / (1 - p)) for p up to 1/2. Near 1/2 it starts from 2p - 1, which is exact. */
const logit = (p: number): number => (p < 0.25 ? log(p / (1 - p)) : log1p((2 * p - 1) / (1 - p)))

class Logistic extends LocationScale {
  readonly name = 'logistic'

  drawFrom(source: Source): number {
    return this.location + this.scale * drawUnder(LOGISTIC, source, source.next(), source.next())
  }

  get mean(): number {
    return this.location
  }
  get variance(): number {
    return ((Math.PI * Math.PI) / 3) * this.scale * this.scale
  }
  get sd(): number {
    return (Math.PI / Math.sqrt(3)) * this.scale
  }
  get skewness(): number {
    return 0
  }
  get excessKurtosis(): number {
    return 1.2
  }
  get entropy(): number {
    return 2 + log(this.scale)
  }

  pdfInside(x: number): number {
    const size = Math.abs(this.standardize(x))
    const sum = 1 + exp(-size)
    return expOver(-size, this.scale * sum * sum)
  }
  logPdfInside(x: number): number {
    const size = Math.abs(this.standardize(x))
    return -size - 2 * log1p(exp(-size)) - log(this.scale)
  }
  cdfInside(x: number): number {
    return upperTail(-this.standardize(x))
  }
  sfInside(x: number): number {
    return upperTail(this.standardize(x))
  }
  override logFarCdf(x: number): number {
    return this.standardize(x)
  }
  override logFarSf(x: number): number {
    return -this.standardize(x)
  }
  invert(p: number, q: number): number {
    return this.location + this.scale * (p <= q ? logit(p) : -logit(q))
  }
}
