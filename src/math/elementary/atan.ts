// atan x = atan c + atan((x - c) / (1 + x c)) with c = j/32 next to x. Above 1, atan x = π/2 - atan(1/x).
import { ATAN_TABLE } from '../tables/atan.js'
import { productError } from './double-double.js'

const HALF_PI_LOW = 6.123233995736766e-17
// The table starts at 5/32. Nearer to 0, the rounding of the quotient would show in the result.
const SERIES_LIMIT = 0.140625

/** atan t - t for |t| up to SERIES_LIMIT. */
function series(t: number): number {
  const z = t * t
  const late = 1 / 11 - z * (1 / 13 - z * (1 / 15 - z * (1 / 17 - z * (1 / 19))))
  return -t * z * (1 / 3 - z * (1 / 5 - z * (1 / 7 - z * (1 / 9 - z * late))))
}

/** atan x for x from SERIES_LIMIT to 1. */
function upToOne(x: number): number {
  const j = Math.round(32 * x)
  const c = j / 32
  const t = (x - c) / (1 + x * c)
  return ATAN_TABLE[2 * j - 10] + (t + (series(t) + ATAN_TABLE[2 * j - 9]))
}

/** atan x for x above 1. */
function aboveOne(x: number): number {
  const inverse = 1 / x
  if (inverse < SERIES_LIMIT) return Math.PI / 2 + (HALF_PI_LOW - series(inverse) - inverse)
  const j = Math.round(32 * inverse)
  const c = j / 32
  // Written in x, since the inverse is rounded.
  const product = x * c
  const t = (1 - product - productError(x, c, product)) / (x + c)
  return Math.PI / 2 - ATAN_TABLE[2 * j - 10] + (HALF_PI_LOW - ATAN_TABLE[2 * j - 9] - series(t) - t)
}

/** The arc tangent in radians, within 1 ulp and the same on every engine. */
export function atan(x: number): number {
  const size = Math.abs(x)
  if (!(size > 1e-9)) return x
  if (size < SERIES_LIMIT) return x + series(x)
  const value = size > 1 ? aboveOne(size) : upToOne(size)
  return x < 0 ? -value : value
}
