import { refuseType } from '../../check/errors.js'
import type { Algorithm } from './engine.js'
import type { Source } from './source.js'

/** An immutable position in a random stream. It alone decides all later values. */
export interface RandomState {
  /** The algorithm that this state belongs to. */
  readonly algorithm: Algorithm
  /** The text that `encode` gives. */
  toJSON(): string
  /** @internal */
  step(): [number, RandomState]
  /** @internal A source that starts here. */
  toSource(): Source
  /** @internal Writes the canonical state words to the start of `target`, or to a new array. */
  toWords(target?: Int32Array): Int32Array
}

/** Returns `state` if it is a state, of this or of another loaded copy of the library. */
export function checkState(fn: string, state: RandomState, name = 'state'): RandomState {
  if (state == null || state.toSource === undefined) refuseType(fn, name, 'a RandomState, from seed or decode', state)
  return state
}

/**
 * The next uint32 and the state after it.
 * @example
 * const [word, next] = step(seed(42))
 */
export function step(state: RandomState): [number, RandomState] {
  return checkState('step', state).step()
}

/** Whether two states are the same position of the same stream, however each was reached. */
export function equals(a: RandomState, b: RandomState): boolean {
  if (checkState('equals', a, 'a').algorithm.name !== checkState('equals', b, 'b').algorithm.name) return false
  const left = a.toWords()
  const right = b.toWords()
  return left.length === right.length && left.every((word, i) => word === right[i])
}
