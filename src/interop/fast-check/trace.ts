import type { Choice } from './choice.js'

/** What a replay follows: a choice to repeat, or a plan for each part. Whatever a plan lacks is made simplest. */
export interface Plan {
  readonly choice?: Choice
  readonly parts: readonly Plan[]
}

/** One `Random` within a recorded draw, or one choice. It covers `choices[start..end)` of its trace. */
export interface Span extends Plan {
  readonly parts: Span[]
  readonly depth: number
  readonly start: number
  end: number
}

/** Plans to follow in place of some spans. */
export type Edits = ReadonlyMap<Plan, Plan>

/** The record of a draw. As a tree, it keeps a change in one part from shifting the choices of the next. */
export interface Trace {
  /** Every span, each before its parts. The first is the whole draw. */
  readonly spans: readonly Span[]
  readonly choices: readonly Choice[]
  /** The span of each choice. */
  readonly leaves: readonly Span[]
  /** Two draws of one `Random` that have the same outcome have equal values. */
  readonly outcome: string
}

/** The plan that makes a choice have `value`. */
export const withValue = (choice: Choice, value: bigint): Plan => ({ choice: { ...choice, value }, parts: [] })

/** The choices that `span` covers. */
export const choicesOf = (trace: Trace, span: Span): Choice[] => trace.choices.slice(span.start, span.end)
