import { refuseNumber } from '../check/errors.js'
import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { skipCongruential } from './arithmetic/congruential.js'
import { readWide, writeWide } from './arithmetic/wide.js'

// The state is the high 16 bits of x, then its low 32.
const MULTIPLIER = 0x5_deec_e66dn
const INCREMENT = 11

// A step works on the top 32 bits of x, which are the output, and the bottom 16. The multiplier is cut likewise.
const MULTIPLIER_TOP = 0x5_deec
const MULTIPLIER_BOTTOM = 0xe66d
const MULTIPLIER_LOW_WORD = 0xdeec_e66d

const engine: Engine = {
  size: 2,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    let top = (state[0] << 16) | (state[1] >>> 16)
    let bottom = state[1] & 0xffff
    for (let i = start; i < end; i++) {
      const product = (Math.imul(MULTIPLIER_BOTTOM, bottom) + INCREMENT) | 0
      top = (Math.imul(MULTIPLIER_LOW_WORD, top) + Math.imul(MULTIPLIER_TOP, bottom) + (product >>> 16)) | 0
      bottom = product & 0xffff
      out[i] = top
    }
    state[0] = top >>> 16
    state[1] = (top << 16) | bottom
  },
  repair(state) {
    state[0] &= 0xffff
  },
  advance(state, count) {
    writeWide(state, 0, 2, skipCongruential(48, MULTIPLIER, BigInt(INCREMENT), readWide(state, 0, 2), count))
  },
}

function readLong(fn: string, seed: number | readonly number[]): bigint {
  if (typeof seed === 'object' && seed !== null) return readWide(seedWords(fn, seed, 2), 0, 2)
  if (!Number.isSafeInteger(seed)) refuseNumber(fn, 'seed', 'a safe integer or two 32-bit words, [high, low]', seed)
  return BigInt(seed)
}

/**
 * The 48-bit congruential generator of `java.util.Random`; a word is its `nextInt()`. It is statistically weak, and
 * is here to replay Java programs. `referenceSeed` is `new Random(seed)`, for a safe integer of either sign or for a
 * `long` as `[high, low]`.
 *
 * The period is 2^48 words. `jump` skips 0x9e3779b9, about 2.65 billion, so 106,039 jumps fit without overlap. The
 * distance is odd because states a power of two apart share their low bits.
 */
export const lcg48: Algorithm = /* @__PURE__ */ createAlgorithm('lcg48', 0x9e37_79b9n, engine, (seed, fn) => {
  const words = new Int32Array(engine.size)
  writeWide(words, 0, 2, BigInt.asUintN(48, readLong(fn, seed) ^ MULTIPLIER))
  return words
})
