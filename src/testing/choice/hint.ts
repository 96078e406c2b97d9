import { interpret, MAX_DEPTH, type Steps } from '../../core/random/interpret.js'
import { Random, type Tag } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'

/**
 * Makes up a value that often causes trouble, and spells it as the choices that draw it, in order. The explorer
 * follows those that are in range, so a hint cannot lead outside the `Random`, and its value shrinks like any other. An
 * undefined choice is left to the explorer.
 * @internal
 */
export type Hint = (source: Source) => Spelling

/** @internal The choices that draw a value, in order. */
export type Spelling = readonly (number | undefined)[]

/** @internal Spells a constant of the code under test, if the `Random` can give it or a value that starts with it. */
export type Speller = (value: number | bigint | string) => Spelling | undefined

/** @internal */
export class Hinted<A> extends Random<A> {
  override readonly tag: Tag = 'hinted'

  constructor(
    readonly inner: Random<A>,
    readonly hint: Hint,
    readonly spell: Speller | undefined,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): A {
    return depth > MAX_DEPTH ? interpret(this, source) : this.inner.drawFrom(source, depth + 1)
  }

  // biome-ignore lint/correctness/useYield: it needs no value, and only hands over
  override *steps(): Steps<A> {
    return this.inner
  }
}

/** @internal `random`, with a hint for the explorer. */
export const hinted = <A>(random: Random<A>, hint: Hint, spell?: Speller): Random<A> => new Hinted(random, hint, spell)

/** @internal One of `items`, of which there must be one. */
export const anyOf = <A>(source: Source, items: ArrayLike<A>): A => items[source.below(items.length)]
