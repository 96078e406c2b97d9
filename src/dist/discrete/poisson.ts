import { checkBetween, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { gammaP, gammaQ, logPoissonTerm, poissonTerm } from '../../math/special/incomplete-gamma.js'
import { logGammaP, logGammaQ } from '../../math/special/log-tails.js'
import { CountDistribution } from '../count-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { type CountSampler, drawPoisson, poissonSampler } from '../samplers/counts.js'

/** The parameters of `poisson`. */
export interface PoissonParams {
  /** From 0 to 9e15, so that every count is a safe integer. */
  readonly mean: number
}

const NAMES = ['mean']

/**
 * The Poisson distribution: the number of independent events in a span where `mean` are expected. Drawn by inversion
 * for a mean below 32, and else by transformed rejection (Hörmann, 1993).
 * @example
 * const arrivals = poisson({ mean: 4 })
 */
export function poisson(params: PoissonParams): DiscreteDistribution<PoissonParams> {
  checkNames('poisson', params, NAMES)
  return new Poisson(checkBetween('poisson', 'mean', params.mean, 0, 9e15) + 0)
}

class Poisson extends CountDistribution<PoissonParams> {
  readonly name = 'poisson'

  constructor(readonly lambda: number) {
    super()
  }

  drawDirectly(source: Source): number {
    return drawPoisson(source, this.lambda)
  }
  setUp(): CountSampler {
    return poissonSampler(this.lambda)
  }

  get params(): PoissonParams {
    return { mean: this.lambda }
  }
  get mean(): number {
    return this.lambda
  }
  get variance(): number {
    return this.lambda
  }
  get skewness(): number {
    return this.lambda > 0 ? 1 / this.sd : NaN
  }
  get excessKurtosis(): number {
    return this.lambda > 0 ? 1 / this.lambda : NaN
  }
  override get highest(): number {
    return this.lambda === 0 ? 0 : Infinity
  }

  pmfAt(k: number): number {
    return k === 0 ? exp(-this.lambda) : poissonTerm(k, this.lambda)
  }
  logPmfAt(k: number): number {
    return k === 0 ? 0 - this.lambda : logPoissonTerm(k, this.lambda).high
  }
  cdfAt(k: number): number {
    return k === 0 ? exp(-this.lambda) : this.tail(k, gammaQ, logGammaQ)
  }
  sfAt(k: number): number {
    return k === 0 ? -expm1(-this.lambda) : this.tail(k, gammaP, logGammaP)
  }
  tail(k: number, share: typeof gammaP, logShare: typeof logGammaP): number {
    const tail = share(k + 1, this.lambda)
    // A subnormal mass has lost digits that a tail of thousands of such masses has room for.
    const isCoarse = tail < 1e-303 && this.lambda > 1e8 && this.pmfAt(k) < 1e-310
    return isCoarse ? exp(logShare(k + 1, this.lambda)) : tail
  }
  override logFarCdf(x: number): number {
    return logGammaQ(Math.floor(x) + 1, this.lambda)
  }
  override logFarSf(x: number): number {
    return logGammaP(Math.floor(x) + 1, this.lambda)
  }
}
