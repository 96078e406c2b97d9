import type { Source } from '../../../core/state/source.js'
import type { Chooser } from '../../case/chooser.js'
import { anyOf, type Hinted, type Spelling } from '../../choice/hint.js'
import type { Node, NodeTag } from '../../choice/node.js'
import { type Answer, fitted, type PlainDraw, type Range } from '../../choice/range.js'
import { happens } from '../explorer/dice.js'
import { isFew } from '../explorer/habits.js'
import type { Constants } from './constants.js'

/** The chance that a choice or a text takes a constant, of which a case draws one. */
const RATES = [0.1, 0.3, 0.6, 0.9]
/** A case takes no more constants, so that one which keeps a filter or a loop going cannot do so for ever. */
const MAX_TAKEN = 32

/** Lets `inner` choose, but for some numbers and texts, which take constants. */
export class ConstantChooser implements Chooser {
  readonly rate: number
  taken = 0
  depth = 0
  /** The depth of the open text or date, or 0, and the choices that it follows. */
  spelledDepth = 0
  spelling: Spelling = []
  place = 0

  constructor(
    readonly inner: Chooser,
    readonly constants: Constants,
    readonly source: Source,
  ) {
    this.rate = anyOf(source, RATES)
  }

  takes(): boolean {
    return this.taken < MAX_TAKEN && happens(this.source, this.rate) && ++this.taken > 0
  }

  choose(range: Range, plain: PlainDraw): Answer | undefined {
    const usual = this.inner.choose(range, plain)
    if (this.spelledDepth === 0) {
      return (
        (!isFew(range) && this.takes() ? this.constants.any(this.source).valueFor(this.source, range) : undefined) ??
        usual
      )
    }
    const wish = this.spelling[this.place++]
    return (wish === undefined ? undefined : fitted(range, wish)) ?? usual
  }

  open(node: Node, tag: NodeTag): void {
    this.inner.open(node, tag)
    this.depth++
    const hinted = node as Hinted<unknown>
    if (tag !== 'hinted' || hinted.spell === undefined || this.spelledDepth > 0) return
    const { source } = this
    this.spelledDepth = this.depth
    this.place = 0
    this.spelling =
      (this.takes() && this.constants.any(source).spellingFor(source, hinted, hinted.drawFrom(source))) || []
  }

  close(): void {
    if (this.depth-- === this.spelledDepth) this.spelledDepth = 0
    this.inner.close()
  }

  retry(): boolean {
    return this.inner.retry()
  }
}
