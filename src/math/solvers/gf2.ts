// Polynomials over GF(2). Bit i of a bigint, or bit i mod 32 of word i / 32 of an array, is the coefficient of x^i.

/**
 * The characteristic polynomial of the shortest linear recurrence that gives `bits`. It is unique if there are at
 * least twice as many bits as its degree (Massey, "Shift-Register Synthesis and BCH Decoding", 1969).
 */
export function minimalPolynomial(bits: readonly number[]): bigint {
  let length = 0
  let connection = 1n
  let earlier = 1n
  let changedAt = -1
  // Each polynomial carries its product with the rest of the sequence, whose lowest bit is the next discrepancy.
  let product = BigInt(`0b0${[...bits].reverse().join('')}`)
  let earlierProduct = product << 1n
  for (let i = 0; i < bits.length; i++, product >>= 1n) {
    if (BigInt.asUintN(1, product) === 0n) continue
    const corrected = connection ^ (earlier << BigInt(i - changedAt))
    const correctedProduct = product ^ earlierProduct
    if (2 * length <= i) {
      length = i + 1 - length
      earlier = connection
      earlierProduct = product
      changedAt = i
    }
    connection = corrected
    product = correctedProduct
  }
  const digits = connection.toString(2).padStart(length + 1, '0')
  return BigInt(`0b${[...digits].reverse().join('')}`)
}

/** Multiplies the first `size` of `words` by x. Row 1 of `table` is the remainder of the bit that overflows. */
function timesX(words: Int32Array, size: number, table: Int32Array): void {
  const overflow = words[size - 1] >> 31
  for (let i = size - 1; i >= 0; i--) {
    words[i] = ((words[i] << 1) | (i > 0 ? words[i - 1] >>> 31 : 0)) ^ (table[size + i] & overflow)
  }
}

/** Row 256 k + b is the remainder of b x^(8 k + 32 size), so four rows reduce a whole word. */
function reductionTable(modulus: bigint, size: number): Int32Array {
  const table = new Int32Array(1024 * size)
  const power = Int32Array.from({ length: size }, (_, i) => Number(BigInt.asIntN(32, modulus >> BigInt(32 * i))))
  for (let bit = 0; bit < 32; bit++) {
    const first = (bit >> 3) * 256 * size
    const filled = size << (bit & 7)
    for (let row = first; row < first + filled; row += size) {
      for (let i = 0; i < size; i++) table[row + filled + i] = table[row + i] ^ power[i]
    }
    timesX(power, size, table)
  }
  return table
}

/** The square of a polynomial of 16 bits: its bits with zeros between them. */
function spread(half: number): number {
  let x = (half | (half << 8)) & 0x00ff00ff
  x = (x | (x << 4)) & 0x0f0f0f0f
  x = (x | (x << 2)) & 0x33333333
  return (x | (x << 1)) & 0x55555555
}

/** Squares and reduces the first `size` of `words`, which has room for twice as many. */
function square(words: Int32Array, size: number, table: Int32Array): void {
  for (let i = size - 1; i >= 0; i--) {
    words[2 * i + 1] = spread(words[i] >>> 16)
    words[2 * i] = spread(words[i] & 0xffff)
  }
  for (let at = size - 1; at >= 0; at--) {
    const top = words[at + size]
    if (top === 0) continue
    const a = (top & 255) * size
    const b = (256 + ((top >>> 8) & 255)) * size
    const c = (512 + ((top >>> 16) & 255)) * size
    const d = (768 + (top >>> 24)) * size
    for (let i = 0; i < size; i++) words[at + i] ^= table[a + i] ^ table[b + i] ^ table[c + i] ^ table[d + i]
  }
}

/**
 * A polynomial congruent to x^`exponent` modulo `modulus`, whose degree is at least 1. It is reduced only as far as
 * the whole words that this degree needs.
 */
export function powerOfX(exponent: bigint, modulus: bigint): Int32Array {
  const degree = modulus.toString(2).length - 1
  const size = (degree + 31) >> 5
  // A multiple of the modulus whose leading term starts a word spares all shifts in the reduction.
  const table = reductionTable(modulus << BigInt(32 * size - degree), size)
  const words = new Int32Array(2 * size)
  words[0] = 1
  for (const digit of exponent.toString(2)) {
    square(words, size, table)
    if (digit === '1') timesX(words, size, table)
  }
  return words.slice(0, size)
}
