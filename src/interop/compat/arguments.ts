import { refuseRange } from '../../check/errors.js'

// An original often takes more arguments than its call here, such as a size or an axis. To drop those in silence would
// give other values than the program that is being replayed. test/interop/compat-arguments.test.ts holds every export
// of every module to this.

/** Refuses more than `most` arguments. */
export function checkArgumentCount(fn: string, count: number, most: number): void {
  if (count > most) refuseRange(fn, 'the number of arguments', most === 0 ? '0' : `at most ${most}`, count)
}

/**
 * `checkArgumentCount` for a call that takes one argument, `value`, and got `rest` after it. It lets pass the index and
 * the collection that `map` adds, as in `rows.map(numpy.permutation)`, and arguments that are `undefined`.
 */
export function checkOneArgument(fn: string, value: unknown, rest: readonly unknown[]): void {
  const [key, collection] = rest as [PropertyKey, Record<PropertyKey, unknown> | null]
  const isFromMap = rest.length === 2 && typeof collection === 'object' && Object.is(collection?.[key], value)
  if (!isFromMap && rest.some((item) => item !== undefined)) checkArgumentCount(fn, 1 + rest.length, 1)
}
