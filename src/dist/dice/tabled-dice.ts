import type { Source } from '../../core/state/source.js'
import { cached } from '../cache.js'
import { CountedDice, type DiceParams } from './counted-dice.js'
import { drawSum } from './draw.js'
import { type Ends, endsOf, formatSum, partsOf, type Sum } from './expression.js'
import { planSum } from './plan.js'
import { entropyOf, type Moments, momentsOfValues } from './summary.js'
import { ENTRY_WORK, type Plan } from './table.js'
import { MAX_WORK } from './ways.js'

/** The precisions of ever longer tables for exploding dice, in bits. The last reaches past the least double. */
const PRECISIONS = [100, 200, 400, 1130]
/** A table serves for probabilities that are this many bits above what it leaves out. */
const MARGIN = 50

/** The values of a table, rising. Element i of `below` counts the outcomes under value i, and the last counts them all. */
interface Counts {
  readonly values: readonly number[]
  readonly below: readonly bigint[]
  readonly total: bigint
  /** Fewer ways than this have lost digits to the outcomes that were left out. */
  readonly few: bigint
}

const isAffordable = ({ work, size, bits }: Plan): boolean => work + size * (ENTRY_WORK + bits / 100) <= MAX_WORK

/** Whether the odds of a roll can be counted in about a second, and in safe integers. */
export const canTable = (sum: Sum): boolean => isAffordable(planSum(sum, PRECISIONS[0]))

/** How many values are at most `x`. */
function rank({ values }: Counts, x: number): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (values[middle] <= x) low = middle + 1
    else high = middle
  }
  return low
}

/** @internal Any roll, by a table of the values that occur. */
export class TabledDice extends CountedDice {
  constructor(readonly sum: Sum) {
    super()
  }

  drawFrom(source: Source): number {
    return drawSum(source, this.sum)
  }

  get params(): DiceParams {
    return { notation: formatSum(this.sum) }
  }
  findEnds(): Ends {
    return endsOf(this.sum)
  }
  override get lowest(): number {
    return cached(this, 'findEnds')[0]
  }
  override get highest(): number {
    return cached(this, 'findEnds')[1]
  }
  explodes(): boolean {
    return partsOf(this.sum).some((part) => 'sides' in part && part.explodesFrom > 0)
  }

  /** The tables so far, by their index in `PRECISIONS`. One that is too large is `null`. */
  tables(): (Counts | null)[] {
    return []
  }
  count(precision: number): Counts | null {
    const plan = planSum(this.sum, precision)
    if (!isAffordable(plan)) return null
    const table = plan.count()
    // On Hermes, a typed array's `from` reads no iterator.
    const values = Array.from(new Float64Array(Array.from(table.keys())).sort())
    const below = [0n]
    for (const value of values) below.push(below[below.length - 1] + (table.get(value) as bigint))
    const total = below[values.length]
    return { values, below, total, few: this.explodes() ? total >> BigInt(precision - MARGIN) : 0n }
  }
  /** The shortest table that `serves`, or else the longest. An answer never depends on what was asked before. */
  table(serves: (counts: Counts) => boolean): Counts {
    const tables = cached(this, 'tables')
    for (let i = 0; ; i++) {
      if (i === tables.length) tables.push(i < PRECISIONS.length ? this.count(PRECISIONS[i]) : null)
      const counts = tables[i]
      if (counts === null) return tables[i - 1] as Counts
      if (counts.few === 0n || serves(counts)) return counts
    }
  }

  outcomes(a: number, b: number): [bigint, bigint] {
    const counts = this.table((counts) => {
      const { values, below, total, few } = counts
      // Only a tail that the table cuts short can need a longer one.
      return (
        (values[0] === this.lowest || below[rank(counts, b)] >= few) &&
        (values[values.length - 1] === this.highest || total - below[rank(counts, a)] >= few)
      )
    })
    return [counts.below[rank(counts, b)] - counts.below[rank(counts, a)], counts.total]
  }

  /** The far ends of a table that is cut short have gaps that the roll has not, so they are passed over. */
  findConnected(): boolean {
    const { values, below, total, few } = this.table(() => true)
    return values.every((x, i) => i === 0 || x === values[i - 1] + 1 || below[i] < few || total - below[i] < few)
  }
  override get connected(): boolean {
    return cached(this, 'findConnected')
  }
  override get isIntegerRange(): boolean {
    return !cached(this, 'explodes') && this.connected
  }

  /** Where one value is all but certain, the rare others decide the shape. */
  summaryTable(): Counts {
    return this.table(({ values, below, total, few }) => values.every((_, i) => total - below[i + 1] + below[i] >= few))
  }
  findMoments(): Moments {
    const { values, below } = this.summaryTable()
    return momentsOfValues(values, below)
  }
  override sumEntropy(): number {
    return entropyOf(this.summaryTable().below)
  }
}
