import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'

// The state is the 64-bit s0 and s1, each high word first.
const engine: Engine = {
  size: 4,
  blockSize: 256,
  linearDegree: 128,
  toState: blockState,
  generate(state, out, start, end) {
    let high0 = state[0]
    let low0 = state[1]
    let high1 = state[2]
    let low1 = state[3]
    for (let i = start; i < end; i++) {
      out[i] = low0 + low1
      // With t = s0 xor s1, s0 becomes rotl(s0, 24) xor t xor (t << 16), and s1 becomes rotl(t, 37).
      const high = high0 ^ high1
      const low = low0 ^ low1
      const rotatedHigh = (high0 << 24) | (low0 >>> 8)
      low0 = ((low0 << 24) | (high0 >>> 8)) ^ low ^ (low << 16)
      high0 = rotatedHigh ^ high ^ ((high << 16) | (low >>> 16))
      high1 = (low << 5) | (high >>> 27)
      low1 = (high << 5) | (low >>> 27)
    }
    state[0] = high0
    state[1] = low0
    state[2] = high1
    state[3] = low1
  },
  repair(state) {
    if ((state[0] | state[1] | state[2] | state[3]) === 0) state[0] = 1
  },
}

/**
 * xoroshiro128+ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021), as pure-rand 8 has it:
 * a word is the low half of the 64-bit output, whose lowest bits fail tests of linearity. `referenceSeed` takes a
 * 32-bit number as pure-rand does, or the four words of its `getState()`.
 *
 * The period is 2^128 - 1 words. `jump` skips 2^64, so 2^64 - 1 jumps fit without overlap.
 */
export const xoroshiro128plus: Algorithm = /* @__PURE__ */ createAlgorithm(
  'xoroshiro128plus',
  0x1_0000_0000_0000_0000n,
  engine,
  (seed, fn) => {
    if (typeof seed !== 'number') return seedWords(fn, seed, 4)
    const word = seedWords(fn, seed)[0]
    return Int32Array.of(-1, ~word, word, 0)
  },
)
