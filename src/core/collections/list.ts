import { checkLength, checkNames, MAX_LENGTH } from '../../check/arguments.js'
import { rangeError, refuseRange, refuseType } from '../../check/errors.js'
import { interpret, MAX_DEPTH, type Steps } from '../random/interpret.js'
import { checkRandom, of, Random } from '../random/random.js'
import { array } from '../random/sequence.js'
import type { Source } from '../state/source.js'
import { int } from '../values/int.js'
import { deepKeys } from './deep-key.js'
import type { NonEmptyIfAsked } from './non-empty.js'

/** The bounds of a length, both included. */
export interface LengthOptions {
  /** 0 by default. */
  readonly min?: number
  /** `min` + 10 by default. */
  readonly max?: number
}

/** The options of `list`. */
export interface ListOptions<A> extends LengthOptions {
  /**
   * `'deep'` for items that differ in their contents. `true` compares them as a `Set` does, so objects by identity. A
   * function gives the key by which they must differ.
   */
  readonly unique?: boolean | 'deep' | ((item: A) => unknown)
}

/** The bounds with their defaults, checked. */
export function checkLengths(fn: string, { min = 0, max }: LengthOptions): { min: number; max: number } {
  checkLength(fn, 'min', min)
  if (max === undefined) return { min, max: Math.min(min + 10, MAX_LENGTH) }
  if (checkLength(fn, 'max', max) < min) refuseRange(fn, 'max', `at least min (${min})`, max)
  return { min, max }
}

/** The items of one draw, by their keys. */
class Collected<A> {
  readonly items = new Map<unknown, A>()
  /** Duplicates in a row. */
  misses = 0

  constructor(readonly list: Distinct<A>) {}

  /** Whether the item was new. */
  add(item: A): boolean {
    const keyOf = this.list.keyOf
    const key = keyOf(item)
    if (this.items.has(key)) this.misses++
    else {
      this.items.set(key, item)
      this.misses = 0
    }
    return this.misses === 0
  }

  wantsMore(): boolean {
    const { fn, min, length } = this.list
    const size = this.items.size
    if (size >= min) return size < length && this.misses < this.list.patience(size)
    if (this.misses < this.list.patience(size)) return true
    const what = fn === 'list' ? 'unique items' : 'different keys'
    throw rangeError(
      `${fn}: found only ${size} of the ${min} ${what} that min asks for, then ${this.misses} duplicates in a row; ` +
        'lower min or draw from more values',
    )
  }
}

/** @internal */
export class Distinct<A> extends Random<A[]> {
  constructor(
    readonly fn: string,
    readonly part: Random<A>,
    readonly keyOf: (item: A) => unknown,
    readonly min: number,
    readonly length: number,
  ) {
    super()
  }

  /** After this many duplicates in a row, a list of `size` items ends, or below `min` throws. */
  patience(size: number): number {
    // The last of n equally likely values stays away for 50 n draws with a probability of e^-50.
    return size >= this.min ? 10 + 2 * size : 10_000 + 50 * size
  }

  drawFrom(source: Source, depth = 0): A[] {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const collected = new Collected(this)
    while (collected.wantsMore()) collected.add(this.part.drawFrom(source, depth + 1))
    return [...collected.items.values()]
  }

  override *steps(): Steps<A[]> {
    const collected = new Collected(this)
    // As a filter, each item keeps its duplicates in a part of its own when a property test records it.
    const next = this.part.filter((item) => collected.add(item) || !collected.wantsMore(), Number.MAX_SAFE_INTEGER)
    while (collected.wantsMore()) yield next
    return of([...collected.items.values()])
  }
}

/** The most keys that a `Map` holds in V8. */
const MAX_UNIQUE = 16_777_216

/** A list whose items differ in their keys, for a function that reports errors under its own name. */
export function distinctList<A>(
  fn: string,
  random: Random<A>,
  options: LengthOptions,
  keyOf: (item: A) => unknown,
): Random<A[]> {
  const { min, max } = checkLengths(fn, options)
  if (max > MAX_UNIQUE) refuseRange(fn, 'max', `at most ${MAX_UNIQUE} where keys must differ`, max)
  return int(min, max).flatMap((length) => new Distinct(fn, random, keyOf, min, length))
}

/**
 * An array of values of `random`, each length from `min` to `max` equally likely. A `unique` list that runs out of new
 * values ends early, and its draw throws if that is before `min`. With a literal `min` above 0, the result may stand
 * where a non-empty array is asked for.
 * @example
 * list(int(1, 49), { min: 1, max: 6, unique: 'deep' })
 */
export function list<A, Min extends number = number, Asked = unknown>(
  random: Random<A>,
  options?: ListOptions<A> & { readonly min?: Min },
): Random<NonEmptyIfAsked<A, 0 extends Min ? false : true, Asked>>
export function list<A>(random: Random<A>, options: ListOptions<A> = {}): Random<A[]> {
  checkRandom('list', 'random', random)
  checkNames('list', options, ['min', 'max', 'unique'])
  const { unique = false } = options
  if (typeof unique === 'function') return distinctList('list', random, options, unique)
  if (unique === 'deep') return distinctList('list', random, options, deepKeys())
  if (typeof unique !== 'boolean') refuseType('list', 'unique', "'deep', a boolean or a function", unique)
  if (unique) return distinctList('list', random, options, (item) => item)
  const { min, max } = checkLengths('list', options)
  return int(min, max).flatMap((length) => array(random, length))
}
