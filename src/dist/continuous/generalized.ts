// What the two families of extreme-value theory share: X = location + scale (e^(shape Y) - 1) / shape, where Y is the
// reduced value, a Gumbel or an exponential one (Coles, "An Introduction to Statistical Modeling of Extreme Values",
// 2001). With z = (x - location) / scale, the stretch 1 + shape z is e^(shape Y), and is 0 at the end of the support.
import { checkBetween, checkNames } from '../../check/arguments.js'
import { exponentOf, powerOfTwo } from '../../math/elementary/bits.js'
import { type Extended, exactSum, productError, sumError } from '../../math/elementary/double-double.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p, logExtended } from '../../math/elementary/log.js'
import { expOver, expTimes, logRatio } from '../../math/elementary/log-scale.js'
import { previous } from '../../math/solvers/root.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import type { LocationScaleParams } from '../location-scale.js'
import { checkLocation, checkScale } from '../parameters.js'

/** The parameters of `generalizedExtremeValue` and `generalizedPareto`. */
export interface GeneralizedParams extends LocationScaleParams {
  /** ξ, from -1e6 to 1e6. Above 0 the upper tail is heavy, and below 0 it ends at `location - scale / shape`. */
  readonly shape: number
}

const NAMES = ['location', 'scale', 'shape']
const MAX = Number.MAX_VALUE
/** Below this size a shape changes no value by half an ulp, since a reduced value is under 745. */
const NO_SHAPE = 1e-20
/** From this size on a draw is measured from the end. What that cancels is about the spacing of a ziggurat's values. */
const FROM_END = 1 / 32

/** Checks the parameters of the family `fn`, and builds its class. */
export function buildGeneralized(
  fn: string,
  params: GeneralizedParams,
  Family: new (location: number, scale: number, shape: number) => Generalized,
): Generalized {
  checkNames(fn, params, NAMES)
  const { location = 0, scale = 1, shape } = params
  return new Family(
    checkLocation(fn, 'location', location),
    checkScale(fn, 'scale', scale),
    checkBetween(fn, 'shape', shape, -1e6, 1e6),
  )
}

/** x 2^n, for n up to 2044 in size. */
const shifted = (x: number, n: number): number => x * powerOfTwo(n >> 1) * powerOfTwo(n - (n >> 1))

/** (high + low) / divisor. Where `productError` is out of its range, the plain quotient. */
function quotient(high: number, low: number, divisor: number): Extended {
  const head = high / divisor
  const back = head * divisor
  const rest = (high - back - productError(head, divisor, back) + low) / divisor
  return Number.isFinite(rest) ? exactSum(head, rest) : { high: head, low: 0 }
}

/** log |a b / c|, also where the product is out of range. */
function logOfProduct(a: number, b: number, c: number): Extended {
  const ratio = logRatio(Math.abs(a), c)
  const factor = logExtended(Math.abs(b))
  const head = ratio.high + factor.high
  return exactSum(head, sumError(ratio.high, factor.high, head) + (ratio.low + factor.low))
}

/** location - scale / shape, within an ulp also where the two cancel. */
function nearEnd(location: number, scale: number, shape: number): number {
  const reach = scale / shape
  const head = location - reach
  if (!Number.isFinite(head)) return head
  const ratio = quotient(shifted(scale, -exponentOf(scale)), 0, shifted(shape, -exponentOf(shape)))
  return head + (sumError(location, -reach, head) - reach * (ratio.low / ratio.high))
}

/** The base of the generalised extreme value and Pareto distributions. */
export abstract class Generalized extends ContinuousDistribution<Required<GeneralizedParams>> {
  /** scale / shape, or 0 for a shape near 0, which does not use it. */
  readonly reach: number
  /** Where the stretch is 0, rounded away from the support so that no probability lies beyond it. */
  readonly end: number
  /** The least and the greatest draw: the ends of the support, or the largest doubles. */
  readonly least: number
  readonly greatest: number

  constructor(
    readonly location: number,
    readonly scale: number,
    readonly shape: number,
    startsAtLocation: boolean,
  ) {
    super()
    const outward = shape > 0 ? -1 : 1
    let end = shape === 0 ? Infinity : nearEnd(location, scale, shape)
    while (Number.isFinite(end) && Number.isFinite(this.logStretch(end).high)) end = -outward * previous(-outward * end)
    this.reach = Math.abs(shape) < NO_SHAPE ? 0 : scale / shape
    this.end = end + 0
    this.least = startsAtLocation ? location : shape > 0 ? Math.max(this.end, -MAX) : -MAX
    this.greatest = shape < 0 ? Math.min(this.end, MAX) : MAX
  }

  /** @internal The log density of X / scale, at a finite reduced value. */
  abstract logStandardPdf(y: Extended): number

