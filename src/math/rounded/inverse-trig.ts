// All four are the angle of a point. Turning the point back by atan(j/128), from a table, leaves a slope z below 2^-7.9.

import { powerOfTwo } from '../elementary/bits.js'
import { highHalf, productError } from '../elementary/double-double.js'
import { ANGLES, QUARTER_HEAD, QUARTER_REST } from '../tables/rounded-atan.js'
import { divide, estimate, squareRoot, TINY } from './estimate.js'
import { nearest } from './nearest.js'
import { slowAcos, slowAsin, slowAtan2 } from './slow/inverse-trig.js'

/**
 * `quarters` π/2 + `sign` atan(a/b) correctly rounded, or NaN, for 0 ≤ a ≤ b. Each of a and b is within a factor
 * 1 ± 2^-77, and has a low part below 2^-25 of it.
 *
 * The errors: z³/3 takes 12 roundings, which is 4u |z|³. The arguments, the turn and the division add under 2^-73 of the
 * result, as no angle in the table is over twice the result.
 */
function angle(a: number, aLow: number, b: number, bLow: number, quarters: number, sign: number): number {
  // Rounding a little downward keeps a above half of slope × b, so that their difference is exact.
  const j = ((a / b) * 128 + 0.49) | 0
  const slope = j / 128
  const aHead = highHalf(a)
  const bHead = highHalf(b)
  const run = b + slope * aHead
  const runLow = b - run + slope * aHead + (slope * (a - aHead + aLow) + bLow)
  divide(a - slope * bHead, aLow - slope * (b - bHead + bLow), run, runLow)
  const z = estimate[0] + estimate[1]
  const z2 = z * z
  const cube = z * z2
  const tail = estimate[1] + ANGLES[2 * j + 1] - cube * (1 / 3 - z2 * (1 / 5 - z2 * (1 / 7 - z2 * (1 / 9))))
  const base = quarters * QUARTER_HEAD + sign * ANGLES[2 * j]
  const high = base + sign * estimate[0]
  const low = base - high + sign * estimate[0] + quarters * QUARTER_REST + sign * tail
  return nearest(high, low, Math.abs(cube) * 5.6e-16 + high * 2.2e-22)
}

/** The angle of the point (`side` x, y) correctly rounded, or NaN, for x, y ≥ 0 and a side of 1 or -1. */
function angleOf(y: number, yLow: number, x: number, xLow: number, side: number): number {
  const steep = y > x
  return angle(
    steep ? x : y,
    steep ? xLow : yLow,
    steep ? y : x,
    steep ? yLow : xLow,
    steep ? 1 : 1 - side,
    steep ? -side : side,
  )
}

/** `atan2` where a coordinate is 0, very large, very small or not finite. */
function unusualAngle(y: number, x: number): number {
  const slope = Math.abs(y / x)
  if (slope > 1e18) return (Math.sign(y) * Math.PI) / 2
  if (slope < 1e-18) {
    // No quotient of doubles lies within a factor 1 ± 2^-107 of a tie, unless it is subnormal.
    if (x > 0) return slope > 3e-308 || slope === 0 ? y / x : slowAtan2(y, x)
    return y < 0 || 1 / y < 0 ? -Math.PI : Math.PI
  }
  if (Number.isNaN(slope)) return slowAtan2(y, x)
  const scale = powerOfTwo(Math.abs(x) > 1 ? -512 : 512)
  return angleOf(Math.abs(y) * scale, 0, Math.abs(x) * scale, 0, Math.sign(x)) * Math.sign(y) || slowAtan2(y, x)
}

/** The angle of the point (x, y), from -π to π, correctly rounded. */
export function atan2(y: number, x: number): number {
  y = +y
  x = +x
  const rise = Math.abs(y)
  const run = Math.abs(x)
  if (!(rise > 1e-100 && run > 1e-100 && rise + run < 1e100)) return +unusualAngle(y, x)
  return angleOf(rise, 0, run, 0, x / run) * (y / rise) || +slowAtan2(y, x)
}

/** The inverse tangent, correctly rounded. */
export function atan(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < 1e18)) return (Math.sign(x) * Math.PI) / 2
  return angleOf(size, 0, 1, 0, 1) * (x / size) || +slowAtan2(x, 1)
}

/** Estimates √(1 - x²) for |x| < 1. */
function estimateOtherSide(x: number): void {
  const square = x * x
  const rest = 1 - square
  squareRoot(rest, 1 - rest - square - productError(x, x, square))
}

/** The inverse sine, correctly rounded. */
export function asin(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < 1)) return size === 1 ? (x * Math.PI) / 2 : NaN
  estimateOtherSide(size)
  return angleOf(size, 0, estimate[0], estimate[1], 1) * (x / size) || +slowAsin(x)
}

/** The inverse cosine, correctly rounded. */
export function acos(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < 1e-18) return Math.PI / 2
  if (!(size < 1)) return x === 1 ? 0 : x === -1 ? Math.PI : NaN
  estimateOtherSide(size)
  return angleOf(estimate[0], estimate[1], size, 0, x / size) || +slowAcos(x)
}
