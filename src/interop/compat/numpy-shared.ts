import { checkLength, copyItems } from '../../check/arguments.js'
import { rangeError, refuseNumber } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { checkArgumentCount } from './arguments.js'
import { checkWholeBetween, LONG_MAX, LONG_MIN } from './integers.js'

// What NumPy's `Generator` and its `RandomState` have in common.

/** Returns a finite number from 0 up. NumPy goes by the sign bit, so it refuses -0. */
export function checkUnsigned(fn: string, name: string, value: number): number {
  if (Object.is(value, -0)) throw rangeError(`${fn}: ${name} must be 0 or above, got -0`)
  return Number.isFinite(value) && value >= 0 ? value : refuseNumber(fn, name, 'a finite number from 0 up', value)
}

/** `args` without a `null` after the first `count`, which is `size=None` and asks for one value. */
export const withoutSize = <A>(args: readonly A[], count: number): readonly A[] =>
  args.length === count + 1 && args[count] === null ? args.slice(0, count) : args

/** The `count` integers from `low` on, to be given as bigints if `isBig`. */
export interface IntegerRange {
  readonly low: bigint
  readonly count: bigint
  readonly isBig: boolean
}

/** Reads `(high)`, `(high, null)` or `(low, high)` for int64, with `high` excluded. */
export function checkRange(fn: string, range: readonly unknown[]): IntegerRange {
  checkArgumentCount(fn, withoutSize(range, 2).length, 2)
  const [from, to] = range.length >= 2 && range[1] !== null ? range : [0, range[0]]
  const low = checkWholeBetween(fn, 'low', from, LONG_MIN, LONG_MAX)
  const count = checkWholeBetween(fn, 'high', to, low + 1n, LONG_MAX + 1n) - low
  return { low, count, isBig: typeof from === 'bigint' || typeof to === 'bigint' }
}

/** A whole number in [0, count), for a count from 2 to 2^32, by rejection from the low bits of a word. */
export function maskedBelow(source: Source, count: number): number {
  const mask = -1 >>> Math.clz32(count - 1)
  for (;;) {
    const value = (source.next() & mask) >>> 0
    if (value < count) return value
  }
}

/** The numbers from 0 to `count` - 1. */
export const indices = (count: number): number[] => Array.from({ length: count }, (_, i) => i)

/** What `permutation` shuffles: a copy of the items, or the numbers below `n`. */
export const itemsToPermute = (fn: string, value: number | Iterable<unknown>): unknown[] =>
  typeof value === 'number' ? indices(checkLength(fn, 'n', value)) : copyItems(fn, 'items', value)
