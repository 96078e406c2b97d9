import type { IO } from 'fp-ts/lib/IO.js'
import type { State } from 'fp-ts/lib/State.js'
import { checkFunction } from '../../check/arguments.js'
import { fromStep } from '../../core/random/extend.js'
import type { MutableGenerator } from '../../core/random/generator.js'
import { checkRandom, type Random } from '../../core/random/random.js'
import { run } from '../../core/random/run.js'
import type { RandomState } from '../../core/state/state.js'
import { generatorOf } from '../adapters/generator-of.js'

/** `random` as an action of fp-ts's `State`: `toState(random)(state)` is `run(random, state)`. */
export function toState<A>(random: Random<A>): State<RandomState, A> {
  checkRandom('toState', 'random', random)
  return (state) => run(random, state)
}

/** The inverse of `toState`. fp-ts's `State` is not safe for the stack, so build long chains in `Random`. */
export function fromState<A>(action: State<RandomState, A>): Random<A> {
  return fromStep(checkFunction('fromState', 'action', action))
}

/** What `toIO` can draw from: a state, a `MutableGenerator` or a secure generator. */
export type Drawable = RandomState | Pick<MutableGenerator, 'draw'>

/**
 * An `IO` that draws the next value each time it is called. A generator advances with the calls. A state never
 * changes: it starts a private generator, which all the actions from one `toIO(state)` share.
 * @example
 * const roll = pipe(int(1, 6), toIO(seed(42)))
 * const token = toIO(hex(32), secureGenerator())
 */
export function toIO(from: Drawable): <A>(random: Random<A>) => IO<A>
export function toIO<A>(random: Random<A>, from: Drawable): IO<A>
export function toIO<A>(...args: [Drawable] | [Random<A>, Drawable]): IO<A> | ((random: Random<A>) => IO<A>) {
  const generator = generatorOf('toIO', args.length === 1 ? args[0] : args[1], 'draw')
  const action = (random: Random<A>): IO<A> => {
    checkRandom('toIO', 'random', random)
    return () => generator.draw(random)
  }
  return args.length === 1 ? action : action(args[0])
}
