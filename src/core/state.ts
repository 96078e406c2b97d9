import { refuseType } from '../math/check.js'
import { allocateBlock, nextBlock, wordsAt } from './block.js'
import type { Algorithm } from './engine.js'
import { formatState } from './format.js'
import { Source } from './source.js'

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

/** The block is private because `Object.freeze` throws on a typed array, and state containers freeze deeply. */
export class State implements RandomState {
  readonly algorithm: Algorithm
  /** Bits of the next output, so that a comparison that reads only own properties tells states apart. */
  readonly fingerprint: number
  readonly #block: Int32Array
  readonly #position: number = 0

  constructor(algorithm: Algorithm, block: Int32Array, position: number) {
    this.algorithm = algorithm
    this.fingerprint = block[position] >> 1
    this.#block = block
    this.#position = position
  }

  step(): [number, RandomState] {
    const algorithm = this.algorithm
    const engine = algorithm.engine
    let block = this.#block
    let position = this.#position
    const word = block[position++] >>> 0
    if (position === engine.size + engine.blockSize) {
      block = nextBlock(engine, block, allocateBlock(engine))
      position = engine.size
    }
    return [word, new State(algorithm, block, position)]
  }

  toSource(): Source {
    return new Source(this.algorithm, this.#block, this.#position)
  }

  toWords(target: Int32Array = new Int32Array(this.algorithm.engine.size)): Int32Array {
    return wordsAt(this.algorithm.engine, this.#block, this.#position, target)
  }

  toJSON(): string {
    return formatState(this.algorithm.name, this.toWords())
  }

  toString(): string {
    return this.toJSON()
  }

  /** Jest, Vitest, Chai and node:assert compare this tag, which makes their deep equality agree with `equals`. */
  get [Symbol.toStringTag](): string {
    return #block in this ? this.toJSON() : 'RandomState'
  }
}

/** The state whose words stand at the start of `block`, a fresh array from `allocateBlock` that the state takes over. */
export function stateFromBlock(algorithm: Algorithm, block: Int32Array): RandomState {
  return new State(algorithm, nextBlock(algorithm.engine, block, block), algorithm.engine.size)
}

/** The state with these words, which must be healthy and canonical. They are copied. */
export function stateFromWords(algorithm: Algorithm, words: Int32Array): RandomState {
  const engine = algorithm.engine
  return new State(algorithm, nextBlock(engine, words, allocateBlock(engine)), engine.size)
}

/** Returns `state` if it is a state, of this or of another loaded copy of the library. */
export function checkState(fn: string, state: RandomState, name = 'state'): RandomState {
  return state?.toSource !== undefined ? state : refuseType(fn, name, 'a RandomState, from seed or decode', state)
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
