import type { NumberRange } from '../../core/random/choices.js'
import { type Answer, originOf } from '../choice/range.js'
import type { Choice, Trace } from '../choice/trace.js'

export const abs = (n: bigint): bigint => (n < 0n ? -n : n)

/**
 * Whether the choice has the value that shrinking heads for. A bound such as 0.105 has rounder neighbours. The choice
 * that makes a series of steps go on is never lowered alone.
 */
export function isAtOrigin({ range, value }: Choice): boolean {
  if (range.kind === 'more') return true
  if (value !== originOf(range) || Object.is(value, -0)) return false
  return range.kind !== 'real' || Number.isInteger(value) || range.isDiscrete === true
}

/** Whether the choice is a whole number whose size means something. */
export const isAmount = ({ range, value }: Choice): boolean =>
  range.kind === 'integer' || range.kind === 'bigint' || (range.kind === 'real' && Number.isSafeInteger(value))

/** The same for the choices of one sampler. */
export const rangeKey = ({ range }: Choice): string => `${range.kind} ${range.min} ${range.max}`

/** The same for the choices of one sampler that have one value. */
export const numberKey = (choice: Choice, value = choice.value): string => `${rangeKey(choice)} ${value}`

/** The nearest whole number to a finite one. */
export const toWhole = (x: Answer): bigint => (typeof x === 'bigint' ? x : BigInt(Math.round(x)))

/** How many whole steps a finite value is from its origin, with the sign. */
export const offsetOf = ({ range, value }: Choice): bigint => toWhole(value) - toWhole(originOf(range))

/** The whole number `steps` nearer to the origin. */
export const lowered = (choice: Choice, steps: bigint): bigint =>
  toWhole(choice.value) + (offsetOf(choice) < 0n ? steps : -steps)

/** The places after the point of a finite `x`: binary ones on a grid, and otherwise decimal ones. */
export function placesOf(range: NumberRange, x: number): number {
  if (Number.isInteger(x)) return 0
  if (range.step === undefined) {
    const [digits, exponent] = Math.abs(x).toExponential().split('e')
    return Math.max(digits.length - 2, 0) - Number(exponent)
  }
  let places = 0
  for (let scaled = x; !Number.isInteger(scaled); scaled *= 2) places++
  return places
}

/** A choice is simpler if it is finite, then if it is rounder, then nearer to the origin, and then above it. */
function keyOf(choice: Choice): Answer[] {
  const { range } = choice
  if (range.kind !== 'real') return [0, abs(offsetOf(choice)), Number(offsetOf(choice) < 0n)]
  const x = choice.value as number
  if (!Number.isFinite(x)) return [Infinity, Number(Number.isNaN(x)), Number(x < 0)]
  const offset = x - (originOf(range) as number)
  return [
    range.isDiscrete ? 0 : placesOf(range, x),
    Math.abs(offset),
    Number(offset < 0 || Object.is(x, -0)),
    Math.abs(x),
  ]
}

/**
 * Whether `a` has fewer steps than `b`, or else is smaller, or else has a simpler choice where they first differ. No
 * sequence descends for ever in this order (MacIver and Donaldson, "Test-Case Reduction via Test-Case Generation", 2020).
 */
export const isSimpler = (a: Trace, b: Trace): boolean =>
  (a.steps - b.steps || a.size - b.size || firstDifference(a.choices, b.choices)) < 0

/** The same order for parts of a draw: below 0 if `a` comes first. */
export const compare = (a: readonly Choice[], b: readonly Choice[]): number =>
  a.length - b.length || firstDifference(a, b)

function firstDifference(a: readonly Choice[], b: readonly Choice[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (Object.is(a[i].value, b[i].value)) continue
    const [left, right] = [keyOf(a[i]), keyOf(b[i])]
    for (let k = 0; k < left.length; k++) {
      if (left[k] < right[k]) return -1
      if (left[k] > right[k]) return 1
    }
  }
  return 0
}
