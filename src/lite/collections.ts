import { shuffleFront } from '../core/collections/fisher-yates.js'
import { Source } from '../core/state/source.js'
import { refuse } from './errors.js'
import { checked, type LiteGenerator } from './generator.js'
import { int } from './values.js'

/** The items in a new array. A `Random` is iterable only for the sake of `yield*`. */
function copyOf<A>(fn: string, items: Iterable<A>): A[] {
  if (items?.[Symbol.iterator] && !('drawFrom' in Object(items))) return [...items]
  throw TypeError(`${fn}: items must be an array or another iterable, got ${items}`)
}

/**
 * One of `items`, each equally likely. An array or a typed array is read in place, and any other iterable is copied.
 * @example
 * pick(g, ['north', 'east', 'south', 'west'])
 */
export function pick<A>(g: LiteGenerator, items: Iterable<A>): A {
  const list = Array.isArray(items) || ArrayBuffer.isView(items) ? (items as readonly A[]) : copyOf('pick', items)
  if (!(list.length > 0)) refuse('pick: items.length must be at least 1', list.length)
  return list[int(g, 0, list.length - 1)]
}

/** A new array of `items` in random order, each order equally likely. `items` stays as it is. */
export function shuffle<A>(g: LiteGenerator, items: Iterable<A>): A[] {
  // The copy comes first, since an iterator could draw.
  const copy = copyOf('shuffle', items)
  const source = new Source(null, checked(g).a, g.b, g.c, g.d)
  shuffleFront(source, copy, copy.length)
  g.a = source.s0
  g.b = source.s1
  g.c = source.s2
  g.d = source.s3
  return copy
}
