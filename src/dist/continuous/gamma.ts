import { checkNames } from '../../check/arguments.js'
import type { Fillable } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin, checkScale, refuseBoth } from '../parameters.js'
import type { DistributionRecipe } from '../recipe.js'
import { LAPLACE, NORMAL } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang, smallGamma } from '../samplers/gamma.js'
import { GammaRoot } from './gamma-root.js'

/** The parameters of `gamma`: the shape, and the scale or its inverse, the rate. With neither, the scale is 1. */
export type GammaParams =
  | { readonly shape: number; readonly scale?: number; readonly rate?: undefined }
  | { readonly shape: number; readonly rate: number; readonly scale?: undefined }

const NAMES = ['shape', 'scale', 'rate']

/**
 * The gamma distribution: for a whole shape, the wait for that many events that come at a steady rate. Drawn by
 * Marsaglia and Tsang's method (2000). The shape may be from 1e-300 to 1e15, the scale or rate from 1e-300 to 1e300.
 * @example
 * const rainfall = gamma({ shape: 2.5, scale: 12 })
 */
export function gamma(params: GammaParams): ContinuousDistribution<GammaParams> {
  checkNames('gamma', params, NAMES)
  const { scale = 1, rate } = params
  const shape = checkPositiveWithin('gamma', 'shape', params.shape, 1e-300, 1e15)
  if (rate === undefined) return new Gamma<GammaParams>('gamma', shape, checkScale('gamma', 'scale', scale), 0)
  if (params.scale !== undefined) refuseBoth('gamma', 'scale', 'rate')
  return new Gamma<GammaParams>('gamma', shape, 1 / checkScale('gamma', 'rate', rate), rate)
}

/**
 * A gamma distribution. `chiSquared` is one too, with other parameters.
 * @internal
 */
export class Gamma<Params> extends GammaRoot<Params> {
  readonly d: number = 0.5
  readonly c: number = 0.5

  constructor(
    readonly name: 'gamma' | 'chiSquared',
    readonly shape: number,
    readonly scale: number,
    /** The rate as it was given, or 0 if the scale was. */
    readonly givenRate: number,
  ) {
    super()
    this.d = gammaD(shape)
    this.c = gammaC(this.d)
  }

  drawFrom(source: Source): number {
    if (this.shape <= 1) return this.drawSmall(source)
    const value = this.scale * marsagliaTsang(source, this.d, this.c)
    return value < Infinity ? value : Number.MAX_VALUE
  }

  override fillFrom(source: Source, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.drawFrom(source)
  }

  drawSmall(source: Source): number {
    return smallGamma(source, this.shape, this.scale, this.d, this.c)
  }

  override recipe(): DistributionRecipe | null {
    const { shape, scale } = this
    if (shape === 1) return { kind: 'exponential', layers: LAPLACE, location: 0, scale }
    return shape > 1 ? { kind: 'gamma', layers: NORMAL, gamma: this, scale } : null
  }

  get params(): Params {
    const { name, shape, scale, givenRate } = this
    if (name === 'chiSquared') return { df: 2 * shape } as Params
    return (givenRate > 0 ? { shape, rate: givenRate } : { shape, scale }) as Params
  }
  get mean(): number {
    return this.shape * this.scale
  }
  get variance(): number {
    return this.shape * this.scale * this.scale
  }
  get sd(): number {
    return Math.sqrt(this.shape) * this.scale
  }
  get skewness(): number {
    return 2 / Math.sqrt(this.shape)
  }
  get excessKurtosis(): number {
    return 6 / this.shape
  }
  get power(): 1 {
    return 1
  }
  get rate(): number {
    return this.givenRate > 0 ? this.givenRate : 1
  }
  get divisor(): number {
    return this.givenRate > 0 ? 1 : this.scale
  }
}
