import { readWide, writeWide } from './wide.js'

/**
 * `start` after `count` steps of x -> `multiplier` x + `increment` modulo 2^`bits`, by squaring that map (Brown,
 * "Random Number Generation with Arbitrary Strides", 1994). The multiplier is odd, so the period divides 2^`bits`.
 */
export function skipCongruential(
  bits: number,
  multiplier: bigint,
  increment: bigint,
  start: bigint,
  count: bigint,
): bigint {
  const mask = (1n << BigInt(bits)) - 1n
  let x = start
  let a = multiplier
  let c = increment
  for (let left = count & mask; left !== 0n; left >>= 1n) {
    if (left & 1n) x = (a * x + c) & mask
    c = ((a + 1n) * c) & mask
    a = (a * a) & mask
  }
  return x
}

/** Takes `count` steps of a PCG whose words start with its state and its increment, of `length` words each. */
export function advancePcg(multiplier: bigint, length: number, words: Int32Array, count: bigint): void {
  const increment = readWide(words, length, length)
  writeWide(words, 0, length, skipCongruential(32 * length, multiplier, increment, readWide(words, 0, length), count))
}

/** The `size` state words that pcg-cpp makes of `seed`: an initial state and a stream, of `length` words each. */
export function seedPcg(multiplier: bigint, length: number, size: number, seed: Int32Array): Int32Array {
  const words = new Int32Array(size)
  const increment = 2n * readWide(seed, length, length) + 1n
  writeWide(words, 0, length, (readWide(seed, 0, length) + increment) * multiplier + increment)
  writeWide(words, length, length, increment)
  return words
}
