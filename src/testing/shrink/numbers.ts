import type { NumberRange } from '../../core/random/choices.js'
import { type Answer, originOf, scaleOf } from '../choice/range.js'
import type { Choice } from '../choice/trace.js'
import { abs, offsetOf, placesOf, toWhole } from './order.js'
import type { Task, Verdict } from './search.js'

/** How many neighbours of a value are tried when a filter refuses it. */
const MAX_REFUSED = 128n
/** The same when the test discards it, which costs a call. */
const MAX_DISCARDED = 3n

/** Offers a draw in which one number, or several together, have a value. */
export type Attempt<N = Answer> = (value: N) => Task<Verdict>

const patienceFor = (verdict: Verdict): bigint =>
  verdict === 'refused' ? MAX_REFUSED : verdict === 'discarded' ? MAX_DISCARDED : 0n

const bitLength = (n: bigint): number => n.toString(2).length

/**
 * A number strictly between two that are at least 2 apart. It halves the gap in their lengths, and then is the one that
 * ends in the most 1 bits, so that a later search asks about the same numbers. Those that end in 0 bits would do that
 * too, but they all pass where the bug is that a number is not aligned.
 */
function between(low: bigint, high: bigint): bigint {
  if (low < 2n || low === high - 2n) return low + 1n
  const [short, long] = [bitLength(low + 1n), bitLength(high)]
  if (long > short) return (1n << BigInt((short + long - 1) >> 1)) - 1n
  const shift = BigInt(bitLength((low + 1n) ^ high) - 1)
  return ((high >> shift) << shift) - 1n
}

/** Searches below `distance` for the least one that fails, and returns it. A double stops at its 53 `bits`. */
export function* bisect(distance: bigint, attempt: Attempt<bigint>, bits?: bigint): Task<bigint> {
  let least = distance
  for (let low = -1n, high = distance; high - low > 1n + (bits === undefined ? 0n : high >> (bits + 1n)); ) {
    const middle = between(low, high)
    let tried = middle
    let verdict = yield* attempt(tried)
    while (tried + 1n < high && tried - middle < patienceFor(verdict)) verdict = yield* attempt(++tried)
    if (verdict === 'kept') least = tried
    if (verdict === 'kept' || (verdict !== 'passed' && tried + 1n === high)) high = middle
    else low = tried
  }
  return least
}

/** Moves the whole number `value` toward `origin`. */
function* approach(value: bigint, origin: bigint, attempt: Attempt<bigint>, bits?: bigint): Task {
  const sign = value < origin ? -1n : 1n
  const distance = yield* bisect(abs(value - origin), (d) => attempt(origin + sign * d), bits)
  if (distance === 0n) return
  // The nearest simpler value on the other side.
  yield* attempt(origin + (sign < 0n ? distance : 1n - distance))
}

/** Rounds a real both ways to more and more places, and with the fewest that fail moves it toward the origin. */
function* lowerReal(range: NumberRange, x: number, attempt: Attempt): Task {
  const origin = originOf(range) as number
  if ((yield* attempt(origin)) === 'kept' && Number.isInteger(origin)) return
  if (!Number.isFinite(x)) {
    for (const other of [1, -1, Number.MAX_VALUE, -Number.MAX_VALUE, Infinity, -Infinity]) {
      if ((yield* attempt(other)) === 'kept') return
    }
    return
  }
  // Separate values need not be round, so those between the round ones are looked for too.
  const own = placesOf(range, x) + (range.isDiscrete ? 3 : 0)
  for (let places = range.isDiscrete ? own : 0; places <= own; places++) {
    const { toUnits, fromUnits } = scaleOf(range, places)
    const [units, start] = [toUnits(x), toUnits(origin)]
    if (!Number.isFinite(start)) return
    const ways = x < origin ? [Math.ceil(units), Math.floor(units)] : [Math.floor(units), Math.ceil(units)]
    for (const rounded of ways) {
      if (places < own && (yield* attempt(fromUnits(rounded))) !== 'kept') continue
      // Through text, which every engine rounds alike.
      return yield* approach(toWhole(rounded), toWhole(start), (n) => attempt(fromUnits(Number(`${n}`))), 53n)
    }
  }
}

/** Searches for the simplest value of a choice that fails, as if those beyond a boundary all did. */
export function lowerNumber({ range, value }: Choice, attempt: Attempt): Task {
  if (range.kind === 'real') return lowerReal(range, value as number, attempt)
  return approach(toWhole(value), toWhole(originOf(range)), attempt)
}

/** Tries the `count` whole numbers nearest to the origin in order, for a failure that has no boundary. */
export function* scanNumber(choice: Choice, count: number, attempt: Attempt): Task<boolean> {
  const { min, max } = choice.range
  const origin = toWhole(originOf(choice.range))
  const isWhole = choice.range.kind !== 'real' || Number.isInteger(choice.value)
  const distance = isWhole ? abs(offsetOf(choice)) : BigInt(count)
  for (let d = 0n, tried = 0; d <= distance && tried < count; d++) {
    for (const value of d === 0n ? [origin] : [origin + d, origin - d]) {
      if (value < min || value > max) continue
      if ((yield* attempt(value)) === 'kept') return true
      tried++
    }
  }
  return false
}
