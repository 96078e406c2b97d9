import { checkFunction, checkLength, MAX_LENGTH } from '../../check/arguments.js'
import { rangeError, refuseType } from '../../check/errors.js'
import type { Source } from '../state/source.js'
import { checkState, type RandomState } from '../state/state.js'
import { interpret, MAX_DEPTH, type Steps } from './interpret.js'
import { checkRandom, of, Random, type Tag } from './random.js'

/** What the `next` of the function `fn` makes of `value`, checked. */
function after<S, A>(fn: string, next: (value: S) => Random<A>, value: S): Random<A> {
  return checkRandom(fn, 'the result of next', next(value))
}

/** @internal */
export class Iterated<A> extends Random<A[]> {
  override readonly tag: Tag = 'iterate'

  constructor(
    readonly start: A,
    readonly next: (value: A) => Random<A>,
    readonly length: number,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): A[] {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const { start, next, length } = this
    const values = length === 0 ? [] : [start]
    for (let i = 1; i < length; i++) values.push(after('iterate', next, values[i - 1]).drawFrom(source, depth + 1))
    return values
  }

  override *steps(): Steps<A[]> {
    const { start, next, length } = this
    const values = length === 0 ? [] : [start]
    for (let i = 1; i < length; i++) values.push((yield after('iterate', next, values[i - 1])) as A)
    return of(values)
  }
}

/**
 * The first `n` values of a chain: `start`, and then each drawn from what `next` makes of the one before. `n` is at
 * most 2^25.
 * @example
 * const path = iterate(0, (x) => pick([x - 1, x + 1]), 100)
 */
export function iterate<A>(start: A, next: (value: A) => Random<A>, n: number): Random<A[]> {
  return new Iterated(start, checkFunction('iterate', 'next', next), checkLength('iterate', 'n', n))
}

/**
 * The chain of `iterate` as an endless, lazy sequence, drawn from `state`. Each loop over it starts again.
 * @example
 * for (const x of walk(0, (x) => pick([x - 1, x + 1]), seed(42))) if (x === 3) break
 */
export function walk<A>(start: A, next: (value: A) => Random<A>, state: RandomState): Iterable<A> {
  checkFunction('walk', 'next', next)
  checkState('walk', state)
  return {
    *[Symbol.iterator]() {
      const source = state.toSource()
      for (let value = start; ; value = after('walk', next, value).drawFrom(source, 0)) yield value
    },
  }
}

type Link<A, S> = readonly [value: A, rest: S]

/** @internal */
export class Unfolded<A, S> extends Random<A[]> {
  override readonly tag: Tag = 'unfold'

  constructor(
    readonly start: S,
    readonly next: (rest: S) => Random<Link<A, S> | undefined>,
  ) {
    super()
  }

  /** Adds the value of a drawn link to `values`, and returns its rest. */
  append(values: A[], link: Link<A, S>): S {
    if (!Array.isArray(link) || link.length !== 2) {
      refuseType('unfold', 'what next draws', 'a pair [value, rest], or undefined to end', link)
    }
    if (values.length === MAX_LENGTH) {
      throw rangeError(`unfold: next has not drawn undefined in ${MAX_LENGTH} values; for an endless chain, use walk`)
    }
    values.push(link[0])
    return link[1]
  }

  drawFrom(source: Source, depth = 0): A[] {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const values: A[] = []
    for (let rest = this.start; ; ) {
      const link = after('unfold', this.next, rest).drawFrom(source, depth + 1)
      if (link === undefined) return values
      rest = this.append(values, link)
    }
  }

  override *steps(): Steps<A[]> {
    const values: A[] = []
    for (let rest = this.start; ; ) {
      const link = (yield after('unfold', this.next, rest)) as Link<A, S> | undefined
      if (link === undefined) return of(values)
      rest = this.append(values, link)
    }
  }
}

/**
 * An array that decides its own length. From `start` on, `next` draws a pair of a value and the rest to go on from, or
 * `undefined` to end. The draw throws after 2^25 values.
 * @example
 * const payments = unfold(100, (owed) => (owed === 0 ? of(undefined) : int(1, owed).map((paid) => [paid, owed - paid])))
 */
export function unfold<A, S>(start: S, next: (rest: S) => Random<readonly [A, S] | undefined>): Random<A[]> {
  return new Unfolded(start, checkFunction('unfold', 'next', next))
}
