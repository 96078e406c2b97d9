/** The tables of one of NumPy's ziggurats. */
export interface Layers {
  readonly widths: ArrayLike<number>
  readonly limits: ArrayLike<number>
}

/** The recipes of NumPy's samplers, which samedice/compat writes and samedice/wasm reads. */
export type NumpyRecipe =
  | { kind: 'numpyUniform'; location: number; scale: number }
  | { kind: 'numpyNormal'; layers: Layers; location: number; scale: number }
