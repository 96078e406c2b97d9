import { checkNames, checkNumber } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { sumError } from '../../math/elementary/double-double.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { millsRatio } from '../../math/special/normal.js'
import { fall, lengthOfArea, offsetOfShare, windowArea, windowMoments } from '../../math/special/normal-window.js'
import { windowShape } from '../../math/special/normal-window-shape.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkLocation, checkScale } from '../parameters.js'
import { standardExponential, standardNormal } from '../samplers/curves.js'

/** The parameters of `truncatedNormal`. */
export interface TruncatedNormalParams {
  /** The mean before truncation. Default 0. */
  readonly mean?: number
  /** The standard deviation before truncation. Default 1. */
  readonly sd?: number
  /** Default `-Infinity`. */
  readonly min?: number
  /** Default `Infinity`. */
  readonly max?: number
}

const NAME = 'truncatedNormal'
const NAMES = ['mean', 'sd', 'min', 'max']

// What the sampler proposes from.
const NORMAL = 0
const HALF_NORMAL = 1
const EXPONENTIAL = 2
const UNIFORM = 3

/**
 * The normal distribution, given that it lies from `min` to `max`. It is drawn by rejection from a normal, uniform or
 * exponential proposal (Robert, "Simulation of truncated normal variables", 1995), under 3 tries on average.
 *
 * The window must be at least 1e-300 wide, and reach into [-1e300, 1e300]. Its distance from `mean`, in standard
 * deviations, may be up to 1e150 and up to `sd` × 1e300.
 * @example
 * truncatedNormal({ mean: 170, sd: 8, min: 150 })
 * truncatedNormal({ min: 40, max: 41 }).mean // 40.02496…
 */
export function truncatedNormal(
  params: TruncatedNormalParams = {},
): ContinuousDistribution<Required<TruncatedNormalParams>> {
  checkNames(NAME, params, NAMES)
  const { mean = 0, sd = 1, min = -Infinity, max = Infinity } = params
  checkLocation(NAME, 'mean', mean)
  checkScale(NAME, 'sd', sd)
  if (checkNumber(NAME, 'min', min) > 1e300) refuseRange(NAME, 'min', 'at most 1e300', min)
  if (checkNumber(NAME, 'max', max) < -1e300) refuseRange(NAME, 'max', 'at least -1e300', max)
  if (!(max - min >= 1e-300)) refuseRange(NAME, 'max', `above min (${min}) by at least 1e-300`, max)
  const limit = Math.min(1e150, sd * 1e300)
  if ((min - mean) / sd > limit) refuseRange(NAME, 'min', `at most ${limit} sd above mean`, min)
  if ((mean - max) / sd > limit) refuseRange(NAME, 'max', `at most ${limit} sd below mean`, max)
  return new TruncatedNormal(mean + 0, sd, min + 0, max + 0)
}

/** Everything is measured from the mode, where the density is taken as 1. */
class TruncatedNormal extends ContinuousDistribution<Required<TruncatedNormalParams>> {
  readonly name = NAME
  readonly mode: number = 0
  /** The mode's distance from `location`, and the window's width, in standard deviations. */
  readonly z: number = 0
  readonly width: number = 0
  /** `sigma`, negative if the window goes down from the mode. */
  readonly outwards: number = 0
  readonly proposal: number = NORMAL
  #area = 0

  constructor(
    readonly location: number,
    readonly sigma: number,
    readonly min: number,
    readonly max: number,
  ) {
    super()
    this.mode = Math.max(min, Math.min(location, max))
    this.z = Math.abs(this.mode - location) / sigma
    this.width = (max - min) / sigma
    this.outwards = max <= location ? -sigma : sigma
    if (min < location && location < max) this.proposal = this.width < 1.5 ? UNIFORM : NORMAL
    else if (fall(this.z, this.width) < 1) this.proposal = UNIFORM
    else this.proposal = this.z < 0.5 ? HALF_NORMAL : EXPONENTIAL
  }

