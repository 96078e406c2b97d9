import type { Source } from '../../../core/state/source.js'
import type { Case } from '../../case/case.js'
import type { Chooser } from '../../case/chooser.js'
import { happens } from '../explorer/dice.js'
import { exploring } from '../explorer/explorer.js'
import { Climber } from './climber.js'
import { ConstantChooser } from './constant-chooser.js'
import type { Constants } from './constants.js'
import { Corpus } from './corpus.js'
import { mutated, type Supplies } from './mutation.js'
import { Specimen } from './specimen.js'
import { NO_EVIDENCE, operandsOf, type Site, type Watcher } from './watcher.js'

/** The first cases are all new, so that there is something to choose from. */
const OPENING = 10
/** Up to this many cases the explorer keeps most of them, since it finds the shallow bugs soonest. */
const EARLY = 100
/** The share of the cases that climb the test's own score. */
const TARGET_SHARE = 0.8
/** The most comparisons that are climbed at one time, and the longest log of a case to climb from. */
const MAX_GOALS = 64
const MAX_GOAL_SIZE = 6000
/** A comparison that has had this many cases gets few more. */
const PATIENCE = 100

/** A comparison with an outcome that no case has had. Its score is minus the distance to that outcome. */
interface Goal {
  readonly climber: Climber
  /** The outcomes that the site had had when the climb began. */
  readonly seen: number
  /** Whether the distance has differed between cases. If not, the input may have no part in it. */
  varies: boolean
}

/** Why a case is worth keeping: it did something that none before it did, or it has the highest score so far. */
export interface Merit {
  readonly isNew: boolean
  readonly isBest: boolean
}

/** Decides how each case is made: anew, with constants, from a kept case, or on the way to a higher score. */
export class Director implements Supplies {
  readonly corpus: Corpus
  readonly goals = new Map<Site, Goal>()
  target: Climber | null = null
  /** The climber that asked for the case that is running. */
  asker: Climber | null = null
  /** The cases so far, discarded ones included. */
  count = 0

  /** Whether cases are kept and mutated, for the code that they reach and for their labels. */
  readonly mutates: boolean

  constructor(
    readonly source: Source,
    readonly constants: Constants,
    readonly watcher: Watcher | null,
    isHunt: boolean,
  ) {
    this.mutates = isHunt || watcher !== null
    this.corpus = new Corpus(source)
  }

  readonly donor = (): Specimen | undefined => this.corpus.pick()

  ask(climber: Climber): Chooser {
    this.asker = climber
    return climber.next()
  }

  /** The climber of the comparison that has had the fewest cases. */
  neediest(): Climber | undefined {
    let least: Climber | undefined
    for (const { climber, varies } of this.goals.values()) {
      if (varies && (least === undefined || climber.spent < least.spent)) least = climber
    }
    return least
  }

  /** The chooser for the next case. */
  next(): Chooser {
    const { source, constants, target, count } = this
    this.asker = null
    if (count >= OPENING) {
      if (target !== null && happens(source, this.mutates ? TARGET_SHARE / 1.5 : TARGET_SHARE)) return this.ask(target)
      if (this.corpus.features.length > 0 && happens(source, count < EARLY ? 0.3 : 0.75)) {
        const goal = this.neediest()
        if (goal !== undefined && happens(source, goal.spent < PATIENCE ? 0.5 : 0.15)) return this.ask(goal)
        const specimen = this.corpus.pick()
        if (specimen !== undefined) return mutated(specimen, this)
      }
    }
    const gathered = this.watcher !== null && count < EARLY ? 0.15 : 0.4
    const share = constants.given.length > 0 ? 0.6 : constants.size > 0 ? gathered : 0
    return happens(source, share) ? new ConstantChooser(exploring(source), constants, source) : exploring(source)
  }

  /** Tells `climber` the score of this case. The result is whether it is better than any before. */
  tell(climber: Climber, score: number, specimen: () => Specimen): boolean {
    const isOwn = climber === this.asker
    const isBetter = score > climber.score
    if (isOwn) climber.heard = score
    if (isBetter || (isOwn && score === climber.score)) climber.accept(specimen(), score, isOwn)
    return isBetter
  }

  /** Makes room for a goal by dropping one that has had its chance. */
  hasRoom(): boolean {
    if (this.goals.size < MAX_GOALS) return true
    for (const [site, { climber, varies }] of this.goals) {
      if (varies ? climber.spent > PATIENCE : this.source.below(16) === 0) return this.goals.delete(site)
    }
    return false
  }

  /** Hears how near this case came at one comparison. */
  approach(site: Site, specimen: () => Specimen): void {
    const score = -site.distance
    let goal = this.goals.get(site)
    if (goal !== undefined && goal.seen !== site.seen) {
      this.goals.delete(site)
      goal = undefined
    }
    if (!(score > -Infinity) || (goal === undefined && !this.hasRoom())) return
    const climber = goal?.climber ?? new Climber(specimen(), score, 0, this)
    const before = goal?.climber.best
    if (goal === undefined) this.goals.set(site, { climber, seen: site.seen, varies: false })
    else goal.varies ||= score !== climber.score
    this.tell(climber, score, specimen)
    if (climber.best !== before) climber.operands = operandsOf(site.nearA, site.nearB)
  }

  /** Hears of a case that has ended. */
  hear({ status, log, labels, score }: Case): Merit {
    this.count++
    const { watcher } = this
    const isValid = status === 'passed'
    const merit = { isNew: false, isBest: false }
    if (!isValid && status !== 'discarded') return merit
    let made: Specimen | undefined
    const specimen = (): Specimen => {
      made ??= new Specimen(log, isValid, watcher?.evidence() ?? NO_EVIDENCE)
      return made
    }
    if (this.mutates) {
      merit.isNew = this.corpus.hear([...(watcher?.features() ?? []), ...(labels ?? [])], log.length, isValid, specimen)
    }
    if (watcher !== null && log.length <= MAX_GOAL_SIZE) {
      for (const site of watcher.reached) if (site.possible > 0) this.approach(site, specimen)
    }
    if (isValid && score > -Infinity) {
      this.target ??= new Climber(specimen(), -Infinity, undefined, this)
      merit.isBest = this.tell(this.target, score, specimen)
    }
    return merit
  }
}
