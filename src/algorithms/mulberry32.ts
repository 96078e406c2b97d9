import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'

const INCREMENT = 0x6d2b79f5

/**
 * Ettinger's Mulberry32 (2017): a hash of one counter. It is here to replay the programs that use it. `referenceSeed`
 * takes the one state word.
 *
 * The period is 2^32 words. `jump` skips 0x9e3779, about 10 million, so 414 jumps fit without overlap.
 */
export const mulberry32: Algorithm = /* @__PURE__ */ createAlgorithm(
  'mulberry32',
  0x9e_3779n,
  {
    size: 1,
    blockSize: 256,
    toState: blockState,
    generate(state, out, start, end) {
      let counter = state[0]
      for (let i = start; i < end; i++) {
        counter = (counter + INCREMENT) | 0
        let z = Math.imul(counter ^ (counter >>> 15), counter | 1)
        z ^= z + Math.imul(z ^ (z >>> 7), z | 61)
        out[i] = z ^ (z >>> 14)
      }
      state[0] = counter
    },
    repair() {},
    advance(state, count) {
      state[0] += Math.imul(INCREMENT, Number(count & 0xffffffffn))
    },
  },
  (seed, fn) => seedWords(fn, seed, 1),
)
