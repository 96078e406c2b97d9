import { checkAlgorithm } from '../core/algorithm.js'
import { decodeWith } from '../core/codec.js'
import type { Algorithm } from '../core/engine.js'
import type { Seed } from '../core/seed-hash.js'
import { seedWith } from '../core/seeding.js'
import type { RandomState } from '../core/state.js'
import { copyItems } from '../math/check.js'
import { numpyPcg64 } from './numpy-pcg64.js'
import { algorithms as builtIn } from './registry.js'
import { xoshiro128plusplus } from './xoshiro128plusplus.js'

/**
 * The state that belongs to a seed value. The value is hashed, so near seeds give unrelated streams.
 * @example
 * const state = seed('level-7')
 */
export function seed(value: Seed, algorithm: Algorithm = xoshiro128plusplus): RandomState {
  return seedWith(value, algorithm)
}

/**
 * The state that `encode` wrote. It knows the built-in algorithms, and tries `algorithms` before them. Truncated or
 * altered text, an unknown version or algorithm, and a degenerate state are each a `RangeError` that says so.
 */
export function decode(text: string, algorithms: Iterable<Algorithm> = []): RandomState {
  const given = copyItems('decode', 'algorithms', algorithms)
  for (const algorithm of given) checkAlgorithm('decode', algorithm, 'each of algorithms')
  return decodeWith(text, [...given, ...builtIn, numpyPcg64])
}
