import { type Answer, originOf, scaleOf } from '../choice/range.js'
import type { Choice } from '../choice/trace.js'
import { type Attempt, bisect } from './numbers.js'
import { abs, isAmount, numberKey, offsetOf, placesOf, toWhole } from './order.js'
import type { Search, Task } from './search.js'
import { attemptAll, openChoices } from './value-passes.js'

// Bisection ends at a number that fails while the one below it passes. If the failures are scattered, as by a
// remainder or a bit mask, that is only the start of one run of them. The search here jumps to a lower run, takes the
// distance between two runs for a period, and bisects over the multiples of that.

/** With more numbers than this in a case, only the first get a search, and only a short one. */
const MAX_NUMBERS = 8
/** Every period up to the first is tried for any suspect number, and up to the second if nothing else explains it. */
const SHORT_PERIOD = 32n
const LONG_PERIOD = 1024n
/** Periods from the clock, the calendar and the circle. Powers of two and ten are tried too. */
const COMMON_PERIODS = [60n, 360n, 365n, 1440n, 3600n, 86_400n, 604_800n, 60_000n, 3_600_000n, 86_400_000n]

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b))

/** The powers of `base` from itself up to `limit`. */
function* powers(base: bigint, limit: bigint): Generator<bigint> {
  for (let power = base; power <= limit; power *= base) yield power
}

function* multiples(step: bigint, first: bigint, last: bigint): Generator<bigint> {
  for (let factor = first; factor <= last; factor++) yield factor * step
}

/** The search below one number. It works on distances from the origin, and a negative one lies on the other side. */
class Descent {
  /** The greatest common divisor of the distances between the runs found so far, and the shortest such distance. */
  period = 0n
  shortest = 0n

  /**
   * @param run How many failures in a row were seen at `distance`.
   * @param isScattered Whether a number between two failures is known to pass.
   */
  constructor(
    public distance: bigint,
    public run: bigint,
    public isScattered: boolean,
    readonly attempt: Attempt<bigint>,
  ) {}

  /** Whether `distance` is lower and fails. */
  *lowers(distance: bigint): Task<boolean> {
    if (distance < 0n || distance >= this.distance || (yield* this.attempt(distance)) !== 'kept') return false
    this.distance = distance
    return true
  }

  /** Goes down to the start of this run, with few calls if that is near. */
  *toStartOfRun(): Task {
    let step = 1n
    while (yield* this.lowers(this.distance - step)) step *= 2n
    for (step >>= 1n; step > 0n; step >>= 1n) yield* this.lowers(this.distance - step)
  }

  /** Tries each of `distances` until one fails, and then goes as far down as that jump suggests. */
  *jumps(distances: Iterable<bigint>): Task<boolean> {
    const from = this.distance
    for (const distance of distances) {
      if (!(yield* this.lowers(distance))) continue
      this.isScattered = true
      yield* this.toStartOfRun()
      if (distance - this.distance >= this.run) this.run = distance - this.distance + 1n
      const gap = from - this.distance
      if (this.shortest === 0n || gap < this.shortest) this.shortest = gap
      this.period = gcd(gap, this.period)
      for (const step of new Set([gap, this.period])) {
        const rest = this.distance % step
        const count = yield* bisect(this.distance / step, (n) => this.attempt(rest + n * step))
        this.distance = rest + count * step
      }
      return true
    }
    return false
  }

  /** The distances that lie each of `steps` lower. */
  *below(steps: Iterable<bigint>): Generator<bigint> {
    for (const step of steps) if (step <= this.distance) yield this.distance - step
  }

  /** A few tries that find failures that are dense, or that rest on the last digits or on some bits. */
  *glance(): Generator<bigint> {
    const distance = this.distance
    for (const power of powers(10n, distance)) yield distance % power
    const bits = [...powers(2n, distance)].reverse()
    for (const bit of bits) if (distance & bit) yield distance - bit
    // These gaps are mostly odd and share no factor, so no one period hides from them all.
    yield* this.below(bits.map((bit) => (bit > 2n ? bit - 1n + (bit >> 3n) : bit)))
  }

  /** The periods that programs use, and the smallest numbers. */
  *likely(): Generator<bigint> {
    const distance = this.distance
    for (const power of powers(2n, distance)) yield distance % power
    yield* this.below(multiples(1n, 2n, SHORT_PERIOD))
    yield* this.below([...powers(10n, distance), ...powers(2n, distance), ...COMMON_PERIODS])
    yield* multiples(1n, 0n, SHORT_PERIOD)
    // The distance between two runs may be several periods.
    const divisors = [...multiples(1n, 2n, SHORT_PERIOD)].filter((n) => this.period % n === 0n)
    yield* this.below(divisors.map((n) => this.period / n))
    // A threshold may have cut off the start of the run below.
    if (this.shortest > this.run) yield* this.below([this.shortest - this.run + 1n])
  }

