// Fixed-point arithmetic: at a precision of `bits`, the integer n stands for n / 2^bits. Errors are counted in units of
// the last place. Each shift or division adds less than one unit.

import { bitLength, shift } from './dyadic.js'

/** A family of constants at any precision. */
type Constants = (index: number, bits: number) => bigint

/** Keeps each constant once it is computed. It has 32 guard bits, so an error below 2^32 becomes one below 2. */
export function remembered(compute: Constants): Constants {
  const byPrecision = new Map<number, Map<number, bigint>>()
  return (index, bits) => {
    let known = byPrecision.get(bits)
    if (!known) {
      known = new Map()
      byPrecision.set(bits, known)
    }
    let value = known.get(index)
    if (value === undefined) {
      value = compute(index, bits + 32) >> 32n
      known.set(index, value)
    }
    return value
  }
}

/**
 * Makes the function Σ xⁿ / denominator(n), for |x| ≤ 2^-`small` ≤ 1/2. Each step of Horner's rule adds 2 units and
 * halves the error so far, and the terms left out are below 2 units: the sum is within 6.
 */
export function powerSeries(denominator: (n: number) => bigint): (x: bigint, small: number, bits: number) => bigint {
  const byPrecision = new Map<number, bigint[]>()
  return (x, small, bits) => {
    let coefficients = byPrecision.get(bits)
    if (!coefficients) {
      coefficients = []
      byPrecision.set(bits, coefficients)
    }
    const places = BigInt(bits)
    const last = Math.ceil(bits / small) - 1
    while (coefficients.length <= last) coefficients.push((1n << places) / denominator(coefficients.length))
    let sum = coefficients[last]
    for (let n = last - 1; n >= 0; n--) sum = ((sum * x) >> places) + coefficients[n]
    return sum
  }
}

/** n! */
export function factorial(n: number): bigint {
  let product = 1n
  for (let i = 2; i <= n; i++) product *= BigInt(i)
  return product
}

/** 1 + x/3 + x²/5 + …, which is atanh(z)/z at x = z², and atan(z)/z at x = -z². */
export const oddSeries = /* @__PURE__ */ powerSeries((n) => BigInt(2 * n + 1))

/** atan(j/256) for j = 0..256, by Euler's series, whose terms fall by half or more. */
export const atanOfStep = /* @__PURE__ */ remembered((j, bits) => {
  const square = BigInt(j * j)
  const norm = square + 65536n
  let sum = 0n
  for (let term = shift(BigInt(j), bits + 8) / norm, n = 2n; term > 0n; n += 2n) {
    sum += term
    term = (term * n * square) / ((n + 1n) * norm)
  }
  return sum
})

/** π/2, within 2 units. */
export function halfPi(bits: number): bigint {
  return atanOfStep(256, bits + 1)
}

/** The square root of n ≥ 0, rounded down. */
export function integerRoot(n: bigint): bigint {
  if (n === 0n) return n
  const half = (bitLength(n) - 51) >> 1
  const guess = Math.floor(Math.sqrt(Number(shift(n, -2 * half))) * 67108864)
  // Every step of Newton's method lands on the answer or above it.
  let root = shift(BigInt(guess), half - 26) + 1n
  do root = (root + n / root) >> 1n
  while (root * root > n)
  return root
}
