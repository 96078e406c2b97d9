// Moving between a number and its logarithm relative to a scale, where the plain quotient or product would round too
// early, overflow or underflow.
import { powerOfTwo } from './bits.js'
import { type Extended, exactSum, productError, sumError } from './double-double.js'
import { exp, expSum } from './exp.js'
import { logExtended } from './log.js'

/** log(a / b) for finite a and b above 0, without rounding the quotient. */
export function logRatio(a: number, b: number): Extended {
  const ratio = a / b
  if (ratio > 1e-100 && ratio < 1e100) {
    // An exact change of unit keeps `productError` within its range.
    const unit = a > 1e150 ? powerOfTwo(-500) : a < 1e-150 ? powerOfTwo(500) : 1
    const back = ratio * (b * unit)
    const lost = (a * unit - back - productError(ratio, b * unit, back)) / back
    const { high, low } = logExtended(ratio)
    return exactSum(high, low + lost)
  }
  const top = logExtended(a)
  const bottom = logExtended(b)
  const head = top.high - bottom.high
  return exactSum(head, sumError(top.high, -bottom.high, head) + (top.low - bottom.low))
}

/** e^y times x (sign 1) or over x (sign -1), in logarithms. */
function throughLogs(y: number, x: number, sign: number): number {
  const logX = logExtended(x)
  const shift = sign * logX.high
  const sum = y + shift
  return expSum(sum, sumError(y, shift, sum) + sign * logX.low)
}

/** x e^y for a finite x above 0, also where e^y alone is out of range. */
export const expTimes = (y: number, x: number): number => (Math.abs(y) < 700 ? exp(y) * x : throughLogs(y, x, 1))

const capped = (y: number, x: number): number => Math.min(expTimes(y, x), Number.MAX_VALUE)

/** `expTimes` for an x up to 1e300, but at most the largest double. Its usual range has no guard, which saves a quarter. */
export const cappedExpTimes = (y: number, x: number): number => (y < 18 && y > -700 ? x * exp(y) : capped(y, x))

/** e^y / x for a finite x above 0, also where e^y alone is out of range. */
export const expOver = (y: number, x: number): number => (Math.abs(y) < 700 ? exp(y) / x : throughLogs(y, x, -1))
