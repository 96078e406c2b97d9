import type { CoreRecipe } from '../core/random/recipe.js'
import type { CountRecipe } from './samplers/count-recipe.js'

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

/** The recipes of distributions. */
export type DistributionRecipe =
  | { kind: 'normal' | 'exponential'; layers: CurveTables; location: number; scale: number }
  | { kind: 'logNormal'; layers: CurveTables; mu: number; sigma: number }
  | { kind: 'gamma'; layers: CurveTables; gamma: GammaConstants; scale: number }
  | { kind: 'beta'; layers: CurveTables; alpha: GammaConstants; beta: GammaConstants }
  | CountRecipe
  | CoreRecipe
