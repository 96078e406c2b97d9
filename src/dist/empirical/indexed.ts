import { copyItems } from '../../check/arguments.js'

/** `data` itself if it is an array or a typed array, and else a copy. */
export function indexed(fn: string, data: Iterable<number>): ArrayLike<number> {
  const isIndexed = Array.isArray(data) || (ArrayBuffer.isView(data) && 'length' in data)
  return isIndexed ? (data as unknown as ArrayLike<number>) : copyItems(fn, 'data', data)
}