  drawFrom(source: Source): number {
    if (this.proposal !== NORMAL) return this.proposal === UNIFORM ? this.drawNarrow(source) : this.drawTail(source)
    for (;;) {
      // The offset is tested, since the sum may round into the window from outside.
      const offset = this.sigma * standardNormal(source)
      if (offset > this.min - this.mode && offset < this.max - this.mode) return this.mode + offset
    }
  }
  drawNarrow(source: Source): number {
    const start = (this.min - this.mode) / this.sigma
    for (;;) {
      const u = source.float()
      if (standardExponential(source) >= fall(this.z, Math.abs(start + u * this.width))) {
        return Math.min(this.min + u * (this.max - this.min), this.max)
      }
    }
  }
  drawTail(source: Source): number {
    const t = this.proposal === HALF_NORMAL ? this.nearOffset(source) : this.farOffset(source)
    return Math.max(this.min, Math.min(this.mode + this.outwards * t, this.max))
  }
  nearOffset(source: Source): number {
    for (;;) {
      const t = Math.abs(standardNormal(source)) - this.z
      if (t >= 0 && t <= this.width) return t
    }
  }
  farOffset(source: Source): number {
    // The best rate exceeds z by its own inverse, which is this scale.
    const scale = 2 / (this.z + Math.sqrt(this.z * this.z + 4))
    for (;;) {
      const t = scale * standardExponential(source)
      if (t <= this.width && 2 * standardExponential(source) >= (t - scale) * (t - scale)) return t
    }
  }

  get params(): Required<TruncatedNormalParams> {
    return { mean: this.location, sd: this.sigma, min: this.min, max: this.max }
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }
  get mean(): number {
    return cached(this, 'findMean')
  }
  findMean(): number {
    return this.clamp(this.mode + this.shift)
  }
  get variance(): number {
    const [unit, share] = cached(this, 'findSpread')
    return unit * share * unit
  }
  get sd(): number {
    const [unit, share] = cached(this, 'findSpread')
    return unit * Math.sqrt(share)
  }
  get skewness(): number {
    return cached(this, 'findShape')[0]
  }
  get excessKurtosis(): number {
    return cached(this, 'findShape')[1]
  }
  get entropy(): number {
    return cached(this, 'findEntropy')
  }
  /** A length, and the variance over its square. */
  findSpread(): [unit: number, share: number] {
    const part = (length: number): number =>
      length === 0 ? 0 : windowMoments(this.z, length, this.sigma)[1] * Math.sqrt(this.areaFromMode(length) / this.area)
    const below = part(this.mode - this.min)
    const above = part(this.max - this.mode)
    const unit = Math.max(below, above)
    const square = (x: number): number => (x / unit) * (x / unit)
    return [unit, square(below) + square(above) - square(this.shift)]
  }
  findShape(): [number, number] {
    return windowShape(this.z, this.mode - this.min, this.max - this.mode, this.sigma)
  }
  /** The log of the area, plus the mean fall of the log density from the mode. */
  findEntropy(): number {
    const { z, sigma, area } = this
    const part = (length: number): number => {
      if (length === 0) return 0
      const [mean, root] = windowMoments(z, length, sigma)
      return (z * (mean / sigma) + 0.5 * (root / sigma) * (root / sigma)) * (this.areaFromMode(length) / area)
    }
    return log(area) + part(this.mode - this.min) + part(this.max - this.mode)
  }

