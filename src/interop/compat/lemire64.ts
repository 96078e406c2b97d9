import type { Source } from '../../core/state/source.js'

// A whole number in [0, count) from 64-bit outputs: the high half of output × count, unless the low half is under
// 2^64 mod count (Lemire, "Fast Random Integer Generation in an Interval", 2019). An output's low word comes first.

const TWO_32 = 0x1_0000_0000
const TWO_64 = 0x1_0000_0000_0000_0000n

/** The draw for a count from 1 to 2^64. */
export function bigBelow(count: bigint): (outputs: Source) => bigint {
  const threshold = TWO_64 % count
  return (outputs) => {
    for (;;) {
      const product = (BigInt(outputs.next() >>> 0) | (BigInt(outputs.next() >>> 0) << 32n)) * count
      if ((product & 0xffff_ffff_ffff_ffffn) >= threshold) return product >> 64n
    }
  }
}

const lowWord = (a: number, b: number): number => Math.imul(a, b) >>> 0

/** The product of two uint32 is off by at most 2^11 as a double, which the rounding removes. */
const highWord = (a: number, b: number): number => ((a * b - lowWord(a, b)) / TWO_32 + 0.5) >>> 0

/** The same draw without bigints, for a count from 1 to 2^53. */
export function safeBelow(count: bigint): (outputs: Source) => number {
  const threshold = Number(TWO_64 % count)
  const countHigh = Number(count >> 32n)
  const countLow = Number(count & 0xffffffffn)
  return (outputs) => {
    for (;;) {
      const low = outputs.next() >>> 0
      const high = outputs.next() >>> 0
      const middle = highWord(low, countLow) + lowWord(low, countHigh) + lowWord(high, countLow)
      // This sum is rounded only above 2^53, where it is past the threshold anyway.
      if ((middle >>> 0) * TWO_32 + lowWord(low, countLow) >= threshold) {
        return high * countHigh + highWord(low, countHigh) + highWord(high, countLow) + Math.floor(middle / TWO_32)
      }
    }
  }
}
