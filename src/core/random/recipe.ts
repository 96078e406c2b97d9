import type { AliasTable } from '../collections/alias.js'
import type { Source } from '../state/source.js'
import type { Choices } from './choices.js'
import { Random } from './random.js'

/** The tables of one of NumPy's ziggurats. */
export interface Layers {
  readonly widths: ArrayLike<number>
  readonly limits: ArrayLike<number>
}

/** The tables of a ziggurat with 1,024 layers, all zero until a value has been drawn, and that of `exp`. */
export interface CurveTables {
  readonly widths: Float64Array
  readonly heights: Float64Array
  readonly powers: Float64Array
}

/** The constants of a gamma value, as `marsagliaTsang` takes them. */
export interface GammaConstants {
  readonly d: number
  readonly c: number
}

/** What `TransformedRejection` knows once it remembers its probabilities. */
export interface Hat {
  readonly whole: number
  readonly fraction: number
  readonly a: number
  readonly b: number
  readonly squeeze: number
  readonly height: number
  readonly step: number
  readonly safe: number
  readonly farMass: number
  readonly masses: Float64Array | null
  mass(offset: number): number
}

/** How a count is drawn. With `trials`, the value is `trials` less that count. */
export type CountRecipe =
  { kind: 'guided'; guide: Uint8Array; trials?: number } | { kind: 'rejection'; hat: Hat; trials?: number }

/** The method and constants of a sampler, from which samedice/wasm makes the values of its `drawFrom` in bulk. */
export type Recipe =
  | { kind: 'int' | 'between'; min: number; max: number }
  | { kind: 'normal' | 'exponential'; layers: CurveTables; location: number; scale: number }
  | { kind: 'numpyNormal'; layers: Layers; location: number; scale: number }
  | { kind: 'logNormal'; layers: CurveTables; mu: number; sigma: number }
  | { kind: 'gamma'; layers: CurveTables; gamma: GammaConstants; scale: number }
  | { kind: 'beta'; layers: CurveTables; alpha: GammaConstants; beta: GammaConstants }
  | { kind: 'alias'; table: AliasTable; values: readonly unknown[] }
  | { kind: 'numpyUniform'; location: number; scale: number }
  | CountRecipe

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
