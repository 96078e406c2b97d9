import type { Source } from '../../core/state/source.js'
import type { Extended } from '../../math/elementary/double-double.js'
import { exp, expm1, expSum } from '../../math/elementary/exp.js'
import { log, log1p, logExtended } from '../../math/elementary/log.js'
import { expTimes } from '../../math/elementary/log-scale.js'
import { EULER_GAMMA } from '../../math/special/exponential-power.js'
import { logGamma1p } from '../../math/special/gamma.js'
import { cached } from '../cache.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { standardGumbel } from '../samplers/gumbel-ziggurat.js'
import { type ExtremeMoments, extremeMoments } from './extreme-moments.js'
import { buildGeneralized, Generalized, type GeneralizedParams } from './generalized.js'

/** The parameters of `generalizedExtremeValue`. */
export type GeneralizedExtremeValueParams = GeneralizedParams

/**
 * The generalised extreme value distribution of maxima. With z = (x - location) / scale, its cdf is
 * exp(-(1 + shape z)^(-1 / shape)). A positive shape is the heavy tail (Fréchet), 0 gives `gumbel`, and a negative one a
 * reversed Weibull distribution. SciPy's `genextreme` has the opposite sign: `c = -shape`. The k-th moment diverges from
 * shape 1 / k on. Drawn from a ziggurat Gumbel value.
 * @example
 * const yearlyHighTide = generalizedExtremeValue({ location: 3.87, scale: 0.2, shape: -0.05 })
 * yearlyHighTide.isf(0.01) // the level reached once in a hundred years
 */
export function generalizedExtremeValue(
  params: GeneralizedExtremeValueParams,
): ContinuousDistribution<Required<GeneralizedExtremeValueParams>> {
  return buildGeneralized('generalizedExtremeValue', params, GeneralizedExtremeValue)
}

const minusLogCdf = (y: Extended): number => expSum(-y.high, -y.low)

class GeneralizedExtremeValue extends Generalized {
  readonly name = 'generalizedExtremeValue'

  constructor(location: number, scale: number, shape: number) {
    super(location, scale, shape, false)
  }

  drawFrom(source: Source): number {
    return this.drawAt(standardGumbel(source))
  }

  get mean(): number {
    const { shape } = this
    // The mean stretch is Γ(1 - shape).
    return shape < 1 ? this.valueAt(Math.abs(shape) < 1e-17 ? EULER_GAMMA : logGamma1p(-shape) / shape) : Infinity
  }
  get sd(): number {
    return expTimes(cached(this, 'moments').logSd, this.scale)
  }
  get skewness(): number {
    return cached(this, 'moments').skewness
  }
  get excessKurtosis(): number {
    return cached(this, 'moments').excessKurtosis
  }
  get entropy(): number {
    return log(this.scale) + EULER_GAMMA * (1 + this.shape) + 1
  }

  moments(): ExtremeMoments {
    return extremeMoments(this.shape)
  }

  logStandardPdf(y: Extended): number {
    const t = minusLogCdf(y)
    return t === Infinity ? -Infinity : -(1 + this.shape) * y.high - t
  }
  cdfInside(x: number): number {
    return exp(-minusLogCdf(this.reduce(x)))
  }
  sfInside(x: number): number {
    return 0 - expm1(-minusLogCdf(this.reduce(x)))
  }
  override logFarCdf(x: number): number {
    return -minusLogCdf(this.reduce(x))
  }
  override logFarSf(x: number): number {
    return -this.reduce(x).high
  }
  invert(p: number, q: number): number {
    if (p > q) return this.valueAt(-log(-log1p(-q)))
    // The outer logarithm passes through 0 at p = 1/e, where the low part of the inner one is all that is left.
    const inner = logExtended(p)
    return this.valueAt(-log(-inner.high) - inner.low / inner.high)
  }
  override between(a: number, b: number): number {
    if (b >= this.highest) return this.sf(a)
    const below = this.cdf(b)
    if (a <= this.lowest || below === 0) return below
    const t = minusLogCdf(this.reduce(a))
    return t === 0 ? 0 : below * -expm1(t * expm1(-this.rise(a, b)))
  }
}
