// Between doubles and numbers of the form integer × 2^exponent. Only integers up to 2^53 pass through `BigInt` and
// `Number`, since some engines convert larger ones wrongly.

import { highWord, lowWord, powerOfTwo } from '../../elementary/bits.js'

/** The number `integer` × 2^`exponent`. */
export type Dyadic = readonly [integer: bigint, exponent: number]

/** A finite double, exactly. */
export function toDyadic(x: number): Dyadic {
  const word = highWord(x)
  const biased = (word >> 20) & 0x7ff
  const size = ((word & 0xfffff) | (biased && 0x100000)) * 4294967296 + lowWord(x)
  return [BigInt(x < 0 ? -size : size), (biased || 1) - 1075]
}

/** n × 2^by, rounded down. */
export function shift(n: bigint, by: number): bigint {
  return by < 0 ? n >> BigInt(-by) : n << BigInt(by)
}

/** x × 2^bits for a finite x, rounded down. */
export function toFixed(x: number, bits: number): bigint {
  const [integer, exponent] = toDyadic(x)
  return shift(integer, exponent + bits)
}

/** The number of binary digits of n ≥ 0. */
export function bitLength(n: bigint): number {
  let length = 0
  for (; n > 0xffffffffffffffffffffffffffffffffffffffffffffffffn; n >>= 192n) length += 192
  for (; n > 0xffffffffffffffffffffffffn; n >>= 96n) length += 96
  for (; n > 0xffffffffffffn; n >>= 48n) length += 48
  const top = Number(n)
  return length + (top && (highWord(top) >> 20) - 1022)
}

/** How many low bits of `size` × 2^`exponent` a double has no room for. */
function excess(size: bigint, exponent: number): number {
  return Math.max(bitLength(size) - 53, -1074 - exponent)
}

/** `size` × 2^`exponent`, where that is a double or overflows. */
function toDouble(size: bigint, exponent: number): number {
  const half = exponent >> 1
  return exponent > 1023 ? Infinity : Number(size) * powerOfTwo(half) * powerOfTwo(exponent - half)
}

/** The double nearest to `size` × 2^`exponent`, ties to even, for a size above 0. */
export function roundExact(size: bigint, exponent: number): number {
  const drop = excess(size, exponent)
  const kept = shift(size, -drop)
  const rounded = drop > 0 ? shift(size + shift(1n, drop - 1) - 1n + (kept & 1n), -drop) : kept
  return toDouble(rounded, exponent + drop)
}

/** A function's value at a working precision of `bits`. Its integer is wrong by less than 256 × `bits`. */
export type Approximation = (bits: number) => Dyadic

/**
 * The double nearest to a number, by Ziv's loop (ACM TOMS 17, 1991): double the precision until all numbers within the
 * error round alike. It ends unless the number is 0 or half-way between two doubles, which the caller must rule out.
 */
export function refine(approximate: Approximation): number {
  for (let bits = 96; ; bits *= 2) {
    const [integer, exponent] = approximate(bits)
    const size = integer < 0n ? -integer : integer
    const error = BigInt(256 * bits)
    // With 55 bits above the error, it cannot reach the closer tie that lies below a power of two.
    if (size >> 55n <= error) continue
    const drop = excess(size, exponent)
    const places = BigInt(drop - 1)
    const rounded = (((size - error) >> places) + 1n) >> 1n
    if (rounded !== (((size + error) >> places) + 1n) >> 1n) continue
    return (integer < 0n ? -1 : 1) * toDouble(rounded, exponent + drop)
  }
}
