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
