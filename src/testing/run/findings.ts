import { seed } from '../../core/seeding/seeding.js'
import { Case } from '../case/case.js'
import { savedOf } from '../choice/saved.js'
import { tokenOf } from '../choice/token.js'
import { type Trace, traceOf } from '../choice/trace.js'
import { edited, type Script, withoutRefusedTries } from '../generate/replay.js'
import { Restorer } from '../generate/restore.js'
import { isSimpler } from '../shrink/order.js'
import { Effort, type Reply, Search } from '../shrink/search.js'
import { shrink } from '../shrink/shrink.js'
import type { Job } from './async.js'
import { identityOf } from './identity.js'
import { Memo } from './memo.js'
import type { Told } from './report.js'
import type { Store } from './store.js'
import { type Body, runCase } from './test-case.js'
import { Transcript } from './transcript.js'

/** The most different errors that one check tells of. */
const MAX_ERRORS = 10
/** How often a failing case runs again, to see that it is not flaky. */
const REPEATS = 2

/** The simplest case so far that fails with one error. */
interface Finding {
  readonly identity: string
  /** The first case that failed so. */
  readonly first: Case
  failed: Case
  trace: Trace
  /** The file that holds it while it shrinks, in case the test is killed. */
  draft: string | undefined
  isUnfinished: boolean
}

/** The failures of one test. It shrinks each error on its own, and runs no case twice for that. */
export class Findings {
  readonly all = new Map<string, Finding>()
  readonly memo = new Memo()
  readonly identities = new WeakMap<Case, string>()

  constructor(
    readonly body: Body,
    readonly store: Store | undefined,
  ) {}

  /** Takes note of a case that has ended: of any failure, and of every case after the first failure. */
  hear(ended: Case, mayBeNew = true): void {
    const isSteady = this.memo.add(ended)
    if (ended.status !== 'failed') return
    const identity = identityOf(ended.error)
    // The shrinker's passes count on a case that starts as the last one did.
    if (isSteady) this.identities.set(ended, identity)
    const known = this.all.get(identity)
    if (known === undefined && (!mayBeNew || this.all.size === MAX_ERRORS)) return
    const trace = traceOf(ended.log)
    if (known === undefined) {
      const draft = this.store?.draft(savedOf(ended.log))
      this.all.set(identity, { identity, first: ended, failed: ended, trace, draft, isUnfinished: false })
    } else if (isSimpler(trace, known.trace)) Object.assign(known, { failed: ended, trace })
  }

  *answer(script: Script, maxChoices: number, { identity, first }: Finding): Job<Reply> {
    let ended = this.memo.recall(script())
    let isCall = false
    if (ended === undefined) {
      // With room to spare, a case that is too long for one pass is still known whole to the next.
      ended = yield* runCase(this.body, new Case(script(), 2 * maxChoices + first.log.length + 1000))
      isCall = ended.status !== 'stopped'
      // Choices that no sampler made can lead a Random where it refuses to go on. That is no new failure.
      this.hear(ended, !ended.isRefused)
    }
    const trace = traceOf(ended.log)
    if (this.identities.get(ended) === identity) return { trace, outcome: 'failed', isCall }
    if (ended.status === 'stopped' || ended.isRefused) return { trace, outcome: 'refused', isCall }
    return { trace, outcome: ended.status === 'discarded' ? 'discarded' : 'passed', isCall }
  }

  /** Shrinks from `start`, and gives the simplest case that it reached. */
  *descend(finding: Finding, start: Trace, effort: Effort): Job<Trace> {
    const edits = withoutRefusedTries(start)
    const bare = edits.size > 0 ? yield* this.answer(edited(start, edits), start.size, finding) : undefined
    const search = new Search(bare?.outcome === 'failed' ? bare.trace : start, effort)
    const task = shrink(search)
    let step = task.next()
    while (!step.done) step = task.next(yield* this.answer(step.value.script, step.value.maxChoices, finding))
    finding.isUnfinished = !step.value
    return search.best
  }

  /**
   * It starts from the first failure even if a later case is simpler: the way down shows whether the failures are
   * scattered, which costs many calls to learn from below.
   */
  *shrink(finding: Finding): Job<void> {
    const first = traceOf(finding.first.log)
    const effort = new Effort(first)
    const reached = yield* this.descend(finding, first, effort)
    if (isSimpler(finding.trace, reached)) yield* this.descend(finding, finding.trace, effort)
  }

  /** Runs the case again from its saved form, as a later run would, and writes down what it does. */
  *tell({ identity, failed, draft, isUnfinished }: Finding): Job<Told> {
    const saved = savedOf(failed.log)
    let shown: [Case, Transcript] | undefined
    let repeats = 0
    for (let i = 0; i < REPEATS; i++) {
      const transcript = new Transcript()
      const chooser = new Restorer(saved, { byOrder: false, fillsPlainly: false }, seed(0).toSource())
      const again = yield* runCase(this.body, new Case(chooser, undefined, transcript))
      const isSame = again.status === 'failed' && identityOf(again.error) === identity
      if (isSame) repeats++
      if (isSame || shown === undefined) shown = [isSame ? again : failed, transcript]
    }
    const [{ error, log }, transcript] = shown as [Case, Transcript]
    const [values, lines] = [transcript.values(log), transcript.lines()]
    const file = this.store?.save(saved, lines, draft)
    return { values, error, replay: tokenOf(saved), lines, isFlaky: repeats < REPEATS, isUnfinished, file }
  }

  /** Every failure, the simplest first. Shrinking one may bring another to light. */
  *conclude(shrinks: boolean): Job<Told[]> {
    if (shrinks) for (const finding of this.all.values()) yield* this.shrink(finding)
    const findings = [...this.all.values()]
    findings.sort((a, b) => Number(isSimpler(b.trace, a.trace)) - Number(isSimpler(a.trace, b.trace)))
    const told: Told[] = []
    for (const finding of findings) told.push(yield* this.tell(finding))
    return told
  }
}
