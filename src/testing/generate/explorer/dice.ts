import type { Source } from '../../../core/state/source.js'

/** Whether an event of probability `p` happens. */
export const happens = (source: Source, p: number): boolean => p > 0 && source.next() >>> 0 < p * 4294967296

/** 1 or -1. */
export const anySign = (source: Source): number => (source.next() < 0 ? -1 : 1)

/** `base` to a small whole `exponent`, exactly if a double holds the result. */
export function power(base: number, exponent: number): number {
  let result = 1
  for (let square = base, left = exponent; left > 0; left >>= 1, square *= square) if (left & 1) result *= square
  return result
}

/** The number of binary digits of a whole number below 2^64. */
export const bitsOf = (n: number): number => (n < 4294967296 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / 4294967296))

/** A whole number from 1 to `most` or to 2^53, with each number of binary digits equally likely. */
export function anySize(source: Source, most: number): number {
  const limit = most >= 1 ? Math.min(Math.floor(most), Number.MAX_SAFE_INTEGER) : 1
  const least = power(2, source.below(bitsOf(limit)))
  return source.int(least, Math.min(2 * least - 1, limit))
}
