import type { Edits, Trace } from './trace.js'

/** Where a search has got to. If a candidate fails the property, its pass goes on from here. */
export type Progress = readonly bigint[]

/** A change to try. */
export interface Proposal {
  readonly edits: Edits
  readonly progress?: Progress
  /** Try it only if it leaves fewer choices. */
  readonly mustShorten?: boolean
}

/**
 * Proposals, each made on the assumption that those before it passed the property. The answer to a `yield` is whether
 * the proposal gave a simpler draw at all.
 */
export type Proposals = Generator<Proposal, void, boolean>

/** The failing draw that a pass works on. */
export interface Subject {
  readonly trace: Trace
  /** The draw with some edits, even if it is no simpler, and without asking the property. */
  preview(edits: Edits): Trace | undefined
}

/** One way to simplify a draw, applied to the span with the given index. */
export type Pass = (subject: Subject, index: number, progress?: Progress) => Proposals
