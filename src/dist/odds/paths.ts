import { rangeError } from '../../check/errors.js'

import type { Random } from '../../core/random/random.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { WeightSum } from '../../math/elementary/weight-sum.js'
import type { Distribution } from '../distribution.js'
import { atomsOf, indicesOf } from './options.js'
import { DEAD_END, nameOf, Overflow, unsteady } from './refusals.js'
import type { Trial } from './rewrites.js'
import { type Options, Solved, type Table } from './table.js'
import { type Uneven, Walk } from './walk.js'

/** The default `maxTries` of a filter. It guards against a test that nothing passes, and is no part of the odds. */
const ENDLESS = 1e7
/** For each path that is allowed: the choices and nodes that may be replayed, and the words that outcomes may take. */
const WORK = 40
const WORDS = 14
/** After this many choices and nodes, a walk asks whether it can end. */
const LONG_WALK = 100_000
/** The default of `maxPaths`. A lower one lowers only the count of paths. */
export const MAX_PATHS = 2_000_000

/** The limits of one attempt, and what it has used of them. */
export class Budget {
  paths = 0
  work = 0
  readonly most: number

  constructor(
    readonly maxPaths: number,
    readonly tolerance: number,
    readonly isQuick = false,
  ) {
    this.most = isQuick ? maxPaths : Math.max(maxPaths, MAX_PATHS)
  }

  isSpent(table: Table): boolean {
    return ++this.paths > this.maxPaths || this.work > WORK * this.most || table.index.size > WORDS * this.most
  }
}

/** A choice on the current path: the option that is taken, of `count`. Without `options` all are equally likely. */
interface Fork {
  at: number
  count: number
  readonly options: Options | undefined
  readonly measure: Measure | undefined
  /** How many other options this fork and those before it have. Each is at least one path. */
  readonly others: number
}

/**
 * What the tries of a filter come to. Option 0 of its fork walks them up to the test, to learn this. Option 1 walks them
 * again, scaled so that those that pass sum to 1, and goes on. Option 2 gives up.
 */
interface Measure {
  readonly passed: WeightSum
  readonly refused: WeightSum
  readonly lost: WeightSum
}

/** Walks every path of a program, depth first. Each starts again from the root, since a coroutine cannot be copied. */
export class Paths extends Walk {
  readonly trail: Fork[] = []
  readonly mostWork: number
  depth = 0
  /** The probability of the path so far; or, while a filter is measured, that of its try. */
  mass = 1
  /** The probability with no filter scaled. It decides where a path is cut, the same in both walks of a filter. */
  reach = 1
  /** What the last filter of the path made of its try. */
  verdict = true
  /** Whether the path is being walked a second time, and so has been counted. */
  isRepeat = false
  readonly lostInAll = new WeightSum()
  lost = this.lostInAll
  /** The table of an earlier stage. Its rare values are known already, so they are followed as far as any. */
  input: Options | undefined
  atoms: Map<Distribution, { cut: number; options: Options }> | undefined

  /** @param cutoff A path that is less likely than this makes no further choice, and counts as lost. */
  constructor(
    readonly root: Random<unknown>,
    readonly budget: Budget,
    readonly cutoff: number,
  ) {
    super()
    this.mostWork = budget.most
  }

  /** Adds every path to `table`. */
  fill(table: Table): Table {
    const { trail, budget } = this
    for (let work = 0; ; ) {
      const value = this.follow()
      if (this.halted === undefined) table.add(this.keep(value), this.mass)
      if (this.depth !== trail.length) throw unsteady()
      budget.work += this.work + this.depth
      const isLong = work < LONG_WALK && work + this.work + this.depth >= LONG_WALK
      work += this.work + this.depth
      if (budget.isSpent(table) || (isLong && !this.goesOn())) throw new Overflow(this.name())
      while (trail.length > 0 && ++trail[trail.length - 1].at >= trail[trail.length - 1].count) trail.pop()
      if (trail.length === 0) break
    }
    table.lost = this.lostInAll.high
    return table.close()
  }

  /** Runs the program along the trail, and on from its end by the first option of each choice. */
  follow(): unknown {
    this.depth = this.work = 0
    this.mass = this.reach = 1
    this.lost = this.lostInAll
    this.halted = this.sampler = undefined
    try {
      return this.draw(this.root)
    } catch (error) {
      if (error !== DEAD_END) throw error
      return undefined
    }
  }

  /** What to call the program in an error. A sampler such as a shuffle has no name, so its choices describe it. */
  name(): string {
    const name = nameOf(this.root)
    const { trail } = this
    if (name !== 'a sampler' || trail.length === 0) return name
    return `a sampler that makes ${trail.length} or more choices, the first among ${trail[0].count} values,`
  }

  /** The value of a path, as the table is to hold it. */
  keep(value: unknown): unknown {
    return value
  }

  /** Whether a walk that has become long is to go on. */
  goesOn(): boolean {
    return true
  }

  visit(node: Random<unknown>, _isPart: boolean): Random<unknown> {
    return node
  }

  tooLong(): Overflow {
    return new Overflow(nameOf(this.root), 'make sure that it ends, ')
  }

  credit(sum: WeightSum, mass: number): void {
    if (!this.isRepeat) sum.add(mass)
  }

