import { checkNames } from '../../check/arguments.js'
import type { Runs } from '../../core/random/random.js'
import type { Recipe } from '../../core/random/recipe.js'
import type { Source } from '../../core/state/source.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { log } from '../../math/elementary/log.js'
import { normalCdf, normalPdf, normalQuantile, normalSf } from '../../math/special/normal.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkLocation, checkScale } from '../parameters.js'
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
    override readonly sd: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return this.location + this.sd * drawUnder(NORMAL, source, source.next(), source.next())
  }

  override runs(): Runs {
    return new ZigguratRuns(NORMAL, this.location, this.sd, 0)
  }

  override recipe(): Recipe {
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

  pdfInside(x: number): number {
    return normalPdf((x - this.location) / this.sd) / this.sd
  }
  logPdfInside(x: number): number {
    const z = (x - this.location) / this.sd
    return -0.5 * z * z - (LOG_SQRT_2PI + log(this.sd))
  }
  cdfInside(x: number): number {
    return normalCdf((x - this.location) / this.sd)
  }
  sfInside(x: number): number {
    return normalSf((x - this.location) / this.sd)
  }
  invert(p: number, q: number): number {
    return this.location + this.sd * (p <= q ? normalQuantile(p) : -normalQuantile(q))
  }
}