  get area(): number {
    if (!(PRIVATE_FIELDS && #area in this)) return cached(this as TruncatedNormal, 'findArea')
    this.#area ||= this.findArea()
    return this.#area
  }
  findArea(): number {
    return this.areaFromMode(this.mode - this.min) + this.areaFromMode(this.max - this.mode)
  }
  areaFromMode(length: number): number {
    return windowArea(this.z, length, this.sigma)
  }
  /** The length of the shorter side of the mode. */
  get shorter(): number {
    return Math.min(this.mode - this.min, this.max - this.mode)
  }
  /** How much longer the side above the mode is than the side below. */
  get excess(): number {
    const above = this.max - this.mode
    const below = this.min - this.mode
    if (above - below === Infinity) return above === -below ? 0 : above + below
    return above + below + (sumError(this.max, -this.mode, above) + sumError(this.min, -this.mode, below))
  }
  /** The share of the probability that the longer side has beyond the length of the shorter. */
  get surplus(): number {
    const t = this.shorter / this.sigma
    const height = exp(-fall(this.z, t))
    return height === 0 ? 0 : height * (windowArea(this.z + t, Math.abs(this.excess), this.sigma) / this.area)
  }
  /** The mean less the mode. */
  get shift(): number {
    const { excess, shorter, sigma, area } = this
    if (shorter === 0) return Math.sign(excess) * windowMoments(this.z, Math.abs(excess), sigma)[0]
    if (excess === 0) return 0
    // It is sd² times the difference of the densities at the ends, whose logarithms differ by `gap`.
    const gap = 0.5 * (Math.abs(excess) / sigma) * this.width
    const height = exp(-fall(0, shorter / sigma))
    if (gap < 1e-17) return 0.5 * excess * ((this.max - this.min) / area) * height
    return Math.sign(excess) * sigma * ((sigma / area) * -expm1(-gap)) * height
  }
  /** How far the log density at x is below that at the mode. */
  dropAt(x: number): number {
    return fall(this.z, Math.abs(x - this.mode) / this.sigma)
  }

  pdfInside(x: number): number {
    const drop = this.dropAt(x)
    return drop < 700 ? exp(-drop) / this.area : exp(this.logPdfInside(x))
  }
  logPdfInside(x: number): number {
    return -this.dropAt(x) - log(this.area)
  }
  cdfInside(x: number): number {
    return this.between(this.min, x)
  }
  sfInside(x: number): number {
    return this.between(x, this.max)
  }
  override logFarCdf(x: number): number {
    return this.logBetween(this.min, x)
  }
  override logFarSf(x: number): number {
    return this.logBetween(x, this.max)
  }
  override between(a: number, b: number): number {
    const { mode, sigma } = this
    const low = Math.max(a, this.min)
    const high = Math.min(b, this.max)
    if (!(low < high)) return 0
    if (low < mode && mode < high) {
      return Math.min(1, (this.areaFromMode(mode - low) + this.areaFromMode(high - mode)) / this.area)
    }
    const t = (low >= mode ? low - mode : mode - high) / sigma
    const height = exp(-fall(this.z, t))
    return height === 0 ? 0 : Math.min(1, height * (windowArea(this.z + t, high - low, sigma) / this.area))
  }
  /** The logarithm of `between`, for ends in the support. */
  logBetween(low: number, high: number): number {
    const { mode, sigma, z } = this
    if (low < mode && mode < high) {
      return log(this.areaFromMode(mode - low) + this.areaFromMode(high - mode)) - log(this.area)
    }
    const t = Math.abs((low >= mode ? low : high) / 2 - mode / 2) / (sigma / 2)
    if (low === high || t === Infinity) return -Infinity
    // Where the area underflows, the fall is so great that it alone counts.
    return log(windowArea(z + t, high - low, sigma) || Number.MIN_VALUE) - log(this.area) - fall(z, t)
  }

  /** Solves from the mode, from an end or in the open tail, whichever keeps the digits of the answer. */
  invert(p: number, q: number): number {
    const { mode, sigma, z, area, shorter, excess, surplus } = this
    // The probability from the mode to the answer, in a form that is exact for a symmetric window.
    const balance = p <= q ? 2 * p - 1 : 1 - 2 * q
    const inner = balance * (this.areaFromMode(shorter) / area) + (excess >= 0 ? p : -q) * surplus
    const sign = inner > 0 || mode === this.min ? 1 : -1
    const outer = sign > 0 ? q : p
    const end = sign > 0 ? this.max : this.min
    const length = Math.abs(end - mode)
    if (Math.abs(inner) <= outer) return mode + sign * lengthOfArea(z, Math.abs(inner) * area, length, sigma)
    const drop = this.dropAt(end)
    const zEnd = z + length / sigma
    const flatLength = outer / this.pdfInside(end)
    if (drop <= 1 || (flatLength / sigma) * zEnd < 1) return end - sign * lengthOfArea(-zEnd, flatLength, length, sigma)
    const cutOff = drop > 750 ? 0 : exp(-drop) * (millsRatio(zEnd) / millsRatio(z))
    return mode + sign * sigma * offsetOfShare(z, outer * (area / (sigma * millsRatio(z))) + cutOff)
  }
}
