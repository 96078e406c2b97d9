import { createAlgorithm, seedWords } from '../core/algorithm.js'
import type { Algorithm } from '../core/engine.js'
import { fieldState } from '../core/field-state.js'
import { Source } from '../core/source.js'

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
      // The step itself is `Source.xoshiro`, where every sampler can inline it.
      const source = new Source(xoshiro128plusplus, null, state[0], state[1], state[2], state[3])
      for (let i = start; i < end; i++) out[i] = source.xoshiro()
      state[0] = source.s0
      state[1] = source.s1
      state[2] = source.s2
      state[3] = source.s3
    },
    repair(state) {
      if ((state[0] | state[1] | state[2] | state[3]) === 0) state[0] = 1
    },
  },
  (seed, fn) => seedWords(fn, seed, 4),
)
