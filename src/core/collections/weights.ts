import { copyItems } from '../../check/arguments.js'
import { refuseNumber, refuseRange, refuseType } from '../../check/errors.js'
import { sumError } from '../../math/elementary/double-double.js'

/** Values with their weights, as `[value, weight]`. A `Map` from values to weights is one. */
export type WeightedPairs<A> = Iterable<readonly [A, number]>

/** A value with its weight. */
export type Pair<A = unknown> = readonly [A, number]

/**
 * The values of pairs that are each a `Pair<A>` or an `Other`. The compiler infers one type for `A` and no union, so a
 * second parameter takes the pairs that do not fit it.
 */
export type AnyOf<A, Other extends Pair> = A | Exclude<Other[0], A>

/** Numbers in an array or a typed array. */
export type Cells = number[] | Float64Array

/** Room for `length` numbers, each to be written before it is read. V8 takes 2 µs to make even a short typed array. */
export function allocateCells(length: number): Cells {
  return length <= 512 ? new Array<number>(length) : new Float64Array(length)
}

/** Returns `weights` if each is a finite number of at least 0, and one is above 0. */
export function checkWeights(fn: string, weights: readonly unknown[]): readonly number[] {
  let positive = false
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i]
    if (!(typeof weight === 'number' && weight >= 0 && weight < Infinity)) {
      refuseNumber(fn, `the weight at index ${i}`, 'a finite number of at least 0', weight)
    }
    if (weight > 0) positive = true
  }
  if (!positive) refuseRange(fn, 'the number of weights above 0', 'at least 1', 0)
  return weights as readonly number[]
}

/** Copies the values and the weights out of `pairs`, and checks the weights. */
export function splitPairs<A>(fn: string, pairs: WeightedPairs<A>): { values: A[]; weights: readonly number[] } {
  const list = copyItems(fn, 'pairs', pairs)
  const values = new Array<A>(list.length)
  const weights = new Array<number>(list.length)
  for (let i = 0; i < list.length; i++) {
    const pair = list[i]
    if (!Array.isArray(pair) || pair.length !== 2) refuseType(fn, `pairs[${i}]`, 'a pair [value, weight]', pair)
    values[i] = pair[0]
    weights[i] = pair[1]
  }
  return { values, weights: checkWeights(fn, weights) }
}

/** 2^-32. Any permitted number of finite weights has a finite sum once each is multiplied by it. */
export const OVERFLOW_SCALE = 2.3283064365386963e-10

function scaledSum(weights: ArrayLike<number>, scale: number): number {
  let total = 0
  let error = 0
  for (let i = 0; i < weights.length; i++) {
    const term = weights[i] * scale
    const sum = total + term
    error += sumError(total, term, sum)
    total = sum
  }
  return total + error
}

/** Each checked weight divided by the sum of all, also where that sum overflows. */
export function normalizeWeights(weights: ArrayLike<number>): Cells {
  let scale = 1
  let total = scaledSum(weights, scale)
  if (!Number.isFinite(total)) {
    scale = OVERFLOW_SCALE
    total = scaledSum(weights, scale)
  }
  const probabilities = allocateCells(weights.length)
  for (let i = 0; i < weights.length; i++) probabilities[i] = (weights[i] * scale) / total
  return probabilities
}
