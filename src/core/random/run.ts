import { checkState, type RandomState } from '../state/state.js'
import { stateOf } from '../state/xoshiro128plusplus.js'
import { checkRandom, type Random } from './random.js'

/**
 * Draws a value, and returns it with the state to go on from. The same arguments always give the same answer.
 * @example
 * const [roll, next] = run(int(1, 6), seed(42))
 */
export function run<A>(random: Random<A>, state: RandomState): [A, RandomState] {
  checkRandom('run', 'random', random)
  const source = checkState('run', state).toSource()
  return [random.drawFrom(source, 0), stateOf(source)]
}

/** The value that `run` gives, without the next state. */
export function evaluate<A>(random: Random<A>, state: RandomState): A {
  return checkRandom('evaluate', 'random', random).drawFrom(checkState('evaluate', state).toSource(), 0)
}

/**
 * The endless, lazy sequence of values drawn one after another from `state`. Each loop over it starts again.
 * @example
 * const [first, second] = stream(int(1, 6), seed(42))
 */
export function stream<A>(random: Random<A>, state: RandomState): Iterable<A> {
  checkRandom('stream', 'random', random)
  checkState('stream', state)
  return {
    *[Symbol.iterator]() {
      const source = state.toSource()
      for (;;) yield random.drawFrom(source, 0)
    },
  }
}
