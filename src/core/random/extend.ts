import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { checkState, type RandomState } from '../state/state.js'
import { stateOf } from '../state/xoshiro128plusplus.js'
import { lend, type MutableGenerator } from './generator.js'
import type { Random } from './random.js'
import { sampler } from './sampler.js'

/**
 * Makes a `Random` of a pure function from a state to a value and the next state.
 * @example
 * const word = fromStep(step)
 */
export function fromStep<A>(f: (state: RandomState) => readonly [A, RandomState]): Random<A> {
  checkFunction('fromStep', 'f', f)
  return sampler((source) => {
    const result = f(stateOf(source))
    if (!Array.isArray(result)) refuseType('fromStep', 'the result of f', 'a pair [value, state]', result)
    source.moveTo(checkState('fromStep', result[1], 'the second item that f returns'))
    return result[0]
  })
}

/**
 * Makes a `Random` of a function that draws from a mutable generator. The generator is lent for the call: if it is
 * kept, it goes on as a clone and affects nothing else. So an `async` function or a `function*`, which draws after
 * the call, repeats the numbers that other draws get: give it a state from `fork`, or use `walk`.
 * @example
 * const twoDice = fromGenerator((g) => g.int(1, 6) + g.int(1, 6))
 */
export function fromGenerator<A>(f: (generator: MutableGenerator) => A): Random<A> {
  checkFunction('fromGenerator', 'f', f)
  return sampler((source) => lend(source, f))
}
