import { checkBetween, checkNames } from '../../check/arguments.js'
import type { Fillable } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { sumError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { expOver } from '../../math/elementary/log-scale.js'
import { sin } from '../../math/elementary/trig.js'
import { leastRoot } from '../../math/solvers/root.js'
import { normalQuantile } from '../../math/special/normal.js'
import { areaFrom, fallAt, vonMisesSummary } from '../../math/special/von-mises.js'
import { cached } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkLocation } from '../parameters.js'
import { drawUnderFlat, drawUnderNormal, FLAT_LIMIT, stripBytes } from '../samplers/von-mises.js'

/** The parameters of `vonMises`. */
export interface VonMisesParams {
  /** The most likely angle, in radians. The default is 0. */
  readonly mean?: number
  /** κ, from 0 to 1e300. At 0 all angles are equally likely, and for a large κ the variance is about 1 / κ. */
  readonly concentration: number
}

const NAMES = ['mean', 'concentration']
// π less Math.PI.
const PI_LOW = 1.2246467991473532e-16

/**
 * The von Mises distribution of angles, laid on the line from `mean - π` to `mean + π`. Values are not wrapped, and the
 * moments are the ordinary ones on that interval. Drawn by rejection from a flat hat or a normal one.
 * @example
 * const heading = vonMises({ mean: Math.PI / 2, concentration: 4 })
 */
export function vonMises(params: VonMisesParams): ContinuousDistribution<Required<VonMisesParams>> {
  checkNames('vonMises', params, NAMES)
  const { mean = 0, concentration } = params
  return new VonMises(
    checkLocation('vonMises', 'mean', mean),
    checkBetween('vonMises', 'concentration', concentration, 0, 1e300) + 0,
  )
}

class VonMises extends ContinuousDistribution<Required<VonMisesParams>> {
  readonly name = 'vonMises'
  /** That of the normal hat. It is finite also where the flat hat serves. */
  readonly sigma: number = 0.5
  readonly bytes: number = 0

  constructor(
    readonly location: number,
    readonly concentration: number,
  ) {
    super()
    this.sigma = 1 / Math.sqrt(Math.max(concentration, FLAT_LIMIT))
    this.bytes = stripBytes(this.sigma)
  }

  drawFrom(source: Source): number {
    const { location, concentration } = this
    if (concentration < FLAT_LIMIT) return location + drawUnderFlat(source, concentration)
    return location + drawUnderNormal(source, this.sigma, this.bytes)
  }

  override fillFrom(source: Source, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.drawFrom(source)
  }

  get params(): Required<VonMisesParams> {
    return { mean: this.location, concentration: this.concentration }
  }
  get mean(): number {
    return this.location
  }
  override get median(): number {
    return this.location
  }
  get variance(): number {
    return this.sd * this.sd
  }
  get sd(): number {
    return cached(this as VonMises, 'summary').sd
  }
  get skewness(): number {
    return 0
  }
  get excessKurtosis(): number {
    return cached(this as VonMises, 'summary').excessKurtosis
  }
  get entropy(): number {
    return cached(this as VonMises, 'summary').entropy
  }
  override get lowest(): number {
    return this.location - Math.PI
  }
  override get highest(): number {
    return this.location + Math.PI
  }

  summary(): ReturnType<typeof vonMisesSummary> {
    return vonMisesSummary(this.concentration)
  }
  /** The area under the curve whose peak is 1: 2π I₀(κ) e^-κ. */
  area(): number {
    return 2 * areaFrom(this.concentration, 0, Math.PI)
  }
  get total(): number {
    return cached(this as VonMises, 'area')
  }

  /** What rounding takes from the distance between x and the mean. */
  lostAt(x: number): number {
    const angle = x - this.location
    return Math.sign(angle) * sumError(x, -this.location, angle)
  }
  /** The logarithm of the density at x over that at the mean. */
  logCurve(x: number): number {
    const angle = Math.abs(x - this.location)
    const lost = this.lostAt(x)
    return -fallAt(this.concentration, angle) - (lost && this.concentration * sin(angle) * lost)
  }
  /** The tail from x away from the mean, over the density at x. */
  tailWidth(x: number): number {
    const angle = Math.abs(x - this.location)
    return areaFrom(this.concentration, angle, Math.max(0, Math.PI - angle + (PI_LOW - this.lostAt(x))))
  }
  /** The tail from x away from the mean. None lies beyond an end, however that was rounded. */
  tail(x: number): number {
    if (x === this.location) return 0.5
    return x === this.lowest ? 0 : Math.min(exp(this.logCurve(x)) * (this.tailWidth(x) / this.total), 0.5)
  }
  logTail(x: number): number {
    return x === this.lowest || x === this.highest ? -Infinity : this.logPdfInside(x) + log(this.tailWidth(x))
  }
  /** `cdf(x) - 1/2`, with all its digits near the mean. */
  central(x: number): number {
    const angle = x - this.location
    return (Math.sign(angle) * areaFrom(this.concentration, 0, Math.PI, Math.abs(angle))) / this.total
  }

  pdfInside(x: number): number {
    return expOver(this.logCurve(x), this.total)
  }
  logPdfInside(x: number): number {
    return this.logCurve(x) - log(this.total)
  }
  cdfInside(x: number): number {
    return x < this.location ? this.tail(x) : 1 - this.tail(x)
  }
  sfInside(x: number): number {
    return x < this.location ? 1 - this.tail(x) : this.tail(x)
  }
  override logFarCdf(x: number): number {
    return this.logTail(x)
  }
  override logFarSf(x: number): number {
    return this.logTail(x)
  }
  invert(p: number, q: number): number {
    if (p === q) return this.location
    const { location, lowest, highest, sd } = this
    const tail = Math.min(p, q)
    const side = p < q ? -1 : 1
    // The normal's quantile, or that of a density that stays as it is at the end, which is never too near the mean.
    const fromEnd = tail / this.pdfInside(highest)
    const angle = Math.min(-sd * normalQuantile(tail), fromEnd < Math.PI ? Math.PI - fromEnd : Math.PI)
    const logTail = log(tail)
    const excess =
      tail > 0.25
        ? (x: number): number => this.central(x) - side * (0.5 - tail)
        : (x: number): number => side * (logTail - (x === location ? -Math.LN2 : this.logTail(x)))
    const [min, max] = p < q ? [lowest, location] : [location, highest]
    return leastRoot(excess, min, max, location + side * angle, Math.min(angle, Math.PI - angle) / 16)
  }
}
