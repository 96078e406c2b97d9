// The members of `Math` that ECMAScript fixes to the bit.

import { refuseType } from '../../check/errors.js'
import { highWord, powerOfTwo } from '../elementary/bits.js'
import { roundExact, toFixed } from './slow/dyadic.js'

/** The base of the natural logarithm. */
export const E: number = 2.718281828459045
/** The natural logarithm of 10. */
export const LN10: number = 2.302585092994046
/** The natural logarithm of 2. */
export const LN2: number = 0.6931471805599453
/** The logarithm of e to base 10. */
export const LOG10E: number = 0.4342944819032518
/** The logarithm of e to base 2. */
export const LOG2E: number = 1.4426950408889634
/** Half a turn, in radians. */
export const PI: number = 3.141592653589793
/** The square root of 1/2. */
export const SQRT1_2: number = 0.7071067811865476
/** The square root of 2. */
export const SQRT2: number = 1.4142135623730951

/** The absolute value. */
export const abs: (x: number) => number = Math.abs
/** The least integer that is not below `x`. */
export const ceil: (x: number) => number = Math.ceil
/** The number of leading zeros in `x` as a 32-bit integer. */
export const clz32: (x: number) => number = Math.clz32
/** The greatest integer that is not above `x`. */
export const floor: (x: number) => number = Math.floor
/** The nearest 32-bit float. */
export const fround: (x: number) => number = Math.fround
/** The product of two 32-bit integers, modulo 2^32 and signed. */
export const imul: (x: number, y: number) => number = Math.imul
/** The greatest of the values, or -Infinity if there are none. */
export const max: (...values: number[]) => number = Math.max
/** The least of the values, or Infinity if there are none. */
export const min: (...values: number[]) => number = Math.min
/** The nearest integer. Halves go up. */
export const round: (x: number) => number = Math.round
/** 1 or -1 by the sign of `x`. Zeros and NaN stay as they are. */
export const sign: (x: number) => number = Math.sign
/** The square root, correctly rounded. */
export const sqrt: (x: number) => number = Math.sqrt
/** `x` without its fraction. */
export const trunc: (x: number) => number = Math.trunc

/** The nearest 16-bit float, also on engines that lack `Math.f16round`. */
export function f16round(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (!(size < 65520)) return x * Infinity
  // The last bit of this double is worth that of the 16-bit float.
  const rounder = powerOfTwo(Math.max((highWord(size) >> 20) - 1023, -14) + 42)
  return Math.sign(x) * (size + rounder - rounder)
}

/** The exact sum, rounded once, so that the order does not matter. It also works on engines that lack it. */
export function sumPrecise(values: Iterable<number>): number {
  let sum = 0n
  // Doubles add zeros, infinities and NaN as they should be added.
  let special = -0
  for (const x of values) {
    if (typeof x !== 'number') refuseType('sumPrecise', 'each value', 'a number', x)
    if (Number.isFinite(x)) sum += toFixed(x, 1074)
    special += x !== 0 && Number.isFinite(x) ? 0 : x
  }
  if (special !== 0 || sum === 0n) return special
  return sum < 0n ? -roundExact(-sum, -1074) : roundExact(sum, -1074)
}
