import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState, skipWords } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { type LinearEngine, skipLinear } from '../core/state/linear-skip.js'
import { advanceCarry, nextCarry, repairCarry } from './arithmetic/multiply-with-carry.js'
import { expandKey } from './arithmetic/ojrand-seed.js'

const LCG_MULTIPLIER = 314527869
const LCG_INCREMENT = 1234567
const MWC_MULTIPLIER = 4294584393
/** Up to here stepping is cheaper than skipping the three parts. */
const MAX_STEPPED = 8192n

function xorshift(word: number): number {
  let y = word ^ (word << 5)
  y ^= y >>> 7
  return y ^ (y << 22)
}

const xorshiftPart: LinearEngine = {
  size: 1,
  generate(state, out, start, end) {
    for (let i = start; i < end; i++) out[i] = state[0] = xorshift(state[0])
  },
}

/** The congruential part `count` steps later, by squaring its affine map. Its period is 2^32. */
function advanceCongruential(start: number, count: bigint): number {
  let x = start
  let multiplier = LCG_MULTIPLIER
  let increment = LCG_INCREMENT
  for (let left = Number(BigInt.asUintN(32, count)); left !== 0; left >>>= 1) {
    if (left & 1) x = (Math.imul(multiplier, x) + increment) | 0
    increment = Math.imul(multiplier + 1, increment)
    multiplier = Math.imul(multiplier, multiplier)
  }
  return x
}

const engine: Engine = {
  size: 4,
  blockSize: 256,
  toState: blockState,
  generate(state, out, start, end) {
    let x = state[0]
    let y = state[1]
    let z = state[2]
    let c = state[3]
    for (let i = start; i < end; i++) {
      x = (Math.imul(LCG_MULTIPLIER, x) + LCG_INCREMENT) | 0
      y = xorshift(y)
      const low = (Math.imul(MWC_MULTIPLIER, z) + c) | 0
      c = nextCarry(MWC_MULTIPLIER | 0, z, c)
      z = low
      out[i] = x + y + z
    }
    state[0] = x
    state[1] = y
    state[2] = z
    state[3] = c
  },
  repair(state) {
    state[1] ||= 1
    repairCarry(MWC_MULTIPLIER, 1, state, 2)
  },
  advance(state, count) {
    if (count <= MAX_STEPPED) skipWords(engine, state, Number(count))
    else {
      state[0] = advanceCongruential(state[0], count)
      const y = Int32Array.of(state[1])
      skipLinear(xorshiftPart, 32, y, count)
      state[1] = y[0]
      advanceCarry(MWC_MULTIPLIER, 1, state, 2, count)
    }
  },
}

/**
 * JKISS (Jones, "Good Practice in (Pseudo) Random Number Generation for Bioinformatics Applications", 2010): the sum
 * of a congruential, a xorshift and a multiply-with-carry generator, with a period near 2^127. `referenceSeed` takes a
 * number or an array, as ojrandlib does.
 *
 * `jump` skips 0x9e3779b97f4a7c15 words, 2^64 over the golden ratio, so more than 2^63 jumps fit without overlap. A
 * power of two would leave the first part where it was and move the second by one step.
 */
export const jkiss127: Algorithm = /* @__PURE__ */ createAlgorithm(
  'jkiss127',
  0x9e37_79b9_7f4a_7c15n,
  engine,
  (seed, fn) => {
    const words = expandKey(seedWords(fn, seed), 4)
    words[1] ||= 1
    words[3] = ((words[3] >>> 0) % 698769068) + 1
    return words
  },
)
