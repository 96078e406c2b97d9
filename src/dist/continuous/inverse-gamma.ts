import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { expTimes } from '../../math/elementary/log-scale.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin, checkScale } from '../parameters.js'
import { standardExponential } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang } from '../samplers/gamma.js'
import { GammaRoot } from './gamma-root.js'

/** The parameters of `inverseGamma`. */
export interface InverseGammaParams {
  /** From 1e-300 to 1e15. Only the moments of a lower order are finite. */
  readonly shape: number
  /** The rate of the gamma value that is inverted, often called β. From 1e-300 to 1e300; default 1. */
  readonly scale?: number
}

const NAMES = ['shape', 'scale']

/**
 * The inverse gamma distribution, the usual prior of a variance: `scale` over a gamma value of scale 1. That value is
 * drawn by Marsaglia and Tsang's method (2000). A draw past the largest double gives that double.
 * @example
 * const variance = inverseGamma({ shape: 3, scale: 2 })
 */
export function inverseGamma(params: InverseGammaParams): ContinuousDistribution<Required<InverseGammaParams>> {
  checkNames('inverseGamma', params, NAMES)
  const { shape, scale = 1 } = params
  return new InverseGamma(
    checkPositiveWithin('inverseGamma', 'shape', shape, 1e-300, 1e15),
    checkScale('inverseGamma', 'scale', scale),
  )
}

class InverseGamma extends GammaRoot<Required<InverseGammaParams>> {
  readonly name = 'inverseGamma'
  readonly d: number = 0.5
  readonly c: number = 0.5

  constructor(
    readonly shape: number,
    readonly scale: number,
  ) {
    super()
    this.d = gammaD(shape)
    this.c = gammaC(this.d)
  }

  drawFrom(source: Source): number {
    const value = this.shape > 1 ? this.scale / marsagliaTsang(source, this.d, this.c) : this.drawSmall(source)
    return value < Infinity ? value : Number.MAX_VALUE
  }

  drawSmall(source: Source): number {
    if (this.shape === 1) return this.scale / standardExponential(source)
    // A gamma value of a shape below 1 has a further factor, a uniform value to the power 1 / shape.
    const value = Math.min(this.scale / marsagliaTsang(source, this.d, this.c), Number.MAX_VALUE)
    return expTimes(standardExponential(source) / this.shape, value)
  }

  get params(): Required<InverseGammaParams> {
    return { shape: this.shape, scale: this.scale }
  }
  get mean(): number {
    return this.shape > 1 ? this.scale / (this.shape - 1) : Infinity
  }
  get variance(): number {
    return this.sd * this.sd
  }
  get sd(): number {
    return this.shape > 2 ? this.mean / Math.sqrt(this.shape - 2) : Infinity
  }
  get skewness(): number {
    const { shape } = this
    if (shape > 3) return (4 * Math.sqrt(shape - 2)) / (shape - 3)
    return shape > 2 ? Infinity : NaN
  }
  get excessKurtosis(): number {
    const { shape } = this
    if (shape > 4) return (30 * shape - 66) / ((shape - 3) * (shape - 4))
    return shape > 2 ? Infinity : NaN
  }
  get power(): -1 {
    return -1
  }
  get rate(): number {
    return this.scale
  }
  get divisor(): number {
    return 1
  }
}