  /** Ever shorter gaps, about 20 for each power of ten, for failures that are known to be scattered. */
  *comb(): Generator<bigint> {
    if (!this.isScattered || this.distance <= 4n * SHORT_PERIOD) return
    for (let gap = (this.distance * 8n) / 9n; gap > SHORT_PERIOD; gap = (gap * 8n) / 9n) yield this.distance - gap
  }

  /** A scan with steps as long as a run, which ends at the next run if that is at most `LONG_PERIOD` steps away. */
  *scan(): Generator<bigint> {
    const { distance, run, shortest } = this
    const count = distance / run
    if (distance <= 4n * SHORT_PERIOD) yield* multiples(1n, 0n, distance)
    // Failures that lie close together, or that bisection hit by chance, are too dense to have hidden from the comb.
    else if (this.isScattered && shortest <= SHORT_PERIOD) return
    else if (count <= LONG_PERIOD) {
      // From below, since the first failure is then the least. After a short jump, only that far down is in doubt.
      if (shortest > 0n && 8n * shortest < distance) yield* this.below(multiples(run, 1n, shortest / run))
      else yield* multiples(run, 0n, count)
    } else if (shortest === 0n || shortest > run * LONG_PERIOD) {
      yield* this.below(multiples(run, SHORT_PERIOD, 2n * SHORT_PERIOD))
      // Every shorter period divides one of these.
      yield* this.below(multiples(run, LONG_PERIOD / 2n, LONG_PERIOD))
    } else yield* this.below(multiples(run, 1n, shortest / run / 2n))
  }
}

/** A number as a whole count of units from its origin. The unit of a fraction is its last place. */
interface Line {
  readonly distance: bigint
  valueAt(distance: bigint): Answer
}

function lineOf({ range, value }: Choice): Line | undefined {
  if (range.kind !== 'real') {
    if (range.kind !== 'integer' && range.kind !== 'bigint') return undefined
    const [origin, sign] = [toWhole(originOf(range)), value < originOf(range) ? -1n : 1n]
    return { distance: sign * (toWhole(value) - origin), valueAt: (distance) => origin + sign * distance }
  }
  if (!Number.isFinite(value)) return undefined
  const { toUnits, fromUnits } = scaleOf(range, placesOf(range, value as number))
  const origin = Math.round(toUnits(originOf(range) as number))
  const offset = toUnits(value as number) - origin
  if (!Number.isSafeInteger(offset)) return undefined
  return { distance: abs(BigInt(offset)), valueAt: (d) => fromUnits(origin + Math.sign(offset) * Number(d)) }
}

/** Whether a number is a bound, or one digit and zeros. The explorer favours those, and so do true limits. */
const isRound = ({ range, value }: Choice): boolean =>
  value === range.min || value === range.max || /^-?\d0+$/.test(`${value}`)

/** Whether bisection came down through so long a `run` of failures that it has most likely met a true boundary. */
function isBoundary(choice: Choice, run: bigint): boolean {
  const { range, value } = choice
  const room = Math.abs(Number(offsetOf(choice) < 0n ? range.min : range.max) - Number(value))
  const [length, distance] = [Number(run) - 1, Number(abs(offsetOf(choice)))]
  return 16 * length > Math.min(distance, Math.max(room, distance / 64)) || (length > LONG_PERIOD && isRound(choice))
}

/** Searches below one number. If nothing makes it suspect, a first glance must show that its failures are scattered. */
function* descend(search: Search, choice: Choice, line: Line, isOneOfFew: boolean): Task {
  const { runs, settled } = search.effort
  const run = runs.get(numberKey(choice)) ?? 1n
  const isSuspect = isOneOfFew && isAmount(choice) && !isBoundary(choice, run) && !settled.has(numberKey(choice))
  const attempt = attemptAll(search, [choice])
  const descent = new Descent(line.distance, run || 1n, run === 0n, (distance) => attempt(line.valueAt(distance)))
  for (;;) {
    if (yield* descent.jumps(descent.glance())) continue
    if (!isSuspect && !descent.isScattered) return
    if ((yield* descent.jumps(descent.likely())) || (yield* descent.jumps(descent.comb()))) continue
    if ((!descent.isScattered && isRound(choice)) || !(yield* descent.jumps(descent.scan()))) break
  }
  const { distance, period } = descent
  settled.add(numberKey(choice, line.valueAt(distance)))
  // One period further may lie on the other side of the origin, and nearer to it.
  if (period > distance) yield* descent.attempt(distance - period)
}

/** Looks below each number for failures that bisection has passed by. */
export function* lowerScattered(search: Search): Task {
  const before = search.best
  const numbers = [...openChoices(search)].filter((choice) => lineOf(choice) !== undefined)
  for (const choice of numbers.slice(0, MAX_NUMBERS)) {
    yield* descend(search, choice, lineOf(choice) as Line, numbers.length <= MAX_NUMBERS)
    if (search.best !== before) return
  }
}
