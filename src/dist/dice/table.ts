// Tables of values with whole-number weights, and plans for them. A plan knows its cost before anything is counted, so
// a roll that is too large is refused at once.
import { type Ends, type Operation, operate, operateOnEnds } from './expression.js'
import { power } from './ways.js'

/** The ways to get each value that occurs, in no order. */
export type Table = ReadonlyMap<number, bigint>

/** A table that is not counted yet. */
export interface Plan {
  readonly ends: Ends
  /** No less than the number of values. */
  readonly size: number
  /** About the length of the sum of the ways. */
  readonly bits: number
  /** About how many steps `count` takes, in the units of `workOf`. */
  readonly work: number
  count(): Table
}

/** The steps for one entry of a table, with its share of the sorting and of the summaries. */
export const ENTRY_WORK = 20

/** The steps to multiply numbers of these lengths, and to add the product to a table. */
export const productWork = (a: number, b: number): number => 3 + (a + b) / 500 + (a * b) / 100_000

/** Adds to the ways of a value. */
export function addWays(table: Map<number, bigint>, value: number, ways: bigint): void {
  table.set(value, (table.get(value) ?? 0n) + ways)
}

/** The sum of the ways. */
export function totalOf(table: Table): bigint {
  let total = 0n
  for (const ways of table.values()) total += ways
  return total
}

/** A value that is certain. */
export const certain = (value: number): Plan => ({
  ends: [value, value],
  size: 1,
  bits: 0,
  work: 0,
  count: () => new Map([[value, 1n]]),
})

/** A plan that is counted once, however often it is used. Its user must add the work that this returns as 0. */
export function shared(plan: Plan): Plan {
  let table: Table | undefined
  return { ...plan, work: 0, count: () => (table ??= plan.count()) }
}

/** The sum, product or quotient of two independent values. Past the safe integers its work is infinite. */
export function combine(operator: Operation['operator'] | '+', a: Plan, b: Plan): Plan {
  const ends: Ends =
    operator === '+' ? [a.ends[0] + b.ends[0], a.ends[1] + b.ends[1]] : operateOnEnds(operator, a.ends, b.ends)
  const size = Math.min(a.size * b.size, ends[1] - ends[0] + 1)
  const work = a.work + b.work + a.size * b.size * productWork(a.bits, b.bits) + 4 * size
  const count = (): Table => {
    const table = new Map<number, bigint>()
    const right = b.count()
    a.count().forEach((ways, x) => {
      right.forEach((more, y) => {
        addWays(table, operator === '+' ? x + y : operate(operator, x, y), ways * more)
      })
    })
    return table
  }
  return { ends, size, bits: a.bits + b.bits, work: ends.every(Number.isSafeInteger) ? work : Infinity, count }
}

/**
 * Visits the faces from the best to the worst. `placed[i]` has the sums of i dice that show better faces than the one in
 * hand. Once `kept` dice are placed the sum is settled, and the others need only be no better.
 */
function countBest(die: Table, count: number, kept: number, lowest: boolean): Table {
  const sums = new Map<number, bigint>()
  const placed = Array.from({ length: kept }, (_, i) => new Map<number, bigint>(i === 0 ? [[0, 1n]] : []))
  let worse = totalOf(die)
  for (const [face, weight] of [...die].sort(([a], [b]) => (lowest ? a - b : b - a))) {
    worse -= weight
    for (let i = kept - 1; i >= 0; i--) {
      const [left, needed] = [count - i, kept - i]
      // The ways for exactly j of the dice that are left to show this face, and by Horner's rule for too few to.
      let exactly = 1n
      let tooFew = 1n
      for (let j = 1; j < needed; j++) {
        exactly = (exactly * weight * BigInt(left - j + 1)) / BigInt(j)
        tooFew = tooFew * worse + exactly
        for (const [sum, ways] of placed[i]) addWays(placed[i + j], sum + j * face, ways * exactly)
      }
      const enough = power(worse + weight, left) - tooFew * power(worse, left - needed + 1)
      for (const [sum, ways] of placed[i]) addWays(sums, sum + needed * face, ways * enough)
    }
  }
  return sums
}

/** The sum of the `kept` highest or lowest of `count` values of `die`. `kept` is at least 1. */
export function best(die: Plan, count: number, kept: number, lowest: boolean): Plan {
  const [low, high] = die.ends
  const bits = count * die.bits
  const size = kept * (high - low) + 1
  const plan = { ends: [kept * low, kept * high] as const, size, bits }
  if (kept === count) {
    const each = shared(die)
    const steps = (die.size * (count - 1) * size) / 2
    const sum = (): Table => {
      let table = each.count()
      for (let i = 1; i < count; i++) {
        const before = table
        table = combine('+', { ...die, count: () => before }, each).count()
      }
      return table
    }
    return { ...plan, work: die.work + steps * productWork(bits / 2, die.bits), count: sum }
  }
  const moves = ((kept * kept * kept - kept) / 12) * (high - low) + kept * kept
  const steps = moves * productWork((kept * die.bits) / 2, bits / 3) + 4 * kept * productWork(bits / 2, bits / 2)
  return { ...plan, work: die.work + die.size * steps, count: () => countBest(die.count(), count, kept, lowest) }
}
