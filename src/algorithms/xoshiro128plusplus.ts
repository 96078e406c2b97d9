import { createAlgorithm, seedWords } from '../core/algorithm.js'
import type { Algorithm } from '../core/engine.js'
import { fieldState } from '../core/field-state.js'

/**
 * xoshiro128++ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021): the default, with a
 * period of 2^128 - 1. `referenceSeed` takes the four state words, not all zero. `jump` skips 2^64 words, so
 * 2^64 - 1 jumps fit without overlap.
 */
export const xoshiro128plusplus: Algorithm = /* @__PURE__ */ createAlgorithm(
  'xoshiro128plusplus',
  0x1_0000_0000_0000_0000n,
  {
    size: 4,
    blockSize: 1,
    linearDegree: 128,
    toState: fieldState,
    generate(state, out, start, end) {
      // `Source.xoshiro` takes the same step on fields, for samplers to inline. In locals it is 1.6 times as fast.
      let s0 = state[0]
      let s1 = state[1]
      let s2 = state[2]
      let s3 = state[3]
      for (let i = start; i < end; i++) {
        const sum = (s0 + s3) | 0
        const shifted = s1 << 9
        out[i] = ((sum << 7) | (sum >>> 25)) + s0
        s2 ^= s0
        s3 ^= s1
        s1 ^= s2
        s0 ^= s3
        s2 ^= shifted
        s3 = (s3 << 11) | (s3 >>> 21)
      }
      state[0] = s0
      state[1] = s1
      state[2] = s2
      state[3] = s3
    },
    repair(state) {
      if ((state[0] | state[1] | state[2] | state[3]) === 0) state[0] = 1
    },
  },
  (seed, fn) => seedWords(fn, seed, 4),
)
