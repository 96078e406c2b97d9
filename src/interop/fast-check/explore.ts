import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { Case } from '../explorer/explore.js'
import { RecordedArbitrary, stateFrom } from './recorded-arbitrary.js'

/** A caller that keeps one generator for many values gets a new case after this many, so memory stays bounded. */
const MAX_DRAWS = 64

/** fast-check makes a generator for each run, and hands that same one to every argument of the property. */
const cases = /* @__PURE__ */ new WeakMap<fc.Random, Case>()

function caseOf(rng: fc.Random): Case {
  let current = cases.get(rng)
  if (current === undefined || current.draws >= MAX_DRAWS) {
    current = new Case()
    cases.set(rng, current)
  }
  return current
}

/**
 * A fast-check arbitrary that hunts for bugs in `random`, and shrinks as `arbitrary` does. Its values lie in what
 * `random` can give, but not with its probabilities: it favours bounds, repeats, order and other troublemakers.
 * @example
 * fc.assert(fc.property(explore(int32), (n) => Math.abs(n) <= 0x7fffffff)) // Counterexample: [-2147483648]
 */
export function explore<A>(random: Random<A>): fc.Arbitrary<A> {
  checkRandom('explore', 'random', random)
  return new RecordedArbitrary(random, (rng) => caseOf(rng).draw(random, stateFrom(rng)))
}
