import { checkFunction, checkNames } from '../../check/arguments.js'
import { rangeError, refuseNumber, refuseRange } from '../../check/errors.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { Atoms } from './atoms.js'

/** The parameters of `fromPmf`. */
export interface FromPmfParams {
  /** The probability of the whole number k, or any weight in proportion to it: finite and at least 0. */
  readonly pmf: (k: number) => number
  /** The least value: a safe integer or `-Infinity`. Default 0. */
  readonly min?: number
  /** The greatest value: a safe integer or `Infinity`. Default `Infinity`. */
  readonly max?: number
}

type Filled = Required<FromPmfParams>

const FN = 'fromPmf'
const NAMES = ['pmf', 'min', 'max']
const MOST_VALUES = 4_194_304
const LEAST_GAP = 1024
/** Past a gap, `pmf` is tried this many times in each stretch as long as all before it, at the least. */
const PROBES = 64

/**
 * The distribution on the whole numbers from `min` to `max` with probabilities in proportion to `pmf`, drawn in O(1)
 * from an alias table. `pmf` is called here, for at most 2^22 numbers, and never later. Towards an
 * infinite end it is read until its weights have died out, so a tail that falls only as a power needs a finite end.
 * @example
 * const loadedDie = fromPmf({ pmf: (k) => k, min: 1, max: 6 })
 */
export function fromPmf(params: FromPmfParams): DiscreteDistribution<Filled> {
  checkNames(FN, params, NAMES)
  const { pmf, min = 0, max = Infinity } = params
  checkFunction(FN, 'pmf', pmf)
  if (min !== -Infinity && !Number.isSafeInteger(min)) refuseNumber(FN, 'min', 'a safe integer or -Infinity', min)
  if (max !== Infinity && !Number.isSafeInteger(max)) refuseNumber(FN, 'max', 'a safe integer or Infinity', max)
  if (max < min) refuseRange(FN, 'max', `at least min (${min})`, max)
  const given = { pmf, min: min + 0, max: max + 0 }
  const table = max - min < Infinity ? readRange(given) : readTails(given)
  if (table.length === 0) {
    const where = max - min < Infinity ? `from ${min} to ${max}` : `of the ${MOST_VALUES} that were tried`
    throw rangeError(`${FN}: pmf must be above 0 for some number ${where}, got only 0`)
  }
  return new FromPmf(given, table.values, table.weights)
}

/** The numbers that have weight, in the order in which they were read. */
class Table {
  values: number[] = []
  weights: number[] = []
  greatest = 0
  total = 0

  get length(): number {
    return this.values.length
  }

  add(k: number, weight: number): void {
    if (!(typeof weight === 'number' && weight >= 0 && weight < Infinity)) {
      refuseNumber(FN, `pmf(${k})`, 'a finite number of at least 0', weight)
    }
    if (weight === 0) return
    this.values.push(k)
    this.weights.push(weight)
    this.total += weight
    this.greatest = Math.max(this.greatest, weight)
  }
}

function readRange({ pmf, min, max }: Filled): Table {
  if (max - min >= MOST_VALUES) {
    refuseRange(FN, 'max', `less than ${MOST_VALUES} above min (${min}), or Infinity for weights that die out`, max)
  }
  const table = new Table()
  for (let k = min; k <= max; k++) table.add(k, pmf(k))
  return table
}

/** The weight of k, or NaN where `pmf` fails. It need not work far past its last weight: a recursion may be too deep. */
function tryPmf(pmf: Filled['pmf'], k: number): number {
  try {
    const weight = Number.isSafeInteger(k) ? pmf(k) : NaN
    return typeof weight === 'number' ? weight : NaN
  } catch {
    return NaN
  }
}

/** The reading of one infinite side, outwards from `start`. */
class Tail extends Table {
  count = 0
  /** How many numbers had been read when the last weight was met, or will have been at one seen past a gap. */
  reach = 0
  hasEnded = false
  /** Whether it ended in a run of zeros, past which there may be more weight. */
  isInGap = false

