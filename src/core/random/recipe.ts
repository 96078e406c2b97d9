import type { AliasTable } from '../collections/alias.js'
import type { Source } from '../state/source.js'
import type { Choices } from './choices.js'
import { Random } from './random.js'

/**
 * The method and constants of a sampler, from which samedice/wasm makes the values of its `drawFrom` in bulk. Each layer
 * declares its own kinds. A kind, like a tag, fixes the fields that go with it in every loaded copy of the library.
 */
export interface Recipe {
  readonly kind: string
}

/** The recipes of the core's samplers. */
export type CoreRecipe =
  | { kind: 'uint32' | 'float' | 'float32' }
  | { kind: 'int' | 'between'; min: number; max: number }
  | { kind: 'alias'; table: AliasTable; values: readonly unknown[] }

class RecipeSampler<A> extends Random<A> {
  constructor(
    readonly drawFrom: (source: Source) => A,
    override readonly recipe: () => Recipe,
    override readonly choose?: (choices: Choices) => A,
  ) {
    super()
  }
}

/** @internal A `sampler`, or with `choose` a `valueSampler`, that has a recipe. */
export function recipeSampler<A>(
  draw: (source: Source) => A,
  recipe: () => Recipe,
  choose?: (choices: Choices) => A,
): Random<A> {
  return new RecipeSampler(draw, recipe, choose)
}
