import { numpyPcg64, wholeOutputs } from '../../algorithms/numpy-pcg64.js'
import { checkBetween, checkFinite, checkLength, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { recipeSampler } from '../../core/random/recipe.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { checkArgumentCount, checkOneArgument } from './arguments.js'
import { checkWhole, checkWholeBetween, type Integer, LONG_MAX, LONG_MIN, wordsOf } from './integers.js'
import { bigBelow, safeBelow } from './lemire64.js'
import { copyChoices, shuffleDown } from './lists.js'
import { double, NumpyNormal } from './numpy-ziggurats.js'
import { seedSequence } from './seed-sequence.js'

/**
 * The state of `default_rng(value)`, for an integer from 0 up of any size, or a list of them.
 * @example
 * const [roll, next] = run(numpy.integers(1, 7), numpy.seed(42))
 */
export function seed(value: Integer | Iterable<Integer>): RandomState {
  const fn = 'numpy.seed'
  const isList = typeof value === 'object'
  const name = isList ? 'each item of value' : 'value'
  const entropy = (isList ? copyItems(fn, 'value', value) : [value]).flatMap((item) => {
    const whole = checkWhole(fn, name, item)
    return whole < 0n ? refuseRange(fn, name, 'at least 0', item) : wordsOf(whole)
  })
  const words = seedSequence(entropy, 8)
  // NumPy joins each two words low first, and each two 64-bit halves high first.
  return numpyPcg64.referenceSeed(words.map((_, i) => words[i ^ 1]))
}

const unitRecipe = () => ({ kind: 'numpyUniform', location: 0, scale: 1 }) as const

/** Up to 2^32 values take NumPy's 32-bit path, which is `Source.below`. A single value takes no word. */
const narrow = (source: Source, count: number): number => (count === 1 ? 0 : source.below(count))

/** `random()`: a multiple of 2^-53 in [0, 1). */
export function random(...none: []): Random<number> {
  checkArgumentCount('numpy.random', none.length, 0)
  return recipeSampler(double, unitRecipe)
}

/**
 * `integers(high)` or `integers(low, high)` for the default type, int64, with `high` excluded. Safe integers give
 * numbers, and bigints give bigints.
 */
export function integers(...range: [high: number] | [low: number, high: number]): Random<number>
export function integers(...range: [high: bigint] | [low: Integer, high: bigint]): Random<bigint>
export function integers(low: bigint, high: Integer): Random<bigint>
export function integers(...range: [Integer] | [Integer, Integer]): Random<Integer> {
  const fn = 'numpy.integers'
  checkArgumentCount(fn, range.length, 2)
  const [from, to] = range.length === 2 ? range : [0, range[0]]
  const low = checkWholeBetween(fn, 'low', from, LONG_MIN, LONG_MAX)
  const count = checkWholeBetween(fn, 'high', to, low + 1n, LONG_MAX + 1n) - low
  const isBig = typeof from === 'bigint' || typeof to === 'bigint'
  const first = Number(low)
  if (count <= 0x1_0000_0000n) {
    const size = Number(count)
    if (isBig) return sampler((source) => low + BigInt(narrow(source, size)))
    return sampler((source) => first + narrow(source, size))
  }
  if (!isBig && count <= 0x20_0000_0000_0000n) {
    const offset = safeBelow(count)
    return sampler((source) => first + offset(wholeOutputs(source)))
  }
  const offset = bigBelow(count)
  return sampler((source) => {
    const value = low + offset(wholeOutputs(source))
    return isBig ? value : Number(value)
  })
}

/** `uniform(low, high)`. As in NumPy, rounding can give `high` itself. */
export function uniform(...range: [low?: number, high?: number]): Random<number> {
  const fn = 'numpy.uniform'
  checkArgumentCount(fn, range.length, 2)
  const [low = 0, high = 1] = range
  checkFinite(fn, 'low', low)
  if (checkFinite(fn, 'high', high) < low) refuseRange(fn, 'high', `at least low (${low})`, high)
  const width = checkFinite(fn, 'high - low', high - low)
  return recipeSampler(
    (source) => low + width * double(source),
    () => ({ kind: 'numpyUniform', location: low, scale: width }),
  )
}

/** `normal(loc, scale)`. With no argument it is also `standard_normal()`. */
export function normal(...parameters: [loc?: number, scale?: number]): Random<number> {
  const fn = 'numpy.normal'
  checkArgumentCount(fn, parameters.length, 2)
  const [loc = 0, scale = 1] = parameters
  return new NumpyNormal(checkFinite(fn, 'loc', loc), checkBetween(fn, 'scale', scale, 0, Number.MAX_VALUE))
}

/** `choice(items)`: one item, each equally likely. */
export function choice<A>(items: Iterable<A>, ...none: []): Random<A> {
  checkArgumentCount('numpy.choice', 1 + none.length, 1)
  const copy = copyChoices('numpy.choice', items)
  return sampler((source) => copy[narrow(source, copy.length)])
}

/** NumPy's shuffle draws by rejection from the low bits of a word, for a count from 2. */
function maskedBelow(source: Source, count: number): number {
  const mask = -1 >>> Math.clz32(count - 1)
  for (;;) {
    const value = source.next() & mask
    if (value < count) return value
  }
}

/** `permutation(n)`, of the numbers from 0 to `n` - 1, or `permutation(items)`, which is also `shuffle`'s order. */
export function permutation(n: number): Random<number[]>
export function permutation<A>(items: Iterable<A>): Random<A[]>
export function permutation(value: number | Iterable<unknown>, ...rest: unknown[]): Random<unknown[]> {
  const fn = 'numpy.permutation'
  const items =
    typeof value === 'number'
      ? Array.from({ length: checkLength(fn, 'n', value) }, (_, i) => i)
      : copyItems(fn, 'items', value)
  // NumPy's next argument is the axis, which changes nothing for a number, or if it names the first.
  const isFirstAxis = rest[0] === 0 || (rest[0] === -1 && typeof items[0] !== 'object')
  if (typeof value !== 'number' && !isFirstAxis) checkOneArgument(fn, value, rest)
  return sampler((source) => shuffleDown(source, items.slice(), maskedBelow))
}
