// Turning the point (√(1 - x²), x) back by j steps of π/256, with the sine's table, leaves it a height z below 2^-7.2.

import { highHalf, productError } from '../elementary/double-double.js'
import { SINES, STEP_1, STEP_2, STEP_3 } from '../tables/rounded-trig.js'
import { signOf, TINY } from './estimate.js'
import { nearest } from './nearest.js'
import { slowAcos, slowAsin } from './slow/inverse-trig.js'

/**
 * `start` steps + `sign` asin x correctly rounded, or NaN, for x between 0 and 1. Its time goes to waiting for one
 * result after another, so the series starts from a rough z, while the exact one is still being computed.
 *
 * The errors: the rough z is within 6.5u of the result plus 7.5u |z|, and the series has a slope of z²/2 and takes 9
 * roundings of z³/6. That is below 5.5u z² (result + |z|). All else is within 2^-74.6, and a result of one step or more
 * is above 2^-7.5. With no steps, z is x or the root, and that error is relative.
 */
function arc(x: number, start: number, sign: number): number {
  const root = Math.sqrt((1 - x) * (1 + x))
  // The angle is π/4 + asin(gap / √2), and this polynomial gives that within 0.03 steps.
  const gap = x - root
  const gap2 = gap * gap
  const j = (64.5 + gap * 57.69 + gap * gap2 * (4.29 + gap2 * 2)) | 0
  const xHead = highHalf(x)
  const rootHead = highHalf(root)
  const square = x * x
  const rest = 1 - square
  const rootLow = (rest - rootHead * rootHead + (1 - rest - square - productError(x, x, square))) / (rootHead + root)
  const sHead = SINES[2 * j]
  const sRest = SINES[2 * j + 1]
  const cHead = SINES[256 - 2 * j]
  const cRest = SINES[257 - 2 * j]
  const z = x * (cHead + cRest) - root * (sHead + sRest)
  const zHead = sign * (xHead * cHead - rootHead * sHead)
  const zLow = (x - xHead) * (cHead + cRest) + xHead * cRest - (rootHead * sRest + rootLow * (sHead + sRest))
  const z2 = z * z
  const tail = sign * z * z2 * (1 / 6 + z2 * (3 / 40) + z2 * z2 * (5 / 112 + z2 * (35 / 1152)))
  const steps = start + sign * j
  const high = steps * STEP_1 + zHead
  const low = steps * STEP_1 - high + zHead + steps * (STEP_2 + STEP_3) + sign * zLow + tail
  return nearest(high, low, (high + Math.abs(z)) * (z2 * 6.2e-16 + 7e-21))
}

/** The inverse sine, correctly rounded. */
export function asin(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < 1)) return size === 1 ? (x * Math.PI) / 2 : NaN
  return arc(size, 0, 1) * signOf(x) || +slowAsin(x)
}

/** The inverse cosine, correctly rounded. */
export function acos(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < 1e-18) return Math.PI / 2
  if (!(size < 1)) return x === 1 ? 0 : x === -1 ? Math.PI : NaN
  return arc(size, 128, -signOf(x)) || +slowAcos(x)
}
