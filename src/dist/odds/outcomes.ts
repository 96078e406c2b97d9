import { cached } from '../cache.js'
import { type Categorical, Categories } from '../empirical/categorical.js'
import type { SavedCall } from '../saved/types.js'
import { show } from '../show.js'
import { type Index, outcomeIndex } from './equality.js'

/** What `odds` returns: a categorical distribution of the outcomes that it reached. */
export interface Odds<A> extends Categorical<A> {
  /** A new array of each outcome with its probability. Numbers rise; anything else is in order of falling probability. */
  readonly entries: [value: A, probability: number][]
  /** The probability of the paths that were not walked, at most `tolerance`. No probability is off by more. */
  readonly unreached: number
  /** The probability of the outcome that equals `value`, by its contents or by `key`: 0 if there is none. */
  pmf(value: A): number
  /** A table with a line for each outcome, and one for `unreached` if that is above 0. */
  toString(): string
}

const percent = (p: number): string => `${p >= 1e-6 || p === 0 ? (100 * p).toFixed(4) : (100 * p).toExponential(2)}%`

/** @internal It is saved as a categorical with one more field, so that any release can restore it. */
export class Outcomes<A> extends Categories<A> implements Odds<A> {
  declare readonly key?: (value: A) => unknown

  constructor(
    values: readonly A[],
    indices: readonly number[],
    weights: readonly number[],
    readonly unreached: number,
    key?: (value: A) => unknown,
  ) {
    super(values, indices, weights)
    if (key !== undefined) this.key = key
  }

  buildIndex(): { index: Index; masses: number[] } {
    const { key } = this
    const index = outcomeIndex()
    const masses: number[] = []
    for (const [value, mass] of this.entries) {
      const i = index.find(key === undefined ? value : key(value), true)
      masses[i] = (masses[i] ?? 0) + mass
    }
    return { index, masses }
  }

  override pmf(value: A): number {
    const { key } = this
    const { index, masses } = cached(this as Outcomes<A>, 'buildIndex')
    return masses[index.find(key === undefined ? value : key(value), false)] ?? 0
  }

  override save(): SavedCall {
    return { ...super.save(), unreached: this.unreached }
  }

  override toString(): string {
    const { key } = this
    const rows = this.entries.map(([value, p]) => [show(key === undefined ? value : key(value)), percent(p)])
    if (this.unreached > 0) rows.push(['unreached', percent(this.unreached)])
    const [left, right] = [0, 1].map((column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0))
    return rows.map(([label, share]) => `${label.padStart(left)}  ${share.padStart(right)}`).join('\n')
  }
}
