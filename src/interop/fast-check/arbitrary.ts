import type * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { murmur128 } from '../../core/seeding/murmur.js'
import type { RandomState } from '../../core/state/state.js'
import { xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'
import { PlainChooser } from '../../testing/case/chooser.js'
import { Drawn } from './drawn.js'
import { RecordedArbitrary } from './recorded-arbitrary.js'

const message = /* @__PURE__ */ new Int32Array(8)

/** `seed` of an array of four of fast-check's words, hashed as docs/format.md says. Its checks would cost a whole case. */
function stateFrom(rng: fc.Random): RandomState {
  const [kind, count, purpose] = [5, 4, 1]
  for (let i = 0; i < count; i++) message[2 + i] = rng.nextInt(-0x80000000, 0x7fffffff)
  message[0] = kind
  message[1] = count
  murmur128(message, message.length, purpose, message, 0)
  xoshiro128plusplus.engine.repair(message)
  return xoshiro128plusplus.engine.toState(xoshiro128plusplus, message)
}

/** A plain draw, from a state that `rng` decides. */
export function drawPlainly<A>(random: Random<A>, rng: fc.Random): Drawn<A> {
  const source = stateFrom(rng).toSource()
  return new Drawn<A>(new PlainChooser(source), source.s0).from(random)
}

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
  return new RecordedArbitrary(random, (rng) => drawPlainly(random, rng))
}
