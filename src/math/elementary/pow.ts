import { expSum } from './exp.js'
import { logExtended } from './log.js'

// From here on the exponent is even, and every base but ±1 overflows or underflows.
const HUGE_EXPONENT = 1e20

/** The cases of ECMAScript's Number::exponentiate outside a finite positive base with a moderate exponent. */
function special(x: number, y: number): number {
  if (y === 0) return 1
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN
  const size = Math.abs(x)
  if (size === 1 && !Number.isFinite(y)) return NaN
  const negative = x < 0 || 1 / x < 0
  const sign = negative && Math.abs(y % 2) === 1 ? -1 : 1
  if (size === 0 || size === Infinity || Math.abs(y) >= HUGE_EXPONENT) {
    if (size === 1) return 1
    return sign * (size > 1 === y > 0 ? Infinity : 0)
  }
  return Number.isInteger(y) ? sign * pow(size, y) : NaN
}

/** x to the power y, within 1 ulp and the same on every engine. The special cases are ECMAScript's. */
export function pow(x: number, y: number): number {
  if (!(x > 0 && x < Infinity && Math.abs(y) < HUGE_EXPONENT)) return special(x, y)
  const logX = logExtended(x)
  // The product of two 24-bit numbers is exact, and what it leaves of y log x is small enough to round.
  const logShort = Math.fround(logX.high)
  const yShort = Math.fround(y)
  return expSum(yShort * logShort, (y - yShort) * logShort + y * (logX.high - logShort + logX.low))
}
