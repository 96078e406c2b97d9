// Powers and roots. A tie fails the rounding test, like any value too close to one, and the slow path settles it.

import { highWord, powerOfTwo } from '../elementary/bits.js'
import { productError, sumError } from '../elementary/double-double.js'
import { CBRT_0, CBRT_1, CBRT_2, CBRT_3, CBRT_4, CBRT_5, CUBE_ROOTS } from '../tables/rounded-constants.js'
import { estimate, SERIES_ERROR, signOf, squareRoot } from './estimate.js'
import { EXP_ERROR, EXP_LIMIT, estimateExp } from './exp.js'
import { estimateLog } from './log.js'
import { nearest } from './nearest.js'
import { slowCbrt, slowHypot, slowPow } from './slow/power.js'

// Adding this and taking it away again rounds to a multiple of 2^-16.
const TO_GRID = 103079215104

/** x^y correctly rounded, as `Math.pow` and in place of `**`. */
export function pow(x: number, y: number): number {
  x = +x
  y = +y
  if (y === 2) return x * x
  if (y === 0.5 && x > 0) return Math.sqrt(x)
  if (!estimateLog(Math.floor(y) === y ? Math.abs(x) : x, 0)) return +slowPow(x, y)
  const sign = x < 0 && Math.floor(y / 2) !== y / 2 ? -1 : 1
  const product = y * estimate[0]
  if (!(Math.abs(product) < EXP_LIMIT)) return product < -746 ? sign * 0 : +slowPow(x, y)
  // An error in y log x is a relative error in the result. The product itself adds only 2^-94.
  const error = Math.abs(y) * estimate[2] + EXP_ERROR
  const scale = powerOfTwo(estimateExp(product, productError(y, estimate[0], product) + y * estimate[1]))
  return nearest(estimate[0], estimate[1], estimate[0] * error) * (sign * scale) || +slowPow(x, y)
}

/** The cube root, correctly rounded. */
export function cbrt(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (!(size > 3e-308 && size < 8e307)) return +slowCbrt(x)
  // |x| = 2^(3 third + spare) m, with m from 1 to 2.
  const biased = highWord(size) >> 20
  const third = ((biased * 21846) >> 16) - 341
  const spare = biased - 1023 - 3 * third
  const m = size * powerOfTwo(1023 - biased)
  const m2 = m * m
  const rough = CBRT_0 + m * CBRT_1 + m2 * (CBRT_2 + m * CBRT_3 + m2 * (CBRT_4 + m * CBRT_5))
  // This root has 17 bits, so its cube is exact. It leaves a factor 1 + h with |h| < 3e-5, for the binomial series.
  const root = rough * CUBE_ROOTS[spare] + TO_GRID - TO_GRID
  const cube = root * root * root
  const h = (m * (1 << spare) - cube) / cube
  const tail = root * h * (1 / 3 - h * (1 / 9 - h * (5 / 81 - h * (10 / 243))))
  return nearest(root, tail, tail * SERIES_ERROR) * (powerOfTwo(third) * signOf(x)) || +slowCbrt(x)
}

/**
 * The length of `values` × `scale` correctly rounded, or NaN, as it also is where a square might overflow or an
 * underflow might count. The sum of n squares is within (n + 2)² u² of itself, and the root and the test add 2^-76.
 */
function length(values: readonly number[], scale: number): number {
  let sum = 0
  let low = 0
  for (let i = 0; i < values.length; i++) {
    const x = values[i] * scale
    const square = x * x
    const next = sum + square
    low += sumError(sum, square, next) + productError(x, x, square)
    sum = next
  }
  if (!(sum > 1e-270 && sum < 1e300)) return NaN
  squareRoot(sum, low)
  return nearest(estimate[0], estimate[1], estimate[0] * (1.4e-23 + values.length * values.length * 2e-32))
}

/** `hypot` of values that are all 0, very large or small, not finite, or too close to a tie. */
function unusualLength(values: readonly number[]): number {
  let largest = 0
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]))
  if (largest === 0) return 0
  const scale = powerOfTwo(largest > 1 ? -600 : 600)
  // A subnormal result would be rounded twice.
  return (largest > 3e-308 ? length(values, scale) / scale : NaN) || slowHypot(values)
}

/** The square root of the sum of squares of any number of values, correctly rounded. No square overflows. */
export const hypot: (...values: number[]) => number = /* @__PURE__ */ Object.defineProperties(
  (...values: number[]): number => {
    for (let i = 0; i < values.length; i++) values[i] = +values[i]
    return length(values, 1) || +unusualLength(values)
  },
  // ECMAScript gives `Math.hypot` this length, which currying helpers read.
  { length: { value: 2 }, name: { value: 'hypot' } },
)
