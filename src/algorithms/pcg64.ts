import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { advancePcg, seedPcg } from './arithmetic/congruential.js'
import { carryOf } from './arithmetic/wide.js'

// The state is four words of x, four of the increment, and the half that comes next. At 0, x takes a step and the
// word is the low half of its output. At 1, the word is the high half of the output of x as it stands. So x is always
// the state that pcg-cpp and NumPy hold at the same point.
const HALF = 8

const MULTIPLIER = 0x2360ed05_1fc65da4_4385df64_9fccf645n
// Its words. Here and in the step, a digit in a name counts from the least significant word.
const M3 = 0x2360ed05
const M2 = 0x1fc65da4
const M1 = 0x4385df64
const M0 = 0x9fccf645

/** The low word of `high`:`low` rotated right by `bits` modulo 64. Adding 32 to `bits` gives the high word. */
function rotatedWord(high: number, low: number, bits: number): number {
  // Masks, because a branch on a random bit is mispredicted half of the time.
  const swap = (high ^ low) & ((bits << 26) >> 31)
  return ((low ^ swap) >>> bits) | (((high ^ swap) << 1) << ~bits)
}

const engine: Engine = {
  size: 9,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    if (start === end) return
    let x3 = state[0]
    let x2 = state[1]
    let x1 = state[2]
    let x0 = state[3]
    const c3 = state[4]
    const c2 = state[5] >>> 0
    const c1 = state[6] >>> 0
    const c0 = state[7] >>> 0
    let at = start
    if (state[HALF] === 1) out[at++] = rotatedWord(x3 ^ x1, x2 ^ x0, (x3 >>> 26) + 32)
    for (; at < end; at += 2) {
      const u0 = x0 >>> 0
      const u1 = x1 >>> 0
      const y0 = (Math.imul(x0, M0) + c0) | 0
      const k1 = carryOf(u0 * M0 + c0, y0) + c1
      const y1 = (Math.imul(x0, M1) + Math.imul(x1, M0) + (k1 | 0)) | 0
      const k2 = carryOf(u0 * M1 + u1 * M0 + k1, y1) + c2
      const y2 = (Math.imul(x0, M2) + Math.imul(x1, M1) + Math.imul(x2, M0) + (k2 | 0)) | 0
      const k3 = carryOf(u0 * M2 + u1 * M1 + (x2 >>> 0) * M0 + k2, y2) | 0
      x3 = (Math.imul(x0, M3) + Math.imul(x1, M2) + Math.imul(x2, M1) + Math.imul(x3, M0) + k3 + c3) | 0
      x2 = y2
      x1 = y1
      x0 = y0
      out[at] = rotatedWord(x3 ^ x1, x2 ^ x0, x3 >>> 26)
      if (at + 1 < end) out[at + 1] = rotatedWord(x3 ^ x1, x2 ^ x0, (x3 >>> 26) + 32)
    }
    state[0] = x3
    state[1] = x2
    state[2] = x1
    state[3] = x0
    state[HALF] = at - end
  },
  repair(state) {
    state[7] |= 1
    state[HALF] &= 1
  },
  advance(state, count) {
    const half = BigInt(state[HALF])
    advancePcg(MULTIPLIER, 4, state, (count + 1n - half) >> 1n)
    state[HALF] = Number((count + half) & 1n)
  },
}

/**
 * PCG XSL RR 128/64 (O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for Random
 * Number Generation", 2014), NumPy's default. Each 64-bit output gives two words, the low half first. `referenceSeed`
 * takes eight words: the initial state and then the stream, each most significant word first.
 *
 * The period is 2^129 words. `jump` skips 0x9e3779b97f4a7c15, 2^64 over the golden ratio, so more than 2^65 jumps fit
 * without overlap. The distance is odd because states a power of two apart share their low bits.
 */
export const pcg64: Algorithm = /* @__PURE__ */ createAlgorithm('pcg64', 0x9e37_79b9_7f4a_7c15n, engine, (seed, fn) =>
  seedPcg(MULTIPLIER, 4, engine.size, seedWords(fn, seed, 8)),
)
