import { checkFunction, checkInteger } from '../../check/arguments.js'
import { rangeError, refuseType } from '../../check/errors.js'
import type { OpenBlock, Source } from '../state/source.js'
import type { Choices } from './choices.js'
import { interpret, MAX_DEPTH, type Steps } from './interpret.js'
import type { Recipe } from './recipe.js'

/** Anything that `fill` can write to: an array or a typed array. */
export interface Fillable<A> {
  readonly length: number
  [index: number]: A
}

/**
 * A sampler's common case, as tight loops. Each fills `target` from `start` on. It stops at `end` or
 * before a value that needs the sampler's slow path, and returns that index.
 * @internal
 */
export interface Runs {
  /** For the default algorithm, with its step spelt out: registers.ts tells why. */
  fillRun(source: Source, target: Fillable<unknown>, start: number, end: number): number
  /** For any other. It also stops where the block has too few words left. */
  fillBlock(open: OpenBlock, target: Fillable<unknown>, start: number, end: number): number
}

/**
 * The kinds of `Random` whose insides other parts of the library read. A tag, unlike the identity of a class, is the
 * same in every loaded copy of the library. So it also fixes the names of the fields that go with it.
 */
export type Tag =
  | 'constant'
  | 'int'
  | 'index'
  | 'map'
  | 'flatMap'
  | 'filter'
  | 'array'
  | 'tuple'
  | 'struct'
  | 'iterate'
  | 'unfold'
  | 'lazy'
  | 'bracketed'
  | 'hinted'

/** The type of value that a `Random` draws. */
export type ValueOf<R> = R extends Random<infer A> ? A : never

/**
 * A description of how to draw an `A`. It holds no state: `run` it on a `RandomState`, or `draw` it from a
 * `MutableGenerator`, as often as you like. Chains and recursion of any depth are safe for the stack.
 */
export abstract class Random<A> {
  /** @internal Draws one value. `depth` counts the combinators that are waiting on the call stack. */
  abstract drawFrom(source: Source, depth?: number): A

  /** @internal Any other kind has no tag, and is known only by its `steps` or its draws. */
  declare readonly tag?: Tag

  /** @internal A combinator's work as a coroutine, for `interpret`, which passes those that wait for it. */
  steps?(waiting?: readonly unknown[]): Steps<A>

  /** @internal The loops that `fillEach` may use in place of most calls of `drawFrom`. */
  runs?(): Runs

  /** @internal `fillEach` in a loop of the sampler's own, where an engine can inline the draw. */
  fillFrom?(source: Source, target: Fillable<unknown>): void

  /** @internal What the vector path needs to know of this sampler, or null for parameters that it leaves alone. */
  recipe?(): Recipe | null

  /**
   * @internal `drawFrom` for a property test, by a sampler that knows what it can give: it chooses values where
   * `drawFrom` reads words. If each choice is left to its `draw`, the two give the same value from the same words.
   */
  choose?(choices: Choices): A

  /** Draws a value and applies `f` to it. */
  map<B>(f: (value: A) => B): Random<B> {
    return new Mapped(this, checkFunction('map', 'f', f))
  }

  /**
   * Draws a value, then draws from the `Random` that `f` makes of it.
   * @example
   * int(1, 6).flatMap((count) => array(int(1, 20), count))
   */
  flatMap<B>(f: (value: A) => Random<B>): Random<B>
  flatMap<R extends Random<unknown>>(f: (value: A) => R): Random<ValueOf<R>>
  flatMap<B>(f: (value: A) => Random<B>): Random<B> {
    return new FlatMapped(this, checkFunction('flatMap', 'f', f))
  }

  /** Draws until a value passes `test`. After `maxTries` failures, 10 million by default, the draw throws. */
  filter<B extends A>(test: (value: A) => value is B, maxTries?: number): Random<B>
  filter(test: (value: A) => boolean, maxTries?: number): Random<A>
  filter(test: (value: A) => boolean, maxTries = 1e7): Random<A> {
    checkFunction('filter', 'test', test)
    return new Filtered(this, test, checkInteger('filter', 'maxTries', maxTries, 1, Number.MAX_SAFE_INTEGER))
  }

