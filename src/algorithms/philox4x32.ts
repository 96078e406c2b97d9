import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { nextCarry } from './arithmetic/multiply-with-carry.js'

// The state is two key words, four counter words with the least significant first as in Random123, and the index of
// the next word in the block at that counter.
const COUNTER = 2
const INDEX = 6

const MULTIPLIER_0 = 0xd2511f53
const MULTIPLIER_1 = 0xcd9e8d57
const WEYL_0 = 0x9e3779b9
const WEYL_1 = 0xbb67ae85

const engine: Engine = {
  size: 7,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    const key0 = state[0]
    const key1 = state[1]
    let c0 = state[COUNTER]
    let c1 = state[COUNTER + 1]
    let c2 = state[COUNTER + 2]
    let c3 = state[COUNTER + 3]
    // Where word 0 of the block belongs. The first block may begin before `start`, and the last may pass `end`.
    let at = start - state[INDEX]
    while (at < end) {
      let x0 = c0
      let x1 = c1
      let x2 = c2
      let x3 = c3
      let k0 = key0
      let k1 = key1
      for (let round = 0; round < 10; round++) {
        const y0 = nextCarry(MULTIPLIER_1, x2, 0) ^ x1 ^ k0
        x1 = Math.imul(MULTIPLIER_1, x2)
        x2 = nextCarry(MULTIPLIER_0, x0, 0) ^ x3 ^ k1
        x3 = Math.imul(MULTIPLIER_0, x0)
        x0 = y0
        k0 = (k0 + WEYL_0) | 0
        k1 = (k1 + WEYL_1) | 0
      }
      if (at >= start) out[at] = x0
      if (at + 1 >= start && at + 1 < end) out[at + 1] = x1
      if (at + 2 >= start && at + 2 < end) out[at + 2] = x2
      if (at + 4 > end) break
      out[at + 3] = x3
      at += 4
      c0 = (c0 + 1) | 0
      if (c0 === 0) {
        c1 = (c1 + 1) | 0
        if (c1 === 0) c2 = (c2 + 1) | 0
        if ((c1 | c2) === 0) c3 = (c3 + 1) | 0
      }
    }
    state[COUNTER] = c0
    state[COUNTER + 1] = c1
    state[COUNTER + 2] = c2
    state[COUNTER + 3] = c3
    state[INDEX] = end - at
  },
  repair(state) {
    state[INDEX] &= 3
  },
  advance(state, count) {
    const position = BigInt(state[INDEX]) + count
    state[INDEX] = Number(position & 3n)
    let carry = position >> 2n
    for (let i = COUNTER; i < INDEX; i++, carry >>= 32n) {
      carry += BigInt(state[i] >>> 0)
      state[i] = Number(BigInt.asIntN(32, carry))
    }
  },
}

/**
 * Philox4x32 with 10 rounds (Salmon, Moraes, Dror and Shaw, "Parallel Random Numbers: As Easy as 1, 2, 3", 2011): each
 * value of a 128-bit counter gives four words. `referenceSeed` takes the two key words and starts the counter at 0.
 *
 * The period is 2^130 words. `jump` skips 2^66, which adds 1 to the third counter word, so 2^64 jumps fit without
 * overlap.
 */
export const philox4x32: Algorithm = /* @__PURE__ */ createAlgorithm(
  'philox4x32',
  0x4_0000_0000_0000_0000n,
  engine,
  (seed, fn) => {
    const words = new Int32Array(engine.size)
    words.set(seedWords(fn, seed, 2))
    return words
  },
)
