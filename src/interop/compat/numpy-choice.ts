import { checkInteger, checkLength, copyItems } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import { keywordsOf } from './keywords.js'
import { copyWeights, firstAbove, runningSums } from './weights.js'

/** The keyword arguments of NumPy's `choice`. */
interface ChoiceOptions<Size = number | null | undefined> {
  /** How many items to draw, as an array. Without it, the value is one item. */
  readonly size?: Size
  /** Whether an item may come more than once. It may by default. */
  readonly replace?: boolean | undefined
  /** The probability of each item. They must sum to 1. */
  readonly p?: Iterable<number> | null | undefined
}

// `choice` has one signature, since overloads would lose the type of the items in `random.flatMap(numpy.choice)`.

/** Items, or a number `n` for the numbers below it. */
export type Population<A> = Iterable<A> | (number[] extends A[] ? number : never)

/** The keyword arguments, or else what `map` adds. */
export type ChoiceArguments<Size> = [options?: ChoiceOptions<Size>] | [index: number, all: ArrayLike<unknown>]

/** An array if there is a size, and else one item. */
export type Chosen<A, Size> = Size extends number ? A[] : A

/** @internal The draws in which the `choice` of a `Generator` and that of a `RandomState` differ. */
export interface ChoiceDraws {
  /** Whether an item may be a list itself. */
  readonly takesRows: boolean
  readonly double: (source: Source) => number
  /** The draw of an index below `count`. */
  readonly index: (count: number) => (source: Source) => number
  /** The draw of `size` different indices below `count`. */
  readonly distinct: (fn: string, count: number, size: number) => (source: Source) => number[]
}

/** Kahan's sum, which NumPy compares with 1. */
function compensatedSum(values: readonly number[]): number {
  let sum = 0
  let excess = 0
  for (const value of values) {
    const term = value - excess
    const next = sum + term
    excess = next - sum - term
    sum = next
  }
  return sum
}

function copyProbabilities(fn: string, p: Iterable<number>, count: number): number[] {
  const copy = copyWeights(fn, 'p', p, count)
  for (const value of copy) if (value < 0) refuseRange(fn, 'each item of p', 'at least 0', value)
  // The square root of the epsilon of the array's type.
  const tolerance = (p as Float32Array)[Symbol.toStringTag] === 'Float32Array' ? 3.4526697709225118e-4 : 1 / 0x400_0000
  const sum = compensatedSum(copy)
  return Math.abs(sum - 1) <= tolerance ? copy : refuseRange(fn, 'the sum of p', '1', sum)
}

function cdfOf(p: readonly number[]): number[] {
  const sums = runningSums(p)
  return sums.map((sum) => sum / sums[sums.length - 1])
}

/** Draws as many indices as are missing, drops the repeats, and goes on with the probabilities of the others. */
function distinctByWeight(source: Source, draws: ChoiceDraws, p: readonly number[], size: number): number[] {
  const left = p.slice()
  const found: number[] = []
  while (found.length < size) {
    const cdf = cdfOf(left)
    for (let missing = size - found.length; missing > 0; missing--) {
      const index = firstAbove(cdf, draws.double(source))
      if (left[index] > 0) found.push(index)
      left[index] = 0
    }
  }
  return found
}

function withReplacement(draws: ChoiceDraws, count: number, p: number[] | undefined): (source: Source) => number {
  if (p === undefined) return draws.index(count)
  const cdf = cdfOf(p)
  return (source) => firstAbove(cdf, draws.double(source))
}

function withoutReplacement(
  fn: string,
  draws: ChoiceDraws,
  count: number,
  p: number[] | undefined,
  size: number,
): (source: Source) => number[] {
  const most = p === undefined ? count : p.filter((value) => value > 0).length
  if (size > most) refuseRange(fn, 'size', `at most the number of items that can be drawn (${most})`, size)
  return p === undefined ? draws.distinct(fn, count, size) : (source) => distinctByWeight(source, draws, p, size)
}

/** @internal `choice` from items, or from the numbers below `from`. `rest` holds the caller's other arguments. */
export function choiceBy(
  fn: string,
  draws: ChoiceDraws,
  from: number | Iterable<unknown>,
  rest: readonly unknown[],
): Random<unknown> {
  const keywords = keywordsOf<ChoiceOptions>(fn, from, rest, ['size', 'replace', 'p'])
  const { replace = true, p } = keywords
  const size = keywords.size ?? undefined
  if (size !== undefined) checkLength(fn, 'size', size)
  if (typeof replace !== 'boolean') refuseType(fn, 'replace', 'true or false', replace)
  const items = typeof from === 'number' ? undefined : copyItems(fn, 'items', from)
  const count = items?.length ?? checkInteger(fn, 'n', from, 0, Number.MAX_SAFE_INTEGER)
  if (count === 0 && size !== 0) refuseRange(fn, items ? 'items.length' : 'n', 'at least 1', 0)
  const row = draws.takesRows ? undefined : items?.find((item) => Array.isArray(item) || ArrayBuffer.isView(item))
  if (row !== undefined) refuseType(fn, 'each item', 'a single value', row, 'choose an index instead')
  const probabilities = p == null ? undefined : copyProbabilities(fn, p, count)
  const itemAt = (index: number): unknown => (items === undefined ? index : items[index])
  if (replace) {
    const index = withReplacement(draws, count, probabilities)
    if (size === undefined) return sampler((source) => itemAt(index(source)))
    return sampler((source) => Array.from({ length: size }, () => itemAt(index(source))))
  }
  const distinct = withoutReplacement(fn, draws, count, probabilities, size ?? 1)
  return sampler((source) => (size === undefined ? itemAt(distinct(source)[0]) : distinct(source).map(itemAt)))
}
