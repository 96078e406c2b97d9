import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { exploreCase } from '../explorer/explore.js'
import { RecordedArbitrary, stateFrom } from './recorded-arbitrary.js'

/**
 * A fast-check arbitrary that hunts for bugs in `random`, and shrinks as `arbitrary` does. Its values lie in what
 * `random` can give, but not with its probabilities.
 * @example
 * fc.assert(fc.property(explore(int32), (n) => Math.abs(n) <= 0x7fffffff)) // Counterexample: [-2147483648]
 */
export function explore<A>(random: Random<A>): fc.Arbitrary<A> {
  checkRandom('explore', 'random', random)
  return new RecordedArbitrary(random, (rng) => exploreCase(random, stateFrom(rng)))
}
