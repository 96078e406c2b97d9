import { isFilter, type Random } from '../../core/random/random.js'
import { Recorder } from '../recorder/recorder.js'
import type { Answer, Choice, Chooser, Plan, Recorded, Span, Trace } from '../recorder/trace.js'

/** Plans to follow in place of some spans. Whatever a plan lacks is made simplest. */
export type Edits = Map<Plan, Plan>

/** The plan that makes every choice simplest. */
export const BLANK: Plan = { parts: [] }

/** The plan that gives a choice `value`. */
export const withValue = (value: Answer): Plan => ({ value, parts: BLANK.parts })

/** Edits that give each choice a value. */
export const setting = (...changes: (readonly [Choice, Answer])[]): Edits =>
  new Map(changes.map(([choice, value]) => [choice, withValue(value)]))

/** Follows the tree of `trace`, but for `edits`. */
export function edited(trace: Trace, edits: Edits): Chooser {
  return {
    open(span, planned) {
      const plan = span.parent === undefined ? trace.spans[0] : planned
      return plan && (edits.get(plan) ?? plan)
    },
    close() {},
    choose: (_range, planned) => planned && (edits.get(planned) ?? planned).value,
  }
}

/**
 * As `edited`, with `inner` in the place of `span` although it may lack some of its choices, as a tree does at its limit
 * of depth. Those are the first of their range, or the last, and a value that was in their way goes to the next choice.
 */
export function grafted(trace: Trace, span: Span, inner: Span, takesLast: boolean): Chooser {
  const follower = edited(trace, new Map([[span, inner]]))
  let graft: Span | undefined
  let displaced: Plan | undefined
  return {
    open(opened, planned) {
      if (planned === span || (opened.parent === undefined && span.parent === undefined)) graft = opened
      return follower.open(opened, planned)
    },
    close() {},
    choose(range, planned) {
      if (graft === undefined || graft.end >= 0) return planned?.value
      const plan = planned ?? displaced
      const fits = plan?.range?.kind === range.kind && plan.range.max === range.max
      displaced = fits ? undefined : plan
      return fits ? plan.value : takesLast ? range.max : undefined
    },
  }
}

/** Gives `values` to the choices in turn, whatever tree they form. */
export function inTurn(values: readonly Answer[]): Chooser {
  let next = 0
  return { open: () => undefined, close() {}, choose: () => values[next++] }
}

/** Whether `span` is a filter that has made a try. */
const hasTried = (span: Span | undefined): boolean =>
  span !== undefined && span.parts.length > 0 && isFilter(span.random as Random<unknown>)

/** Edits that drop the tries that filters refused, which leaves the value as it is. */
function withoutRefusedTries(trace: Trace): Edits {
  const retried = trace.spans.filter((span) => span.parts.length > 1 && hasTried(span))
  return new Map(retried.map((span) => [span, { parts: span.parts.slice(-1) }]))
}

/** A recorder that gives up as soon as a filter refuses the last try that is planned. */
class Replayer extends Recorder {
  override open(random: Random<unknown>): void {
    if (hasTried(this.span) && this.planned() === undefined) this.stop()
    super.open(random)
  }
}

/** What came of drawing again. */
export interface Replayed<A> {
  /** Null if the draw threw, was refused by a filter or grew too long. */
  readonly drawn: Recorded<A> | null
  /** The span of the whole draw, as far as it got. */
  readonly root: Span
  /** How many spans and choices it made. */
  readonly work: number
}

/** Draws as `chooser` says, with at most `maxChoices`. `like` is a draw of about that size. */
export function replay<A>(random: Random<A>, chooser: Chooser, like: Trace, maxChoices: number): Replayed<A> {
  // The limit on spans ends a loop that makes no choice.
  const recorder = new Replayer({ fresh: null, chooser, maxChoices, maxSpans: 4 * like.spans.length + 1000 })
  let drawn: Recorded<A> | null = null
  try {
    drawn = recorder.record(random)
  } catch {
    // A draw that throws is no candidate.
  }
  return { drawn, root: recorder.spans[0], work: recorder.spans.length + recorder.choices.length }
}

/** The draw of `trace` once more. Refused tries stay only if it needs them, as when a program catches a filter's error. */
export function redraw<A>(random: Random<A>, trace: Trace): Recorded<A> | null {
  const following = (edits: Edits) => replay(random, edited(trace, edits), trace, trace.choices.length).drawn
  return following(withoutRefusedTries(trace)) ?? following(new Map())
}
