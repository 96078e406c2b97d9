import { describe } from '../check/errors.js'
import { INSPECT } from '../core/state/inspect.js'

const MOST_ITEMS = 6
// Past this many values in all, or this depth, a line shows only `...`.
const MOST_VALUES = 40
const MOST_DEPTH = 8

/** What `show` needs of a distribution. */
export interface Shown {
  readonly name: string
  /** The arguments of the call that makes it. A long list may be an `excerpt`. */
  shownArguments(): unknown[]
}

/** The first items of a list of any length. */
export function excerpt(length: number, itemAt: (index: number) => unknown): unknown[] {
  const items = Array.from({ length: Math.min(length, MOST_ITEMS) }, (_, i) => itemAt(i))
  return length > MOST_ITEMS ? [...items.slice(0, -1), verbatim(`... ${length - MOST_ITEMS + 1} more`)] : items
}

/** A value that is shown as `text`, with no quotes. */
export const verbatim = (text: string): object => ({ [INSPECT]: () => text })

/** A value in one line, and a distribution as the call that makes it. */
export function show(root: unknown): string {
  let left = MOST_VALUES
  const list = (items: unknown[], depth: number): string => {
    const texts: string[] = []
    for (const item of items) if (texts[texts.length - 1] !== '...') texts.push(text(item, depth + 1))
    return texts.join(', ')
  }
  const text = (value: unknown, depth: number): string => {
    if (left-- <= 0 || depth > MOST_DEPTH) return '...'
    if (typeof value === 'string') return describe(value).replace(/^"([^"'\\]*)"$/, "'$1'")
    if (typeof value === 'function') return '[Function]'
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : describe(value)
    if (Array.isArray(value))
      return `[${list(
        excerpt(value.length, (i) => value[i]),
        depth,
      )}]`
    const object = value as Partial<Shown> & Record<PropertyKey, unknown>
    if (typeof object.shownArguments === 'function') return `${object.name}(${list(object.shownArguments(), depth)})`
    const prototype = Object.getPrototypeOf(object)
    if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return `[${prototype.constructor?.name}]`
    const keys = Object.keys(object)
    if (keys.length === 0) return typeof object[INSPECT] === 'function' ? object[INSPECT]() : '{}'
    const fields = keys
      .slice(0, MOST_ITEMS)
      .map((key) => `${/^\w+$/.test(key) ? key : describe(key)}: ${text(object[key], depth + 1)}`)
    return `{ ${fields.join(', ')}${keys.length > MOST_ITEMS ? ', ...' : ''} }`
  }
  return text(root, 0)
}