  /** Lets a `gen` program write `yield* random`. For a sequence of values, use `stream`. */
  *[Symbol.iterator](): Generator<Random<unknown>, A, unknown> {
    return (yield this) as A
  }
}

function refuseRandom(fn: string, name: string, value: unknown): never {
  const given = Object(value)
  let advice = ''
  if (given.toSource) advice = 'the Random comes before the state'
  else if (given.canShrinkWithoutContext) advice = 'pass an Arbitrary to fromArbitrary'
  else if (typeof value === 'function') advice = 'call it, or pass it to fromGenerator'
  return refuseType(fn, name, 'a Random', value, advice)
}

/** Returns `random` if it is a `Random`, of this or of another loaded copy of the library. */
export function checkRandom<A>(fn: string, name: string, random: Random<A>): Random<A> {
  if (random == null || random.drawFrom === undefined) refuseRandom(fn, name, random)
  return random
}

/** @internal */
export class Constant<A> extends Random<A> {
  override readonly tag: Tag = 'constant'

  constructor(readonly value: A) {
    super()
  }

  drawFrom(): A {
    return this.value
  }
}

/** Always `value`. It uses no random words. */
export function of<A>(value: A): Random<A> {
  return new Constant(value)
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** Any value. A type parameter in each place keeps the compiler from widening literals, at any depth. */
type Literal<Leaf> = Leaf | Primitive | object | [] | Literal<Leaf>[] | { [key: string]: Literal<Leaf> }

/**
 * `of`, but its type keeps the literal.
 * @example
 * const side = oneOf(literal('heads'), literal('tails')) // Random<'heads' | 'tails'>
 */
export function literal<A extends Literal<Leaf>, Leaf extends Primitive = never>(value: A): Random<A> {
  return new Constant(value)
}

/** @internal */
export class Mapped<A, B> extends Random<B> {
  override readonly tag: Tag = 'map'

  constructor(
    readonly inner: Random<A>,
    readonly f: (value: A) => B,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): B {
    const f = this.f
    return depth > MAX_DEPTH ? interpret(this, source) : f(this.inner.drawFrom(source, depth + 1))
  }

  override *steps(): Steps<B> {
    const f = this.f
    return of(f((yield this.inner) as A))
  }
}

/** @internal */
export class FlatMapped<A, B> extends Random<B> {
  override readonly tag: Tag = 'flatMap'

  constructor(
    readonly inner: Random<A>,
    readonly next: (value: A) => Random<B>,
  ) {
    super()
  }

  after(value: A): Random<B> {
    const f = this.next
    return checkRandom('flatMap', 'the result of f', f(value))
  }

  drawFrom(source: Source, depth = 0): B {
    if (depth > MAX_DEPTH) return interpret(this, source)
    return this.after(this.inner.drawFrom(source, depth + 1)).drawFrom(source, depth + 1)
  }

  override *steps(): Steps<B> {
    return this.after((yield this.inner) as A)
  }
}

/** @internal */
export class Filtered<A> extends Random<A> {
  override readonly tag: Tag = 'filter'

  constructor(
    readonly inner: Random<A>,
    readonly test: (value: A) => boolean,
    readonly maxTries: number,
  ) {
    super()
  }

  passes(value: A, tries: number): boolean {
    const test = this.test
    if (test(value)) return true
    if (tries < this.maxTries) return false
    throw rangeError(`filter: no value passed the test in ${tries} tries; loosen the test or raise maxTries`)
  }

  drawFrom(source: Source, depth = 0): A {
    if (depth > MAX_DEPTH) return interpret(this, source)
    for (let tries = 1; ; tries++) {
      const value = this.inner.drawFrom(source, depth + 1)
      if (this.passes(value, tries)) return value
    }
  }

  override *steps(): Steps<A> {
    for (let tries = 1; ; tries++) {
      const value = (yield this.inner) as A
      if (this.passes(value, tries)) return of(value)
    }
  }
}
