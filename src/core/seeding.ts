import { checkAlgorithm } from './algorithm.js'
import { allocateBlock } from './block.js'
import type { Algorithm } from './engine.js'
import { hashInto, type Seed } from './seed-hash.js'
import { checkState, type RandomState, stateFromBlock } from './state.js'

// The purposes are odd, and the seeds that stretch a hash over a long state are multiples of 4.
const SEED = 1
const DERIVE = 3
const SPLIT = 5
const RESEED = 7

/** The state of `algorithm` that belongs to `value`. */
export function seedWith(value: Seed, algorithm: Algorithm): RandomState {
  const block = allocateBlock(checkAlgorithm('seed', algorithm).engine)
  hashInto('seed', 'value', algorithm.engine, block, 0, SEED, value)
  return stateFromBlock(algorithm, block)
}

function mix(fn: string, state: RandomState, purpose: number, value: Seed): RandomState {
  const algorithm = checkState(fn, state).algorithm
  const engine = algorithm.engine
  const block = state.toWords(allocateBlock(engine))
  hashInto(fn, 'value', engine, block, engine.size, purpose, value)
  return stateFromBlock(algorithm, block)
}

/** Two states, independent of each other and of `state`'s own stream. */
export function split(state: RandomState): [RandomState, RandomState] {
  return [mix('split', state, SPLIT, 0), mix('split', state, SPLIT, 1)]
}

/**
 * The independent state that belongs to a path of keys. It does not matter in which order paths are asked for, and
 * `derive(s, a, b)` is `derive(derive(s, a), b)`. The empty path has an independent state of its own.
 * @example
 * const chunk = derive(world, 'chunk', x, y)
 */
export function derive(state: RandomState, ...keys: Seed[]): RandomState {
  if (keys.length === 0) return mix('derive', state, SPLIT, 2)
  const algorithm = checkState('derive', state).algorithm
  const engine = algorithm.engine
  const block = state.toWords(allocateBlock(engine))
  for (let i = 0; i < keys.length; i++) hashInto('derive', 'each key', engine, block, engine.size, DERIVE, keys[i])
  return stateFromBlock(algorithm, block)
}

/** Mixes more seed material into a state. The result depends on both. */
export function reseed(state: RandomState, value: Seed): RandomState {
  return mix('reseed', state, RESEED, value)
}
