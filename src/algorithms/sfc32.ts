import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'

/**
 * Doty-Humphrey's Small Fast Chaotic generator, from PractRand. Its counter makes the period at least 2^32, and about
 * 2^127 is to be expected. `referenceSeed` takes `[a, b, c, counter]`, with no warm-up.
 *
 * It cannot `jump`, and `discard` steps one by one, for at most 2^30 words. So `algorithms` does not list it.
 */
export const sfc32: Algorithm = /* @__PURE__ */ createAlgorithm(
  'sfc32',
  0n,
  {
    size: 4,
    blockSize: 256,
    toState: blockState,
    generate(state, out, start, end) {
      let a = state[0]
      let b = state[1]
      let c = state[2]
      let counter = state[3]
      for (let i = start; i < end; i++) {
        const word = (a + b + counter) | 0
        counter = (counter + 1) | 0
        a = b ^ (b >>> 9)
        b = (c + (c << 3)) | 0
        c = (((c << 21) | (c >>> 11)) + word) | 0
        out[i] = word
      }
      state[0] = a
      state[1] = b
      state[2] = c
      state[3] = counter
    },
    repair() {},
  },
  (seed, fn) => seedWords(fn, seed, 4),
)
