import { rangeError, refuseRange } from '../../check/errors.js'

// An original often takes more arguments than its call here, such as a size or an axis. To drop those in silence would
// give other values than the program that is being replayed. But a call of one argument also serves as a callback:
// `traverse` and `Array.from` then add an index, and `map` adds the collection too.
// test/interop/compat-arguments.test.ts holds every export of every module to this.

/** Refuses more than `most` arguments. */
export function checkArgumentCount(fn: string, count: number, most: number): void {
  if (count > most) refuseRange(fn, 'the number of arguments', most === 0 ? '0' : `at most ${most}`, count)
}

/** Whether `rest` could be what a callback gets after its item: an index or a key, and perhaps the collection. */
function mayBeIndex(rest: readonly unknown[]): boolean {
  const [key, collection] = rest
  const isKey = typeof key === 'string' || (Number.isInteger(key) && (key as number) >= 0)
  return isKey && (rest.length === 1 || (rest.length === 2 && typeof collection === 'object'))
}

/** What to add to an error about `rest`, in case a callback's index has caused it. */
export const callbackAdvice = (fn: string, rest: readonly unknown[]): string =>
  mayBeIndex(rest) ? `; as a callback, write (item) => ${fn}(item)` : ''

/**
 * For a call that takes one argument, `value`, and got `rest` after it, where a second number has a meaning in the
 * original. It lets pass arguments that are `undefined`, and an index only with the collection that holds `value` there.
 */
export function checkOneArgument(fn: string, value: unknown, rest: readonly unknown[]): void {
  const [key, collection] = rest as [PropertyKey, Record<PropertyKey, unknown> | null]
  const isFromMap = rest.length === 2 && typeof collection === 'object' && Object.is(collection?.[key], value)
  if (isFromMap || rest.every((item) => item === undefined)) return
  throw rangeError(
    `${fn}: the number of arguments must be at most 1, got ${1 + rest.length}${callbackAdvice(fn, rest)}`,
  )
}

/** `checkOneArgument` for a call that takes whatever could be an index for one, as in `traverse(rows, permutation)`. */
export function checkOneArgumentOrIndex(fn: string, value: unknown, rest: readonly unknown[]): void {
  if (!mayBeIndex(rest)) checkOneArgument(fn, value, rest)
}
