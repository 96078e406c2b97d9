import { typeError } from '../../check/errors.js'
import type { Algorithm } from './engine.js'

// Two equal states may point into different blocks, so deep equality must not see a block or an index. A deep copy must
// keep both, and a deep freeze must not reach the block, since freezing a typed array throws. One kind of object is
// treated in that way: node:assert, Jest, Vitest and lodash compare an `Error` by its `message`, which can be computed
// on demand, while Vue, Valtio and lodash's copies leave it as it is. So a cursor passes for one. It is never thrown.
// The plain alternative, a getter of the words on each state, makes a pure step 15 times as slow.

/** A block, with what its readers need to know. */
export interface SharedBlock {
  readonly algorithm: Algorithm
  readonly words: Int32Array
  /** The index after its last output. */
  readonly end: number
  /** The text of the state at an index. */
  textAt(index: number): string
}

/** A place in a shared block. */
export interface Cursor {
  /** Gives the block. A closure hides it even where a compiler turns private fields into plain ones. */
  readonly open: () => SharedBlock
  readonly index: number
}

/** The class of cursors. */
export const Cursor = /* @__PURE__ */ (() => {
  class Cursor {
    readonly #open: () => SharedBlock
    readonly #index: number = 0

    constructor(open: () => SharedBlock, index: number) {
      this.#open = open
      this.#index = index
    }

    /** The cursor of `state`, without any proxy that a proxy of the state wraps around it. */
    static of(state: { readonly cursor: object }): Cursor {
      const cursor = state.cursor
      return #open in cursor ? cursor : Cursor.unwrap(state)
    }

    static unwrap(state: object): Cursor {
      const cursor: object = Object.getOwnPropertyDescriptor(state, 'cursor')?.value ?? {}
      if (#open in cursor) return cursor
      throw typeError(
        'state: this copy has lost its words; keep the state itself, or pass encode(state) and call decode',
      )
    }

    get open(): () => SharedBlock {
      return this.#open
    }

    get index(): number {
      return this.#index
    }

    get message(): string {
      return #open in this ? this.#open().textAt(this.#index) : ''
    }

    get [Symbol.toStringTag](): string {
      return 'Error'
    }
  }
  Object.setPrototypeOf(Cursor.prototype, Error.prototype)
  return Cursor as {
    new (open: () => SharedBlock, index: number): Pick<Cursor, 'open' | 'index'>
    of(state: { readonly cursor: object }): Pick<Cursor, 'open' | 'index'>
  }
})()
