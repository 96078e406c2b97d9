import type { BigRange, NumberRange } from '../../core/random/choices.js'
import type { Random } from '../../core/random/random.js'

/** What one choice can be. */
export type Range = NumberRange | BigRange

/** The value of a choice: a bigint for a `BigRange`, and otherwise a number. */
export type Answer = number | bigint

/** What a draw can follow: the value for a choice, or a plan for each part. Every span is one. */
export interface Plan {
  readonly range?: Range | undefined
  readonly value?: Answer | undefined
  readonly parts: readonly Plan[]
}

/** One `Random` within a recorded draw, or one choice. It covers `choices[start..end)` of its trace. */
export interface Span extends Plan {
  /** A choice has none. */
  readonly random: Random<unknown> | undefined
  readonly parent: Span | undefined
  /** What it drew, in order. Constants are left out. */
  parts: Span[]
  readonly start: number
  /** It is -1 while the span is open. */
  end: number
}

/** The span of one choice. */
export interface Choice extends Span {
  readonly range: Range
  readonly value: Answer
}

/** The record of a draw. As a tree, it keeps a change in one part from shifting the choices of the next. */
export interface Trace {
  /** The span of each `Random`, before those of its parts. The first is the whole draw. */
  readonly spans: readonly Span[]
  readonly choices: readonly Choice[]
  /**
   * Its choices, and its parts that made none. A constant that a `flatMap` picks counts as one, like a number in its
   * place. Any other counts as two, so that a leaf at a tree's limit of depth is no smaller than one that was picked.
   */
  readonly size: number
}

/** A value with the record of its draw. */
export interface Recorded<A> {
  readonly value: A
  readonly trace: Trace
}

/** Decides the choices of one draw. `planned` is what the plan of the enclosing span holds for this place. */
export interface Chooser {
  /** A `Random` starts. The result is the plan that its parts are offered. */
  open(span: Span, planned: Plan | undefined): Plan | undefined
  /** The span is complete, and can serve as a plan. `value` is what it drew, unless it threw. */
  close(span: Span, value: unknown): void
  /** Any number, which the recorder moves into the range; or undefined, for a plain draw. */
  choose(range: Range, planned: Plan | undefined): Answer | undefined
}
