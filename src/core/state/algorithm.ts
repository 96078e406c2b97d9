import { checkInteger } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Algorithm, Engine } from './engine.js'
import { checkState } from './state.js'

/**
 * Makes an algorithm from its arithmetic. `referenceWords` is its authors' seeding: it checks the seed, naming `fn`
 * in errors, and returns canonical state words.
 */
export function createAlgorithm(
  name: string,
  jumpDistance: bigint,
  engine: Engine,
  referenceWords: (seed: number | readonly number[], fn: string) => Int32Array,
): Algorithm {
  const algorithm: Algorithm = Object.freeze<Algorithm>({
    name,
    jumpDistance,
    engine,
    step(state) {
      const actual = checkState('step', state).algorithm.name
      if (actual !== name) refuseType(`${name}.step`, "the state's algorithm", name, actual)
      return state.step()
    },
    referenceSeed(seed) {
      const fn = `${name}.referenceSeed`
      const words = referenceWords(seed, fn)
      if (!isHealthy(engine, words)) refuseRange(fn, 'seed', 'one that gives no degenerate state, like all zero', seed)
      return engine.toState(algorithm, words)
    },
  })
  return algorithm
}

/** Whether `words` are a state that the engine's `repair` leaves alone. */
export function isHealthy(engine: Engine, words: Int32Array): boolean {
  const repaired = words.slice()
  engine.repair(repaired)
  return repaired.every((word, i) => word === words[i])
}

/**
 * Reads a reference seed as 32-bit words, signed or unsigned; a number counts as an array of one.
 * Without `count`, any length from 1 up will do.
 */
export function seedWords(fn: string, seed: number | readonly number[], count?: number): Int32Array {
  const words = typeof seed === 'number' ? [seed] : seed
  const rule = `an array of ${count ?? 'one or more'} 32-bit words`
  if (typeof words !== 'object' || !words?.length || words.length !== (count ?? words.length)) {
    ;(Array.isArray(words) ? refuseRange : refuseType)(fn, 'seed', rule, seed)
  }
  return Int32Array.from(words, (word) => checkInteger(fn, 'each seed word', word, -0x80000000, 0xffffffff))
}

/** Returns `algorithm` if it is one. */
export function checkAlgorithm(fn: string, algorithm: Algorithm, name = 'algorithm'): Algorithm {
  if (algorithm?.engine !== undefined) return algorithm
  return refuseType(fn, name, 'an Algorithm, from samedice/algorithms or defineAlgorithm', algorithm)
}
