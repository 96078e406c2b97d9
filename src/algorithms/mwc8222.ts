import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState, skipWords } from '../core/state/block.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { advanceCarry, nextCarry, repairCarry } from './arithmetic/multiply-with-carry.js'
import { expandKey } from './arithmetic/ojrand-seed.js'
import { scratch, slide } from './arithmetic/window.js'

const MULTIPLIER = 809430660
const LAG = 256
const SIZE = 257
/** Up to here stepping is cheaper than arithmetic on numbers of 8,222 bits. */
const MAX_STEPPED = 262144n

function extend(count: number, out: Int32Array, at: number): void {
  const words = scratch
  let carry = words[LAG]
  for (let i = 0; i < count; i++) {
    const word = words[i]
    out[at + i] = words[i + LAG] = (Math.imul(MULTIPLIER, word) + carry) | 0
    carry = nextCarry(MULTIPLIER, word, carry)
  }
  words[count + LAG] = carry
}

const engine: Engine = {
  size: SIZE,
  blockSize: 512,
  toState: blockState,
  generate: (state, out, start, end) => slide(extend, SIZE, state, out, start, end),
  repair: (state) => repairCarry(MULTIPLIER, LAG, state, 0),
  advance(state, count) {
    if (count <= MAX_STEPPED) skipWords(engine, state, Number(count))
    else advanceCarry(MULTIPLIER, LAG, state, 0, count)
  },
}

/**
 * Marsaglia's multiply-with-carry generator of lag 256 (MWC256), with a period near 2^8222, as ojrandlib has it.
 * `referenceSeed` takes a number or an array, as that library does. `jump` skips 2^128 words, so more than
 * 2^8000 jumps fit without overlap.
 */
export const mwc8222: Algorithm = /* @__PURE__ */ createAlgorithm(
  'mwc8222',
  0x1_0000_0000_0000_0000_0000_0000_0000_0000n,
  engine,
  // ojrandlib reads its words from the last to the first.
  (seed, fn) => Int32Array.of(...expandKey(seedWords(fn, seed), LAG).reverse(), 362436),
)
