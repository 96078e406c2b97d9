import { refuseRange, refuseType } from '../math/check.js'
import { skipWords } from './block.js'
import { checkState, type RandomState, stateFromWords } from './state.js'

/** The most words that are skipped one by one, which takes some seconds. */
const MAX_STEPWISE = 1n << 30n

/** The state `n` words later. `n` is a safe integer or a bigint, and not negative. */
export function discard(state: RandomState, n: number | bigint): RandomState {
  const algorithm = checkState('discard', state).algorithm
  const rule = 'a safe integer or a bigint, at least 0'
  if (typeof n !== 'number' && typeof n !== 'bigint') refuseType('discard', 'n', rule, n)
  if (n < 0 || (typeof n === 'number' && !Number.isSafeInteger(n))) refuseRange('discard', 'n', rule, n)
  const engine = algorithm.engine
  const words = state.toWords()
  if (engine.advance !== undefined) engine.advance(words, BigInt(n))
  else if (n <= MAX_STEPWISE) skipWords(engine, words, Number(n))
  else refuseRange('discard', 'n', `at most ${MAX_STEPWISE} for ${algorithm.name}, which skips one by one`, n)
  return stateFromWords(algorithm, words)
}

/** The state `state.algorithm.jumpDistance` words later: the start of a stream that cannot overlap this one sooner. */
export function jump(state: RandomState): RandomState {
  const { name, jumpDistance } = checkState('jump', state).algorithm
  if (jumpDistance === 0n) refuseRange('jump', "the state's algorithm", 'one with a jumpDistance', name)
  return discard(state, jumpDistance)
}
