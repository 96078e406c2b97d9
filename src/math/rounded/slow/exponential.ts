// The exponentials, for every argument. But for x = 0 their values are transcendental (Lindemann), so never a tie.

import { type Dyadic, refine, shift, toFixed } from './dyadic.js'
import { factorial, powerSeries, remembered } from './fixed.js'
import { ln2 } from './logarithm.js'

const expSeries = /* @__PURE__ */ powerSeries(factorial)

/** e^(j/256) for j/256 below 1, as the square of e^(j/512). */
const expOfStep = /* @__PURE__ */ remembered((j, bits) => {
  const root = expSeries(shift(BigInt(j), bits - 9), 1, bits)
  return shift(root * root, -bits)
})

/**
 * e^x for a fixed-point |x| ≤ 801, with an integer from 2^bits to twice that. The multiple of log 2 is within 2,312
 * units, so the integer is within 4,700, plus twice the error of x.
 */
export function expFixed(x: bigint, bits: number): Dyadic {
  const step = ln2(bits)
  const k = x / step - (x < 0n ? 1n : 0n)
  const rest = x - k * step
  const places = BigInt(bits - 8)
  const j = rest >> places
  const product = expOfStep(Number(j), bits) * expSeries(rest - (j << places), 8, bits)
  return [shift(product, -bits), Number(k) - bits]
}

/** e^|x| and e^-|x| as integers with one exponent, each within 4,704 units. */
function bothWays(x: number, bits: number): [rising: bigint, falling: bigint, exponent: number] {
  const [rising, exponent] = expFixed(toFixed(Math.abs(x), bits), bits)
  return [rising, shift(1n, -2 * exponent) / rising, exponent]
}

/** e^x. */
export function slowExp(x: number): number {
  if (!(Math.abs(x) < 746)) return x < 0 ? 0 : x * Infinity
  return refine((bits) => expFixed(toFixed(x, bits), bits))
}

/** e^x - 1. */
export function slowExpm1(x: number): number {
  if (!(Math.abs(x) < 746)) return x < 0 ? -1 : x * Infinity
  if (x === 0) return x
  return refine((bits) => {
    const [integer, exponent] = expFixed(toFixed(x, bits), bits)
    const common = Math.max(exponent, -bits)
    return [shift(integer, exponent - common) - shift(1n, -common), common]
  })
}

/** The hyperbolic sine. */
export function slowSinh(x: number): number {
  if (!(Math.abs(x) < 746)) return x * Infinity
  if (x === 0) return x
  return refine((bits) => {
    const [rising, falling, exponent] = bothWays(x, bits)
    return [x < 0 ? falling - rising : rising - falling, exponent - 1]
  })
}

/** The hyperbolic cosine. */
export function slowCosh(x: number): number {
  if (!(Math.abs(x) < 746)) return Math.abs(x) * Infinity
  return refine((bits) => {
    const [rising, falling, exponent] = bothWays(x, bits)
    return [rising + falling, exponent - 1]
  })
}

/** The hyperbolic tangent. The divisor is at least 1 and the quotient at most 1, so it is within 19,000 units. */
export function slowTanh(x: number): number {
  if (!(Math.abs(x) < 746) || x === 0) return Math.sign(x)
  return refine((bits) => {
    const [rising, falling] = bothWays(x, bits)
    return [shift(x < 0 ? falling - rising : rising - falling, bits) / (rising + falling), -bits]
  })
}
