import { checkFunction, checkInteger, checkNames } from '../../check/arguments.js'
import { rangeError, refuseNumber } from '../../check/errors.js'
import { checkRandom, type Random } from '../../core/random/random.js'
import { areTooMany, hasRealOutcomes, isSteady, probe } from './audit.js'
import { Chains } from './chains.js'
import { isObject, outcomeIndex } from './equality.js'
import { Merger } from './merge.js'
import { type Odds, Outcomes } from './outcomes.js'
import { Budget, MAX_PATHS, Paths } from './paths.js'
import { nameOf, Overflow, UNSOUND, unsteady } from './refusals.js'
import { Table } from './table.js'

/** The options of `odds`. */
export interface OddsOptions<A> {
  /**
   * Outcomes with equal keys count as one, for which the first that was found stands. Without it, arrays, plain objects,
   * typed arrays, dates, maps and sets are compared by their contents, and other objects by identity.
   */
  readonly key?: ((value: A) => unknown) | undefined
  /** The most probability that may be left unreached, where paths never end. 1e-12 by default. */
  readonly tolerance?: number | undefined
  /** The most paths to walk, 2 million by default and at most 2^24. */
  readonly maxPaths?: number | undefined
}

/** A program with no more paths than this is walked path by path, which takes nothing about its functions on trust. */
const FEW_PATHS = 20_000
/** The most keys that a `Map` holds in V8. */
const MOST_PATHS = 16_777_216

/** One call of `odds`. */
class Search {
  readonly chains = new Chains()

  constructor(
    readonly random: Random<unknown>,
    readonly key: ((value: never) => unknown) | undefined,
    readonly tolerance: number,
    readonly maxPaths: number,
  ) {}

  /** Walks the paths down to a cutoff, and again down to a lower one until little enough is lost. */
  deepen(walk: (cutoff: number, table: Table) => void): Table {
    const { tolerance } = this
    for (let cutoff = Math.min(tolerance, 0.1) / 64; ; ) {
      const table = new Table(outcomeIndex(), this.key)
      walk(cutoff, table)
      if (table.lost <= tolerance) return table
      if (cutoff === 0) throw new Overflow(nameOf(this.random))
      cutoff *= tolerance / table.lost / 8
    }
  }

  plain(maxPaths: number): Table {
    const isQuick = maxPaths < this.maxPaths
    return this.deepen((cutoff, table) =>
      new Paths(this.random, new Budget(maxPaths, this.tolerance, isQuick), cutoff).fill(table),
    )
  }

  merged(): Table {
    const { chains } = this
    for (;;) {
      chains.isVoid = chains.hasViews = false
      try {
        const table = this.deepen((cutoff, outcomes) => {
          new Merger(new Budget(this.maxPaths, this.tolerance), chains, this.key).solve(this.random, cutoff, outcomes)
          // An outcome that cannot be opened, such as a function, may hold a view and read it later.
          if (chains.hasViews && outcomes.index.equality.hasMissed) chains.giveUp()
          if (chains.isVoid) throw UNSOUND
        })
        if (!hasRealOutcomes(this.random, table)) throw UNSOUND
        const { values } = table
        for (const [i, value] of values.entries()) if (isObject(value)) values[i] = chains.arrays.get(value) ?? value
        return table
      } catch (error) {
        if (!chains.isVoid) throw error
      }
    }
  }

  run(): Table {
    const { random, maxPaths, tolerance } = this
    const masses = probe(random)
    if (!isSteady(random, false)) throw unsteady()
    if (!areTooMany(masses, FEW_PATHS / 16)) {
      try {
        return this.plain(Math.min(FEW_PATHS, maxPaths))
      } catch (error) {
        if (!(error instanceof Overflow)) throw error
      }
    }
    try {
      if (isSteady(random, true)) return this.merged()
    } catch (error) {
      if (error !== UNSOUND) throw error
    }
    try {
      if (tolerance > 1e-3 || !areTooMany(masses, maxPaths)) return this.plain(maxPaths)
    } catch (error) {
      if (!(error instanceof Overflow)) throw error
    }
    throw new Overflow(
      nameOf(random),
      'its paths cannot merge while a function changes what another reads, so make them pure, ',
    )
  }
}

/** Numbers rising, and anything else by falling probability. */
function orderOf({ index: { keys }, masses }: Table): number[] {
  const order = masses.map((_, i) => i).filter((i) => masses[i] > 0)
  const numbers = keys as number[]
  const areNumbers = keys.every((key) => typeof key === 'bigint' || (typeof key === 'number' && !Number.isNaN(key)))
  return order.sort(areNumbers ? (i, j) => (numbers[i] < numbers[j] ? -1 : 1) : (i, j) => masses[j] - masses[i])
}

/**
 * The exact distribution of a discrete `Random`, found by walking its paths. A `filter` conditions. A continuous draw,
 * or more paths than `maxPaths`, is refused.
 * @example
 * const damage = odds(dice('2d6').map((x) => x + 1))
 * damage.pmf(8) // 1/6
 * console.log(String(damage))
 */
export function odds<A>(random: Random<A>, options: OddsOptions<A> = {}): Odds<A> {
  checkRandom('odds', 'random', random)
  checkNames('odds', options, ['key', 'tolerance', 'maxPaths'])
  const { key, tolerance = 1e-12, maxPaths = MAX_PATHS } = options
  if (key !== undefined) checkFunction('odds', 'key', key)
  if (!(typeof tolerance === 'number' && tolerance >= 0 && tolerance < 1)) {
    refuseNumber('odds', 'tolerance', 'a number of at least 0 and below 1', tolerance)
  }
  checkInteger('odds', 'maxPaths', maxPaths, 1, MOST_PATHS)
  let table: Table
  try {
    table = new Search(random, key, tolerance, maxPaths).run()
  } catch (error) {
    if (!(error instanceof Overflow)) throw error
    const advice =
      error.advice || 'carry a small state from step to step with iterate or a chain of flatMap, so that paths merge, '
    throw rangeError(
      `odds: ${error.part} has more paths than maxPaths (${maxPaths}) allows; ${advice}` +
        'raise maxPaths or tolerance, or estimate the odds from a sample',
    )
  }
  const order = orderOf(table)
  const { values, masses, lost } = table
  return new Outcomes(
    order.map((i) => values[i] as A),
    order.map((_, i) => i),
    order.map((i) => masses[i]),
    lost,
    key,
  )
}
