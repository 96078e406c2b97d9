import type { Source } from '../../core/state/source.js'
import { sumError } from '../../math/elementary/double-double.js'
import { log } from '../../math/elementary/log.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { buildThreePoints } from './three-points.js'

/** The parameters of `triangular`. */
export interface TriangularParams {
  /** From -1e300 to 1e300. */
  readonly min: number
  /** The peak, from `min` to `max`, both included. */
  readonly mode: number
  /** Above `min`, and at most 1e300. */
  readonly max: number
}

/**
 * The triangular distribution. Drawn as a weighted mean of the lesser and the greater of two uniform values (Stein and
 * Keblis, "A new method to simulate the triangular distribution", 2009).
 * @example
 * const days = triangular({ min: 2, mode: 3, max: 8 })
 */
export function triangular(params: TriangularParams): ContinuousDistribution<TriangularParams> {
  return buildThreePoints('triangular', params, Triangular)
}

/** The cdf as a sum of positive areas, so that it stays accurate past a mode next to `min`. */
function areaUpTo(x: number, min: number, mode: number, max: number): number {
  const width = max - min
  if (x < mode) return ((x - min) / width) * ((x - min) / (mode - min))
  if (x === mode) return (mode - min) / width
  return Math.min((mode - min) / width + ((x - mode) / width) * (1 + (max - x) / (max - mode)), 1)
}

/** The logarithm of an `areaUpTo` so small that the density past the mode has not begun to fall. */
function logOfSliver(x: number, min: number, mode: number, max: number): number {
  return (x < mode ? 2 * log(x - min) - log(mode - min) : log(mode - min + 2 * (x - mode))) - log(max - min)
}

/** The quantile of p up to 1/2, measured from whichever of `min` and `mode` is nearer. */
function pointAt(p: number, min: number, mode: number, max: number): number {
  const width = max - min
  const atMode = (mode - min) / width
  if (p < atMode / 4) return min + (mode - min) * Math.sqrt(p / atMode)
  const height = Math.sqrt(p < atMode ? p / atMode : (1 - p) / (1 - atMode))
  return mode + (width * (p - atMode)) / (1 + height)
}

class Triangular extends ContinuousDistribution<TriangularParams> {
  readonly name = 'triangular'

  constructor(
    readonly min: number,
    readonly mode: number,
    readonly max: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    const u = source.float()
    const v = source.float()
    // Written with the gap, since a branch on which is the greater cannot be predicted.
    const gap = Math.abs(u - v)
    const lesser = 0.5 * (u - gap + v)
    return Math.min(this.min + ((this.max - this.min) * lesser + (this.mode - this.min) * gap), this.max)
  }

  get params(): TriangularParams {
    return { min: this.min, mode: this.mode, max: this.max }
  }
  get mean(): number {
    const ends = this.min + this.max
    return this.clamp((ends + this.mode + sumError(this.min, this.max, ends)) / 3)
  }
  get variance(): number {
    const left = this.mode - this.min
    const right = this.max - this.mode
    return left * ((left + right) / 18) + right * (right / 18)
  }
  get sd(): number {
    return (this.max - this.min) * Math.sqrt(this.spread / 18)
  }
  get skewness(): number {
    const { min, mode, max, spread } = this
    const ends = min + max
    // How much longer the right side is than the left, as a share of the width.
    const lean = (ends - 2 * mode + sumError(min, max, ends)) / (max - min)
    return (Math.SQRT2 * lean * (9 - lean * lean)) / (20 * spread * Math.sqrt(spread))
  }
  get excessKurtosis(): number {
    return -0.6
  }
  get entropy(): number {
    return 0.5 - Math.LN2 + log(this.max - this.min)
  }
  /** 18 times the variance over the squared width. */
  get spread(): number {
    const left = (this.mode - this.min) / (this.max - this.min)
    return 1 - left * (1 - left)
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }

  pdfInside(x: number): number {
    const end = x < this.mode ? this.min : this.max
    const share = x === this.mode ? 1 : Math.abs((x - end) / (this.mode - end))
    return (2 * share) / (this.max - this.min)
  }
  logPdfInside(x: number): number {
    const end = x < this.mode ? this.min : this.max
    const logShare = x === this.mode ? 0 : log(Math.abs(x - end)) - log(Math.abs(this.mode - end))
    return logShare + Math.LN2 - log(this.max - this.min)
  }
  cdfInside(x: number): number {
    return areaUpTo(x, this.min, this.mode, this.max)
  }
  sfInside(x: number): number {
    return areaUpTo(-x, -this.max, -this.mode, -this.min)
  }
  override logFarCdf(x: number): number {
    return logOfSliver(x, this.min, this.mode, this.max)
  }
  override logFarSf(x: number): number {
    return logOfSliver(-x, -this.max, -this.mode, -this.min)
  }
  /** A trapezoid on each side of the mode. */
  override unfrozenBetween(a: number, b: number): number {
    const { min, mode, max } = this
    const [low, high] = [this.clamp(a), this.clamp(b)]
    const side = (from: number, to: number, end: number): number =>
      from < to ? ((to - from) / (max - min)) * ((from - end) / (mode - end) + (to - end) / (mode - end)) : 0
    return Math.min(1, side(low, Math.min(high, mode), min) + side(Math.max(low, mode), high, max))
  }
  invert(p: number, q: number): number {
    return p <= q ? pointAt(p, this.min, this.mode, this.max) : 0 - pointAt(q, -this.max, -this.mode, -this.min)
  }
}
