import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'
import { repair19937, scratch, slide, TOP_BIT } from './arithmetic/window.js'

const N = 624
const M = 397

function extend(count: number, out: Int32Array, at: number): void {
  const words = scratch
  let oldest = words[0]
  for (let i = 0; i < count; i++) {
    const second = words[i + 1]
    let y = words[i + M] ^ (((oldest & 0x80000000) | (second & 0x7fffffff)) >>> 1) ^ (-(second & 1) & 0x9908b0df)
    oldest = second
    words[i + N] = y
    y ^= y >>> 11
    y ^= (y << 7) & 0x9d2c5680
    y ^= (y << 15) & 0xefc60000
    out[at + i] = y ^ (y >>> 18)
  }
  words[count] &= 0x80000000
}

const scramble = (word: number, factor: number): number => Math.imul(word ^ (word >>> 30), factor)

function initGenrand(seed: number): Int32Array {
  const words = new Int32Array(N)
  words[0] = seed
  for (let i = 1; i < N; i++) words[i] = scramble(words[i - 1], 1812433253) + i
  words[0] &= TOP_BIT
  return words
}

function initByArray(key: Int32Array): Int32Array {
  const base = 19650218
  const words = initGenrand(base)
  const keyed = Math.max(N, key.length)
  let previous = base
  // Two passes go round words 1 to 623, the second from where the first stopped.
  for (let k = 0; k < keyed + N - 1; k++) {
    const i = 1 + (k % (N - 1))
    const j = k % key.length
    if (k < keyed) words[i] = (words[i] ^ scramble(previous, 1664525)) + key[j] + j
    else words[i] = (words[i] ^ scramble(previous, 1566083941)) - i
    previous = words[i]
  }
  words[0] = TOP_BIT
  return words
}

/**
 * The Mersenne Twister (Matsumoto and Nishimura, 1998), with a period of 2^19937 - 1. `referenceSeed` is the authors'
 * `init_genrand` for a number and `init_by_array` for an array. `jump` skips 2^128 words, so 2^19809 - 1 jumps fit
 * without overlap.
 */
export const mt19937: Algorithm = /* @__PURE__ */ createAlgorithm(
  'mt19937',
  0x1_0000_0000_0000_0000_0000_0000_0000_0000n,
  {
    size: N,
    blockSize: N,
    toState: blockState,
    linearDegree: 19937,
    generate: (state, out, start, end) => slide(extend, N, state, out, start, end),
    repair: repair19937,
  },
  (seed, fn) => {
    const key = seedWords(fn, seed)
    return typeof seed === 'number' ? initGenrand(key[0]) : initByArray(key)
  },
)
