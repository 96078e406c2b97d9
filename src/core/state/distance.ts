import { checkInteger, checkNames } from '../../check/arguments.js'
import { skipWords } from './block.js'
import { advanceWords } from './discard.js'
import type { Algorithm } from './engine.js'
import { checkState, equals, type RandomState, sameWords } from './state.js'

/** The options of `distance`. */
export interface DistanceOptions {
  /** How many words to look in each direction, from 0 to 2^32. Default 2^24. */
  readonly max?: number | undefined
}

function hashOf(words: Int32Array): number {
  let hash = 0
  for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x9e3779b1)
  return hash >> 1
}

/**
 * The least n from 1 to `max` with `goal` n words after `start`, by baby steps and giant steps (Shanks, "Class Number, a
 * Theory of Factorization, and Genera", 1971). A stride that passes the goal lands on one of the states just after it.
 */
function search(algorithm: Algorithm, start: Int32Array, goal: Int32Array, max: number): number | undefined {
  const engine = algorithm.engine
  const stride = Math.ceil(Math.sqrt(max))
  const landings = new Set<number>()
  const near = goal.slice()
  for (let i = 0; i < stride; i++) {
    landings.add(hashOf(near))
    skipWords(engine, near, 1)
  }
  const far = start.slice()
  for (let passed = 0; passed < max; passed += stride) {
    near.set(far)
    advanceWords(algorithm, far, BigInt(stride))
    if (!landings.has(hashOf(far))) continue
    for (let n = passed + 1; n <= Math.min(passed + stride, max); n++) {
      skipWords(engine, near, 1)
      if (sameWords(near, goal)) return n
    }
  }
  return undefined
}

/**
 * How many words `b` is ahead of `a`: negative if it is behind, and `undefined` if neither is within `max` words of the
 * other on one stream. 0 says that as many words were drawn, not that they went to the same draws.
 * @example
 * distance(seed(1), run(float, seed(1))[1]) // 2
 */
export function distance(a: RandomState, b: RandomState, options: DistanceOptions = {}): number | undefined {
  const from = checkState('distance', a, 'a').toWords()
  const to = checkState('distance', b, 'b').toWords()
  checkNames('distance', options, ['max'])
  const { max = 16_777_216 } = options
  checkInteger('distance', 'max', max, 0, 4_294_967_296)
  const algorithm = a.algorithm
  if (from.length !== to.length || !equals(a, b.algorithm.engine.toState(b.algorithm, from))) return undefined
  if (sameWords(from, to)) return 0
  // The reach grows, so that near states are found at once.
  for (let reach = Math.min(256, max); ; reach = Math.min(256 * reach, max)) {
    const ahead = search(algorithm, from, to, reach)
    const behind = search(algorithm, to, from, ahead === undefined ? reach : ahead - 1)
    if (behind !== undefined) return -behind
    if (ahead !== undefined || reach === max) return ahead
  }
}
