import type { Chooser } from '../case/chooser.js'
import { type Answer, fitted, type Range, simplest } from '../choice/range.js'
import type { Choice, Plan, Span, Trace } from '../choice/trace.js'

/** Plans to follow in place of some spans. Whatever a plan lacks is made simplest. */
export type Edits = Map<Plan, Plan>

/** Makes a chooser. Each that it makes chooses alike, so a case can be worked out before it is run. */
export type Script = () => Chooser

/** The plan that makes every choice simplest. */
export const BLANK: Plan = { parts: [] }

/** The plan that gives a choice `value`. */
export const withValue = (value: Answer): Plan => ({ value, parts: BLANK.parts })

/** Edits that give each choice a value. */
export const setting = (...changes: (readonly [Choice, Answer])[]): Edits =>
  new Map(changes.map(([choice, value]) => [choice, withValue(value)]))

const nearest = (range: Range, wish: Answer | undefined): Answer =>
  (wish === undefined ? undefined : fitted(range, wish)) ?? simplest(range)

/** Follows a tree of plans. It stops the case as soon as a filter refuses the last try that is planned. */
export class Follower implements Chooser {
  /** The plan of each open node, and how many parts that node has had. */
  readonly plans: (Plan | undefined)[]
  readonly places = [0]

  constructor(
    root: Plan,
    readonly edits: Edits,
  ) {
    this.plans = [edits.get(root) ?? root]
  }

  /** What the plan of the open node holds for its next part. A lone choice serves as the plan of its first. */
  peek(): Plan | undefined {
    const plan = this.plans[this.plans.length - 1]
    const place = this.places[this.places.length - 1]
    return plan?.value !== undefined && place === 0 ? plan : plan?.parts[place]
  }

  take(): Plan | undefined {
    const plan = this.peek()
    this.places[this.places.length - 1]++
    return plan && (this.edits.get(plan) ?? plan)
  }

  /** The first choice of the next part. */
  takeChoice(): Plan | undefined {
    let plan = this.take()
    while (plan !== undefined && plan.value === undefined) plan = this.edits.get(plan.parts[0]) ?? plan.parts[0]
    return plan
  }

  choose(range: Range): Answer {
    return nearest(range, this.takeChoice()?.value)
  }

  open(): void {
    this.plans.push(this.take())
    this.places.push(0)
  }

  close(): void {
    this.plans.pop()
    this.places.pop()
  }

  retry(): boolean {
    return this.peek() !== undefined
  }
}

/** Follows the tree of `trace`, but for `edits`. */
export const edited =
  (trace: Trace, edits: Edits = new Map()): Script =>
  () =>
    new Follower(trace.spans[0], edits)

/** A `Follower` that lets the choices of one subtree slide along to the next choice whose range they fit. */
class Grafter extends Follower {
  /** The number of open nodes within the graft, or 0 outside it. */
  inside = 0
  displaced: Plan | undefined = undefined

  constructor(
    trace: Trace,
    readonly span: Span,
    inner: Span,
    readonly takesLast: boolean,
  ) {
    super(trace.spans[0], new Map([[span, inner]]))
    if (span.parent === undefined) this.inside = 1
  }

  override choose(range: Range): Answer {
    if (this.inside === 0) return super.choose(range)
    const plan = this.takeChoice() ?? this.displaced
    const fits = plan?.range?.kind === range.kind && plan.range.max === range.max
    this.displaced = fits ? undefined : plan
    return nearest(range, fits ? plan.value : this.takesLast ? range.max : undefined)
  }

  override open(): void {
    if (this.inside > 0 || this.peek() === this.span) this.inside++
    super.open()
  }

  override close(): void {
    if (this.inside > 0) this.inside--
    super.close()
  }
}

/**
 * As `edited`, with `inner` in the place of `span` although it may lack some of that span's choices, as a tree does at
 * its limit of depth. A missing choice takes its simplest value, or with `takesLast` its greatest.
 */
export const grafted =
  (trace: Trace, span: Span, inner: Span, takesLast: boolean): Script =>
  () =>
    new Grafter(trace, span, inner, takesLast)

/** Gives `values` to the choices in turn, whatever tree they form. It stops at a filter that refuses. */
export const inTurn =
  (values: readonly Answer[]): Script =>
  () => {
    let next = 0
    return { choose: (range) => nearest(range, values[next++]), open() {}, close() {}, retry: () => false }
  }

/** Edits that drop the tries that filters refused. That leaves the value as it is, unless a `Random` counts its tries. */
export function withoutRefusedTries(trace: Trace): Edits {
  const retried = trace.spans.filter((span) => span.parts.length > 1 && span.node?.tag === 'filter')
  return new Map(retried.map((span) => [span, { parts: span.parts.slice(-1) }]))
}
