import { refuseType } from '../../check/errors.js'
import type { Algorithm } from './engine.js'
import { formatState } from './format.js'
import { INSPECT } from './inspect.js'
import type { Source } from './source.js'

/** An immutable position in a random stream. It alone decides all later values. */
export abstract class RandomState {
  /** The algorithm that this state belongs to. */
  abstract readonly algorithm: Algorithm
  /** @internal */
  abstract step(): [number, RandomState]
  /** @internal A source that starts here. */
  abstract toSource(): Source
  /** @internal Writes the canonical state words to the start of `target`, or to a new array. */
  abstract toWords(target?: Int32Array): Int32Array

  /** The text that `encode` gives. */
  toJSON(): string {
    return formatState(this.algorithm.name, this.toWords())
  }

  /** The text that `encode` gives. */
  toString(): string {
    return this.toJSON()
  }

  /** @internal */
  [INSPECT](): string {
    return `RandomState(${shortText(this)})`
  }
}

/** The text of a state, with only the first of many words. The checksum still tells two such texts apart. */
export const shortText = (state: RandomState): string => state.toJSON().replace(/(\.[^.]{16})[^.]{64,}/, '$1...')

/**
 * Whether `value` is a state, of this or of another loaded copy of the library. A generator and saved text are not.
 * @example
 * const state = isState(start) ? start : seed(start)
 */
export function isState(value: unknown): value is RandomState {
  return typeof (value as RandomState | undefined)?.toSource === 'function' && 'toWords' in (value as RandomState)
}

function refuseState(fn: string, name: string, value: unknown): never {
  const given = Object(value)
  let advice = ''
  if (typeof value === 'string') advice = 'call decode on saved text, or seed on any other'
  else if (given.freeze) advice = 'call generator.freeze() or generator.draw(random)'
  else if (given.drawFrom) advice = 'the state comes after the Random'
  else if ('s0' in given || given.algorithm) advice = 'a copy loses its methods, so pass encode(state) and call decode'
  return refuseType(fn, name, 'a RandomState, from seed or decode', value, advice)
}

/** Returns `state` if it is a state, of this or of another loaded copy of the library. */
export function checkState(fn: string, state: RandomState, name = 'state'): RandomState {
  if (state == null || state.toSource === undefined) refuseState(fn, name, state)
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

/** Whether two arrays hold the same words. */
export const sameWords = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && a.every((word, i) => word === b[i])

function nextWords(state: RandomState): Int32Array {
  const source = state.toSource()
  return Int32Array.from({ length: 1024 }, () => source.next())
}

/** Whether two states are the same position of the same stream, however each was reached. */
export function equals(a: RandomState, b: RandomState): boolean {
  const left = checkState('equals', a, 'a').algorithm
  const right = checkState('equals', b, 'b').algorithm
  if (left.name !== right.name || !sameWords(a.toWords(), b.toWords())) return false
  // One name may stand for two implementations of an algorithm, or for two algorithms. Their words tell which.
  return left.engine.generate === right.engine.generate || sameWords(nextWords(a), nextWords(b))
}
