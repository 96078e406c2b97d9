import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { Source } from '../../core/state/source.js'
import type { Chooser } from '../../testing/case/chooser.js'
import { exploring } from '../../testing/generate/explorer/explorer.js'
import { drawPlainly } from './arbitrary.js'
import { Drawn } from './drawn.js'
import { RecordedArbitrary } from './recorded-arbitrary.js'

/** The product mixes the bits, as fast-check's generator and ours are both linear. */
const wordOf = (rng: fc.Random): number => Math.imul(rng.nextInt(-0x80000000, 0x7fffffff), 0x9e3779b1)

/** A caller that keeps one generator for many values gets a new case after this many, so memory stays bounded. */
const MAX_DRAWS = 64

/** The draws of one run of a property. A later one may repeat what an earlier one drew. */
interface Case {
  readonly chooser: Chooser
  draws: number
}

/**
 * fast-check makes a generator for each run, and hands that same one to every argument of the property in turn. So
 * arguments share a case, which the seed and the path still decide. The generator itself holds the case, since runs
 * may overlap, and an entry in a `WeakMap` would cost more than a small draw.
 */
const CASE = /* @__PURE__ */ Symbol('samedice.case')

function drawSteered<A>(random: Random<A>, rng: fc.Random & { [CASE]?: Case }): Drawn<A> {
  // Each draw advances the generator, since other arbitraries may clone it.
  const key = wordOf(rng)
  let current = rng[CASE]
  if (current === undefined || current.draws >= MAX_DRAWS) {
    current = { chooser: exploring(new Source(null, key | 1, wordOf(rng), wordOf(rng), wordOf(rng))), draws: 0 }
    rng[CASE] = current
  }
  current.draws++
  const drawn = new Drawn<A>(current.chooser, key)
  // An edge can exhaust a filter's tries, or make bounds that the next Random refuses. A fault of the generator's own
  // shows in plain draws too.
  return drawn.tries(random) ? drawn : drawPlainly(random, rng)
}

/**
 * A fast-check arbitrary that hunts for bugs in `random`, and shrinks as `arbitrary` does. Its values lie in what
 * `random` can give, but not with its probabilities: it favours bounds, repeats, order and other troublemakers.
 * Under `fc.noBias`, or the parameter `unbiased`, it draws as `arbitrary` does.
 * @example
 * fc.assert(fc.property(explore(int32), (n) => Math.abs(n) <= 0x7fffffff)) // Counterexample: [-2147483648]
 */
export function explore<A>(random: Random<A>): fc.Arbitrary<A> {
  checkRandom('explore', 'random', random)
  return new RecordedArbitrary(random, (rng, isBiased) => (isBiased ? drawSteered : drawPlainly)(random, rng))
}
