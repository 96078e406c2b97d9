import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import { Case, MAX_DRAWS, MAX_PARTS } from '../case/case.js'
import { type Chooser, PlainChooser } from '../case/chooser.js'
import type { Item } from '../choice/saved.js'
import { Enumerator, Space } from '../generate/exhaustive.js'
import { exploring } from '../generate/explorer/explorer.js'
import type { Director } from '../generate/guided/director.js'
import { type Fitting, Restorer } from '../generate/restore.js'
import type { Job } from './async.js'
import { Findings } from './findings.js'
import { directorOf, reviewGuidance } from './guidance.js'
import { Hunt } from './hunt.js'
import { Novelty } from './memo.js'
import type { Settings } from './options.js'
import { checkError, failuresText, plural, type Report } from './report.js'
import { quoted, show } from './show.js'
import type { Store } from './store.js'
import { type Body, runCase, startCase } from './test-case.js'

/** A check gives up after this many discarded cases for each of its `runs`, or after the least if that is more. */
const DISCARDS_PER_RUN = 20
const LEAST_DISCARDS = 1000
/** After a failure, at most this many further cases look for other errors. */
const FURTHER_RUNS = 100
/** Spaces are counted up to this size, which bounds the memory of a check with many more runs. */
const MAX_SPACE = 100_000
/** A hunt ends early if it has tried every case, of no more than this many. */
const HUNTED_SPACE = 10_000

const BY_KEY: Fitting = { byOrder: false, fillsPlainly: false }
const FILLING: Fitting = { byOrder: false, fillsPlainly: true }
/** The ways to fit a saved case to an edited test, in order. The first is enough for a test that is unchanged. */
const FITTINGS: readonly Fitting[] = [
  BY_KEY,
  { byOrder: true, fillsPlainly: false },
  FILLING,
  FILLING,
  { byOrder: true, fillsPlainly: true },
]

/** One call of `check`. */
export class Runner {
  runs = 0
  discarded = 0
  readonly labels = new Map<string, number>()
  readonly source: Source
  readonly space: Space
  /** Null while nothing steers the cases but the explorer. */
  director: Director | null = null
  hunt: Hunt | null = null
  /** Null until a case fails. */
  findings: Findings | null = null
  /** The counts when the first case failed. */
  atFailure: Report | null = null

  constructor(
    readonly body: Body,
    readonly settings: Settings,
    readonly store: Store | undefined,
  ) {
    this.source = seed(settings.seed).toSource()
    this.space = new Space(settings.seconds === undefined ? Math.min(settings.runs, MAX_SPACE) : HUNTED_SPACE)
  }

  report(): Report {
    return {
      runs: this.runs,
      discarded: this.discarded,
      exhaustive: this.space.isExhausted,
      seed: this.settings.seed,
      labels: Object.fromEntries(this.labels),
      failures: [],
    }
  }

  fail(reason: string): never {
    throw checkError(this.settings, this.report(), `${reason} (seed ${show(this.settings.seed)})`)
  }

  count(ended: Case): void {
    if (ended.stopped === 'limit') {
      const limit = `${MAX_DRAWS} draws, or of ${MAX_PARTS} parts within its draws`
      this.fail(
        `a case passed the limit of ${limit}; look for a loop that draws without end, or a filter that nothing passes`,
      )
    }
    if (ended.status === 'discarded') this.discarded++
    else if (ended.status !== 'stopped') {
      this.runs++
      if (ended.labels !== null)
        for (const label of ended.labels) this.labels.set(label, (this.labels.get(label) ?? 0) + 1)
    }
    if (ended.status === 'failed' && this.findings === null) {
      this.findings = new Findings(this.body, this.store)
      this.atFailure = this.report()
    }
    this.findings?.hear(ended)
  }

  /** Runs a saved case, and gives the last try. If the test has been edited, several ways to fit it are tried. */
  *restore(saved: Item[], fittings: readonly Fitting[]): Job<Case> {
    for (let i = 0; ; i++) {
      // A stream of its own, so that the seed gives the same cases whatever is saved.
      const restorer = new Restorer(saved, fittings[i], seed(i).toSource())
      const ended = yield* runCase(this.body, new Case(restorer))
      const hasFailed = ended.status === 'failed' && !ended.isRefused
      if (hasFailed || restorer.misses === 0 || i === fittings.length - 1) return ended
    }
  }

  /** The chooser for a new case. */
  chooser(): Chooser {
    const { source, space, director, findings } = this
    const chooser = director === null ? exploring(source) : director.next()
    if (!space.isAbandoned) return new Enumerator(space, chooser, source)
    return findings === null ? chooser : new Novelty(findings.memo, chooser, new PlainChooser(source))
  }

