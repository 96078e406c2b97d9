import { numpyPcg64, wholeOutputs } from '../../algorithms/numpy-pcg64.js'
import type { NumpyRecipe } from '../../algorithms/numpy-recipe.js'
import { checkFinite, checkInteger, checkLength, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { recipeSampler } from '../../core/random/recipe.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { systemWords } from '../../io/entropy/system.js'
import { checkArgumentCount, checkOneArgumentOrIndex } from './arguments.js'
import { checkWhole, type Integer, wordsOf } from './integers.js'
import { bigBelow, safeBelow } from './lemire64.js'
import { shuffleDown } from './lists.js'
import { type ChoiceArguments, type ChoiceDraws, type Chosen, choiceBy, type Population } from './numpy-choice.js'
import { checkRange, indices, itemsToPermute, maskedBelow, withoutSize } from './numpy-shared.js'
import { double } from './numpy-ziggurats.js'
import { childEntropy, seedSequence } from './seed-sequence.js'

export { beta, binomial, exponential, gamma, lognormal, normal, poisson } from './numpy-deviates.js'

function entropyOf(fn: string, name: string, value: Integer | Iterable<Integer> | null): number[] {
  if (value === null) return [...systemWords(fn, 4)]
  const isList = typeof value === 'object'
  const itemName = isList ? `each item of ${name}` : name
  return (isList ? copyItems(fn, name, value) : [value]).flatMap((item) => {
    const whole = checkWhole(fn, itemName, item)
    return whole < 0n ? refuseRange(fn, itemName, 'at least 0', item) : wordsOf(whole)
  })
}

function stateFrom(entropy: readonly number[]): RandomState {
  const words = seedSequence(entropy, 8)
  // NumPy joins each two words low first, and each two 64-bit halves high first.
  return numpyPcg64.referenceSeed(words.map((_, i) => words[i ^ 1]))
}

/**
 * The state of `default_rng(value)`, for an integer from 0 up of any size, or a list of them. `null` is `None`,
 * which takes an unpredictable state from the system.
 * @example
 * const [roll, next] = run(numpy.integers(1, 7), numpy.seed(42))
 */
export function seed(value: Integer | Iterable<Integer> | null): RandomState {
  return stateFrom(entropyOf('numpy.seed', 'value', value))
}

/** The most children of `spawn`. Their states take about 200 MB. */
const MAX_CHILDREN = 131_072

/**
 * The states of `default_rng(child)` for each child of `SeedSequence(seed).spawn(n)`, which are also those of
 * `default_rng(seed).spawn(n)`. A second `spawn` of one sequence goes on counting, so ask for the total and slice.
 */
export function spawn(seed: Integer | Iterable<Integer> | null, n: number, ...none: []): RandomState[] {
  const fn = 'numpy.spawn'
  checkArgumentCount(fn, 2 + none.length, 2)
  const entropy = entropyOf(fn, 'seed', seed)
  return indices(checkInteger(fn, 'n', n, 0, MAX_CHILDREN)).map((child) => stateFrom(childEntropy(entropy, child)))
}

const unitRecipe = (): NumpyRecipe => ({ kind: 'numpyUniform', location: 0, scale: 1 })

/** Up to 2^32 values take NumPy's 32-bit path, which is `Source.below`. A single value takes no word. */
const narrow = (source: Source, count: number): number => (count === 1 ? 0 : source.below(count))

/** `random()`: a multiple of 2^-53 in [0, 1). */
export function random(...none: [size?: null]): Random<number> {
  checkArgumentCount('numpy.random', withoutSize(none, 0).length, 0)
  return recipeSampler(double, unitRecipe)
}

/**
 * `integers(high)` or `integers(low, high)` for the default type, int64, with `high` excluded. Safe integers give
 * numbers, and bigints give bigints.
 */
export function integers(
  ...range: [high: number, none?: null] | [low: number, high: number, size?: null]
): Random<number>
export function integers(
  ...range: [high: bigint, none?: null] | [low: Integer, high: bigint, size?: null]
): Random<bigint>
export function integers(low: bigint, high: Integer): Random<bigint>
export function integers(...range: unknown[]): Random<Integer> {
  const { low, count, isBig } = checkRange('numpy.integers', range)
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
export function uniform(...range: [low?: number, high?: number, size?: null]): Random<number> {
  const fn = 'numpy.uniform'
  checkArgumentCount(fn, withoutSize(range, 2).length, 2)
  const [low = 0, high = 1] = range
  checkFinite(fn, 'low', low)
  if (checkFinite(fn, 'high', high) < low) refuseRange(fn, 'high', `at least low (${low})`, high)
  const width = checkFinite(fn, 'high - low', high - low)
  return recipeSampler(
    (source) => low + width * double(source),
    (): NumpyRecipe => ({ kind: 'numpyUniform', location: low, scale: width }),
  )
}

/** `narrow` for a count up to 2^53. */
const below = (source: Source, count: number): number =>
  count <= 0x1_0000_0000 ? narrow(source, count) : safeBelow(BigInt(count))(wholeOutputs(source))

/** The most items that a `Set` holds in V8. */
const MAX_SET_SIZE = 16_777_216

/** Floyd's sample (Bentley and Floyd, "A Sample of Brilliance", 1987), shuffled. */
function floydSample(source: Source, count: number, size: number): number[] {
  const chosen = new Set<number>()
  for (let last = count - size; last < count; last++) {
    const index = below(source, last + 1)
    chosen.add(chosen.has(index) ? last : index)
  }
  return shuffleDown(source, [...chosen], narrow)
}

const choiceDraws: ChoiceDraws = {
  takesRows: true,
  double,
  index: (count) => (source) => below(source, count),
  distinct(fn, count, size) {
    if (count <= 10_000 || size <= Math.floor(count / 50)) {
      checkInteger(fn, 'size', size, 0, MAX_SET_SIZE)
      return (source) => floydSample(source, count, size)
    }
    // For a large share of many items, NumPy shuffles the end of the whole list.
    checkLength(fn, 'n', count)
    return (source) => shuffleDown(source, indices(count), narrow, size).slice(count - size)
  },
}

/**
 * `choice(items, size=, replace=, p=)`, or `choice(n, ...)` from the numbers below `n`. With a `size` it gives an array.
 * @example
 * numpy.choice(['a', 'b', 'c'], { size: 2, replace: false, p: [0.5, 0.3, 0.2] })
 */
export function choice<A = number, Size extends number | null | undefined = undefined>(
  items: Population<A>,
  ...options: ChoiceArguments<Size>
): Random<Chosen<A, Size>>
export function choice(from: number | Iterable<unknown>, ...rest: unknown[]): Random<unknown> {
  return choiceBy('numpy.choice', choiceDraws, from, rest)
}

/** `permutation(n)`, of the numbers from 0 to `n` - 1, or `permutation(items)`, which is also `shuffle`'s order. */
export function permutation(n: number): Random<number[]>
export function permutation<A>(items: Iterable<A>): Random<A[]>
export function permutation(value: number | Iterable<unknown>, ...rest: unknown[]): Random<unknown[]> {
  const fn = 'numpy.permutation'
  const items = itemsToPermute(fn, value)
  // NumPy's next argument is the axis, which changes nothing for a number, or if it names the first.
  // An axis of 1 or more cannot be told from a callback's index, which the first release ignored. So it is ignored.
  const isFirstAxis = rest[0] === 0 || (rest[0] === -1 && typeof items[0] !== 'object')
  if (typeof value !== 'number' && !isFirstAxis) checkOneArgumentOrIndex(fn, value, rest)
  return sampler((source) => shuffleDown(source, items.slice(), maskedBelow))
}
