import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { checkRandom, of, type Random } from '../../core/random/random.js'

/** The record `A` with a field `N` of type `B` added. */
type With<A, N extends string, B> = { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }

function checkName(fn: string, name: unknown): void {
  if (typeof name !== 'string') refuseType(fn, 'name', 'a string', name)
}

// A computed key defines an own property, even one named __proto__.
const extend = <A, N extends string, B>(record: A, name: string, value: B): With<A, N, B> =>
  ({ ...record, [name]: value }) as With<A, N, B>

/**
 * The empty record that do notation starts from.
 * @example
 * pipe(Do, bind('sides', () => pick([6, 20])), bind('roll', ({ sides }) => int(1, sides)))
 */
export const Do: Random<Record<never, never>> = /* @__PURE__ */ of(/* @__PURE__ */ Object.freeze({}))

/** Starts do notation with the drawn value as the field `name`. */
export function bindTo<N extends string>(name: N): <A>(self: Random<A>) => Random<{ readonly [K in N]: A }> {
  checkName('bindTo', name)
  return (self) => checkRandom('bindTo', 'self', self).map((value) => ({ [name]: value }) as never)
}

/** Adds the field `name`, drawn from the `Random` that `f` makes of the fields so far. */
export function bind<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => Random<B>,
): (self: Random<A>) => Random<{ readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> {
  checkName('bind', name)
  checkFunction('bind', 'f', f)
  return (self) =>
    checkRandom('bind', 'self', self).flatMap((a) =>
      checkRandom('bind', 'the result of f', f(a)).map((b) => extend<A, N, B>(a, name, b)),
    )
}

/** Adds the field `name`, computed from the fields so far with no draw. It is exported as `let`. */
export function let_<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B,
): (self: Random<A>) => Random<{ readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> {
  checkName('let', name)
  checkFunction('let', 'f', f)
  return (self) => checkRandom('let', 'self', self).map((a) => extend<A, N, B>(a, name, f(a)))
}

/** Adds the field `name`, drawn from `random` after the fields so far. */
export function apS<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  random: Random<B>,
): (self: Random<A>) => Random<{ readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> {
  checkName('apS', name)
  checkRandom('apS', 'random', random)
  return (self) => checkRandom('apS', 'self', self).flatMap((a) => random.map((b) => extend<A, N, B>(a, name, b)))
}
