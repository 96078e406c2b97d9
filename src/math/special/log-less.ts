import { nearestDouble } from '../elementary/big.js'
import { powerOfTwo } from '../elementary/bits.js'
import { toDyadic, toFixed } from '../rounded/slow/dyadic.js'
import { logFixed } from '../rounded/slow/logarithm.js'

// The logarithm of 1 + 2^-52 is within 2^-157 of a double, and this leaves that difference its digits.
const BITS = 256

/** log x - y for a finite x above 0 and a finite y, within 1e-73 before its rounding. It takes microseconds. */
export function logLess(x: number, y: number): number {
  return nearestDouble(logFixed(toDyadic(x), BITS) - toFixed(y, BITS)) * powerOfTwo(-BITS)
}
