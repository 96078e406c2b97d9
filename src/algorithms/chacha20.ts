import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'

// The state is eight key words, the two halves of the block counter, and the index of the next word in that block.
const LOW = 8
const HIGH = 9
const INDEX = 10

// "expand 32-byte k" as little-endian words.
const SIGMA_0 = 0x61707865
const SIGMA_1 = 0x3320646e
const SIGMA_2 = 0x79622d32
const SIGMA_3 = 0x6b206574

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

/** Writes the 16 words of the block at the state's counter to `out`, from `at` on. */
function writeBlock(state: Int32Array, out: Int32Array, at: number): void {
  let x0 = SIGMA_0
  let x1 = SIGMA_1
  let x2 = SIGMA_2
  let x3 = SIGMA_3
  let x4 = state[0]
  let x5 = state[1]
  let x6 = state[2]
  let x7 = state[3]
  let x8 = state[4]
  let x9 = state[5]
  let x10 = state[6]
  let x11 = state[7]
  let x12 = state[LOW]
  let x13 = state[HIGH]
  let x14 = 0
  let x15 = 0
  for (let round = 0; round < 20; round += 2) {
    // Columns
    x0 = (x0 + x4) | 0
    x12 = rotate(x12 ^ x0, 16)
    x8 = (x8 + x12) | 0
    x4 = rotate(x4 ^ x8, 12)
    x0 = (x0 + x4) | 0
    x12 = rotate(x12 ^ x0, 8)
    x8 = (x8 + x12) | 0
    x4 = rotate(x4 ^ x8, 7)

    x1 = (x1 + x5) | 0
    x13 = rotate(x13 ^ x1, 16)
    x9 = (x9 + x13) | 0
    x5 = rotate(x5 ^ x9, 12)
    x1 = (x1 + x5) | 0
    x13 = rotate(x13 ^ x1, 8)
    x9 = (x9 + x13) | 0
    x5 = rotate(x5 ^ x9, 7)

    x2 = (x2 + x6) | 0
    x14 = rotate(x14 ^ x2, 16)
    x10 = (x10 + x14) | 0
    x6 = rotate(x6 ^ x10, 12)
    x2 = (x2 + x6) | 0
    x14 = rotate(x14 ^ x2, 8)
    x10 = (x10 + x14) | 0
    x6 = rotate(x6 ^ x10, 7)

    x3 = (x3 + x7) | 0
    x15 = rotate(x15 ^ x3, 16)
    x11 = (x11 + x15) | 0
    x7 = rotate(x7 ^ x11, 12)
    x3 = (x3 + x7) | 0
    x15 = rotate(x15 ^ x3, 8)
    x11 = (x11 + x15) | 0
    x7 = rotate(x7 ^ x11, 7)

    // Diagonals
    x0 = (x0 + x5) | 0
    x15 = rotate(x15 ^ x0, 16)
    x10 = (x10 + x15) | 0
    x5 = rotate(x5 ^ x10, 12)
    x0 = (x0 + x5) | 0
    x15 = rotate(x15 ^ x0, 8)
    x10 = (x10 + x15) | 0
    x5 = rotate(x5 ^ x10, 7)

    x1 = (x1 + x6) | 0
    x12 = rotate(x12 ^ x1, 16)
    x11 = (x11 + x12) | 0
    x6 = rotate(x6 ^ x11, 12)
    x1 = (x1 + x6) | 0
    x12 = rotate(x12 ^ x1, 8)
    x11 = (x11 + x12) | 0
    x6 = rotate(x6 ^ x11, 7)

    x2 = (x2 + x7) | 0
    x13 = rotate(x13 ^ x2, 16)
    x8 = (x8 + x13) | 0
    x7 = rotate(x7 ^ x8, 12)
    x2 = (x2 + x7) | 0
    x13 = rotate(x13 ^ x2, 8)
    x8 = (x8 + x13) | 0
    x7 = rotate(x7 ^ x8, 7)

    x3 = (x3 + x4) | 0
    x14 = rotate(x14 ^ x3, 16)
    x9 = (x9 + x14) | 0
    x4 = rotate(x4 ^ x9, 12)
    x3 = (x3 + x4) | 0
    x14 = rotate(x14 ^ x3, 8)
    x9 = (x9 + x14) | 0
    x4 = rotate(x4 ^ x9, 7)
  }
  out[at] = x0 + SIGMA_0
  out[at + 1] = x1 + SIGMA_1
  out[at + 2] = x2 + SIGMA_2
  out[at + 3] = x3 + SIGMA_3
  out[at + 4] = x4 + state[0]
  out[at + 5] = x5 + state[1]
  out[at + 6] = x6 + state[2]
  out[at + 7] = x7 + state[3]
  out[at + 8] = x8 + state[4]
  out[at + 9] = x9 + state[5]
  out[at + 10] = x10 + state[6]
  out[at + 11] = x11 + state[7]
  out[at + 12] = x12 + state[LOW]
  out[at + 13] = x13 + state[HIGH]
  out[at + 14] = x14
  out[at + 15] = x15
}

let partial: Int32Array | undefined

const engine: Engine = {
  size: 11,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    let index = state[INDEX]
    for (let at = start; at < end; ) {
      if (index === 0 && end - at >= 16) {
        writeBlock(state, out, at)
        at += 16
      } else {
        partial ??= new Int32Array(16)
        const words = partial
        writeBlock(state, words, 0)
        while (index < 16 && at < end) out[at++] = words[index++]
        if (index < 16) break
        index = 0
      }
      state[LOW]++
      if (state[LOW] === 0) state[HIGH]++
    }
    state[INDEX] = index
  },
  repair(state) {
    state[INDEX] &= 15
  },
  advance(state, count) {
    const position = (BigInt(state[HIGH]) << 36n) + (BigInt(state[LOW] >>> 0) << 4n) + BigInt(state[INDEX]) + count
    state[INDEX] = Number(position & 15n)
    state[LOW] = Number(BigInt.asIntN(32, position >> 4n))
    state[HIGH] = Number(BigInt.asIntN(32, position >> 36n))
  },
}

/**
 * The key stream of ChaCha20 (Bernstein, "ChaCha, a variant of Salsa20", 2008) as little-endian words, with a nonce of
 * 0 and a 64-bit block counter. `referenceSeed` takes the eight key words and starts the counter at 0.
 *
 * The period is 2^68 words. `jump` skips 2^48, so 2^20 jumps fit without overlap: for more streams use `split` or
 * `derive`. A state holds its key in the open. For secrets use `secureGenerator` from samedice/entropy.
 */
export const chacha20: Algorithm = /* @__PURE__ */ createAlgorithm(
  'chacha20',
  0x1_0000_0000_0000n,
  engine,
  (seed, fn) => {
    const words = new Int32Array(engine.size)
    words.set(seedWords(fn, seed, 8))
    return words
  },
)
