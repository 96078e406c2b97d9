import { checkInteger, checkLength, copyItems, MAX_LENGTH } from '../../check/arguments.js'
import type { Choices } from '../random/choices.js'
import type { Random } from '../random/random.js'
import { valueSampler } from '../random/sampler.js'
import { chooseDistinct } from './choose-index.js'
import { drawIndices, shuffleFront } from './fisher-yates.js'
import type { NonEmptyIfAsked } from './non-empty.js'

const chooseIndices = (choices: Choices, n: number, k: number): number[] =>
  chooseDistinct(choices, n, k, (source) => drawIndices(source, n, k))

/**
 * A new array of `items` in random order, each order equally likely. There may be up to 2^25 items. If their type is
 * non-empty, the result may stand where a non-empty array is asked for.
 * @example
 * shuffle(['ace', 'king', 'queen'])
 */
export function shuffle<A, Items = Iterable<A>, Asked = unknown>(
  items: Iterable<A> & Items,
): Random<NonEmptyIfAsked<A, Items extends { readonly 0: unknown } ? true : false, Asked, Items>>
export function shuffle<A>(items: Iterable<A>): Random<A[]> {
  const copy = copyItems('shuffle', 'items', items)
  return valueSampler(
    (source) => shuffleFront(source, copy.slice(), copy.length),
    (choices) => chooseIndices(choices, copy.length, copy.length).map((index) => copy[index]),
  )
}

/**
 * `k` of `items`, without replacement and in random order: the first `k` that `shuffle` gives.
 *
 * The items are copied once, here, and each draw costs O(k). To build many samples of one huge array without that
 * copy, `permutation(items.length, k).map((indices) => indices.map((i) => items[i]))` gives the same values.
 */
export function sample<A>(items: Iterable<A>, k: number): Random<A[]> {
  const copy = copyItems('sample', 'items', items)
  checkInteger('sample', 'k', k, 0, copy.length)
  return valueSampler(
    (source) => drawIndices(source, copy.length, k).map((index) => copy[index]),
    (choices) => chooseIndices(choices, copy.length, k).map((index) => copy[index]),
  )
}

/**
 * `k` different whole numbers from 0 to `n` - 1 in random order; all `n` if `k` is left out. A draw costs O(k). `n` is
 * any safe integer from 0, and `k` is at most 2^25.
 * @example
 * const lottery = permutation(49, 6)
 */
export function permutation(n: number, k?: number): Random<number[]> {
  checkInteger('permutation', 'n', n, 0, Number.MAX_SAFE_INTEGER)
  const length =
    k === undefined
      ? checkLength('permutation', 'n', n)
      : checkInteger('permutation', 'k', k, 0, Math.min(n, MAX_LENGTH))
  return valueSampler(
    (source) => drawIndices(source, n, length),
    (choices) => chooseIndices(choices, n, length),
  )
}
