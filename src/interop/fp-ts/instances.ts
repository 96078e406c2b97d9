// Only types come from fp-ts, so this entry point loads without it. The paths end in .js because fp-ts has no exports
// map: no other spelling resolves from an ES module under node16.

import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Chain1 } from 'fp-ts/lib/Chain.js'
import type { ChainRec1 } from 'fp-ts/lib/ChainRec.js'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Pointed1 } from 'fp-ts/lib/Pointed.js'
import type { Semigroup } from 'fp-ts/lib/Semigroup.js'
import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { checkRandom, of, type Random } from '../../core/random/random.js'
import { equals, type RandomState } from '../../core/state/state.js'
import { chainRec } from './chain-rec.js'
import { ap as pipeableAp } from './pipeable.js'

/** The name of `Random` among fp-ts's higher-kinded types. */
export const URI = 'samedice/Random'

/** The name of `Random` among fp-ts's higher-kinded types. */
export type URI = typeof URI

// The one declaration file that fp-ts/HKT, fp-ts/lib/HKT and fp-ts/es6/HKT all lead to.
declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'samedice/Random': Random<A>
  }
}

const map: Functor1<URI>['map'] = (self, f) => checkRandom('map', 'self', self).map(f)
const ap: Apply1<URI>['ap'] = (self, argument) => pipeableAp(argument)(self)
const chain: Chain1<URI>['chain'] = (self, f) => checkRandom('chain', 'self', self).flatMap(f)

/** `map`. */
export const Functor: Functor1<URI> = { URI, map }

/** `of`, which uses no random words. */
export const Pointed: Pointed1<URI> = { URI, of }

/** `map` and `ap`. The function is drawn before its argument, so `sequenceS` and `sequenceT` draw left to right. */
export const Apply: Apply1<URI> = { URI, map, ap }

/** `Apply` with `of`, for fp-ts's `traverse` and `sequence`. */
export const Applicative: Applicative1<URI> = { URI, map, ap, of }

/** `Apply` with `chain`. */
export const Chain: Chain1<URI> = { URI, map, ap, chain }

/** `Chain` with `of`, for transformers such as `OptionT`. Chains of any depth are safe for the stack. */
export const Monad: Monad1<URI> = { URI, map, ap, chain, of }

/** `Chain` with `chainRec`, which loops in constant memory. */
export const ChainRec: ChainRec1<URI> = { URI, map, ap, chain, chainRec }

/** Two states are equal if they are the same position of the same stream, however each was reached. */
export const Eq: EqOf<RandomState> = { equals }

/** Draws from the first `Random`, then from the second, and joins the values with `semigroup`. */
export function getSemigroup<A>(semigroup: Semigroup<A>): Semigroup<Random<A>> {
  checkFunction('getSemigroup', 'semigroup.concat', semigroup?.concat)
  return {
    concat(first, second) {
      checkRandom('concat', 'second', second)
      return checkRandom('concat', 'first', first).flatMap((a) => second.map((b) => semigroup.concat(a, b)))
    },
  }
}

/**
 * `getSemigroup`, with `of(monoid.empty)` as its empty value.
 * @example
 * const total = concatAll(getMonoid(MonoidSum))([int(1, 6), int(1, 8), of(2)])
 */
export function getMonoid<A>(monoid: Monoid<A>): Monoid<Random<A>> {
  if (typeof monoid?.concat !== 'function' || !('empty' in Object(monoid))) {
    refuseType('getMonoid', 'monoid', 'a Monoid, with concat and empty', monoid)
  }
  return { concat: getSemigroup(monoid).concat, empty: of(monoid.empty) }
}
