import type { Source } from '../../core/state/source.js'
import type { Extended } from '../../math/elementary/double-double.js'
import { expm1, expSum } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { logRatio } from '../../math/elementary/log-scale.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { LAPLACE } from '../samplers/curves.js'
import { drawUnder } from '../samplers/ziggurat.js'
import { buildGeneralized, Generalized, type GeneralizedParams } from './generalized.js'

/** The parameters of `generalizedPareto`. */
export type GeneralizedParetoParams = GeneralizedParams

/**
 * The generalised Pareto distribution of values above a threshold, `location`. With z = (x - location) / scale,
 * P(X > x) = (1 + shape z)^(-1 / shape). A positive shape is the heavy tail, 0 gives the exponential distribution and -1
 * the uniform. SciPy's `genpareto` has the same sign, `c = shape`, though its `genextreme` has the opposite one. The
 * k-th moment diverges from shape 1 / k on. Drawn from a ziggurat exponential value.
 * @example
 * const largeClaim = generalizedPareto({ location: 1e6, scale: 4e5, shape: 0.3 })
 */
export function generalizedPareto(
  params: GeneralizedParetoParams,
): ContinuousDistribution<Required<GeneralizedParetoParams>> {
  return buildGeneralized('generalizedPareto', params, GeneralizedPareto)
}

class GeneralizedPareto extends Generalized {
  readonly name = 'generalizedPareto'

  constructor(location: number, scale: number, shape: number) {
    super(location, scale, shape, true)
  }

  drawFrom(source: Source): number {
    return this.drawAt(Math.abs(drawUnder(LAPLACE, source, source.next(), source.next())))
  }

  get mean(): number {
    const { shape } = this
    // Under -1 the mean is nearer to the end than to the location.
    if (shape < -1) return this.end + this.reach / (1 - shape)
    return shape < 1 ? this.location + this.scale / (1 - shape) : Infinity
  }
  get sd(): number {
    return this.shape < 0.5 ? this.scale / ((1 - this.shape) * Math.sqrt(1 - 2 * this.shape)) : Infinity
  }
  // Unlike 1 - 3 shape, 1 - 2 shape - shape is exact near its zero.
  get skewness(): number {
    const { shape } = this
    if (shape > 1 / 3) return shape < 0.5 ? Infinity : NaN
    return (2 * (1 + shape) * Math.sqrt(1 - 2 * shape)) / (1 - 2 * shape - shape)
  }
  get excessKurtosis(): number {
    const { shape } = this
    if (shape >= 0.25) return shape < 0.5 ? Infinity : NaN
    return (6 * (1 + shape * (1 - shape * (6 + 2 * shape)))) / ((1 - 3 * shape) * (1 - 4 * shape))
  }
  get entropy(): number {
    return log(this.scale) + (1 + this.shape)
  }

  logStandardPdf(y: Extended): number {
    return -(1 + this.shape) * y.high
  }
  cdfInside(x: number): number {
    return 0 - expm1(-this.reduce(x).high)
  }
  sfInside(x: number): number {
    const y = this.reduce(x)
    return expSum(-y.high, -y.low)
  }
  override logFarCdf(x: number): number {
    return x > this.location ? logRatio(x - this.location, this.scale).high : -Infinity
  }
  override logFarSf(x: number): number {
    return -this.reduce(x).high
  }
  invert(p: number, q: number): number {
    return this.valueAt(-(p <= q ? log1p(-p) : log(q)))
  }
  override between(a: number, b: number): number {
    const above = this.sf(a)
    if (b >= this.highest || above === 0) return above
    return a > this.lowest ? above * -expm1(-this.rise(a, b)) : this.cdf(b)
  }
}
