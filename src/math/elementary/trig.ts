// An argument is reduced to a count of quarter turns and an angle hi + lo within about π/4 of 0.

import { TWO_OVER_PI_BITS } from '../tables/trig.js'
import { lowBits, nearestDouble } from './big.js'
import { highWord, lowWord, powerOfTwo } from './bits.js'
import { productError, sumError } from './double-double.js'

// The QUARTER pieces add up to π/2. The first three have 33 bits, so their products with a 20-bit count are exact.
const QUARTER_1 = 1.5707963267341256
const QUARTER_2 = 6.077100506303966e-11
const QUARTER_3 = 2.0222662487111665e-21
const QUARTER_4 = 8.4784276603689e-32
const PI_LOW = 1.2246467991473532e-16
// Below this, sin x and tan x round to x.
const TINY = 1e-9
// Below this, the low part of πx would underflow.
const TINY_TURN = 1e-290

/** A count of quarter turns, and the angle hi + lo that is left. */
interface Reduced {
  readonly quarters: number
  readonly hi: number
  readonly lo: number
}

function reduced(quarters: number, head: number, rest: number): Reduced {
  const hi = head + rest
  return { quarters, hi, lo: head - hi + rest }
}

/** The quarter turns, and the angle π (hi + lo). */
function withHalfTurns(quarters: number, hi: number, lo: number): Reduced {
  const head = hi * Math.PI
  return reduced(quarters, head, productError(hi, Math.PI, head) + (hi * PI_LOW + lo * Math.PI))
}

/** Payne and Hanek's reduction (SIGNUM Newsletter 18, 1983): x 2/π modulo 4, in integers with 192 fraction bits. */
function reduceHuge(x: number): Reduced {
  const word = highWord(x)
  const significand = BigInt(((word & 0xfffff) | 0x100000) * 4294967296 + lowWord(x))
  const exponent = (word >> 20) - 1075
  // The significand spoils the last 53 bits, and up to 61 cancel next to a multiple of π/2.
  const product = significand * lowBits(194, TWO_OVER_PI_BITS >> BigInt(1008 - exponent))
  const fraction = BigInt.asIntN(192, product)
  const hi = nearestDouble(fraction)
  const unit = powerOfTwo(-193)
  const quarters = Number(((product - fraction) >> 192n) & 3n)
  return withHalfTurns(quarters, hi * unit, nearestDouble(fraction - BigInt(hi)) * unit)
}

/** Reduces a finite x ≥ 0 in radians. Cody and Waite's method serves up to 10^6. */
function reduce(x: number): Reduced {
  if (x > 1e6) return reduceHuge(x)
  const n = Math.floor(x * (2 / Math.PI) + 0.5)
  const first = x - n * QUARTER_1
  const second = first - n * QUARTER_2
  const third = second - n * QUARTER_3
  const rest = sumError(first, -n * QUARTER_2, second) + sumError(second, -n * QUARTER_3, third) - n * QUARTER_4
  return reduced(n & 3, third, rest)
}

/** Reduces πx for a finite x ≥ 0. */
function reduceHalfTurns(x: number): Reduced {
  const turn = x - 2 * Math.floor(x / 2)
  const n = Math.round(2 * turn)
  return withHalfTurns(n & 3, turn - n / 2, 0)
}

/** sin(hi + lo) - hi. */
function sineRest(hi: number, lo: number): number {
  const z = hi * hi
  const late = 1 / 6227020800 - z * (1 / 1307674368000 - z * (1 / 355687428096000))
  const middle = 1 / 120 - z * (1 / 5040 - z * (1 / 362880 - z * (1 / 39916800 - z * late)))
  const cube = z * hi
  return lo * (1 - 0.5 * z) + cube * z * middle - cube / 6
}

/** 1 - hi²/2, rounded. */
function cosineHead(hi: number): number {
  return 1 - 0.5 * (hi * hi)
}

/** cos(hi + lo) - cosineHead(hi). */
function cosineRest(hi: number, lo: number): number {
  const z = hi * hi
  const late = 1 / 479001600 - z * (1 / 87178291200 - z * (1 / 20922789888000))
  const middle = 1 / 24 - z * (1 / 720 - z * (1 / 40320 - z * (1 / 3628800 - z * late)))
  return 1 - cosineHead(hi) - 0.5 * z + (z * z * middle - hi * lo)
}

/** The sine of a reduced argument plus `more` quarter turns. An exact zero is +0. */
function sine({ quarters, hi, lo }: Reduced, more: number): number {
  const n = quarters + more
  const value = n & 1 ? cosineHead(hi) + cosineRest(hi, lo) : hi + sineRest(hi, lo)
  return n & 2 ? 0 - value : value
}

/** (a + aRest) / (b + bRest) with little more than one rounding, where each rest is the smaller part. */
function quotient(a: number, aRest: number, b: number, bRest: number): number {
  const top = a + aRest
  const bottom = b + bRest
  const q = top / bottom
  const back = q * bottom
  return q + (top - back - productError(q, bottom, back) + (a - top + aRest) - q * (b - bottom + bRest)) / bottom
}

/** The tangent of a reduced argument. */
function tangent({ quarters, hi, lo }: Reduced): number {
  const sinRest = sineRest(hi, lo)
  const cosHead = cosineHead(hi)
  const cosRest = cosineRest(hi, lo)
  return quarters & 1 ? -quotient(cosHead, cosRest, hi, sinRest) : quotient(hi, sinRest, cosHead, cosRest)
}

/** The sine of any finite `x` in radians, within 1 ulp and the same on every engine. */
export function sin(x: number): number {
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < Infinity)) return NaN
  return sine(reduce(size), x < 0 ? 2 : 0)
}

/** The cosine of any finite `x` in radians, within 1 ulp and the same on every engine. */
export function cos(x: number): number {
  const size = Math.abs(x)
  return size < Infinity ? sine(reduce(size), 1) : NaN
}

/** The tangent of any finite `x` in radians, within 2 ulps and the same on every engine. */
export function tan(x: number): number {
  const size = Math.abs(x)
  if (size < TINY) return x
  if (!(size < Infinity)) return NaN
  const value = tangent(reduce(size))
  return x < 0 ? -value : value
}

/** sin(πx) within 1 ulp. At an integer it is a zero with the sign of `x`, as in IEEE 754. */
export function sinPi(x: number): number {
  const size = Math.abs(x)
  if (size < TINY_TURN) return x * Math.PI
  if (!(size < Infinity)) return NaN
  const value = sine(reduceHalfTurns(size), 0)
  return x < 0 ? -value : value
}

/** tan(πx) within 2 ulps. Its zeros and infinities have the sign of sin(πx) / cos(πx), as in IEEE 754. */
export function tanPi(x: number): number {
  const size = Math.abs(x)
  if (size < TINY_TURN) return x * Math.PI
  if (!(size < Infinity)) return NaN
  const angle = reduceHalfTurns(size)
  const value = angle.hi === 0 ? sine(angle, 0) / sine(angle, 1) : tangent(angle)
  return x < 0 ? -value : value
}
