import { checkAlgorithm } from '../state/algorithm.js'
import type { Algorithm, Engine } from '../state/engine.js'
import { checkState, type RandomState } from '../state/state.js'
import { xoshiro128plusplus } from '../state/xoshiro128plusplus.js'
import { DERIVE, hashInto, RESEED, SEED, type Seed, SPLIT } from './seed-hash.js'

// Reused, because allocating a typed array costs more than hashing it.
let spare = /* @__PURE__ */ new Int32Array(64)

/** Room for the state words and a key. */
const workspace = (engine: Engine): Int32Array => {
  if (spare.length < engine.size + 60) spare = new Int32Array(engine.size + 60)
  return spare
}

/**
 * The state that belongs to a seed value. The value is hashed, so near seeds give unrelated streams.
 * @example
 * const state = seed('level-7')
 */
export function seed(value: Seed, algorithm: Algorithm = xoshiro128plusplus): RandomState {
  const engine = checkAlgorithm('seed', algorithm).engine
  const words = workspace(engine)
  hashInto('seed', 'value', engine, words, 0, SEED, value)
  return engine.toState(algorithm, words)
}

function mix(fn: string, state: RandomState, purpose: number, value: Seed): RandomState {
  const algorithm = checkState(fn, state).algorithm
  const engine = algorithm.engine
  const words = state.toWords(workspace(engine))
  hashInto(fn, 'value', engine, words, engine.size, purpose, value)
  return engine.toState(algorithm, words)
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
  const words = state.toWords(workspace(engine))
  for (let i = 0; i < keys.length; i++) hashInto('derive', 'each key', engine, words, engine.size, DERIVE, keys[i])
  return engine.toState(algorithm, words)
}

/** @internal The state that `fork` draws at `state`. */
export function forkOf(state: RandomState): RandomState {
  return mix('fork', state, SPLIT, 3)
}

/** Mixes more seed material into a state. The result depends on both. */
export function reseed(state: RandomState, value: Seed): RandomState {
  return mix('reseed', state, RESEED, value)
}
