// Tang's scheme (ACM TOMS 15, 1989): x = k log(2)/128 + r, so e^x = 2^(k/128) e^r with |r| below 2^-8.5.

import { powerOfTwo } from '../elementary/bits.js'
import { highHalf, sumError } from '../elementary/double-double.js'
import { EXP_STEP_HEAD, EXP_STEP_REST, EXP_STEPS, POWERS } from '../tables/rounded-exp.js'
import { estimate, SERIES_ERROR } from './estimate.js'
import { nearest } from './nearest.js'
import { slowExp, slowExpm1 } from './slow/exponential.js'

// Adding one of these and taking it away again rounds to an integer, or to a multiple of 2^-26.
const TO_INTEGER = 6755399441055744
const TO_GRID = 100663296

/** Below this size, e^x is a normal number. */
export const EXP_LIMIT = 708
/** 2^-74, the relative error of `estimateExp`. */
export const EXP_ERROR = 5.3e-23

/**
 * Estimates e^(x + low) / 2^n and returns n, for |x| < `EXP_LIMIT` and |low| < 2^-40. The high part is about 1 to 2 and
 * a multiple of 2^-51, and the low part is below 2^-24 of it.
 *
 * The errors, in parts of 2^80: 2 from the reduction, 4 in the cubic term, 8 in summing `rest`, which is below 2^-25,
 * 15 in multiplying by the table, and 5 in the rounding test. That is 34, and `EXP_ERROR` is 64.
 */
export function estimateExp(x: number, low: number): number {
  const k = x * EXP_STEPS + TO_INTEGER - TO_INTEGER
  const reduced = x - k * EXP_STEP_HEAD
  const a = reduced + TO_GRID - TO_GRID
  const b = reduced - a + (low - k * EXP_STEP_REST)
  // r = a + b, and a is so short that a + a²/2 is exact.
  const r = a + b
  const r2 = r * r
  const quadratic = a + 0.5 * a * a
  const short = quadratic + TO_GRID - TO_GRID
  const cubic = r * r2 * (1 / 6 + r * (1 / 24) + r2 * (1 / 120 + r * (1 / 720) + r2 * (1 / 5040)))
  const rest = quadratic - short + b + b * (a + 0.5 * b) + cubic
  const row = (k & 127) << 1
  const head = POWERS[row]
  const tail = POWERS[row + 1]
  estimate[0] = head * (1 + short)
  estimate[1] = tail * (1 + short) + (head + tail) * rest
  return k >> 7
}

/** e^x, correctly rounded. */
export function exp(x: number): number {
  x = +x
  if (!(Math.abs(x) < EXP_LIMIT)) return +slowExp(x)
  const scale = powerOfTwo(estimateExp(x, 0))
  return nearest(estimate[0], estimate[1], estimate[0] * EXP_ERROR) * scale || +slowExp(x)
}

/** e^x - 1 for |x| below 2^-8, or NaN. Past an exact x²/2, the series errs by 8u, and the rest by 2^-84 of x. */
function expm1NearZero(x: number): number {
  const short = highHalf(x)
  const square = 0.5 * short * short
  const high = x + square
  const x2 = x * x
  const cubic = x * x2 * (1 / 6 + (x * (1 / 24) + x2 * (1 / 120 + x * (1 / 720) + x2 * (1 / 5040 + x * (1 / 40320)))))
  const low = x - high + square + 0.5 * (x - short) * (x + short) + cubic
  return nearest(high, low, cubic * SERIES_ERROR + x * 1e-25)
}

/** e^x - 1, correctly rounded. */
export function expm1(x: number): number {
  x = +x
  if (Math.abs(x) < 1 / 256) return Math.abs(x) < 5e-17 ? x : expm1NearZero(x) || +slowExpm1(x)
  if (!(x > -38 && x < EXP_LIMIT)) return x < 0 ? -1 : +slowExpm1(x)
  const scale = powerOfTwo(estimateExp(x, 0))
  const power = estimate[0] * scale
  const high = power - 1
  // Next to -1, what counts is that the low part is rounded twice: 2^-105.
  return nearest(high, sumError(power, -1, high) + estimate[1] * scale, power * EXP_ERROR + 3e-32) || +slowExpm1(x)
}
