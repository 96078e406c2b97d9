import type { Algorithm } from './engine.js'
import { formatState } from './format.js'
import { Source, stateOf } from './source.js'
import type { RandomState } from './state.js'

/**
 * A state of the default algorithm. Its four words stand in fields, since copying them costs less than sharing a
 * typed array does: a pure step through a shared block took more than twice as long.
 */
export class FieldState implements RandomState {
  constructor(
    readonly algorithm: Algorithm,
    readonly s0: number,
    readonly s1: number,
    readonly s2: number,
    readonly s3: number,
  ) {}

  step(): [number, RandomState] {
    const source = this.toSource()
    return [source.xoshiro() >>> 0, stateOf(source)]
  }

  toSource(): Source {
    return new Source(this.algorithm, null, this.s0, this.s1, this.s2, this.s3)
  }

  toWords(target: Int32Array = new Int32Array(4)): Int32Array {
    target[0] = this.s0
    target[1] = this.s1
    target[2] = this.s2
    target[3] = this.s3
    return target
  }

  toJSON(): string {
    return formatState(this.algorithm.name, this.toWords())
  }

  toString(): string {
    return this.toJSON()
  }
}

/** The state of the default algorithm with the four words at the start of `words`. */
export function fieldState(algorithm: Algorithm, words: Int32Array): RandomState {
  return new FieldState(algorithm, words[0], words[1], words[2], words[3])
}
