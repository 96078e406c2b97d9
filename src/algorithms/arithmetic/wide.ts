// Integers wider than a word. In a state they are stored most significant word first.

/**
 * What a sum of products of unsigned words carries into the next word: the sum over 2^32, rounded down. `estimate` is
 * the sum in doubles and `low` its exact low word, from `Math.imul`. A sum below 2^66 is off by less than 2^16, so
 * without its low word it is close to a multiple of 2^32, and rounding gives the carry exactly.
 */
export function carryOf(estimate: number, low: number): number {
  return Math.floor((estimate - (low >>> 0)) / 0x1_0000_0000 + 0.5)
}

/** The unsigned integer in `words[at..at + length)`. */
export function readWide(words: Int32Array, at: number, length: number): bigint {
  let value = 0n
  for (let i = 0; i < length; i++) value = (value << 32n) | BigInt(words[at + i] >>> 0)
  return value
}

/** Writes `value` modulo 2^(32 `length`) to `words[at..at + length)`. */
export function writeWide(words: Int32Array, at: number, length: number, value: bigint): void {
  for (let i = 0; i < length; i++) words[at + i] = Number(BigInt.asIntN(32, value >> BigInt(32 * (length - 1 - i))))
}
