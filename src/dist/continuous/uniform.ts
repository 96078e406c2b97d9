import { checkNames } from '../../check/arguments.js'
import { type NumberRange, rangeBelow } from '../../core/random/choices.js'
import type { Fillable } from '../../core/random/random.js'
import { floatOf, type Source } from '../../core/state/source.js'
import { checkFloatBounds, placeBetween } from '../../core/values/floats.js'
import { log } from '../../math/elementary/log.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import type { DistributionRecipe } from '../recipe.js'

/** The parameters of `uniform`. */
export interface UniformParams {
  /** Default 0. */
  readonly min?: number
  /** Above `min`. Default 1. */
  readonly max?: number
}

const NAMES = ['min', 'max']

/** The uniform distribution between any two finite bounds. It draws what `floatBetween` does, so never `max`. */
export function uniform(params: UniformParams = {}): ContinuousDistribution<Required<UniformParams>> {
  checkNames('uniform', params, NAMES)
  const { min = 0, max = 1 } = params
  checkFloatBounds('uniform', min, max)
  return new Uniform(min, max)
}

class Uniform extends ContinuousDistribution<Required<UniformParams>> {
  readonly name = 'uniform'
  /** 1, or 0.5 where `max - min` overflows. Lengths are multiplied by it. */
  readonly unit: number
  readonly width: number

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
    this.unit = max - min < Infinity ? 1 : 0.5
    this.width = max * this.unit - min * this.unit
  }

  drawFrom(source: Source): number {
    const u = source.reader === null ? floatOf(source.next(), source.next()) : source.float()
    return placeBetween(source, this.min, this.max, u)
  }

  override fillFrom(source: Source, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.drawFrom(source)
  }

  override choiceRange(): NumberRange {
    return rangeBelow(this.min, this.max)
  }

  override recipe(): DistributionRecipe {
    return { kind: 'between', min: this.min, max: this.max }
  }

  get params(): Required<UniformParams> {
    return { min: this.min, max: this.max }
  }
  get mean(): number {
    return this.min / 2 + this.max / 2
  }
  get variance(): number {
    return (this.max - this.min) * ((this.max - this.min) / 12)
  }
  get sd(): number {
    return this.width / (Math.sqrt(12) * this.unit)
  }
  get skewness(): number {
    return 0
  }
  get excessKurtosis(): number {
    return -1.2
  }
  get entropy(): number {
    return log(this.width) - log(this.unit)
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }

  pdfInside(): number {
    return this.unit / this.width
  }
  logPdfInside(): number {
    return log(this.unit) - log(this.width)
  }
  cdfInside(x: number): number {
    return this.between(this.min, x)
  }
  sfInside(x: number): number {
    return this.between(x, this.max)
  }
  override logFarCdf(x: number): number {
    return log(x - this.min) + this.logPdfInside()
  }
  override logFarSf(x: number): number {
    return log(this.max - x) + this.logPdfInside()
  }
  override between(a: number, b: number): number {
    return (this.clamp(b) * this.unit - this.clamp(a) * this.unit) / this.width
  }
  invert(p: number, q: number): number {
    return p <= q ? this.min + (p * this.width) / this.unit : this.max - (q * this.width) / this.unit
  }
}
