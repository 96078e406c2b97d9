import { checkNames } from '../../check/arguments.js'
import type { Runs } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { log } from '../../math/elementary/log.js'
import { normalCdf, normalLogSf, normalPdf, normalQuantile, normalSf } from '../../math/special/normal.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkLocation, checkScale } from '../parameters.js'
import type { DistributionRecipe } from '../recipe.js'
import { NORMAL } from '../samplers/curves.js'
import { drawUnder, ZigguratRuns } from '../samplers/ziggurat.js'

/** The parameters of `normal`. */
export interface NormalParams {
  /** Default 0. */
  readonly mean?: number
  /** The standard deviation. Default 1. */
  readonly sd?: number
}

const NAMES = ['mean', 'sd']

/**
 * The normal (Gaussian) distribution, drawn by the ziggurat method.
 * @example
 * const height = normal({ mean: 170, sd: 8 })
 * height.sf(190) // the share that is taller than 190
 */
export function normal(params: NormalParams = {}): ContinuousDistribution<Required<NormalParams>> {
  checkNames('normal', params, NAMES)
  const { mean = 0, sd = 1 } = params
  return new Normal(checkLocation('normal', 'mean', mean), checkScale('normal', 'sd', sd))
}

class Normal extends ContinuousDistribution<Required<NormalParams>> {
  readonly name = 'normal'

  constructor(
    readonly location: number,
    readonly sd: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return this.location + this.sd * drawUnder(NORMAL, source, source.next(), source.next())
  }

  override runs(): Runs {
    return new ZigguratRuns(NORMAL, this.location, this.sd, 0)
  }

  override recipe(): DistributionRecipe {
    return { kind: 'normal', layers: NORMAL, location: this.location, scale: this.sd }
  }

  get params(): Required<NormalParams> {
    return { mean: this.location, sd: this.sd }
  }
  get mean(): number {
    return this.location
  }
  get variance(): number {
    return this.sd * this.sd
  }
  get skewness(): number {
    return 0
  }
  get excessKurtosis(): number {
    return 0
  }
  get entropy(): number {
    return 0.5 + LOG_SQRT_2PI + log(this.sd)
  }

  pdfInside(x: number): number {
    const z = (x - this.location) / this.sd
    if (Math.abs(z) < 37.5) return normalPdf(z) / this.sd
    // φ(z) underflows before a small sd lifts it. It is φ(z / 2)⁴ (2π)^(3/2).
    const root = normalPdf(z / 2)
    return (root / this.sd) * 15.74960994572242 * root * root * root
  }
  logPdfInside(x: number): number {
    const z = this.farZ(x)
    return -0.5 * z * z - (LOG_SQRT_2PI + log(this.sd))
  }
  cdfInside(x: number): number {
    return normalCdf((x - this.location) / this.sd)
  }
  sfInside(x: number): number {
    return normalSf((x - this.location) / this.sd)
  }
  override logFarCdf(x: number): number {
    return normalLogSf(-this.farZ(x))
  }
  override logFarSf(x: number): number {
    return normalLogSf(this.farZ(x))
  }
  invert(p: number, q: number): number {
    return this.location + this.sd * (p <= q ? normalQuantile(p) : -normalQuantile(q))
  }

  /** The standard score, also where `x - location` overflows. */
  farZ(x: number): number {
    return (x / 2 - this.location / 2) / (this.sd / 2)
  }
}
