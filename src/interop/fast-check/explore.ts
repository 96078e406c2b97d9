import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { Source } from '../../core/state/source.js'
import { Case } from '../explorer/case.js'
import { RecordedArbitrary } from './recorded-arbitrary.js'

/** The product mixes the bits, as fast-check's generator and ours are both linear. */
const wordOf = (rng: fc.Random): number => Math.imul(rng.nextInt(-0x80000000, 0x7fffffff), 0x9e3779b1)

/** A caller that keeps one generator for many values gets a new case after this many, so memory stays bounded. */
const MAX_DRAWS = 64

/**
 * The latest case. fast-check makes a generator for each run, and hands that same one to every argument of the
 * property in turn. So arguments share a case, which the seed and the path still decide.
 */
let latest: { readonly rng: fc.Random; readonly current: Case } | undefined

function caseOf(rng: fc.Random): Case {
  // Each draw advances the generator, since other arbitraries may clone it.
  const first = wordOf(rng)
  if (latest?.rng !== rng || latest.current.draws >= MAX_DRAWS) {
    latest = { rng, current: new Case(new Source(null, first | 1, wordOf(rng), wordOf(rng), wordOf(rng))) }
  }
  return latest.current
}

/**
 * A fast-check arbitrary that hunts for bugs in `random`, and shrinks as `arbitrary` does. Its values lie in what
 * `random` can give, but not with its probabilities: it favours bounds, repeats, order and other troublemakers.
 * @example
 * fc.assert(fc.property(explore(int32), (n) => Math.abs(n) <= 0x7fffffff)) // Counterexample: [-2147483648]
 */
export function explore<A>(random: Random<A>): fc.Arbitrary<A> {
  checkRandom('explore', 'random', random)
  return new RecordedArbitrary(random, (rng) => caseOf(rng).draw(random))
}
