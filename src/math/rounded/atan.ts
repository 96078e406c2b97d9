// Turning a point back by atan(j/128), from a table, leaves it a slope z below 2^-7.9.

import { powerOfTwo } from '../elementary/bits.js'
import { highHalf } from '../elementary/double-double.js'
import { ANGLES, QUARTER_HEAD, QUARTER_REST } from '../tables/rounded-atan.js'
import { divide, estimate, signOf, TINY } from './estimate.js'
import { nearest } from './nearest.js'
import { slowAtan2 } from './slow/inverse-trig.js'

/**
 * Replaces the coordinates y, x > 0 in `estimate` by the angle of their point, mirrored if `left` is 1, with an error
 * bound.
 *
 * The errors: z is within 4u and z³/3 takes 9 more roundings, which is 7u |z|³. The turn and the division add under
 * 2^-72 of the result, as no angle in the table is over twice the result.
 */
function estimateAngle(left: number): void {
  // Indexing puts the two in order without a branch.
  const steep = +(estimate[0] > estimate[1])
  const a = estimate[steep]
  const b = estimate[1 - steep]
  // Rounding a little downward keeps a above half of slope × b, so that their difference is exact.
  const j = ((a / b) * 128 + 0.49) | 0
  const slope = j / 128
  const aHead = highHalf(a)
  const bHead = highHalf(b)
  const run = b + slope * aHead
  const z = divide(a - slope * bHead, slope * (bHead - b), run, b - run + slope * aHead + slope * (a - aHead))
  const z2 = z * z
  const cube = z * z2
  const tail = estimate[1] + ANGLES[2 * j + 1] - cube * (1 / 3 - z2 * (1 / 5) + z2 * z2 * (1 / 7 - z2 * (1 / 9)))
  // The result is `quarters` π/2 + `sign` atan(a/b).
  const quarters = steep + 2 * (left & ~steep)
  const sign = 1 - 2 * (left ^ steep)
  const base = quarters * QUARTER_HEAD + sign * ANGLES[2 * j]
  const head = sign * estimate[0]
  const high = base + head
  estimate[0] = high
  estimate[1] = base - high + head + quarters * QUARTER_REST + sign * tail
  estimate[2] = Math.abs(cube) * 8.9e-16 + high * 2.2e-22
}

/** The angle of the point (x, y) correctly rounded, or NaN, where neither is 0. */
function angleOf(y: number, x: number): number {
  estimate[0] = Math.abs(y)
  estimate[1] = Math.abs(x)
  estimateAngle(+(x < 0))
  return nearest(estimate[0], estimate[1], estimate[2]) * signOf(y)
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
  return angleOf(y * scale, x * scale) || slowAtan2(y, x)
}

/** The angle of the point (x, y), from -π to π, correctly rounded. */
export function atan2(y: number, x: number): number {
  y = +y
  x = +x
  const rise = Math.abs(y)
  const run = Math.abs(x)
  if (!(rise > 1e-100 && run > 1e-100 && rise + run < 1e100)) return +unusualAngle(y, x)
  return angleOf(y, x) || +slowAtan2(y, x)
}

/** The inverse tangent, correctly rounded. */
export function atan(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < 1e18)) return (Math.sign(x) * Math.PI) / 2
  return angleOf(x, 1) || +slowAtan2(x, 1)
}
