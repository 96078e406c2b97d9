import type { RandomState } from './state.js'

/** A random number algorithm. Pass one to `seed`; `defineAlgorithm` makes your own. */
export interface Algorithm {
  /** The name that `encode` writes and `decode` looks up. */
  readonly name: string
  /** How many words `jump` skips; `0n` if the algorithm cannot jump. */
  readonly jumpDistance: bigint
  /** The next uint32 of a state of this algorithm, and the state after it. */
  step(state: RandomState): [number, RandomState]
  /** The seeding of the algorithm's authors, for matching another implementation. Otherwise prefer `seed`. */
  referenceSeed(seed: number | readonly number[]): RandomState
  /** @internal */
  readonly engine: Engine
}

/**
 * The arithmetic of an algorithm, working in place on its state words.
 *
 * The words are canonical: one position of one stream has one spelling, so they hold no ring index. An array passed
 * as `state` may be longer than `size`, and only its first `size` words belong to the engine.
 * @internal
 */
export interface Engine {
  /** The number of 32-bit words in a state. */
  readonly size: number
  /** How many outputs are computed at a time and shared between neighbouring states. It affects speed only. */
  readonly blockSize: number
  /** Writes the next outputs to `out[start..end)` and advances `state`. `out` may be the same array, past `size`. */
  generate(state: Int32Array, out: Int32Array, start: number, end: number): void
  /** Turns any words into a healthy, canonical state, and leaves such a state as it is. */
  repair(state: Int32Array): void
  /** Skips `count` outputs in O(log count) time. */
  advance?(state: Int32Array, count: bigint): void
  /** In place of `advance`: the degree of the characteristic polynomial, if a step is linear over GF(2). */
  readonly linearDegree?: number
  /** A state with a copy of `words`, which must be healthy and canonical: `blockState`, for all but the default. */
  toState(algorithm: Algorithm, words: Int32Array): RandomState
}
