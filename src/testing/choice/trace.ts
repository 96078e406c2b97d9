import { type Log, type LogReader, readLog } from './log.js'
import { CASE, INT, isSampler, type Node } from './node.js'
import type { Answer, Range } from './range.js'

/** What a test case can follow: the value for a choice, or a plan for each part. Every span is one. */
export interface Plan {
  readonly range?: Range | undefined
  readonly value?: Answer | undefined
  readonly parts: readonly Plan[]
}

/** One node of a test case, or one choice. It covers `choices[start..end)` of its trace. */
export interface Span extends Plan {
  /** A choice has none. */
  readonly node: Node | undefined
  readonly parent: Span | undefined
  /** What it drew, in order. Constants are left out. */
  parts: Span[]
  readonly start: number
  /** It is -1 if the case was stopped within the span. */
  end: number
}

/** The span of one choice. */
export interface Choice extends Span {
  readonly range: Range
  readonly value: Answer
}

/** A log as a tree, which keeps a change in one part from shifting the choices of the next. */
export interface Trace {
  /** The span of each node, before those of its parts. The first is the whole case. */
  readonly spans: readonly Span[]
  readonly choices: readonly Choice[]
  /** The steps that `t.steps` ran. */
  readonly steps: number
  /**
   * Its choices, and its parts that made none. A constant that a `flatMap` picks counts as one, like a number in its
   * place. Any other counts as two, so that a leaf at a tree's limit of depth is no smaller than one that was picked.
   */
  readonly size: number
}

const NO_PARTS: Span[] = []

/** Most spans have one part, and a push onto an empty array would make room for 17. */
function addPart(span: Span, part: Span): void {
  if (span.parts === NO_PARTS) span.parts = [part]
  else span.parts.push(part)
}

class TraceBuilder implements LogReader {
  span: Span = { node: CASE, range: undefined, value: undefined, parent: undefined, parts: NO_PARTS, start: 0, end: -1 }
  readonly spans: Span[] = [this.span]
  readonly choices: Choice[] = []
  steps = 0
  /** What the parts that made no choice add to the size, now and when the last span opened. */
  blanks = 0
  blanksAtOpen = 0

  open(node: Node): void {
    const { span: parent, choices } = this
    this.span = { node, range: undefined, value: undefined, parent, parts: NO_PARTS, start: choices.length, end: -1 }
    addPart(parent, this.span)
    this.spans.push(this.span)
    this.blanksAtOpen = this.blanks
  }

  close(): void {
    const span = this.span
    span.end = this.choices.length
    this.span = span.parent as Span
    const isBlank = span.parts.length === 0 && this.blanks === this.blanksAtOpen
    if (isBlank && this.span.node?.tag !== 'flatMap') this.blanks++
  }

  constant(): void {
    const tag = this.span.node?.tag
    if (tag !== 'lazy' && tag !== 'hinted') this.blanks += tag === 'flatMap' ? 1 : 2
  }

  choice(range: Range, value: Answer): void {
    const node = this.span.node as Node
    // The log has no node for an `int` or a `pick`. In the tree it gets a span, like any other sampler.
    const isInt = node.tag !== 'step' && !isSampler(node)
    if (isInt) this.open(INT)
    if (range.kind === 'more') this.steps += value as number
    const { span: parent, choices } = this
    const start = choices.length
    const choice: Choice = { node: undefined, range, value, parent, parts: NO_PARTS, start, end: start + 1 }
    addPart(parent, choice)
    choices.push(choice)
    if (isInt) this.close()
  }
}

/** The tree of `log`. */
export function traceOf(log: Log): Trace {
  const builder = new TraceBuilder()
  readLog(log, builder)
  const { spans, choices, steps, blanks, span } = builder
  if (span === spans[0]) span.end = choices.length
  return { spans, choices, steps, size: choices.length + blanks }
}
