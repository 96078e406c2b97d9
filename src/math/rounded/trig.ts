// With S and C the sine and cosine of k steps from a table, sin(k steps + r) = S + C r + C (sin r - r) - S (1 - cos r).

import { highHalf } from '../elementary/double-double.js'
import { SINES } from '../tables/rounded-trig.js'
import { divide, estimate, SERIES_ERROR } from './estimate.js'
import { nearest } from './nearest.js'
import { reduceAngle } from './reduce-angle.js'
import { oddSeries, SMALL } from './series.js'
import { slowCos, slowSin, slowTan } from './slow/trig.js'

/**
 * From the estimate of a remainder r, estimates sin(k steps + r) with an error bound, at index `at`.
 *
 * The head of S + C r is exact. The errors: S r²/2 takes 8 roundings, which is 4u |S| r². C r³/6 takes 12, which is
 * 2u |r| r². The table's rests and the sums that they enter are within 2^-77, which is below
 * 2^-70 |S| unless S is exactly 0.
 *
 * It passes no double, since at over 460 bytes of bytecode V8 never inlines it. That leaves room to inline the rest of
 * `tan`.
 */
function estimateSine(k: number, at: number): void {
  const r = estimate[0]
  const rLow = estimate[1]
  // The table holds a quarter turn. The other three mirror it.
  const cRow = Math.abs(128 - (k & 255)) << 1
  const sRow = 256 - cRow
  const sSign = 1 - ((k >> 7) & 2)
  const cSign = 1 - (((k + 128) >> 7) & 2)
  const sHead = SINES[sRow] * sSign
  const sRest = SINES[sRow + 1] * sSign
  const cHead = SINES[cRow] * cSign
  const cRest = SINES[cRow + 1] * cSign
  const short = highHalf(r)
  const product = cHead * short
  const high = sHead + product
  const r2 = r * r
  const odd = r - short + rLow * (1 - 0.5 * r2) - r * r2 * (1 / 6 - r2 * (1 / 120 - r2 * (1 / 5040)))
  const even = r * rLow + r2 * (1 / 2 - r2 * (1 / 24 - r2 * (1 / 720)))
  estimate[at] = high
  estimate[at + 1] = sHead - high + product + (sRest + cRest * short) + (cHead + cRest) * odd - (sHead + sRest) * even
  estimate[at + 2] = estimate[2] + (Math.abs(sHead) + Math.abs(r)) * (r2 * 5.6e-16 + 8.5e-22)
}

/** sin(x + `steps`) correctly rounded, or NaN. */
function sine(x: number, steps: number): number {
  estimateSine(reduceAngle(x) + steps, 0)
  return nearest(estimate[0], estimate[1], estimate[2])
}

/** The sine of any angle in radians, correctly rounded. */
export function sin(x: number): number {
  x = +x
  if (Math.abs(x) < SMALL) return oddSeries(x, -1 / 6, 1 / 120, -1 / 5040, 1 / 362880) || +slowSin(x)
  return Number.isFinite(x) ? sine(x, 0) || +slowSin(x) : NaN
}

/** The cosine of any angle in radians, correctly rounded. */
export function cos(x: number): number {
  x = +x
  if (Math.abs(x) < 1 / 1024) {
    const tail = x * x * (x * x * (1 / 24 - x * x * (1 / 720)) - 1 / 2)
    return nearest(1, tail, tail * SERIES_ERROR) || +slowCos(x)
  }
  return Number.isFinite(x) ? sine(x, 128) || +slowCos(x) : NaN
}

/** The tangent of any angle in radians, correctly rounded. */
export function tan(x: number): number {
  x = +x
  if (Math.abs(x) < SMALL) return oddSeries(x, 1 / 3, 2 / 15, 17 / 315, 62 / 2835) || +slowTan(x)
  if (!Number.isFinite(x)) return NaN
  const k = reduceAngle(x)
  estimateSine(k + 128, 3)
  estimateSine(k, 0)
  divide(estimate[0], estimate[1], estimate[3], estimate[4])
  // The two bounds have room to spare for the division's 2^-75.
  const error = (estimate[2] + Math.abs(estimate[0]) * estimate[5]) / estimate[3]
  return nearest(estimate[0], estimate[1], error) || +slowTan(x)
}
