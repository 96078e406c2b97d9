import { simplestFirst } from '../alphabet.js'
import { common, holds, merged, type Range, sizeOf, without } from '../ranges.js'
import { memoized } from './pattern.js'

/** A character of a draft, which a repair may change. A backreference shares the cells of its group. */
export interface Cell {
  /** What was drawn, and from which class. */
  readonly drawn: number
  readonly origin: readonly Range[]
  /** What it is now, and what it may still become. */
  point: number
  ranges: readonly Range[]
}

type Ranges = readonly Range[]

/** A result that loses nothing is the first argument itself, so that the memo stays small. */
const narrowing = (narrow: (a: Ranges, b: Ranges) => Ranges): ((a: Ranges) => (b: Ranges) => Ranges) =>
  memoized((a: Ranges) =>
    memoized((b: Ranges) => {
      const result = narrow(merged(a), b)
      return sizeOf(result) === sizeOf(a) ? a : result
    }),
  )

/** The code points of the first that the second holds. */
export const within = narrowing(common)

/** The code points of the first that the second lacks. */
export const outside = narrowing(without)

const ordered = memoized((ranges: Ranges) => simplestFirst(ranges).flat())
const sorted = memoized(merged)

/**
 * Limits a cell to `ranges`. If its character is not among them, it takes the one that ranks there as the drawn one did
 * in its own class. So a repair needs no draw, and a simpler draft gives a simpler text.
 */
export function limit(cell: Cell, ranges: Ranges): void {
  cell.ranges = ranges
  if (holds(sorted(ranges), cell.point)) return
  const before = ordered(cell.origin)
  const at = before.findIndex(([first, last]) => first <= cell.drawn && cell.drawn <= last)
  let rank = (sizeOf(before.slice(0, at)) + cell.drawn - before[at][0]) % sizeOf(ordered(ranges))
  for (const [first, last] of ordered(ranges)) {
    cell.point = first + rank
    if (cell.point <= last) return
    rank -= last - first + 1
  }
}
