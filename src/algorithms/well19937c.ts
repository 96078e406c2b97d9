import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import { blockState } from '../core/state/block.js'
import type { Algorithm } from '../core/state/engine.js'
import { repair19937, scratch, slide, TOP_BIT } from './arithmetic/window.js'

const R = 624
// The paper counts from the newest word and the window from the oldest, so its v[j] is words[NEWEST - j].
const NEWEST = 623
const M1 = 70
const M2 = 179
const M3 = 449

function extend(count: number, out: Int32Array, at: number): void {
  const words = scratch
  let v0 = words[NEWEST]
  for (let i = 0; i < count; i++) {
    const vM1 = words[i + (NEWEST - M1)]
    const vM3 = words[i + (NEWEST - M3)]
    const z0 = (words[i] & 0x80000000) | (words[i + 1] & 0x7fffffff)
    const z1 = v0 ^ (v0 << 25) ^ vM1 ^ (vM1 >>> 27)
    const z2 = (words[i + (NEWEST - M2)] >>> 9) ^ vM3 ^ (vM3 >>> 1)
    const z3 = z1 ^ z2
    words[i + NEWEST] = z3
    // The paper's terms z1, z2 and z3 cancel.
    v0 = z0 ^ (z2 << 21) ^ (z1 << 9) ^ (z3 >>> 21)
    const y = v0 ^ ((v0 << 7) & 0xe46e1700)
    out[at + i] = y ^ ((y << 15) & 0x9b868000)
  }
  words[count + NEWEST] = v0
  words[count] &= 0x80000000
}

function expand(key: Int32Array): Int32Array {
  const words = new Int32Array(R)
  words.set(key.subarray(0, R))
  for (let i = key.length; i < R; i++) {
    const word = words[i - key.length]
    // The shift is signed, unlike the Mersenne Twister's.
    words[i] = Math.imul(word ^ (word >> 30), 1812433253) + i
  }
  words.reverse()
  words[0] &= TOP_BIT
  return words
}

/**
 * WELL19937c (Panneton, L'Ecuyer and Matsumoto, "Improved Long-Period Generators Based on Linear Recurrences Modulo
 * 2", 2006), with a period of 2^19937 - 1. `referenceSeed` takes an `int` or an `int[]` as Apache Commons Math 3.6.1
 * does, which ignores words past the 624th. `jump` skips 2^128 words, so 2^19809 - 1 jumps fit without overlap.
 */
export const well19937c: Algorithm = /* @__PURE__ */ createAlgorithm(
  'well19937c',
  0x1_0000_0000_0000_0000_0000_0000_0000_0000n,
  {
    size: R,
    blockSize: R,
    toState: blockState,
    linearDegree: 19937,
    generate: (state, out, start, end) => slide(extend, R, state, out, start, end),
    repair: repair19937,
  },
  (seed, fn) => expand(seedWords(fn, seed)),
)
