import { refuseRange, refuseType } from '../../check/errors.js'
import { skipWords } from './block.js'
import type { Algorithm } from './engine.js'
import { skipLinear } from './linear-skip.js'
import { checkState, type RandomState } from './state.js'

/** The most words that are skipped one by one, which takes some seconds. */
const MAX_STEPWISE = 1n << 30n

/** The most bits in a count. The Mersenne Twister takes a millisecond or two for each. */
const MAX_BITS = 1024

/**
 * The state `n` words later. `n` is a safe integer or a bigint, at least 0 and below 2^1024. The members of `algorithms`
 * take O(log n) time. `sfc32`, `arc4` and one from `defineAlgorithm` without `advance` step one by one, for at most 2^30
 * words.
 */
export function discard(state: RandomState, n: number | bigint): RandomState {
  const algorithm = checkState('discard', state).algorithm
  const rule = 'a safe integer or a bigint, at least 0'
  if (typeof n !== 'number' && typeof n !== 'bigint') refuseType('discard', 'n', rule, n)
  if (n < 0 || (typeof n === 'number' && !Number.isSafeInteger(n))) refuseRange('discard', 'n', rule, n)
  const count = BigInt(n)
  if (count >> BigInt(MAX_BITS) !== 0n) refuseRange('discard', 'n', `below 2^${MAX_BITS}`, n)
  const words = state.toWords()
  advanceWords(algorithm, words, count)
  return algorithm.engine.toState(algorithm, words)
}

/** Moves canonical state words on by `count` outputs, in place and in the fastest way that the algorithm has. */
export function advanceWords(algorithm: Algorithm, words: Int32Array, count: bigint): void {
  const { name, engine } = algorithm
  const degree = engine.linearDegree
  if (engine.advance !== undefined) engine.advance(words, count)
  // The polynomial method costs about as much as this many steps.
  else if (degree !== undefined && count > 8192 + (degree * degree) / 32) skipLinear(engine, degree, words, count)
  else if (count <= MAX_STEPWISE) skipWords(engine, words, Number(count))
  else refuseRange('discard', 'n', `at most ${MAX_STEPWISE} for ${name}, which skips one by one`, count)
}

/** The state `state.algorithm.jumpDistance` words later: the start of a stream that cannot overlap this one sooner. */
export function jump(state: RandomState): RandomState {
  const { name, jumpDistance } = checkState('jump', state).algorithm
  if (jumpDistance === 0n) refuseRange('jump', "the state's algorithm", 'one with a jumpDistance', name)
  return discard(state, jumpDistance)
}
