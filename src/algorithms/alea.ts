import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'
import { advanceCarry, nextCarry, repairCarry } from './arithmetic/multiply-with-carry.js'

// The original holds its three lagged words as multiples of 2^-32. Its products fit 53 bits, so these integers are exact.
const MULTIPLIER = 2091639
const LAG = 3

/** Baagøe's Mash: a hash whose running value passes from one text to the next. Its roundings are part of it. */
function createMash(): (text: string) => number {
  let running = 0xefc8249d
  return (text) => {
    for (let i = 0; i < text.length; i++) {
      const scaled = 0.02519603282416938 * (running + text.charCodeAt(i))
      const mixed = (scaled - (scaled >>> 0)) * (scaled >>> 0)
      running = (mixed >>> 0) + (mixed - (mixed >>> 0)) * 0x1_0000_0000
    }
    return running >>> 0
  }
}

/** The state words of `Alea(...texts)`. */
export function aleaWords(texts: readonly string[]): Int32Array {
  const mash = createMash()
  const words = Int32Array.of(mash(' '), mash(' '), mash(' '), 1)
  for (const text of texts) for (let i = 0; i < LAG; i++) words[i] -= mash(text)
  return words
}

/**
 * Baagøe's Alea (2010), a multiply-with-carry generator of lag 3 with a period near 2^116. A word is its `random()`
 * times 2^32. `referenceSeed` is `Alea(seed)`, or `Alea(...seed)` for an array; for text, see `seedrandom.seed` in
 * samedice/compat. `jump` skips 2^64 words, so more than 2^51 jumps fit without overlap.
 */
export const alea: Algorithm = /* @__PURE__ */ createAlgorithm(
  'alea',
  0x1_0000_0000_0000_0000n,
  {
    size: 4,
    blockSize: 256,
    toState: blockState,
    generate(state, out, start, end) {
      let oldest = state[0]
      let middle = state[1]
      let newest = state[2]
      let carry = state[3]
      for (let i = start; i < end; i++) {
        const word = (Math.imul(MULTIPLIER, oldest) + carry) | 0
        carry = nextCarry(MULTIPLIER, oldest, carry)
        oldest = middle
        middle = newest
        newest = word
        out[i] = word
      }
      state[0] = oldest
      state[1] = middle
      state[2] = newest
      state[3] = carry
    },
    repair: (state) => repairCarry(MULTIPLIER, LAG, state, 0),
    advance: (state, count) => advanceCarry(MULTIPLIER, LAG, state, 0, count),
  },
  (seed, fn) => {
    seedWords(fn, seed)
    return aleaWords(Array.from(typeof seed === 'number' ? [seed] : seed, String))
  },
)
