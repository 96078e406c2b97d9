import { sumError } from '../../math/elementary/double-double.js'
import type { Source } from '../state/source.js'
import { allocateCells, type Cells } from './weights.js'

const TWO_32 = 4294967296

/**
 * One column for each index, all equally likely (Walker, "An Efficient Method for Generating Discrete Random Variables
 * with General Distributions", 1977). Cell 2i is 2^32 times the share of column i that gives i, and cell 2i + 1 is the
 * index that the rest gives. They lie side by side so that a draw from a large table misses the cache once.
 */
export type AliasTable = Cells

/** The first index from `start` on whose probability fills a column (`heavy`) or does not; the length if none. */
function seek(probabilities: Cells, start: number, heavy: boolean): number {
  const n = probabilities.length
  let i = start
  while (i < n && probabilities[i] * n >= 1 !== heavy) i++
  return i
}

/**
 * Builds the table for the result of `normalizeWeights` in O(n), by one sweep that needs no work lists
 * (Hübschle-Schneider and Sanders, "Parallel Weighted Random Sampling", 2019).
 */
export function buildAlias(probabilities: Cells): AliasTable {
  const n = probabilities.length
  const table = allocateCells(2 * n)
  // A column that the sweep leaves over is full but for rounding, so it is never that of a tiny or zero weight.
  for (let i = 0; i < n; i++) {
    table[2 * i] = TWO_32
    table[2 * i + 1] = i
  }
  let light = seek(probabilities, 0, false)
  let heavy = seek(probabilities, 0, true)
  if (heavy === n) return table
  // What the heavy index has left to give is rest + error: it may top up millions of columns, each with a rounding.
  let rest = probabilities[heavy] * n
  let error = 0
  for (;;) {
    let column: number
    let share: number
    if (rest + error >= 1) {
      if (light === n) return table
      column = light
      share = probabilities[light] * n
      light = seek(probabilities, light + 1, false)
    } else {
      column = heavy
      share = Math.max(rest + error, 0)
      heavy = seek(probabilities, heavy + 1, true)
      if (heavy === n) return table
      rest = probabilities[heavy] * n
      error = 0
    }
    table[2 * column] = share * TWO_32
    table[2 * column + 1] = heavy
    const lowered = rest - 1
    rest = lowered + share
    error += sumError(lowered, share, rest)
  }
}

/**
 * Draws an index in O(1). Words are the digits of a uniform number that is compared with the column's share, and a
 * further one is drawn only on a tie, so the share is met exactly however small it is.
 */
export function drawAlias(source: Source, table: AliasTable): number {
  const column = source.below(table.length >>> 1)
  let gap = table[2 * column] - (source.next() >>> 0)
  while (gap * (1 - gap) > 0) gap = gap * TWO_32 - (source.next() >>> 0)
  return gap > 0 ? column : table[2 * column + 1] | 0
}
