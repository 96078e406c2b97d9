import { copyItems } from '../../check/arguments.js'
import { typeError } from '../../check/errors.js'

/** `data` itself if it is an array or a typed array, and else a copy. */
export function indexed(fn: string, data: Iterable<number>): ArrayLike<number> {
  if ((data as { drawFrom?: unknown } | null)?.drawFrom !== undefined) {
    throw typeError(
      `${fn}: data must be a collection, got a Random; use odds(random) for its exact odds, ` +
        'or evaluate(array(random, n), state) for a sample of it',
    )
  }
  const isIndexed = Array.isArray(data) || (ArrayBuffer.isView(data) && 'length' in data)
  return isIndexed ? (data as unknown as ArrayLike<number>) : copyItems(fn, 'data', data)
}
