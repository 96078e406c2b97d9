import type { Either } from 'fp-ts/lib/Either.js'
import { decode } from '../../algorithms/decode.js'
import { checkFunction } from '../../check/arguments.js'
import { isRefusal } from '../../check/errors.js'
import { partition } from '../../core/collections/partition.js'
import { pick, weighted } from '../../core/collections/pick.js'
import { permutation, sample, shuffle } from '../../core/collections/shuffle.js'
import { weightedSample } from '../../core/collections/weighted-sample.js'
import type { WeightedPairs } from '../../core/collections/weights.js'
import type { Random } from '../../core/random/random.js'
import { array } from '../../core/random/sequence.js'
import type { Seed } from '../../core/seeding/seed-hash.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Algorithm } from '../../core/state/engine.js'
import type { RandomState } from '../../core/state/state.js'
import { bigInt } from '../../core/values/big-int.js'
import { floatBetween } from '../../core/values/floats.js'
import { int } from '../../core/values/int.js'
import { bytes, hex, string } from '../../core/values/text.js'

/** A result, or the error that refused an argument. */
export type Checked<A> = Either<RangeError | TypeError, A>

/**
 * Makes any constructor of this library return an `Either`. An error with which the library refuses an argument becomes
 * a `Left`. Anything else, such as a bug in a callback, is thrown on.
 * @example
 * safe(gamma)({ shape: -1 }) // Left(RangeError: gamma: shape must be a finite number above 0, got -1)
 */
export function safe<Args extends readonly unknown[], A>(build: (...args: Args) => A): (...args: Args) => Checked<A> {
  checkFunction('safe', 'the argument', build)
  return (...args) => {
    try {
      return { _tag: 'Right', right: build(...args) }
    } catch (error) {
      if (isRefusal(error)) return { _tag: 'Left', left: error }
      throw error
    }
  }
}

/** `seed`, with a `Left` in place of an exception. */
export const safeSeed: (value: Seed, algorithm?: Algorithm) => Checked<RandomState> = /* @__PURE__ */ safe(seed)

/** `decode`, with a `Left` in place of an exception. */
export const safeDecode: (text: string, algorithms?: Iterable<Algorithm>) => Checked<RandomState> =
  /* @__PURE__ */ safe(decode)

/** `int`, with a `Left` in place of an exception. */
export const safeInt: (min: number, max: number) => Checked<Random<number>> = /* @__PURE__ */ safe(int)

/** `bigInt`, with a `Left` in place of an exception. */
export const safeBigInt: (min: bigint, max: bigint) => Checked<Random<bigint>> = /* @__PURE__ */ safe(bigInt)

/** `floatBetween`, with a `Left` in place of an exception. */
export const safeFloatBetween: (min: number, max: number) => Checked<Random<number>> =
  /* @__PURE__ */ safe(floatBetween)

/** `bytes`, with a `Left` in place of an exception. */
export const safeBytes: (n: number) => Checked<Random<Uint8Array>> = /* @__PURE__ */ safe(bytes)

/** `hex`, with a `Left` in place of an exception. */
export const safeHex: (n: number) => Checked<Random<string>> = /* @__PURE__ */ safe(hex)

/** `string`, with a `Left` in place of an exception. */
export const safeString: (alphabet: string, n: number) => Checked<Random<string>> = /* @__PURE__ */ safe(string)

/** `array`, with a `Left` in place of an exception. */
export const safeArray: <A>(random: Random<A>, n: number) => Checked<Random<A[]>> = /* @__PURE__ */ safe(array)

/** `pick`, with a `Left` in place of an exception. */
export const safePick: <A>(items: Iterable<A>) => Checked<Random<A>> = /* @__PURE__ */ safe(pick)

/** `weighted`, with a `Left` in place of an exception. */
export const safeWeighted: <A>(pairs: WeightedPairs<A>) => Checked<Random<A>> = /* @__PURE__ */ safe(weighted)

/** `shuffle`, with a `Left` in place of an exception. */
export const safeShuffle: <A>(items: Iterable<A>) => Checked<Random<A[]>> = /* @__PURE__ */ safe(shuffle)

/** `sample`, with a `Left` in place of an exception. */
export const safeSample: <A>(items: Iterable<A>, k: number) => Checked<Random<A[]>> = /* @__PURE__ */ safe(sample)

/** `weightedSample`, with a `Left` in place of an exception. */
export const safeWeightedSample: <A>(pairs: WeightedPairs<A>, k: number) => Checked<Random<A[]>> =
  /* @__PURE__ */ safe(weightedSample)

/** `permutation`, with a `Left` in place of an exception. */
export const safePermutation: (n: number, k?: number) => Checked<Random<number[]>> = /* @__PURE__ */ safe(permutation)

/** `partition`, with a `Left` in place of an exception. */
export const safePartition: (sum: number, count: number) => Checked<Random<number[]>> = /* @__PURE__ */ safe(partition)
