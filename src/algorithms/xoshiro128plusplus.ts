import { createAlgorithm, seedWords } from '../core/algorithm.js'
import type { Algorithm } from '../core/engine.js'
import { fieldState } from '../core/field-state.js'

/**
 * xoshiro128++ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021): the default, with a
 * period of 2^128 - 1. `referenceSeed` takes the four state words, not all zero. `jump` skips 2^64 words.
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
      const source = fieldState(xoshiro128plusplus, state).toSource()
      for (let i = start; i < end; i++) out[i] = source.xoshiro()
      source.freeze().toWords(state)
    },
    repair(state) {
      if ((state[0] | state[1] | state[2] | state[3]) === 0) state[0] = 1
    },
  },
  (seed, fn) => seedWords(fn, seed, 4),
)
