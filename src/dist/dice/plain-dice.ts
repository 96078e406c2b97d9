import type { Source } from '../../core/state/source.js'
import { cached } from '../cache.js'
import { CountedDice, type DiceParams } from './counted-dice.js'
import { formatSum, keepsLowest, keptOf, type Sum } from './expression.js'
import { entropyOf, type Moments, momentsOf } from './summary.js'
import { countWays, MAX_WORK, type Pool, workOf } from './ways.js'

/** The sum of some pools and a constant. */
interface Roll {
  readonly pools: readonly Pool[]
  readonly constant: number
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b))

/** @internal The roll as `PlainDice`, if it is a sum of plain pools that can be counted in time. */
export function plainDice(sum: Sum): PlainDice | undefined {
  const pools: Pool[] = []
  for (const { factor, part } of sum.terms) {
    if ('operator' in part || part.explodesFrom > 0 || part.rerolled.length > 0) return undefined
    const { count, sides } = part
    pools.push({ count, sides, kept: keptOf(part, count), keepsLowest: keepsLowest(part), factor })
  }
  const unit = pools.reduce((divisor, { factor }) => commonDivisor(divisor, Math.abs(factor)), 0) || 1
  if (workOf(pools, unit) > MAX_WORK) return undefined
  return new PlainDice({ pools, constant: sum.constant }, unit, formatSum(sum))
}

/** The sum of the kept dice of a pool. */
function drawPool(source: Source, { count, sides, kept, keepsLowest }: Pool): number {
  if (kept > 1 && kept < count - 1) {
    const faces = Array.from({ length: count }, () => source.int(1, sides))
    faces.sort(keepsLowest ? (a, b) => a - b : (a, b) => b - a)
    return faces.reduce((sum, face, i) => (i < kept ? sum + face : sum))
  }
  let sum = 0
  let least = sides
  let greatest = 1
  for (let i = 0; i < count; i++) {
    const face = source.int(1, sides)
    sum += face
    least = Math.min(least, face)
    greatest = Math.max(greatest, face)
  }
  if (kept === count) return sum
  return kept === 1 ? (keepsLowest ? least : greatest) : sum - (keepsLowest ? greatest : least)
}

/** @internal A sum of plain pools. Its values are evenly spaced, which makes large rolls quick to count. */
export class PlainDice extends CountedDice {
  constructor(
    readonly roll: Roll,
    /** Any two values differ by a multiple of this. */
    readonly unit: number,
    readonly notation: string,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    const { pools, constant } = this.roll
    let sum = constant
    for (let i = 0; i < pools.length; i++) sum += pools[i].factor * drawPool(source, pools[i])
    return sum
  }

  get params(): DiceParams {
    return { notation: this.notation }
  }
  override get lowest(): number {
    return this.end(Math.min)
  }
  override get highest(): number {
    return this.end(Math.max)
  }
  end(pick: (a: number, b: number) => number): number {
    const { pools, constant } = this.roll
    return pools.reduce((sum, { kept, sides, factor }) => sum + kept * pick(factor, factor * sides), constant)
  }
  override get connected(): boolean {
    // From the finest pool up, each must step no further than those before it reach.
    let reach = 1
    for (const { kept, sides, factor } of [...this.roll.pools].sort(
      (a, b) => Math.abs(a.factor) - Math.abs(b.factor),
    )) {
      if (sides > 1 && Math.abs(factor) > reach) return false
      reach += kept * (sides - 1) * Math.abs(factor)
    }
    return true
  }
  override get isIntegerRange(): boolean {
    return this.connected
  }

  /** Element i counts the outcomes below `lowest + i × unit`, and the last counts them all. */
  accumulate(): bigint[] {
    const below = [0n]
    for (const ways of countWays(this.roll.pools, this.unit)) below.push(below[below.length - 1] + ways)
    return below
  }
  outcomes(a: number, b: number): [bigint, bigint] {
    const below = cached(this, 'accumulate')
    const upTo = (x: number): bigint =>
      below[Math.max(0, Math.min(Math.floor((Math.floor(x) - this.lowest) / this.unit) + 1, below.length - 1))]
    return [upTo(b) - upTo(a), below[below.length - 1]]
  }

  findMoments(): Moments {
    return momentsOf(cached(this, 'accumulate'), this.highest, this.unit)
  }
  override sumEntropy(): number {
    return entropyOf(cached(this, 'accumulate'))
  }
}
