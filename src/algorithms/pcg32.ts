import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { advancePcg, seedPcg } from './arithmetic/congruential.js'
import { nextCarry } from './arithmetic/multiply-with-carry.js'

// The state is two words of x and two of the increment. The output is made from x before its step.
const MULTIPLIER = 0x5851f42d_4c957f2dn
const MULTIPLIER_HIGH = 0x5851f42d
const MULTIPLIER_LOW = 0x4c957f2d

const engine: Engine = {
  size: 4,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    let high = state[0]
    let low = state[1]
    const incrementHigh = state[2]
    const incrementLow = state[3]
    for (let i = start; i < end; i++) {
      // Bits 27 to 58 of x xor (x >> 18), rotated right by the top five bits of x.
      const word = ((high << 5) | (low >>> 27)) ^ (high >>> 13)
      const bits = high >>> 27
      out[i] = (word >>> bits) | (word << (32 - bits))
      const carry = nextCarry(MULTIPLIER_LOW, low, incrementLow)
      high = (Math.imul(MULTIPLIER_LOW, high) + Math.imul(MULTIPLIER_HIGH, low) + carry + incrementHigh) | 0
      low = (Math.imul(MULTIPLIER_LOW, low) + incrementLow) | 0
    }
    state[0] = high
    state[1] = low
  },
  repair(state) {
    state[3] |= 1
  },
  advance: (state, count) => advancePcg(MULTIPLIER, 2, state, count),
}

/**
 * PCG XSH RR 64/32 (O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for Random
 * Number Generation", 2014). `referenceSeed` takes four words: the initial state and then the stream, each high word
 * first.
 *
 * The period is 2^64 words. `jump` skips 0x9e3779b97f5, 2^44 over the golden ratio, so 1,696,631 jumps fit without
 * overlap. The distance is odd because states a power of two apart share their low bits.
 */
export const pcg32: Algorithm = /* @__PURE__ */ createAlgorithm('pcg32', 0x9e3_779b_97f5n, engine, (seed, fn) =>
  seedPcg(MULTIPLIER, 2, engine.size, seedWords(fn, seed, 4)),
)
