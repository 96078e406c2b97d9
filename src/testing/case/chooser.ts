import type { NumberRange } from '../../core/random/choices.js'
import type { Source } from '../../core/state/source.js'
import type { Node, NodeTag } from '../choice/node.js'
import type { Answer, PlainDraw, Range } from '../choice/range.js'

/** Decides the choices of one test case. Each way to search is one of these. */
export interface Chooser {
  /** A value that `range` can take; or undefined, to stop the case. */
  choose(range: Range, plain: PlainDraw): Answer | undefined
  /** A faster `choose` for the commonest choice: whole numbers that are all equally likely. */
  whole?(range: NumberRange): number
  /** A node starts. An `int` or a `pick` shows only as its choice, and a constant not at all. */
  open(node: Node, tag: NodeTag): void
  /** The innermost open node ends, also if it threw. */
  close(): void
  /** The innermost open node is a filter that has refused a value. False stops the case. */
  retry(): boolean
}

/** Leaves every choice to its sampler, which reads the words of `source` as it would outside a test. */
export class PlainChooser implements Chooser {
  constructor(readonly source: Source) {}

  choose(range: Range, plain: PlainDraw): Answer {
    return plain(this.source, range)
  }

  whole({ min, max }: NumberRange): number {
    return this.source.int(min, max)
  }

  open(): void {}

  close(): void {}

  retry(): boolean {
    return true
  }
}