  get params(): Required<GeneralizedParams> {
    return { location: this.location, scale: this.scale, shape: this.shape }
  }
  get variance(): number {
    return this.sd * this.sd
  }
  override get lowest(): number {
    return this.least > -MAX ? this.least : -Infinity
  }
  override get highest(): number {
    return this.greatest < MAX ? this.greatest : Infinity
  }

  pdfInside(x: number): number {
    return expOver(this.logScaledPdf(x), this.scale)
  }
  logPdfInside(x: number): number {
    return this.logScaledPdf(x) - log(this.scale)
  }

  /** @internal The log density of X / scale, with its limit at an end. */
  logScaledPdf(x: number): number {
    const y = this.reduce(x)
    if (Number.isFinite(y.high)) return this.logStandardPdf(y)
    if (y.high < 0 || this.shape > -1) return -Infinity
    return this.shape === -1 ? 0 : Infinity
  }

  /** @internal The draw for a reduced value: `valueAt`, but finite, and without a branch that is hard to predict. */
  drawAt(y: number): number {
    const { shape } = this
    const t = shape * y
    const size = Math.abs(shape)
    let x: number
    if (size >= FROM_END) x = this.end + this.reach * exp(t)
    else x = this.location + this.scale * (size < NO_SHAPE ? y : expm1(t) / shape)
    if (x >= this.least && x < this.greatest && t > -700) return x
    return Math.max(this.least, Math.min(this.valueAt(y), this.greatest))
  }

  /** @internal The x with this reduced value. */
  valueAt(y: number): number {
    const { shape, reach } = this
    const t = shape * y
    if (Math.abs(t) > 0.7) return this.end + Math.sign(shape) * expTimes(t, Math.abs(reach))
    return this.location + this.scale * (Math.abs(t) < 1e-17 ? y : expm1(t) / shape)
  }

  /** @internal The reduced value at `x`. The lower tail of maxima magnifies its absolute error 700 times. */
  reduce(x: number): Extended {
    const half = Math.abs(x) > 1e308 ? 0.5 : 1
    const offset = exactSum(half * x, -half * this.location)
    const scale = half * this.scale
    const u = this.shape * (offset.high / scale)
    if (!(Math.abs(u) < 1e-5) && this.shape !== 0) {
      const { high, low } = this.logStretch(x)
      return quotient(high, low, this.shape)
    }
    const unit = powerOfTwo(-exponentOf(scale))
    const z = quotient(offset.high * unit, offset.low * unit, scale * unit)
    if (!Number.isFinite(z.high)) return { high: offset.high / scale, low: 0 }
    return exactSum(z.high, z.low - z.high * u * (1 / 2 - u * (1 / 3 - u / 4)))
  }

  /** @internal How far the reduced value rises from `a` to `b`, both strictly inside the support. */
  rise(a: number, b: number): number {
    const logStretch = this.shape === 0 ? 0 : this.logStretch(a).high
    // The step in z, over the stretch at a.
    const step = b - a < Infinity ? exp(logRatio(b - a, this.scale).high - logStretch) : Infinity
    const u = this.shape * step
    if (Math.abs(u) < 0.5) return Math.abs(u) < 1e-17 ? step : log1p(u) / this.shape
    const from = this.reduce(a)
    const to = this.reduce(b)
    return to.high - from.high + (to.low - from.low)
  }

  /** @internal log(1 + shape z), or -Infinity from the end on. The sum is exact, because it cancels near the end. */
  logStretch(x: number): Extended {
    const half = Math.abs(x) > 1e308 ? 0.5 : 1
    const offset = exactSum(half * x, -half * this.location)
    // A change of units brings the scale and the shape near 1, which keeps `productError` within its range.
    const scaleExponent = exponentOf(this.scale)
    const shapeExponent = exponentOf(this.shape)
    const scale = half * this.scale * powerOfTwo(-scaleExponent)
    const shape = this.shape * powerOfTwo(-shapeExponent)
    const high = shifted(offset.high, shapeExponent - scaleExponent)
    const low = shifted(offset.low, shapeExponent - scaleExponent)
    const alone = (term: number): Extended =>
      Math.sign(term) === Math.sign(shape) ? logOfProduct(term, this.shape, half * this.scale) : logExtended(0)
    if (Math.abs(high) > 1e290) return alone(offset.high)
    const product = shape * high
    const first = exactSum(scale, product)
    const second = exactSum(first.high, productError(shape, high, product))
    if (second.high === 0 && first.low === 0) return alone(offset.low)
    const small = shape * low
    const third = exactSum(second.high, small)
    const sum = exactSum(third.high, first.low + second.low + third.low + productError(shape, low, small))
    if (!(sum.high > 0)) return logExtended(0)
    const logSum = logRatio(sum.high, scale)
    return exactSum(logSum.high, logSum.low + sum.low / sum.high)
  }
}
