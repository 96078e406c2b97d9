/** A distribution as JSON holds it. `fromJSON` restores it. An empirical one has a form of its own. */
export type SavedDistribution = SavedCall | SavedEmpirical

/** A constructor's name and parameters. */
export interface SavedCall {
  readonly format: 'samedice/distribution'
  readonly version: 1
  readonly name: string
  readonly params: unknown
  /** For `categorical`: `[i, j]` says that the value of pair i is the very object of the earlier pair j. */
  readonly repeats?: readonly (readonly [number, number])[]
  /** For a `categorical` that `odds` made: the probability that it did not reach. */
  readonly unreached?: number
}

/** A bin that has values, as it is saved. */
export type SavedBin = readonly [index: number, count: number, min: number, max: number, mean: number, sd: number]

/** An empirical distribution as JSON holds it. `empiricalFromJSON` and `empirical` restore it. */
export interface SavedEmpirical {
  readonly format: 'samedice/empirical'
  readonly version: 1
  /** A custom kernel is a function, so it is not saved and must be passed again. */
  readonly kernel: 'gaussian' | 'custom'
  readonly bins: number
  readonly count: number
  readonly min: number
  readonly max: number
  readonly mean: number
  /** `null` if it is past the largest double. */
  readonly variance: number | null
  /** The bins that have values, in order. */
  readonly filled: readonly SavedBin[]
}
