// With x = 2^k m, and v a short number near 1/m, log x = k log 2 - log v + log(1 + r), where r = m v - 1 is exact and
// |r| is below 0.006. The table and the reduction are those of the samplers' logarithm.

import { highHalf, sumError } from '../elementary/double-double.js'
import { isUnusual, LN2_HIGH, LN2_LOW, load, reduce, rowOf } from '../elementary/log.js'
import { fillLogTable, LOG_TABLE } from '../tables/log.js'
import { LOG2E_HEAD, LOG2E_REST, LOG10E_HEAD, LOG10E_REST } from '../tables/rounded-constants.js'
import { estimate, SERIES_ERROR } from './estimate.js'
import { nearest } from './nearest.js'
import { slowLog, slowLog1p } from './slow/logarithm.js'

/**
 * Estimates log x + `more`, for |`more`| ≤ u, with a low part of at most half an ulp and an error bound. It returns
 * false, and does nothing, unless x is a positive normal number.
 *
 * The errors: the cubic term is a third of r³ and takes 7 roundings, which with the terms left out is under 3u r³. A
 * row of the table is within 5e-23, and `LN2_LOW` within 3e-24, which k multiplies. Next to x = 1 those two are 0 or
 * cancel. All else is below 2^-82 of the result, or 2^-104 if `more` is not 0.
 */
export function estimateLog(x: number, more: number): boolean {
  const word = load(x)
  if (isUnusual(word)) return false
  const k = (word >> 20) - 1023
  const row = rowOf(word)
  const r = reduce(word, LOG_TABLE[row] || fillLogTable(row))
  const base = k * LN2_HIGH + LOG_TABLE[row + 1]
  const linear = base + r
  const short = highHalf(r)
  const square = -0.5 * short * short
  const head = linear + square
  const lost = base - linear + r + (linear - head + square) + 0.5 * (short - r) * (short + r)
  const r2 = r * r
  const cube = r * r2
  const cubic = cube * (1 / 3 - r * (1 / 4) + r2 * (1 / 5 - r * (1 / 6) + r2 * (1 / 7 - r * (1 / 8) + r2 * (1 / 9))))
  const rest = lost + (k * LN2_LOW + LOG_TABLE[row + 2] + more) + cubic
  const high = head + rest
  estimate[0] = high
  estimate[1] = head - high + rest
  estimate[2] = Math.abs(cube) * 4.5e-16 + Math.abs(head) * 7e-24 + (base === 0 ? 0 : 6e-23)
  return true
}

/** log(a + aLow) correctly rounded, or NaN. The sum is within a factor 1 ± `error` of the true argument. */
export function logOfSum(a: number, aLow: number, error: number): number {
  const sum = a + aLow
  return estimateLog(sum, sumError(a, aLow, sum) / sum) ? nearest(estimate[0], estimate[1], estimate[2] + error) : NaN
}

/** The estimate times `head + rest`, correctly rounded, or NaN. The product adds 10u of a part in 2^26. */
function inBase(head: number, rest: number): number {
  const short = highHalf(estimate[0])
  const low = (estimate[0] - short + estimate[1]) * (head + rest) + short * rest
  return nearest(short * head, low, (estimate[2] + Math.abs(short) * 2e-23) * head)
}

/** The natural logarithm, correctly rounded. */
export function log(x: number): number {
  x = +x
  return (estimateLog(x, 0) ? nearest(estimate[0], estimate[1], estimate[2]) : NaN) || +slowLog(x)
}

/** The logarithm to base 2, correctly rounded. */
export function log2(x: number): number {
  x = +x
  return (estimateLog(x, 0) ? inBase(LOG2E_HEAD, LOG2E_REST) : NaN) || +slowLog(x, 2)
}

/** The logarithm to base 10, correctly rounded. */
export function log10(x: number): number {
  x = +x
  return (estimateLog(x, 0) ? inBase(LOG10E_HEAD, LOG10E_REST) : NaN) || +slowLog(x, 10)
}

/** log(1 + x), correctly rounded. */
export function log1p(x: number): number {
  x = +x
  if (!(Math.abs(x) < 1e-6)) return logOfSum(1, x, 5e-32) || +slowLog1p(x)
  if (Math.abs(x) < 5e-17) return x
  const tail = x * x * (x * (1 / 3 - x * (1 / 4)) - 1 / 2)
  return nearest(x, tail, tail * SERIES_ERROR) || +slowLog1p(x)
}