  constructor(
    readonly start: number,
    readonly step: number,
  ) {
    super()
  }

  /** Reads one more number. `greatest` is the greatest weight of both sides. */
  read(pmf: Filled['pmf'], greatest: number): void {
    const k = this.start + this.step * this.count++
    if (!Number.isSafeInteger(k)) refuseRange(FN, 'each number that pmf is read at', 'a safe integer', k)
    const weight = pmf(k)
    // A formula such as x^k / k! ends in Infinity / Infinity, long after its weights have ceased to count.
    this.hasEnded = Number.isNaN(weight) && this.weights[this.length - 1] < 1e-20 * greatest
    this.isInGap = false
    if (this.hasEnded) return
    this.add(k, weight)
    if (weight > 0) this.reach = Math.max(this.reach, this.count)
    else this.isInGap = greatest > 0 && this.count - this.reach >= Math.max(LEAST_GAP, this.reach)
    this.hasEnded = this.isInGap
  }

  /**
   * Looks for weight past the gap, and reopens the side if there is some. Every number is tried only if `isShort` and the
   * weights broke off: those that dwindled come from a formula, such as x^k / k!, that may be slow far out.
   */
  lookPastGap(pmf: Filled['pmf'], greatest: number, isShort: boolean): void {
    if (!this.isInGap) return
    this.isInGap = false
    const triesAll = isShort && !(this.weights[this.length - 1] < 1e-20 * greatest)
    for (let at = this.count; at < MOST_VALUES; at += triesAll ? 1 : Math.ceil(at / PROBES)) {
      const weight = tryPmf(pmf, this.start + this.step * at)
      if (weight === 0) continue
      if (weight > 0 && weight < Infinity) {
        this.reach = at + 1
        this.hasEnded = false
      }
      return
    }
  }

  /** Whether the outer half of what was read is too light to show in any moment up to the fourth. */
  hasFaded(greatest: number): boolean {
    if (this.reach > this.count) return false
    return this.values.every((k, i) => 2 * Math.abs(k - this.start) < this.count || this.weights[i] < 1e-45 * greatest)
  }
}

function readTails({ pmf, min, max }: Filled): Table {
  const up = new Tail(min > -Infinity ? min : 0, 1)
  const down = new Tail(max < Infinity ? max : -1, -1)
  up.hasEnded = max < Infinity
  down.hasEnded = min > -Infinity
  const greatest = (): number => Math.max(up.greatest, down.greatest)
  while (!(up.hasEnded && down.hasEnded) && up.count + down.count < MOST_VALUES) {
    if (!up.hasEnded) up.read(pmf, greatest())
    if (!down.hasEnded) down.read(pmf, greatest())
    if (!(up.hasEnded && down.hasEnded)) continue
    // Weights that sum to less than 1 may be probabilities, with the rest still to come.
    const isShort = up.total + down.total < 1 - 1e-12
    for (const tail of [up, down]) tail.lookPastGap(pmf, greatest(), isShort)
  }
  for (const tail of [up, down]) {
    if (tail.hasEnded || tail.hasFaded(greatest())) continue
    const last =
      tail.reach > tail.count
        ? `weight at ${tail.start + tail.step * (tail.reach - 1)}`
        : `${tail.weights[tail.length - 1]} at ${tail.values[tail.length - 1]}`
    const end = tail === up ? 'max' : 'min'
    throw rangeError(`${FN}: pmf must die out within ${MOST_VALUES} numbers, got ${last}; give a finite ${end}`)
  }
  up.values = down.values.reverse().concat(up.values)
  up.weights = down.weights.reverse().concat(up.weights)
  return up
}

class FromPmf extends Atoms<Filled> {
  readonly name = FN

  constructor(
    readonly given: Filled,
    values: number[],
    weights: number[],
  ) {
    super(values, weights)
  }

  get params(): Filled {
    return { ...this.given }
  }
  override get connected(): boolean {
    return this.highest - this.lowest === this.values.length - 1
  }
  override get isIntegerRange(): boolean {
    return this.connected
  }
}
