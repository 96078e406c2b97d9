import { mt19937 } from '../../algorithms/mt19937.js'
import { checkFinite, checkInteger, checkLength, checkNumber, checkPositive, copyItems } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { systemState } from '../../io/entropy/system.js'
import { nearestDouble } from '../../math/elementary/big.js'
import { checkArgumentCount, checkOneArgument, checkOneArgumentOrIndex } from './arguments.js'
import { checkWhole, checkWholeBetween, type Integer, wordsOf } from './integers.js'
import { keywordsOf } from './keywords.js'
import { copyChoices, shuffleDown } from './lists.js'
import { floatKey, isTextOrBytes, keyOf } from './python-key.js'
import { copyWeights, firstAbove, runningSums } from './weights.js'

export { expovariate, gauss, normalvariate, triangular } from './python-deviates.js'

/** The most bits of `getrandbits`. Some engines hold no bigint much longer. */
const MAX_BITS = 1_000_000n

/**
 * The state of `random.Random(value)` or after `random.seed(value)`, for an integer of any size, a fraction, a string
 * or bytes. Python drops an integer's sign. `null` is `None`, which takes an unpredictable state from the system.
 * @example
 * const [roll, next] = run(python.randint(1, 6), python.seed(42))
 */
export function seed(value: Integer | string | Uint8Array | null): RandomState
export function seed(value: Integer | string | Uint8Array | null, ...rest: unknown[]): RandomState {
  const fn = 'python.seed'
  if (value === null) return systemState(fn, mt19937)
  if (isTextOrBytes(value)) {
    // Python's next argument is the version, which is 2 by default and changes nothing for an integer.
    if (rest.length !== 1 || rest[0] !== 2) checkOneArgument(fn, value, rest)
    return mt19937.referenceSeed(keyOf(fn, value))
  }
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    refuseType(fn, 'value', 'a number, a bigint, a string, a Uint8Array or null', value)
  }
  if (typeof value === 'number' && !Number.isInteger(value)) {
    // Python hashes a NaN by its address.
    return mt19937.referenceSeed(wordsOf(floatKey(checkNumber(fn, 'value', value))))
  }
  const whole = checkWhole(fn, 'value', value)
  return mt19937.referenceSeed(wordsOf(whole < 0n ? -whole : whole))
}

/** From 1 to 53 bits. The first word is the lowest, and the last gives its top bits. */
function smallBits(source: Source, bits: number): number {
  if (bits <= 32) return source.next() >>> (32 - bits)
  return (source.next() >>> 0) + (source.next() >>> (64 - bits)) * 0x1_0000_0000
}

/** `smallBits` for any count from 1. Halving keeps the cost of long numbers below quadratic. */
function bigBits(source: Source, bits: number): bigint {
  if (bits <= 53) return BigInt(smallBits(source, bits))
  const low = 32 * Math.max(1, bits >>> 6)
  return bigBits(source, low) | (bigBits(source, bits - low) << BigInt(low))
}

/** A whole number in [0, count), by rejection from as many bits as `count` itself has. So a count of 1 uses words. */
function below(source: Source, count: number): number {
  const bits = count <= 0xffffffff ? 32 - Math.clz32(count) : 64 - Math.clz32(count / 0x1_0000_0000)
  for (;;) {
    const value = smallBits(source, bits)
    if (value < count) return value
  }
}

/** One of the `count` terms `start + step * i`: a bigint if one of the caller's `given` arguments is. */
function term(start: bigint, step: bigint, count: bigint, given: readonly unknown[]): Random<Integer> {
  const isBig = given.some((value) => typeof value === 'bigint')
  if (!isBig && Number.isSafeInteger(nearestDouble(count * step))) {
    const [first, stride, size] = [Number(start), Number(step), Number(count)]
    return sampler((source) => first + stride * below(source, size))
  }
  const bits = count.toString(2).length
  return sampler((source) => {
    let index = bigBits(source, bits)
    while (index >= count) index = bigBits(source, bits)
    return isBig ? start + step * index : Number(start + step * index)
  })
}

/** `random()`: a multiple of 2^-53 in [0, 1). */
export function random(): Random<number> {
  return sampler((source) => source.float())
}

/** `getrandbits(k)`. A number `k`, up to 53, gives numbers; a bigint `k`, up to a million, gives bigints. */
export function getrandbits(k: number): Random<number>
export function getrandbits(k: bigint): Random<bigint>
export function getrandbits(k: Integer): Random<Integer> {
  const fn = 'python.getrandbits'
  if (typeof k === 'number' && k > 53) refuseRange(fn, 'k', 'at most 53, or a bigint for a bigint result', k)
  const bits = Number(checkWholeBetween(fn, 'k', k, 0n, typeof k === 'number' ? 53n : MAX_BITS))
  if (typeof k === 'number') return sampler((source) => (bits === 0 ? 0 : smallBits(source, bits)))
  return sampler((source) => (bits === 0 ? 0n : bigBits(source, bits)))
}

/** `randbytes(n)`. */
export function randbytes(n: number): Random<Uint8Array>
export function randbytes(n: number, ...rest: unknown[]): Random<Uint8Array> {
  checkOneArgumentOrIndex('python.randbytes', n, rest)
  checkLength('python.randbytes', 'n', n)
  return sampler((source) => {
    const bytes = new Uint8Array(n)
    for (let at = 0; at < n; at += 4) {
      const count = Math.min(4, n - at)
      const word = smallBits(source, 8 * count)
      for (let i = 0; i < count; i++) bytes[at + i] = word >>> (8 * i)
    }
    return bytes
  })
}

