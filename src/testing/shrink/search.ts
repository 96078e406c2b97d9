import type { Choice, Trace } from '../choice/trace.js'
import { type Edits, edited, type Script } from '../generate/replay.js'
import { isSimpler } from './order.js'

/** Shrinking ends after it has drawn this many spans and choices: a count, so that a seed replays it. */
const MAX_WORK = 12_000_000
/** It also ends after this many calls of the test, or so many for each choice of the first failure if that is more. */
const MIN_CALLS = 1800
const CALLS_PER_CHOICE = 200

/** A test case that the shrinker asks for. */
export interface Request {
  readonly script: Script
  /** The case is of no use if it makes more choices. */
  readonly maxChoices: number
  /** Whether the shrinker needs the outcome, and not only the trace, of a case that was drawn to its end. */
  needsOutcome(trace: Trace): boolean
}

/**
 * `failed` is the failure that shrinking began with, and any other counts as `passed`. A case is `discarded` by the
 * test, and `refused` if it could not be drawn: a `Random` threw, a filter said no, or it grew too long.
 */
export type Outcome = 'failed' | 'passed' | 'discarded' | 'refused'

/** What came of a request. */
export interface Reply {
  /** As far as the case got. */
  readonly trace: Trace
  readonly outcome: Outcome
  /** Whether the answer took a call of the test. One that was stopped within a draw does not count. */
  readonly isCall: boolean
}

/** Work that asks for test cases. */
export type Task<Result = void> = Generator<Request, Result, Reply>

/** A candidate is `kept` if it is simpler and fails. */
export type Verdict = 'kept' | Exclude<Outcome, 'failed'>

/** Thrown through the passes once the budget is spent. */
export const SPENT = 'shrinking has spent its budget'

/** A 53-bit digest of the values. Equal values make an equal case. */
function digest(choices: readonly Choice[], view: DataView): number {
  let a = 1
  let b = 2
  const mix = (word: number): void => {
    a = Math.imul(a ^ word, 0x9e3779b1)
    a ^= a >>> 15
    b = Math.imul(b + word + a, 0x85ebca6b)
    b ^= b >>> 13
  }
  for (const { value } of choices) {
    if (typeof value === 'bigint') for (const digit of `${value.toString(36)},`) mix(digit.charCodeAt(0))
    else {
      view.setFloat64(0, value)
      mix(view.getInt32(0))
      mix(view.getInt32(4))
    }
  }
  return (a >>> 0) * 2097152 + (b >>> 11)
}

/** What the shrinking of one failure has spent and learnt. It outlasts a search that has to start again. */
export class Effort {
  work = 0
  calls = 0
  readonly maxCalls: number
  /** For a number that bisection has left, by `numberKey`: how many seem to fail in a row; 0 if some passed. */
  readonly runs = new Map<string, bigint>()
  /** The numbers, by `numberKey`, for which a long search below them would be wasted. */
  readonly settled = new Set<string>()

  constructor(first: Trace) {
    this.maxCalls = Math.max(MIN_CALLS, CALLS_PER_CHOICE * first.choices.length)
  }
}

/** The simplest failing case so far, and the way to try another. */
export class Search {
  readonly tried = new Map<number, Verdict>()
  readonly view = new DataView(new ArrayBuffer(8))

  constructor(
    public best: Trace,
    readonly effort = new Effort(best),
  ) {}

  /** Counts work against the budget. */
  spend(work: number): void {
    const effort = this.effort
    effort.work += work
    if (effort.work > MAX_WORK || effort.calls >= effort.maxCalls) throw SPENT
  }

  *ask(request: Request): Task<Reply> {
    this.spend(0)
    const reply = yield request
    this.effort.work += reply.trace.spans.length + reply.trace.choices.length
    if (reply.isCall) this.effort.calls++
    return reply
  }

  /** The case that `script` makes, for its shape alone. It may be longer than the best. */
  preview(script: Script): Task<Reply> {
    return this.ask({ script, maxChoices: 2 * this.best.size, needsOutcome: () => false })
  }

  /** Offers the case that `script` makes, if it is new, simpler, and shorter by at least `saving`. */
  *offer(script: Script, saving = 0): Task<Verdict> {
    const { best, tried, view } = this
    const maxChoices = best.size - saving
    const fits = (trace: Trace): boolean => trace.size <= maxChoices || trace.steps < best.steps
    const needsOutcome = (trace: Trace): boolean =>
      fits(trace) && isSimpler(trace, best) && !tried.has(digest(trace.choices, view))
    const { trace, outcome } = yield* this.ask({ script, maxChoices, needsOutcome })
    if (outcome === 'refused' || !fits(trace)) return 'refused'
    if (!isSimpler(trace, best)) return 'passed'
    if (outcome === 'failed') {
      this.best = trace
      return 'kept'
    }
    const key = digest(trace.choices, view)
    if (!tried.has(key)) tried.set(key, outcome)
    return tried.get(key) as Verdict
  }

  /** Offers the best case with `edits`, and tells whether that is now the best. */
  *keeps(edits: Edits, saving = 0): Task<boolean> {
    return (yield* this.offer(edited(this.best, edits), saving)) === 'kept'
  }
}
