import { checkLength } from '../../check/arguments.js'
import { refuseType, typeError } from '../../check/errors.js'
import type { Random } from '../random/random.js'
import { sampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'
import { checkState, type RandomState } from '../state/state.js'
import { stateOf } from '../state/xoshiro128plusplus.js'
import { shuffleFront } from './fisher-yates.js'

/**
 * Algorithm X of Vitter, "Random sampling with a reservoir" (1985): one float decides how many items are skipped before
 * the next is kept. It needs no logarithm, whose table would join every import of the core.
 */
class Reservoir<A> {
  readonly kept: A[] = []
  seen = 0
  /** The probability of skipping every item since the last that was kept. */
  survival = 1
  /** The item that brings `survival` down to this is kept. It is 0 until it has been drawn. */
  threshold = 0

  constructor(
    readonly k: number,
    readonly source: Source,
  ) {}

  offer(item: A): void {
    const { k, kept, source } = this
    const seen = ++this.seen
    if (seen <= k) kept.push(item)
    if (seen <= k || k === 0) return
    this.threshold ||= source.openFloat()
    this.survival *= (seen - k) / seen
    if (this.survival > this.threshold) return
    kept[source.below(k)] = item
    this.survival = 1
    this.threshold = 0
  }

  finish(fn: string, items: object): A[] {
    if (typeof (items as Partial<Iterator<A>>).next === 'function') noteIterator(fn, items, this.seen)
    return shuffleFront(this.source, this.kept, this.kept.length)
  }
}

/** The iterators that have given items. Most can do so only once, and a second sample would be empty in silence. */
let readIterators: WeakSet<object> | undefined

function noteIterator(fn: string, iterator: object, seen: number): void {
  readIterators ??= new WeakSet()
  if (seen > 0) readIterators.add(iterator)
  else if (readIterators.has(iterator)) {
    throw typeError(
      `${fn}: items is an iterator that an earlier draw has used up; make a new one for each draw, ` +
        'as in lazy(() => reservoir(rows(), k))',
    )
  }
}

const has = (value: unknown, key: PropertyKey): boolean => typeof Object(value)[key] === 'function'

function checkItems(fn: string, items: unknown, isAccepted: boolean, rule: string): void {
  // A Random is iterable only for the sake of `yield*`.
  if (has(items, 'drawFrom')) refuseType(fn, 'items', rule, items, 'for values of a Random, use array(random, k)')
  if (isAccepted) return
  const advice = has(items, Symbol.asyncIterator) ? 'for an async iterable, use reservoirAsync' : ''
  refuseType(fn, 'items', rule, items, typeof items === 'function' ? 'call it' : advice)
}

/**
 * `k` of `items`, without replacement and in random order, or all of them if there are fewer. Each draw reads `items`
 * to its end, holds only `k` of them, and uses words only for an item that it keeps.
 * @example
 * const fiveLines = lazy(() => reservoir(readLines(), 5))
 */
export function reservoir<A>(items: Iterable<A>, k: number): Random<A[]> {
  checkItems('reservoir', items, has(items, Symbol.iterator), 'an iterable')
  checkLength('reservoir', 'k', k)
  return sampler((source) => {
    const sample = new Reservoir<A>(k, source)
    for (const item of items) sample.offer(item)
    return sample.finish('reservoir', items)
  })
}

/**
 * What `run(reservoir(items, k), state)` gives, for items that arrive over time. A bad argument rejects the promise.
 * @example
 * const [lines, next] = await reservoirAsync(file.readLines(), 5, seed(42))
 */
export async function reservoirAsync<A>(
  items: AsyncIterable<A> | Iterable<A | PromiseLike<A>>,
  k: number,
  state: RandomState,
): Promise<[A[], RandomState]> {
  const fn = 'reservoirAsync'
  checkItems(fn, items, has(items, Symbol.asyncIterator) || has(items, Symbol.iterator), 'an iterable, async or not')
  const sample = new Reservoir<A>(checkLength(fn, 'k', k), checkState(fn, state).toSource())
  for await (const item of items) sample.offer(item)
  return [sample.finish(fn, items), stateOf(sample.source)]
}
