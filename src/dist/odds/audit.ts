// Conditioning takes it that a refused try changes nothing, and merging that no draw changes what a later one sees.
// No function can be proved pure from outside, so both are put to the test, on paths that a fixed seed picks.
import type { Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import { dataParts, Equality } from './equality.js'
import { indicesOf } from './options.js'
import { MAX_PATHS } from './paths.js'
import { DEAD_END } from './refusals.js'
import type { Table } from './table.js'
import { type Frame, type Uneven, Walk } from './walk.js'

/** A run ends after this many nodes and choices, or this many refused tries in a row. What it has seen still counts. */
const MOST_WORK = 20_000
const MOST_TRIES = 100
/** A part with more choices than this is drawn a second time only now and then, which keeps a run linear. */
const SHORT = 8

interface Try {
  readonly start: number
  readonly mass: number
  tries: number
}

/** Follows one random path and logs it, less its refused tries and decoys. Given a log, it follows and checks that. */
class Run extends Walk {
  readonly contents = new Equality(dataParts)
  readonly log: unknown[]
  readonly mostWork = MOST_WORK
  read = 0
  isFaithful = true
  /** About the probability of the path. */
  mass = 1
  inDecoy = false

  /** @param hasDecoys Whether each part is drawn again after it has given its value, and that second value dropped. */
  constructor(
    readonly source: Source,
    readonly hasDecoys: boolean,
    readonly script?: unknown[],
  ) {
    super()
    this.log = script ?? []
  }

  /** Logs what `make` gives, or else reads the next entry of the script. */
  entry<A>(make: () => A): A {
    if (this.halted !== undefined) throw this.halted.cause
    if (this.script) return this.read < this.log.length ? (this.log[this.read++] as A) : this.halt(DEAD_END)
    if (++this.work > MOST_WORK) this.halt(DEAD_END)
    const value = make()
    this.log.push(value)
    return value
  }

  /** Logs `fact`, or checks it against the script. */
  note(fact: number): void {
    if (this.entry(() => fact) !== fact) this.diverge()
  }

  tooLong(): unknown {
    return DEAD_END
  }

  diverge(): never {
    this.isFaithful = false
    return this.halt(DEAD_END)
  }

  even(count: number): number {
    this.note(count)
    this.mass /= count
    return this.entry(() => this.source.int(0, Math.min(count - 1, Number.MAX_SAFE_INTEGER)))
  }

  uneven(choice: Uneven): unknown {
    this.note(-1)
    return this.entry(() => {
      const { source } = this
      if ('drawFrom' in choice) {
        const x = choice.drawFrom(source, 0)
        this.mass *= choice.massAt(x)
        return x
      }
      if (!('masses' in choice) && choice.max >= MAX_PATHS && !choice.weights) this.halt(DEAD_END)
      const { values, masses } = 'masses' in choice ? choice : indicesOf(choice, Infinity)
      this.work += values.length >> 6
      let i = 0
      // A search for hidden state takes rare branches as often as common ones, half of the time.
      if (this.hasDecoys && source.below(2) === 0) i = source.below(values.length)
      else for (let u = source.float() - masses[0]; u >= 0 && i + 1 < values.length; ) u -= masses[++i]
      this.mass *= masses[i]
      return values[i]
    })
  }

  enter(): Try {
    return { start: this.log.length, mass: this.mass, tries: 0 }
  }

  judge(state: Try, passed: boolean): void {
    state.tries++
    // A filter that needs n tries makes its values about n times as likely. The guess errs toward likely.
    if (passed) this.mass = Math.min(state.mass, this.mass * (2 * state.tries - 1))
    if (this.script) {
      if (this.entry(() => false) !== true || !passed) this.diverge()
    } else if (passed) this.log.push(true)
    else {
      this.log.length = state.start
      if (state.tries === MOST_TRIES) this.halt(DEAD_END)
      this.mass = state.mass
    }
  }

  visit(node: Random<unknown>, _isPart: boolean): Random<unknown> {
    if (!this.inDecoy) this.push('audit', node, undefined, this.log.length)
    return node
  }

  override audit({ node, count: start }: Frame, value: unknown): void {
    const { log, mass } = this
    const end = log.length
    this.note(this.contents.hash(value, 32))
    // The parts of `recursive` keep state on purpose, and are never merged. After the root, nothing is left to disturb.
    if (!this.hasDecoys || this.brackets > 0 || this.stack.length === 0) return
    if (this.source.below(end - start + 1) >= 4 * SHORT) return
    this.inDecoy = true
    try {
      this.draw(node)
    } finally {
      this.inDecoy = false
      this.mass = mass
      log.length = end + 1
    }
  }

  /** Follows the path to its end, or as far as a run goes. */
  through(random: Random<unknown>): this {
    try {
      this.note(this.contents.hash(this.draw(random)))
    } catch (error) {
      if (error === DEAD_END) return this
      if (this.halted !== undefined) throw error
      // An error that only a decoy or a script brings about is a sign of hidden state. A real one comes up again.
      if (this.hasDecoys || this.script) this.isFaithful = this.hasDecoys && !this.isDisturbed(random)
      else throw error
    }
    return this
  }

  /** Whether the path that has just thrown gets by without its decoys. */
  isDisturbed(random: Random<unknown>): boolean {
    return new Run(this.source, false, this.log).through(random).isFaithful
  }
}

/** Puts a table in the place of a part of a program, or returns the part. */
type Substitute = (node: Random<unknown>, isPart: boolean, brackets: number) => Random<unknown>

/** A run that is only after the probability of its path, and so looks at no value. */
class Probe extends Run {
  constructor(
    source: Source,
    readonly substitute?: Substitute,
  ) {
    super(source, false)
  }

  override visit(node: Random<unknown>, isPart: boolean): Random<unknown> {
    try {
      return this.substitute?.(node, isPart, this.brackets) ?? node
    } catch (error) {
      return this.halt(error)
    }
  }

  /** The value of the path, in an array that is empty if the run ended before the path did. */
  attempt(random: Random<unknown>): unknown[] {
    try {
      return [this.draw(random)]
    } catch (error) {
      if (error !== DEAD_END) throw error
      return []
    }
  }
}

/** The probabilities of some random paths, rising. A part with no odds is refused here, if a path meets it. */
export function probe(random: Random<unknown>, substitute?: Substitute): number[] {
  const source = seed(0).toSource()
  const probes = Array.from({ length: 9 }, () => new Probe(source, substitute))
  for (const run of probes) run.attempt(random)
  return probes.map((run) => run.mass).sort((a, b) => a - b)
}

/**
 * Whether `table` has the outcomes of some real draws. Merging runs every branch on the same closures, so state that
 * only a rare branch sets, and that no random path has shown, ends up in the outcomes of common ones.
 */
export function hasRealOutcomes(random: Random<unknown>, { index, key, lost }: Table): boolean {
  // A real draw could be unreached, or a new object that is compared by identity.
  if (lost > 1e-6 || index.equality.hasMissed) return true
  const source = seed(2).toSource()
  const values = Array.from({ length: 9 }, () => new Probe(source).attempt(random)).flat()
  return values.every((value) => index.find(key === undefined ? value : key(value as never), false) >= 0)
}

/** Whether random paths give the same values again when their refused tries, and any decoys, are left out. */
export function isSteady(random: Random<unknown>, hasDecoys: boolean): boolean {
  const source = seed(1).toSource()
  for (let runs = 0, work = 0; runs < 100 && (runs < 4 || work < MOST_WORK / 4); runs++) {
    const first = new Run(source, hasDecoys).through(random)
    if (!first.isFaithful || !new Run(source, false, first.log).through(random).isFaithful) return false
    work += first.work
  }
  return true
}

/**
 * Whether paths of these probabilities show that there are more than `maxPaths`. If there were not, at most 1 in 16
 * would be as unlikely as the test asks, and 7 of 9 such would come up about once in 8 million programs.
 */
export const areTooMany = (masses: readonly number[], maxPaths: number): boolean => masses[6] * 16 * maxPaths < 1
