import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin, checkScale } from '../parameters.js'
import { standardExponential } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang, timesDecay } from '../samplers/gamma.js'
import { GammaRoot } from './gamma-root.js'
import { nakagamiKurtosis, nakagamiSkewness, plainLogMean, unitVariance } from './nakagami-moments.js'

/** The parameters of `nakagami`. */
export interface NakagamiParams {
  /** Often called m. From 1e-300 to 1e15. */
  readonly shape: number
  /** The mean square, often called Ω. From 1e-300 to 1e300; default 1. */
  readonly spread?: number
}

const NAMES = ['shape', 'spread']

/**
 * The Nakagami distribution, a model of the amplitude of a fading signal: the square root of a gamma value whose mean
 * is `spread`. That value is drawn by Marsaglia and Tsang's method (2000).
 * @example
 * const amplitude = nakagami({ shape: 1.5, spread: 2 })
 */
export function nakagami(params: NakagamiParams): ContinuousDistribution<Required<NakagamiParams>> {
  checkNames('nakagami', params, NAMES)
  const { shape, spread = 1 } = params
  return new Nakagami(
    checkPositiveWithin('nakagami', 'shape', shape, 1e-300, 1e15),
    checkScale('nakagami', 'spread', spread),
  )
}

class Nakagami extends GammaRoot<Required<NakagamiParams>> {
  readonly name = 'nakagami'
  readonly d: number = 0.5
  readonly c: number = 0.5
  readonly scale: number = 0.5

  constructor(
    readonly shape: number,
    readonly spread: number,
  ) {
    super()
    this.d = gammaD(shape)
    this.c = gammaC(this.d)
    this.scale = Math.sqrt(spread) / Math.sqrt(shape)
  }

  drawFrom(source: Source): number {
    if (this.shape === 1) return this.scale * Math.sqrt(standardExponential(source))
    const value = this.scale * Math.sqrt(marsagliaTsang(source, this.d, this.c))
    return this.shape > 1 ? value : timesDecay(value, standardExponential(source) / (2 * this.shape))
  }

  get params(): Required<NakagamiParams> {
    return { shape: this.shape, spread: this.spread }
  }
  get mean(): number {
    return Math.sqrt(this.spread) * exp(plainLogMean(this.shape))
  }
  get variance(): number {
    return -this.spread * expm1(2 * plainLogMean(this.shape))
  }
  get sd(): number {
    return Math.sqrt(this.spread) * Math.sqrt(unitVariance(this.shape))
  }
  get skewness(): number {
    return nakagamiSkewness(this.shape)
  }
  get excessKurtosis(): number {
    return nakagamiKurtosis(this.shape)
  }
  get power(): 2 {
    return 2
  }
  get rate(): number {
    return this.shape
  }
  get divisor(): number {
    return this.spread
  }
}
