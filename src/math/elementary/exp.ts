// Tang's scheme (ACM TOMS 15, 1989): x = k log(2)/64 + r, so e^x = 2^(k/64) e^r with |r| below 0.0055.

import { EXP_TABLE, fillExpTable } from '../tables/exp.js'
import { powerOfTwo } from './bits.js'
import { sumError } from './double-double.js'

// STEP_HIGH has 36 bits, so its product with any k is exact.
const STEPS_PER_UNIT = 92.33248261689366
const STEP_HIGH = 0.010830424696223417
const STEP_LOW = 2.572804622327669e-14
// Adding 1.5 * 2^52 and taking it away again rounds to an integer.
const ROUNDER = 6755399441055744

/** e^r - 1 for a reduced argument, within 2^-64 before rounding. */
function series(r: number): number {
  const r2 = r * r
  return r + r2 * (1 / 2 + r * (1 / 6) + r2 * (1 / 24 + r * (1 / 120) + r2 * (1 / 720)))
}

/** 2^(k/64) e^r, where that is a normal number. */
function assemble(k: number, r: number): number {
  const row = (k & 63) << 1
  const t = EXP_TABLE[row] || fillExpTable(row)
  return (t + t * (series(r) + EXP_TABLE[row + 1])) * powerOfTwo(k >> 6)
}

/** e^(hi + lo) near or past overflow and underflow, and for NaN. */
function extreme(hi: number, lo: number): number {
  // The low part of an infinite or huge sum is often NaN, and has no say.
  if (hi > 800) return Infinity
  if (hi < -800) return 0
  const x = hi + lo
  if (!(Math.abs(x) < 800)) return x < 0 ? 0 : x * Infinity
  const k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER
  const shift = x > 0 ? 256 : -256
  return assemble(k - 64 * shift, hi - k * STEP_HIGH + (lo - k * STEP_LOW)) * powerOfTwo(shift)
}

/** e^x, within 1 ulp and the same on every engine. */
export function exp(x: number): number {
  if (!(Math.abs(x) < 708)) return extreme(x, 0)
  const k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER
  return assemble(k | 0, x - k * STEP_HIGH - k * STEP_LOW)
}

/**
 * e^(hi + lo) without rounding the sum, which would cost up to 512 ulps. Within 1 ulp for |lo| up to 1/16.
 * Where |hi| is above 800, `lo` is ignored and may be NaN.
 *
 * @example
 * const square = x * x
 * expSum(-square / 2, -productError(x, x, square) / 2) // e^(-x²/2)
 */
export function expSum(hi: number, lo: number): number {
  const x = hi + lo
  if (!(Math.abs(x) < 708)) return extreme(hi, lo)
  const k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER
  return assemble(k | 0, hi - k * STEP_HIGH + (lo - k * STEP_LOW))
}

/** e^x - 1 for |x| from 1/8 on, where the subtraction cancels three bits at most. */
function expm1Far(x: number): number {
  if (x < -40) return -1
  if (!(x < 50)) return exp(x)
  const k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER
  const row = (k & 63) << 1
  const t = (EXP_TABLE[row] || fillExpTable(row)) * powerOfTwo(k >> 6)
  const head = t - 1
  return head + (sumError(t, -1, head) + t * (series(x - k * STEP_HIGH - k * STEP_LOW) + EXP_TABLE[row + 1]))
}

/** e^x - 1, within 1 ulp also near 0, and the same on every engine. */
export function expm1(x: number): number {
  if (!(Math.abs(x) < 0.125)) return expm1Far(x)
  if (x === 0) return x
  const x2 = x * x
  const late = 1 / 40320 + x * (1 / 362880) + x2 * (1 / 3628800 + x * (1 / 39916800))
  const middle = 1 / 24 + x * (1 / 120) + x2 * (1 / 720 + x * (1 / 5040) + x2 * late)
  return x + x2 * (1 / 2 + (x * (1 / 6) + x2 * middle))
}
