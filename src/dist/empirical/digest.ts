import { checkFinite, checkInteger } from '../../check/arguments.js'
import { refuseNumber, refuseRange } from '../../check/errors.js'
import type { SavedBin, SavedEmpirical } from '../saved/types.js'
import { RunningStats } from './running-stats.js'
import { leastIndex } from './search.js'

/** The greatest number of bins. */
export const MAX_BINS = 1_000_000

/** Bound number `i` of `bins` equal bins, from `min` for 0 to `max` for `bins`. Bounds never decrease, but may repeat. */
export function binBound(min: number, max: number, bins: number, i: number): number {
  if (i === 0 || i === bins) return i === 0 ? min : max
  const span = max - min
  if (span === Infinity) return 2 * (min / 2 + ((max / 2 - min / 2) / bins) * i)
  // A subnormal width would have too few digits to be multiplied.
  return Math.min(min + (span < 1e-290 ? (span * i) / bins : (span / bins) * i), max)
}

/** The first bin whose upper bound is at least `x`. */
export function binOf(min: number, max: number, bins: number, x: number): number {
  const guess = Math.ceil(((x - min) / (max - min)) * bins) - 1
  if (guess >= 0 && x > binBound(min, max, bins, guess) && x <= binBound(min, max, bins, guess + 1)) return guess
  return leastIndex(bins, (i) => x <= binBound(min, max, bins, i + 1))
}

/** The second pass over data whose least and greatest values are known. Its memory depends on `bins` alone. */
export class Digest {
  readonly min: number = 0
  readonly max: number = 0
  readonly bins: number = 0
  /** The statistics of all values added so far. */
  readonly total = new RunningStats()
  readonly cells: (RunningStats | undefined)[]

  constructor(min: number, max: number, bins: number) {
    this.min = checkFinite('empirical', 'min', min) + 0
    this.max = checkFinite('empirical', 'max', max) + 0
    if (max < min) refuseRange('empirical', 'max', `at least min (${min})`, max)
    this.bins = checkInteger('empirical', 'bins', bins, 1, MAX_BINS)
    this.cells = new Array<RunningStats | undefined>(bins).fill(undefined)
  }

  /** Adds a value from `min` to `max`. */
  add(x: number): void {
    const { min, max, cells } = this
    if (!(x >= min && x <= max)) refuseNumber('empirical', 'a value', `from ${min} to ${max}`, x)
    const index = binOf(min, max, this.bins, x)
    cells[index] ??= new RunningStats()
    cells[index].add(x + 0)
    this.total.add(x + 0)
  }

  /** Everything that the distribution is built from. Both `min` and `max` must have been added. It uses up the bins. */
  save(kernel: SavedEmpirical['kernel']): SavedEmpirical {
    const { bins, min, max, total } = this
    if (total.min !== min) refuseRange('empirical', 'the least value', `${min}, as in the first pass`, total.min)
    if (total.max !== max) refuseRange('empirical', 'the greatest value', `${max}, as in the first pass`, total.max)
    const filled: SavedBin[] = []
    this.cells.forEach((cell, index) => {
      if (cell) filled.push([index, cell.count, cell.min, cell.max, cell.mean, cell.sd])
      // A million cells are a third of a small heap, which the distribution is about to need.
      this.cells[index] = undefined
    })
    const { count, mean } = total
    const variance = total.variance < Infinity ? total.variance : null
    return { format: 'samedice/empirical', version: 1, kernel, bins, count, min, max, mean, variance, filled }
  }
}
