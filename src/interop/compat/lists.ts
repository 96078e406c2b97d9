import { copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'

/**
 * Shuffles in place from the last item down (Durstenfeld, "Algorithm 235: Random Permutation", 1964). Java, Python and
 * NumPy all do this, and differ only in `below`, which draws a whole number in [0, count). It stops once the last
 * `places` are filled.
 */
export function shuffleDown<A>(
  source: Source,
  items: A[],
  below: (source: Source, count: number) => number,
  places = items.length,
): A[] {
  const first = Math.max(1, items.length - places)
  for (let last = items.length - 1; last >= first; last--) {
    const chosen = below(source, last + 1)
    const item = items[chosen]
    items[chosen] = items[last]
    items[last] = item
  }
  return items
}

/** A copy of `items`, of which there must be one at least. */
export function copyChoices<A>(fn: string, items: Iterable<A>): A[] {
  const copy = copyItems(fn, 'items', items)
  return copy.length > 0 ? copy : refuseRange(fn, 'items.length', 'at least 1', 0)
}