  /** Hears of a new case, which `chooser` has made. */
  hear(ended: Case, chooser: Chooser): void {
    if (ended.isRefused && !(chooser instanceof PlainChooser)) {
      // An edge can exhaust a filter's tries, or make bounds that the next Random refuses. A fault of the generator's
      // own shows in plain cases too.
      this.space.isAbandoned = true
      return
    }
    if (chooser instanceof Enumerator && ended.stopped === null) chooser.end()
    if (ended.score > -Infinity) this.director ??= directorOf(this.settings, this.source)
    const merit = this.director?.hear(ended)
    if (merit !== undefined) this.hunt?.hear(merit, ended.log, chooser instanceof Restorer)
    this.count(ended)
  }

  /** Whether the check is to give up. A hunt has no set number of runs, so it goes by those so far. */
  get hasTooManyDiscards(): boolean {
    const runs = this.hunt === null ? this.settings.runs : this.runs
    return this.discarded >= Math.max(DISCARDS_PER_RUN * runs, LEAST_DISCARDS)
  }

  /** Whether another case is due. */
  goesOn(): boolean {
    const { hunt, runs, settings } = this
    if (this.hasTooManyDiscards) return false
    return hunt === null ? runs < settings.runs : hunt.goesOn(runs) || runs === 0
  }

  /** Starts the case `current`, under the guide if there is one. */
  start(current: Case): Promise<void> | undefined {
    const watcher = this.director?.watcher
    return watcher ? watcher.watch(() => startCase(this.body, current)) : startCase(this.body, current)
  }

  *search(): Job<void> {
    const earlier = this.hunt?.earlier()[Symbol.iterator]()
    for (let further = FURTHER_RUNS; further > 0 && this.goesOn(); ) {
      if (this.space.isExhausted) {
        if (this.runs + this.discarded > 0) return
        // Filters have refused every value. A plain draw tells of that in their own words.
        this.space.isAbandoned = true
      }
      if (this.findings !== null) further--
      const saved: Item[] | undefined = earlier?.next().value
      const chooser = saved === undefined ? this.chooser() : new Restorer(saved, FILLING, this.source)
      const current = new Case(chooser)
      const ending = this.start(current)
      if (ending !== undefined) yield ending
      this.hear(current, chooser)
    }
  }

  /** Searches with whatever help the settings ask for. */
  *steeredSearch(): Job<void> {
    const { settings } = this
    const { guide, constants, seconds } = settings
    if (guide || constants.length > 0 || seconds !== undefined) this.director = directorOf(settings, this.source)
    if (seconds !== undefined) this.hunt = new Hunt(seconds, this.store)
    try {
      yield* this.search()
    } finally {
      this.hunt?.end()
    }
    if (this.director?.watcher) reviewGuidance(this.director.watcher, settings)
  }

  /** Fails a check in which no case has failed, but whose cases prove less than it seems. */
  checkHealth(): void {
    const { runs, discarded, labels, settings } = this
    if (runs === 0 || (this.hasTooManyDiscards && !this.space.isExhausted)) {
      const counts = `${plural(discarded, 'case')} discarded for ${runs} that ran`
      this.fail(`too many discards: ${counts}; draw values that fit, in place of assuming that they do`)
    }
    const lacking = Object.entries(settings.cover).filter(([label, least]) => (labels.get(label) ?? 0) / runs < least)
    const told = lacking.map(([label, least]) => {
      return `${labels.get(label) ?? 0} of ${plural(runs, 'case')} had the label ${quoted(label)}, and cover asks for a share of ${least}`
    })
    if (told.length > 0) this.fail(told.join('; '))
  }

  *run(): Job<Report> {
    const { replay } = this.settings
    let how = 'on a replay'
    if (replay !== undefined) {
      this.count(yield* this.restore(replay, FITTINGS.slice(0, 2)))
      if (this.runs === 0) this.fail('the test discarded the case that it was to replay')
    } else {
      how = 'on a saved failure'
      for (const saved of this.store?.load() ?? []) {
        const ended = yield* this.restore(saved, FITTINGS)
        if (ended.status === 'failed' && !ended.isRefused) this.count(ended)
      }
      if (this.findings === null) {
        yield* this.steeredSearch()
        if (this.findings === null) this.checkHealth()
        how = `on run ${this.atFailure?.runs} (seed ${show(this.settings.seed)})`
      }
    }
    if (this.findings === null) return this.report()
    const told = yield* this.findings.conclude(replay === undefined)
    const failures = told.map(({ values, error, replay }) => ({ values, error, replay }))
    const counts = this.space.isExhausted ? this.report() : (this.atFailure as Report)
    throw checkError(this.settings, { ...counts, failures }, failuresText(told, how))
  }
}
