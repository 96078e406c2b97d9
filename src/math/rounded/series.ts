import { SERIES_ERROR, TINY } from './estimate.js'
import { nearest } from './nearest.js'

/** Below this size, an odd function takes its Taylor series. */
export const SMALL = 1 / 128

/** x + a x³ + b x⁵ + c x⁷ + d x⁹ correctly rounded, or NaN, for |x| < `SMALL`. Later terms are below u/8 of a x³. */
export function oddSeries(x: number, a: number, b: number, c: number, d: number): number {
  if (Math.abs(x) < TINY) return x
  const x2 = x * x
  const tail = x * x2 * (a + x2 * (b + x2 * (c + x2 * d)))
  return nearest(x, tail, tail * SERIES_ERROR)
}
