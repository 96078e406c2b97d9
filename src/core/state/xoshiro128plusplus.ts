// The default algorithm. It stands in the core because `Source` steps it in place, and freezes it with no look-up.
import { createAlgorithm, seedWords } from './algorithm.js'
import type { Algorithm } from './engine.js'
import { inherit } from './inherit.js'
import { takeWord } from './registers.js'
import { Source } from './source.js'
import { RandomState } from './state.js'

/** The words stand in fields, since a pure step through a shared typed array takes more than twice as long. */
const FieldState = /* @__PURE__ */ inherit(
  RandomState,
  class {
    constructor(
      readonly s0: number,
      readonly s1: number,
      readonly s2: number,
      readonly s3: number,
    ) {}

    get algorithm(): Algorithm {
      return xoshiro128plusplus
    }

    step(): [number, RandomState] {
      const next = { s0: this.s0, s1: this.s1, s2: this.s2, s3: this.s3 }
      return [takeWord(next) >>> 0, new FieldState(next.s0, next.s1, next.s2, next.s3)]
    }

    toSource(): Source {
      return new Source(null, this.s0, this.s1, this.s2, this.s3)
    }

    toWords(target: Int32Array = new Int32Array(4)): Int32Array {
      target[0] = this.s0
      target[1] = this.s1
      target[2] = this.s2
      target[3] = this.s3
      return target
    }
  },
)

/** The state at the current position of a source of any algorithm. The source stays usable. */
export const stateOf = (source: Source): RandomState =>
  source.reader === null ? new FieldState(source.s0, source.s1, source.s2, source.s3) : source.reader.freeze()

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
    toState: (_, words) => new FieldState(words[0], words[1], words[2], words[3]),
    generate(state, out, start, end) {
      // `takeWord` on plain variables, for the reason given in registers.ts.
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
