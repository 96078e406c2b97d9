// Quotients of bigints of any size, as doubles.
import { powerOfTwo } from './bits.js'
import { log, log1p } from './log.js'

function bitLength(n: bigint): number {
  const hex = n.toString(16)
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16))
}

/** For a and b above 0: m from 2^52 to 2^53, and e, such that m 2^e is a / b rounded to 53 bits, ties to even. */
function split(a: bigint, b: bigint): [m: number, e: number] {
  for (let e = bitLength(a) - bitLength(b) - 53; ; e++) {
    const [top, bottom] = e < 0 ? [a << BigInt(-e), b] : [a, b << BigInt(e)]
    const whole = top / bottom
    if (whole >> 53n !== 0n) continue
    const twiceRest = 2n * (top - whole * bottom)
    return [Number(whole) + (twiceRest + (whole & 1n) > bottom ? 1 : 0), e]
  }
}

/** a / b for b above 0, correctly rounded unless it is subnormal. It must be below 2^1000. */
export function ratio(a: bigint, b: bigint): number {
  if (a <= 0n) return a === 0n ? 0 : -ratio(-a, b)
  const [m, e] = split(a, b)
  return e < -1200 ? 0 : m * powerOfTwo(e >> 1) * powerOfTwo(e - (e >> 1))
}

/** log(a / b) for a from 0 to b, also where the quotient underflows or rounds to 1. */
export function logOfRatio(a: bigint, b: bigint): number {
  if (a === 0n) return -Infinity
  if (2n * a > b) return log1p(-ratio(b - a, b)) + 0
  const [m, e] = split(a, b)
  return log(m * powerOfTwo(-53)) + (e + 53) * Math.LN2
}
