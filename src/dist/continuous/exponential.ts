import { checkNames } from '../../check/arguments.js'
import type { Runs } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkScale, refuseBoth } from '../parameters.js'
import type { DistributionRecipe } from '../recipe.js'
import { LAPLACE } from '../samplers/curves.js'
import { drawUnder, ZigguratRuns } from '../samplers/ziggurat.js'

/** The parameters of `exponential`: the mean, or its inverse, the rate. With neither, the mean is 1. */
export type ExponentialParams =
  { readonly mean?: number; readonly rate?: undefined } | { readonly rate: number; readonly mean?: undefined }

const NAMES = ['mean', 'rate']

/**
 * The exponential distribution: the wait between events that come at a steady rate. Drawn by the ziggurat method.
 * @example
 * const wait = exponential({ rate: 3 })
 */
export function exponential(params: ExponentialParams = {}): ContinuousDistribution<ExponentialParams> {
  checkNames('exponential', params, NAMES)
  const { mean = 1, rate } = params
  if (rate === undefined) return new Exponential(checkScale('exponential', 'mean', mean), 0)
  if (params.mean !== undefined) refuseBoth('exponential', 'mean', 'rate')
  return new Exponential(1 / checkScale('exponential', 'rate', rate), rate)
}

class Exponential extends ContinuousDistribution<ExponentialParams> {
  readonly name = 'exponential'

  constructor(
    readonly scale: number,
    /** The rate as it was given, or 0 if the mean was. */
    readonly givenRate: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return this.scale * Math.abs(drawUnder(LAPLACE, source, source.next(), source.next()))
  }

  override runs(): Runs {
    return new ZigguratRuns(LAPLACE, 0, 0, this.scale)
  }

  override recipe(): DistributionRecipe {
    return { kind: 'exponential', layers: LAPLACE, location: 0, scale: this.scale }
  }

  get params(): ExponentialParams {
    return this.givenRate > 0 ? { rate: this.givenRate } : { mean: this.scale }
  }
  get mean(): number {
    return this.scale
  }
  get variance(): number {
    return this.scale * this.scale
  }
  get sd(): number {
    return this.scale
  }
  get skewness(): number {
    return 2
  }
  get excessKurtosis(): number {
    return 6
  }
  get entropy(): number {
    return 1 + log(this.scale)
  }
  override get lowest(): number {
    return 0
  }

  pdfInside(x: number): number {
    // With a small scale the density is a normal number long after e^(-x/scale) has underflowed.
    return x < 700 * this.scale ? exp(-x / this.scale) / this.scale : exp(this.logPdfInside(x))
  }
  logPdfInside(x: number): number {
    return -x / this.scale - log(this.scale)
  }
  cdfInside(x: number): number {
    return 0 - expm1(-x / this.scale)
  }
  sfInside(x: number): number {
    return exp(-x / this.scale)
  }
  override logFarCdf(x: number): number {
    return log(x) - log(this.scale)
  }
  override logFarSf(x: number): number {
    return -x / this.scale
  }
  invert(p: number, q: number): number {
    return -this.scale * (p <= q ? log1p(-p) : log(q))
  }
}