/** `randint(a, b)`, both included. Safe integers give numbers, and bigints give bigints. */
export function randint(a: number, b: number): Random<number>
export function randint(a: bigint, b: Integer): Random<bigint>
export function randint(a: Integer, b: bigint): Random<bigint>
export function randint(a: Integer, b: Integer): Random<Integer> {
  const fn = 'python.randint'
  const start = checkWhole(fn, 'a', a)
  const count = checkWhole(fn, 'b', b) - start + 1n
  if (count < 1n) refuseRange(fn, 'b', `at least a (${a})`, b)
  return term(start, 1n, count, [a, b])
}

/**
 * `randrange(stop)` or `randrange(start, stop, step)`, with `stop` excluded. Safe integers give numbers, and bigints
 * give bigints.
 */
export function randrange(
  ...range: [stop: number, none?: null] | [start: number, stop: number, step?: number]
): Random<number>
export function randrange(
  ...range: [stop: bigint, none?: null] | [start: Integer, stop: bigint, step?: Integer]
): Random<bigint>
export function randrange(start: bigint, stop: Integer, step?: Integer): Random<bigint>
export function randrange(start: Integer, stop: Integer, step: bigint): Random<bigint>
export function randrange(...range: [Integer, (Integer | null | undefined)?, (Integer | undefined)?]): Random<Integer> {
  const fn = 'python.randrange'
  const [from, to, by = 1] = range.length === 1 || (range[1] === null && (range[2] ?? 1) === 1) ? [0, range[0]] : range
  const start = checkWhole(fn, 'start', from)
  const width = checkWhole(fn, 'stop', to) - start
  const step = checkWhole(fn, 'step', by)
  if (step === 0n) refuseRange(fn, 'step', 'other than 0', by)
  const count = (width + step + (step > 0n ? -1n : 1n)) / step
  if (count < 1n) refuseRange(fn, 'stop', `${step > 0n ? 'above' : 'below'} start (${from})`, to)
  return term(start, step, count, range)
}

/** `uniform(a, b)`. As in Python, `b` may be below `a`, and rounding can give `b` itself. */
export function uniform(a: number, b: number): Random<number> {
  const fn = 'python.uniform'
  checkFinite(fn, 'a', a)
  const width = checkFinite(fn, 'b - a', checkFinite(fn, 'b', b) - a)
  return sampler((source) => a + width * source.float())
}

/** `choice(items)`. */
export function choice<A>(items: Iterable<A>): Random<A> {
  const copy = copyChoices('python.choice', items)
  return sampler((source) => copy[below(source, copy.length)])
}

/** The keyword arguments of Python's `choices`. */
interface ChoicesOptions {
  /** The relative weight of each item. They are equal by default. */
  readonly weights?: Iterable<number> | null | undefined
  /** How many items to draw, 1 by default. */
  readonly k?: number | undefined
}

/**
 * `choices(items, weights=, k=)`: an array of `k` items, with replacement.
 * @example
 * python.choices(['common', 'rare'], { weights: [9, 1], k: 5 })
 */
export function choices<A>(items: Iterable<A>, options?: ChoicesOptions): Random<A[]>
export function choices<A>(items: Iterable<A>, ...rest: unknown[]): Random<A[]> {
  const fn = 'python.choices'
  const { weights, k = 1 } = keywordsOf<ChoicesOptions>(fn, items, rest, ['weights', 'k'])
  const copy = checkLength(fn, 'k', k) === 0 ? copyItems(fn, 'items', items) : copyChoices(fn, items)
  if (weights == null) {
    return sampler((source) => Array.from({ length: k }, () => copy[Math.floor(source.float() * copy.length)]))
  }
  const sums = runningSums(copyWeights(fn, 'weights', weights, copy.length))
  const total = checkPositive(fn, 'the sum of weights', sums[sums.length - 1] ?? 0)
  return sampler((source) => Array.from({ length: k }, () => copy[firstAbove(sums, source.float() * total)]))
}

/** A new array in the order that `shuffle(items)` leaves. */
export function shuffle<A>(items: Iterable<A>): Random<A[]>
export function shuffle<A>(items: Iterable<A>, ...rest: unknown[]): Random<A[]> {
  // Until 3.10, Python took a function to draw with, and then shuffled in another way.
  if (typeof rest[0] === 'function') checkOneArgument('python.shuffle', items, rest)
  const copy = copyItems('python.shuffle', 'items', items)
  return sampler((source) => shuffleDown(source, copy.slice(), below))
}

/** Takes each chosen item out of `pool`, and fills its place with the last one. */
function sampleFromPool<A>(source: Source, pool: A[], k: number): A[] {
  const chosen: A[] = []
  for (let left = pool.length; chosen.length < k; left--) {
    const index = below(source, left)
    chosen.push(pool[index])
    pool[index] = pool[left - 1]
  }
  return chosen
}

/** Draws indices until `k` different ones have come. */
function sampleByRetry<A>(source: Source, items: readonly A[], k: number): A[] {
  const indices = new Set<number>()
  while (indices.size < k) indices.add(below(source, items.length))
  return Array.from(indices, (index) => items[index])
}

/** `sample(items, k)`. */
export function sample<A>(items: Iterable<A>, k: number, ...none: []): Random<A[]> {
  checkArgumentCount('python.sample', 2 + none.length, 2)
  const copy = copyItems('python.sample', 'items', items)
  checkInteger('python.sample', 'k', k, 0, copy.length)
  // CPython chooses the method that takes less memory. It counts a set of k indices as 21 list items, and for k above
  // 5 adds the least power of four that reaches 3k.
  let table = k > 5 ? 1 : 0
  while (table > 0 && table < 3 * k) table *= 4
  if (copy.length <= 21 + table) return sampler((source) => sampleFromPool(source, copy.slice(), k))
  return sampler((source) => sampleByRetry(source, copy, k))
}
