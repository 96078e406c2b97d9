import type { Source } from '../../core/state/source.js'

/** Whether an event of probability `p` happens. */
export const happens = (source: Source, p: number): boolean => p > 0 && source.next() >>> 0 < p * 4294967296

/** 1 or -1. */
export const anySign = (source: Source): number => (source.next() < 0 ? -1 : 1)

/** A whole number from 1 to `most` or to 2^53, with each number of binary digits equally likely. */
export function anySize(source: Source, most: number): number {
  const limit = Math.max(1, Math.min(Math.floor(most), Number.MAX_SAFE_INTEGER))
  const least = Number(1n << BigInt(source.below(limit.toString(2).length)))
  return source.int(least, Math.min(2 * least - 1, limit))
}
