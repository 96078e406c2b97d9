// Powers and roots, for every argument. These are the functions whose value can be a tie.

import { refine, roundExact, shift, toDyadic } from './dyadic.js'
import { expFixed } from './exponential.js'
import { integerRoot } from './fixed.js'
import { logFixed } from './logarithm.js'

/** x^y for a finite x > 0 other than 1 and |y| < 2^64, in every case where that is a tie. Otherwise it may be NaN. */
function exactPower(x: number, y: number): number {
  // The exponent of x is below 2^11 and its odd part below 3^(2^6), so x has no rational root of a degree past 2^10.
  if (!Number.isInteger(y * 1024)) return NaN
  const [integer, scale] = toDyadic(x)
  let odd = Number(integer)
  let exponent = scale
  for (; Number.isInteger(odd / 2); odd /= 2) exponent++
  for (; !Number.isInteger(y); y *= 2) {
    const root = Math.floor(Math.sqrt(odd))
    if (exponent & 1 || root * root !== odd) return NaN
    odd = root
    exponent /= 2
  }
  if (odd === 1) return roundExact(1n, Math.max(-1100, Math.min(exponent * y, 1100)))
  // A tie is an odd number below 2^54 < 3^35 times a power of two.
  if (y < 0 || y > 34) return NaN
  let power = 1n
  for (let i = 0; i < y; i++) power *= BigInt(odd)
  return roundExact(power, exponent * y)
}

/** x^y for x ≥ 0 and y other than 0 and NaN. */
function positivePower(x: number, y: number): number {
  if (x === 1) return Number.isFinite(y) ? 1 : NaN
  const grows = x > 1 === y > 0
  // |log x| is at least 2^-53, so a larger y is far out of range.
  if (x === 0 || x === Infinity || Math.abs(y) > 1e19) return grows ? Infinity : 0
  const exact = exactPower(x, y)
  if (!Number.isNaN(exact)) return exact
  const [integer, exponent] = toDyadic(y)
  // With |y| below 2^extra, y log x is within 2,201 units, and its exponential within 9,200.
  const extra = Math.abs(y) < 4096 ? 12 : 64
  return refine((bits) => {
    const product = shift(integer * logFixed(toDyadic(x), bits + extra), exponent - extra)
    const limit = shift(grows ? 800n : -800n, bits)
    return expFixed(product / limit === 0n ? product : limit, bits)
  })
}

/** x^y. */
export function slowPow(x: number, y: number): number {
  if (y === 0) return 1
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN
  if (x < 0 && x > -Infinity && Math.floor(y) !== y) return NaN
  const size = positivePower(Math.abs(x), y)
  return (x < 0 || 1 / x < 0) && Math.abs(y % 2) === 1 ? -size : size
}

/** The cube root. It is never subnormal, and the cube of a tie has too many bits for a double. */
export function slowCbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x
  return Math.sign(x) * refine((bits) => expFixed(logFixed(toDyadic(Math.abs(x)), bits) / 3n, bits))
}

/** The square root of the sum of squares, in exact integers. */
export function slowHypot(values: readonly number[]): number {
  if (values.some((x) => Math.abs(x) === Infinity)) return Infinity
  if (values.some(Number.isNaN)) return NaN
  const terms = values.filter((x) => x !== 0).map(toDyadic)
  if (terms.length === 0) return 0
  // 56 more bits put every tie on an integer, so one last bit can stand for whatever the root leaves.
  const unit = terms.reduce((least, [, exponent]) => Math.min(least, exponent), Infinity) - 56
  const sum = terms.reduce((total, [n, exponent]) => total + shift(n * n, 2 * (exponent - unit)), 0n)
  const root = integerRoot(sum)
  return roundExact(2n * root + (root * root < sum ? 1n : 0n), unit - 1)
}
