import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { record } from '../recorder/record.js'
import { RecordedArbitrary, stateFrom } from './recorded-arbitrary.js'

/**
 * A fast-check arbitrary that draws from `random` with its own probabilities, and shrinks. It simplifies the choices
 * that a draw made and draws again, so every shrunk value is one that `random` can give, also through `flatMap` and
 * `filter`.
 * @example
 * const lists = arbitrary(int(1, 50).flatMap((n) => array(int(0, 1000), n)))
 * fc.assert(fc.property(lists, (list) => list.every((x) => x < 900))) // Counterexample: [[900]]
 */
export function arbitrary<A>(random: Random<A>): fc.Arbitrary<A> {
  checkRandom('arbitrary', 'random', random)
  return new RecordedArbitrary(random, (rng) => record(random, stateFrom(rng)))
}
