import { mt19937 } from '../../algorithms/mt19937.js'
import { mt19937Spare, oneOfPair } from '../../algorithms/spare.js'
import { checkFinite, checkLength, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { systemState } from '../../io/entropy/system.js'
import { log } from '../../math/rounded/log.js'
import { checkArgumentCount, checkOneArgumentOrIndex } from './arguments.js'
import { checkWholeBetween, type Integer } from './integers.js'
import { shuffleDown } from './lists.js'
import { type ChoiceArguments, type ChoiceDraws, type Chosen, choiceBy, type Population } from './numpy-choice.js'
import { checkRange, checkUnsigned, indices, itemsToPermute, maskedBelow, withoutSize } from './numpy-shared.js'

/**
 * The state of `RandomState(value)` or after `np.random.seed(value)`, for an integer from 0 to 2^32 - 1 or a list of
 * them. As in NumPy, `5` and `[5]` give different streams. `null` is `None`, which takes an unpredictable state from the
 * system.
 * @example
 * const [x, next] = run(numpyLegacy.randn(), numpyLegacy.seed(0))
 */
export function seed(value: Integer | Iterable<Integer> | null): RandomState
export function seed(value: Integer | Iterable<Integer> | null, ...rest: unknown[]): RandomState {
  const fn = 'numpyLegacy.seed'
  checkOneArgumentOrIndex(fn, value, rest)
  if (value === null) return systemState(fn, mt19937)
  const word = (name: string, item: unknown): number => Number(checkWholeBetween(fn, name, item, 0n, 0xffffffffn))
  if (typeof value !== 'object') return mt19937.referenceSeed(word('value', value))
  const key = copyItems(fn, 'value', value).map((item) => word('each item of value', item))
  return key.length > 0 ? mt19937.referenceSeed(key) : refuseRange(fn, 'value.length', 'at least 1', 0)
}

const double = (source: Source): number => source.float()

/** `rand()`, which is also `random()` and `random_sample()`: a multiple of 2^-53 in [0, 1). */
export function rand(...none: []): Random<number> {
  checkArgumentCount('numpyLegacy.rand', none.length, 0)
  return sampler(double)
}

/** Marsaglia and Bray, "A Convenient Method for Generating Normal Variables", 1964. NumPy gives the second first. */
function polarPair(source: Source): [number, number] {
  for (;;) {
    const x = 2 * source.float() - 1
    const y = 2 * source.float() - 1
    const square = x * x + y * y
    if (square >= 1 || square === 0) continue
    const factor = Math.sqrt((-2 * log(square)) / square)
    return [factor * y, factor * x]
  }
}

/** `randn()`, which is also `standard_normal()`. Every other call leaves a spare in the state, which the next takes. */
export function randn(...none: []): Random<number> {
  checkArgumentCount('numpyLegacy.randn', none.length, 0)
  return sampler(oneOfPair([mt19937Spare], polarPair))
}

/** `normal(loc, scale)`. It shares its spare with `randn`. */
export function normal(...parameters: [loc?: number, scale?: number, size?: null]): Random<number> {
  const fn = 'numpyLegacy.normal'
  checkArgumentCount(fn, withoutSize(parameters, 2).length, 2)
  const [loc = 0, scale = 1] = parameters
  checkFinite(fn, 'loc', loc)
  checkUnsigned(fn, 'scale', scale)
  const standard = oneOfPair([mt19937Spare], polarPair)
  return sampler((source) => loc + scale * standard(source))
}

/** `maskedBelow` for a count above 2^32, from two words, the high one first. */
function wideBelow(count: bigint): (source: Source) => bigint {
  const mask = -1 >>> Math.clz32(Number((count - 1n) >> 32n))
  return (source) => {
    for (;;) {
      const value = (BigInt((source.next() & mask) >>> 0) << 32n) | BigInt(source.next() >>> 0)
      if (value < count) return value
    }
  }
}

/** A single value takes no word. */
const narrow = (source: Source, count: number): number => (count === 1 ? 0 : maskedBelow(source, count))

/**
 * `randint(high)` or `randint(low, high)` for the default type, with `high` excluded. Safe integers give numbers, and
 * bigints give bigints.
 */
export function randint(
  ...range: [high: number, none?: null] | [low: number, high: number, size?: null]
): Random<number>
export function randint(
  ...range: [high: bigint, none?: null] | [low: Integer, high: bigint, size?: null]
): Random<bigint>
export function randint(low: bigint, high: Integer): Random<bigint>
export function randint(...range: unknown[]): Random<Integer> {
  const { low, count, isBig } = checkRange('numpyLegacy.randint', range)
  if (count > 0x1_0000_0000n) {
    const offset = wideBelow(count)
    return sampler((source) => (isBig ? low + offset(source) : Number(low + offset(source))))
  }
  const size = Number(count)
  if (isBig) return sampler((source) => low + BigInt(narrow(source, size)))
  const first = Number(low)
  return sampler((source) => first + narrow(source, size))
}

/** `uniform(low, high)`. As in `RandomState`, `high` may be below `low`, and rounding can give `high` itself. */
export function uniform(...range: [low?: number, high?: number, size?: null]): Random<number> {
  const fn = 'numpyLegacy.uniform'
  checkArgumentCount(fn, withoutSize(range, 2).length, 2)
  const [low = 0, high = 1] = range
  checkFinite(fn, 'low', low)
  const width = checkFinite(fn, 'high - low', checkFinite(fn, 'high', high) - low)
  return sampler((source) => low + width * source.float())
}

/** `permutation(n)`, of the numbers from 0 to `n` - 1, or `permutation(items)`, which is also `shuffle`'s order. */
export function permutation(n: number): Random<number[]>
export function permutation<A>(items: Iterable<A>): Random<A[]>
export function permutation(value: number | Iterable<unknown>, ...rest: unknown[]): Random<unknown[]> {
  const fn = 'numpyLegacy.permutation'
  checkOneArgumentOrIndex(fn, value, rest)
  const items = itemsToPermute(fn, value)
  return sampler((source) => shuffleDown(source, items.slice(), maskedBelow))
}

const choiceDraws: ChoiceDraws = {
  takesRows: false,
  double,
  index(count) {
    if (count <= 0x1_0000_0000) return (source) => narrow(source, count)
    const index = wideBelow(BigInt(count))
    return (source) => Number(index(source))
  },
  distinct(fn, count, size) {
    checkLength(fn, 'n', count)
    return (source) => shuffleDown(source, indices(count), maskedBelow).slice(0, size)
  },
}

/**
 * `choice(items, size=, replace=, p=)`, or `choice(n, ...)` from the numbers below `n`. With a `size` it gives an array.
 * @example
 * numpyLegacy.choice(['a', 'b', 'c'], { size: 2, replace: false, p: [0.5, 0.3, 0.2] })
 */
export function choice<A = number, Size extends number | null | undefined = undefined>(
  items: Population<A>,
  ...options: ChoiceArguments<Size>
): Random<Chosen<A, Size>>
export function choice(from: number | Iterable<unknown>, ...rest: unknown[]): Random<unknown> {
  return choiceBy('numpyLegacy.choice', choiceDraws, from, rest)
}
