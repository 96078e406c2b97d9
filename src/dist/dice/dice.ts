import { describe, rangeError } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { logOfRatio, ratio } from '../../math/elementary/ratio.js'
import { cached } from '../cache.js'
import { type DiscreteDistribution, IntegerDistribution } from '../discrete-distribution.js'
import { formatRoll, type Pool, parseRoll, type Roll } from './notation.js'
import { entropyOf, type Moments, momentsOf } from './summary.js'
import { countWays, workOf } from './ways.js'

/** The parameters of a distribution from `dice`. */
export interface DiceParams {
  /** The notation in its plainest spelling, which `dice` reads. */
  readonly notation: string
}

/** About a second. */
const MAX_WORK = 2e7

/**
 * The sum that dice notation describes, with exact odds. `2d6` is two dice of six sides, `d%` has 100 sides, and `dF`
 * shows -1, 0 or 1. `kh3` and `kl3` keep the three highest or lowest, and `dh1` and `dl1` drop one. Terms are added and
 * subtracted, and may be multiplied by a number. Each die is drawn as by `int(1, sides)`, from left to right.
 * @example
 * const strength = dice('4d6kh3+2')
 * strength.pmf(20) // 21/1296
 */
export function dice(notation: string): DiscreteDistribution<DiceParams> {
  const roll = parseRoll(notation)
  const unit = roll.pools.reduce((divisor, { factor }) => commonDivisor(divisor, Math.abs(factor)), 0) || 1
  if (workOf(roll.pools, unit) > MAX_WORK) {
    throw rangeError(`dice: ${describe(notation)} has too many outcomes to count; add up several smaller rolls`)
  }
  return new Dice(roll, unit)
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b))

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

class Dice extends IntegerDistribution<DiceParams> {
  readonly name = 'dice'

  constructor(
    readonly roll: Roll,
    /** Any two values differ by a multiple of this. */
    readonly unit: number,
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
    return { notation: formatRoll(this.roll) }
  }
  override shownArguments(): unknown[] {
    return [formatRoll(this.roll)]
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
  /** How many outcomes give more than `a` and at most `b`. */
  outcomes(a: number, b: number): bigint {
    const below = cached(this, 'accumulate')
    const upTo = (x: number): bigint =>
      below[Math.max(0, Math.min(Math.floor((Math.floor(x) - this.lowest) / this.unit) + 1, below.length - 1))]
    return upTo(b) - upTo(a)
  }
  get total(): bigint {
    return this.outcomes(-Infinity, Infinity)
  }

  findMoments(): Moments {
    return momentsOf(cached(this, 'accumulate'), this.highest, this.unit)
  }
  get mean(): number {
    return cached(this, 'findMoments').mean
  }
  get variance(): number {
    return cached(this, 'findMoments').variance
  }
  get skewness(): number {
    return cached(this, 'findMoments').skewness
  }
  get excessKurtosis(): number {
    return cached(this, 'findMoments').excessKurtosis
  }
  override sumEntropy(): number {
    return entropyOf(cached(this, 'accumulate'))
  }

  pmfAt(k: number): number {
    return this.between(k - 1, k)
  }
  logPmfAt(k: number): number {
    return logOfRatio(this.outcomes(k - 1, k), this.total)
  }
  cdfAt(k: number): number {
    return this.between(-Infinity, k)
  }
  sfAt(k: number): number {
    return this.between(k, Infinity)
  }
  override logFarCdf(x: number): number {
    return logOfRatio(this.outcomes(-Infinity, x), this.total)
  }
  override logFarSf(x: number): number {
    return logOfRatio(this.outcomes(x, Infinity), this.total)
  }
  override between(a: number, b: number): number {
    return ratio(this.outcomes(a, b), this.total)
  }
}
