// The logarithms and the inverse hyperbolic functions, for every argument. Their values are transcendental, or for
// bases 2 and 10 small integers, so never a tie. Each returns its one zero before the loop.

import { bitLength, type Dyadic, refine, shift, toDyadic, toFixed } from './dyadic.js'
import { integerRoot, oddSeries, remembered } from './fixed.js'

/** log(a/b) = 2 atanh(z) for z = (a - b)/(a + b), where z² ≤ 2^-`small` ≤ 1/8. It is within 10 units. */
function logOfRatio(a: bigint, b: bigint, small: number, bits: number): bigint {
  const places = BigInt(bits)
  const z = ((a - b) << places) / (a + b)
  return (z * oddSeries((z * z) >> places, small, bits)) >> (places - 1n)
}

/** log(j/256) for j = 256..512. */
const logOfStep = /* @__PURE__ */ remembered((j, bits) => logOfRatio(BigInt(j), 256n, 3, bits))

/** log 2, within 2 units. */
export function ln2(bits: number): bigint {
  return logOfStep(512, bits)
}

/** The logarithm of a number from 2^-1074 to 2^1026. The multiple of log 2 leaves it within 2,200 units. */
export function logFixed([integer, exponent]: Dyadic, bits: number): bigint {
  const top = bitLength(integer) - 1
  const significand = shift(integer, bits - top)
  const places = BigInt(bits - 8)
  const j = significand >> places
  const rest = logOfRatio(significand, j << places, 18, bits)
  return BigInt(top + exponent) * ln2(bits) + logOfStep(Number(j), bits) + rest
}

const logOfBase = /* @__PURE__ */ remembered((base, bits) => logFixed([BigInt(base), 0], bits))

/** The logarithm to an integer base, within 6,400 units, or without one the natural logarithm. */
export function slowLog(x: number, base?: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN
  if (x === 1) return 0
  return refine((bits) => {
    const natural = logFixed(toDyadic(x), bits)
    return [base ? shift(natural, bits) / logOfBase(base, bits) : natural, -bits]
  })
}

// Below, `toFixed` cuts only an argument under 2^-43, and there no function has a slope above 2.

/** log(1 + x). */
export function slowLog1p(x: number): number {
  if (!(x > -1 && x < Infinity)) return slowLog(1 + x)
  if (x === 0) return x
  return refine((bits) => [logFixed([toFixed(x, bits) + shift(1n, bits), -bits], bits), -bits])
}

/** log(x + √(x² + `one`)) for x ≥ 0, where `one` is 1 or -1. */
function area(x: number, one: bigint): number {
  return refine((bits) => {
    const fixed = toFixed(x, bits)
    return [logFixed([fixed + integerRoot(fixed * fixed + shift(one, 2 * bits)), -bits], bits), -bits]
  })
}

/** The inverse hyperbolic sine. */
export function slowAsinh(x: number): number {
  return x === 0 || !Number.isFinite(x) ? x : Math.sign(x) * area(Math.abs(x), 1n)
}

/** The inverse hyperbolic cosine. */
export function slowAcosh(x: number): number {
  if (!(x > 1 && x < Infinity)) return x === 1 ? 0 : x > 1 ? x : NaN
  return area(x, -1n)
}

/** The inverse hyperbolic tangent. */
export function slowAtanh(x: number): number {
  const size = Math.abs(x)
  if (!(size < 1)) return size === 1 ? x * Infinity : NaN
  if (x === 0) return x
  return refine((bits) => {
    const one = shift(1n, bits)
    const fixed = toFixed(size, bits)
    const twice = logFixed([shift(one + fixed, bits) / (one - fixed), -bits], bits)
    return [x < 0 ? -twice : twice, -bits - 1]
  })
}
