import { checkFunction, checkInteger } from '../../check/arguments.js'
import { checkRandom, of, type Random, type ValueOf } from '../../core/random/random.js'
import { traverse, tuple } from '../../core/random/sequence.js'

/** Applies `f` to the drawn value. */
export function map<A, B>(f: (a: A) => B): (self: Random<A>) => Random<B> {
  checkFunction('map', 'f', f)
  return (self) => checkRandom('map', 'self', self).map(f)
}

/** Draws, and gives `value` in place of the result. Call it in a `pipe`, or as `as(self, value)`. */
export function as<B>(value: B): <A>(self: Random<A>) => Random<B>
export function as<A, B>(self: Random<A>, value: B): Random<B>
export function as<A, B>(...args: [B] | [Random<A>, B]): Random<B> | ((self: Random<A>) => Random<B>) {
  if (args.length === 1) return (self) => as(self, args[0])
  return checkRandom('as', 'self', args[0]).map(() => args[1])
}

/** Draws, and gives `undefined` in place of the result. */
export function asUnit<A>(self: Random<A>): Random<void> {
  return checkRandom('asUnit', 'self', self).map(() => undefined)
}

/** Draws a function, and applies it to `argument`. */
export function flap<A>(argument: A): <B>(self: Random<(a: A) => B>) => Random<B> {
  return (self) => checkRandom('flap', 'self', self).map((f) => checkFunction('flap', 'the value of self', f)(argument))
}

/** Draws until a value passes `test`, as the method `filter` does. */
export function filter<A, B extends A>(test: (a: A) => a is B, maxTries?: number): (self: Random<A>) => Random<B>
export function filter<A>(test: (a: A) => boolean, maxTries?: number): <B extends A>(self: Random<B>) => Random<B>
export function filter<A>(test: (a: A) => boolean, maxTries?: number): (self: Random<A>) => Random<A> {
  checkFunction('filter', 'test', test)
  if (maxTries !== undefined) checkInteger('filter', 'maxTries', maxTries, 1, Number.MAX_SAFE_INTEGER)
  return (self) => checkRandom('filter', 'self', self).filter(test, maxTries)
}

/** Draws a function, then its argument from `argument`, and applies the one to the other. */
export function ap<A>(argument: Random<A>): <B>(self: Random<(a: A) => B>) => Random<B> {
  checkRandom('ap', 'argument', argument)
  return (self) =>
    checkRandom('ap', 'self', self).flatMap((f) => argument.map(checkFunction('ap', 'the value of self', f)))
}

/** Draws from `self` and then from `second`, and keeps the first value. */
export function apFirst<B>(second: Random<B>): <A>(self: Random<A>) => Random<A> {
  checkRandom('apFirst', 'second', second)
  return (self) => tuple(checkRandom('apFirst', 'self', self), second).map(([first]) => first)
}

/** Draws from `self` and then from `second`, and keeps the second value. */
export function apSecond<B>(second: Random<B>): <A>(self: Random<A>) => Random<B> {
  checkRandom('apSecond', 'second', second)
  return (self) => tuple(checkRandom('apSecond', 'self', self), second).map(([, value]) => value)
}

/** The empty tuple, to which a `pipe` adds one drawn value after another. */
export const ApT: Random<readonly []> = /* @__PURE__ */ of(/* @__PURE__ */ Object.freeze<[]>([]))

/** The pipeable form of `flatMap`, under its older name. */
export function chain<A, B>(f: (a: A) => Random<B>): (self: Random<A>) => Random<B> {
  checkFunction('chain', 'f', f)
  return (self) => checkRandom('chain', 'self', self).flatMap(f)
}

type Next<A, B> = (a: A) => Random<B>
type DualArguments<A, B> = [f: Next<A, B>] | [self: Random<A>, f: Next<A, B>]

/** Tells `fn(f)` from `fn(self, f)` by the number of arguments, as fp-ts does. */
function dual<A, B, C>(
  fn: string,
  args: DualArguments<A, B>,
  body: (self: Random<A>, f: Next<A, B>) => Random<C>,
): Random<C> | ((self: Random<A>) => Random<C>) {
  if (args.length !== 1) return body(checkRandom(fn, 'self', args[0]), checkFunction(fn, 'f', args[1]))
  const f = checkFunction(fn, 'f', args[0])
  return (self) => body(checkRandom(fn, 'self', self), f)
}

/** Draws a value, then draws from the `Random` that `f` makes of it. Call it in a `pipe`, or as `flatMap(self, f)`. */
export function flatMap<A, B>(f: (a: A) => Random<B>): (self: Random<A>) => Random<B>
export function flatMap<A, R extends Random<unknown>>(f: (a: A) => R): (self: Random<A>) => Random<ValueOf<R>>
export function flatMap<A, B>(self: Random<A>, f: (a: A) => Random<B>): Random<B>
export function flatMap<A, R extends Random<unknown>>(self: Random<A>, f: (a: A) => R): Random<ValueOf<R>>
export function flatMap<A, B>(...args: DualArguments<A, B>): Random<B> | ((self: Random<A>) => Random<B>) {
  return dual('flatMap', args, (self, f) => self.flatMap(f))
}

/** Like `flatMap`, but keeps the first value. The second draw still uses up its words. */
export function tap<A, B>(f: (a: A) => Random<B>): (self: Random<A>) => Random<A>
export function tap<A, B>(self: Random<A>, f: (a: A) => Random<B>): Random<A>
export function tap<A, B>(...args: DualArguments<A, B>): Random<A> | ((self: Random<A>) => Random<A>) {
  return dual('tap', args, (self, f) => self.flatMap((a) => checkRandom('tap', 'the result of f', f(a)).map(() => a)))
}

/** Draws a `Random`, then draws from it. */
export function flatten<A>(self: Random<Random<A>>): Random<A> {
  return checkRandom('flatten', 'self', self).flatMap((inner) => checkRandom('flatten', 'the value of self', inner))
}

/** One value for each item, in order. It gives the values of fp-ts's `traverse(Applicative)`, in linear time. */
export function traverseArray<A, B>(f: (a: A) => Random<B>): (items: readonly A[]) => Random<readonly B[]> {
  checkFunction('traverseArray', 'f', f)
  return (items) => traverse(items, (item) => checkRandom('traverseArray', 'the result of f', f(item)))
}

/** `traverseArray`, with the index of each item before the item. */
export function traverseArrayWithIndex<A, B>(
  f: (index: number, a: A) => Random<B>,
): (items: readonly A[]) => Random<readonly B[]> {
  checkFunction('traverseArrayWithIndex', 'f', f)
  return (items) => traverse(items, (item, i) => checkRandom('traverseArrayWithIndex', 'the result of f', f(i, item)))
}

/** One value from each `Random`, in order. */
export function sequenceArray<A>(randoms: readonly Random<A>[]): Random<readonly A[]> {
  return traverse(randoms, (random) => checkRandom('sequenceArray', 'each item', random))
}
