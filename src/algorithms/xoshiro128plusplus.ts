import { createAlgorithm, seedWords } from '../core/algorithm.js'
import type { Algorithm, Registers } from '../core/engine.js'

class Xoshiro implements Registers {
  s0: number
  s1: number
  s2: number
  s3: number

  constructor(s0: number, s1: number, s2: number, s3: number) {
    this.s0 = s0
    this.s1 = s1
    this.s2 = s2
    this.s3 = s3
  }

  next(): number {
    const s0 = this.s0
    const s1 = this.s1
    const s2 = this.s2 ^ s0
    const s3 = this.s3 ^ s1
    const sum = (s0 + this.s3) | 0
    this.s0 = s0 ^ s3
    this.s1 = s1 ^ s2
    this.s2 = s2 ^ (s1 << 9)
    this.s3 = (s3 << 11) | (s3 >>> 21)
    return (((sum << 7) | (sum >>> 25)) + s0) | 0
  }

  save(state: Int32Array): void {
    state[0] = this.s0
    state[1] = this.s1
    state[2] = this.s2
    state[3] = this.s3
  }

  clone(): Registers {
    return new Xoshiro(this.s0, this.s1, this.s2, this.s3)
  }
}

const load = (state: Int32Array): Xoshiro => new Xoshiro(state[0], state[1], state[2], state[3])

/**
 * xoshiro128++ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021): the default, with a
 * period of 2^128 - 1. `referenceSeed` takes the four state words, not all zero. `jump` skips 2^64 words.
 */
export const xoshiro128plusplus: Algorithm = /* @__PURE__ */ createAlgorithm(
  'xoshiro128plusplus',
  0x1_0000_0000_0000_0000n,
  {
    size: 4,
    // A block of 16 words is the largest that V8 allocates on its own heap, some fifty times faster.
    blockSize: 8,
    linearDegree: 128,
    registers: load,
    generate(state, out, start, end) {
      // The object does not escape, so the optimiser keeps its fields in machine registers.
      const registers = load(state)
      for (let i = start; i < end; i++) out[i] = registers.next()
      registers.save(state)
    },
    repair(state) {
      if ((state[0] | state[1] | state[2] | state[3]) === 0) state[0] = 1
    },
  },
  (seed, fn) => seedWords(fn, seed, 4),
)