  /** Checks the end of the trail before a new choice is added to it. */
  extend(): void {
    if (this.halted !== undefined) throw this.halted.cause
    if (this.depth > this.mostWork) this.halt(this.tooLong())
    if (this.reach >= this.cutoff) return
    this.credit(this.lost, this.mass)
    this.halt(DEAD_END)
  }

  add(count: number, options?: Options, measure?: Measure): void {
    const others = (this.trail.at(-1)?.others ?? 0) + count - 1
    this.trail.push({ at: 0, count, options, measure, others })
    if (others >= this.budget.maxPaths) this.halt(new Overflow(this.name()))
  }

  /** Keeps the program from catching what the search itself throws. */
  guarded<A>(search: () => A): A {
    try {
      return search()
    } catch (error) {
      return this.halt(error)
    }
  }

  even(count: number): number {
    if (count === 1) return 0
    if (this.depth === this.trail.length) {
      this.extend()
      if (count > this.budget.maxPaths) this.halt(new Overflow(`a choice among ${count} values${this.place()}`))
      this.add(count)
    }
    const fork = this.trail[this.depth++]
    if (fork.count !== count) this.halt(unsteady())
    this.mass /= count
    this.reach /= count
    return fork.at
  }

  uneven(choice: Uneven): unknown {
    if (this.depth === this.trail.length) {
      this.extend()
      const options = this.guarded(() => this.optionsOf(choice))
      this.credit(this.lost, this.mass * options.lost)
      if (options.values.length === 0) this.halt(DEAD_END)
      this.add(options.values.length, options)
    }
    const { options, at } = this.trail[this.depth++]
    if (options === undefined) return this.halt(unsteady())
    this.mass *= options.masses[at]
    if (options !== this.input) this.reach *= options.masses[at]
    return options.values[at]
  }

  optionsOf(choice: Uneven): Options {
    if (!('drawFrom' in choice)) return 'masses' in choice ? choice : indicesOf(choice, this.budget.most)
    // The cut depends on the path alone, so that both walks of a filter meet the same options.
    let cut = this.cutoff
    while (cut > 0 && cut * 1024 * this.reach < this.cutoff && cut < 1e-6) cut *= 1024
    cut = Math.min(cut, 0.01)
    this.atoms ??= new Map()
    const known = this.atoms.get(choice)
    if (known?.cut === cut) return known.options
    // Distributions that are built for one path would pile up.
    if (this.atoms.size > 64) this.atoms.clear()
    const options = atomsOf(choice, cut, this.budget.maxPaths)
    this.atoms.set(choice, { cut, options })
    return options
  }

  enter(filter: Trial): Fork | undefined {
    if (this.depth === this.trail.length) {
      this.extend()
      const measure = { passed: new WeightSum(), refused: new WeightSum(), lost: new WeightSum() }
      this.add(2, undefined, measure)
    }
    const fork = this.trail[this.depth++]
    const { measure } = fork
    if (measure === undefined) return this.halt(unsteady())
    if (fork.at === 0) {
      this.mass = 1
      this.lost = measure.lost
      return fork
    }
    const open = measure.passed.high + measure.lost.high
    const tries = filter.maxTries >= ENDLESS && open > 0 ? Infinity : filter.maxTries
    const allOf = (p: number): number => (p === 0 || tries === Infinity ? 0 : exp(tries * Math.min(log(p), 0)))
    // The probability that every try is refused lies between these.
    const least = open === 0 ? 1 : allOf(measure.refused.high)
    const most = open === 0 ? 1 : allOf(measure.refused.high + measure.lost.high)
    if (fork.at === 2) {
      this.mass *= least
      this.reach *= least
      return undefined
    }
    if (this.depth === this.trail.length) {
      if (filter.mayEnd && least > 0) fork.count = 3
      else if (least * this.reach > this.budget.tolerance || open === 0) this.halt(givesUp(filter, least))
      this.credit(this.lost, this.mass * (filter.mayEnd ? most - least : most))
    }
    if (open === 0) this.halt(DEAD_END)
    this.mass *= (1 - most) / open
    return fork
  }

  judge({ at, measure }: Fork, passed: boolean): void {
    this.verdict = passed
    if (at === 0 && measure) this.credit(passed ? measure.passed : measure.refused, this.mass)
    if (at === 0 || !passed) this.halt(DEAD_END)
  }

  /** `node`, or the table that `solve` makes of it. The trail keeps which, so that each node is solved once. */
  remember(node: Random<unknown>, solve: () => Options | undefined): Random<unknown> {
    if (this.depth === this.trail.length) {
      this.extend()
      this.add(1, this.guarded(solve))
    }
    const { options } = this.trail[this.depth++]
    return options === undefined ? node : new Solved(options)
  }
}

function givesUp(filter: Trial, probability: number): Error {
  const { list, maxTries } = filter
  const often = `with a probability of ${probability.toPrecision(2)}`
  if (list) return rangeError(`odds: a unique list falls short of min ${often}; lower min or draw from more values`)
  if (probability === 1) return rangeError(`odds: no value passes ${nameOf(filter)}; loosen the test`)
  return rangeError(`odds: ${nameOf(filter)} throws after ${maxTries} tries ${often}; raise maxTries or leave it out`)
}
