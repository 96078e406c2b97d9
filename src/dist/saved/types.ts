import type { SavedEmpirical } from '../empirical/types.js'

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
