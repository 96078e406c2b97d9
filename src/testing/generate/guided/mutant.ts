import type { Source } from '../../../core/state/source.js'
import { Case } from '../../case/case.js'
import type { Hinted, Spelling } from '../../choice/hint.js'
import type { Node } from '../../choice/node.js'
import { type Answer, fitted, type PlainDraw, type Range } from '../../choice/range.js'
import { type Plan, traceOf } from '../../choice/trace.js'
import { holds } from '../explorer/edges.js'
import { type Edits, Follower } from '../replay.js'
import type { Pool } from './constants.js'

/** The plan with which `node` makes the choices of `spelling`. */
export function planOf(node: Hinted<unknown>, spelling: Spelling, source: Source): Plan {
  let place = 0
  const drawn = new Case({
    choose(range, plain) {
      const wish = spelling[place++]
      return (wish === undefined ? undefined : fitted(range, wish)) ?? plain(source, range)
    },
    open() {},
    close() {},
    retry: () => true,
  })
  drawn.draw(node)
  return traceOf(drawn.log).spans[1]
}

/** Follows an earlier case with some edits. What that case lacks is drawn anew, so that a mutant can grow. */
export class Mutant extends Follower {
  /** @param pool The constants that half of its new texts take. */
  constructor(
    root: Plan,
    edits: Edits,
    readonly source: Source,
    readonly pool: Pool | undefined,
  ) {
    super(root, edits)
  }

  /** An edit applies once, since it may put a tree in the place of one of its own subtrees. */
  override take(): Plan | undefined {
    const original = this.peek()
    const plan = super.take()
    if (original !== undefined) this.edits.delete(original)
    return plan
  }

  override open(node?: Node): void {
    super.open()
    const { plans, pool, source } = this
    const hinted = node as Hinted<unknown>
    if (hinted.spell === undefined || pool === undefined || plans[plans.length - 1]?.parts.length || source.next() < 0)
      return
    const spelling = pool.spellingFor(source, hinted, source.next() < 0 ? '' : hinted.drawFrom(source))
    if (spelling !== undefined) plans[plans.length - 1] = planOf(hinted, spelling, source)
  }

  override choose(range: Range, plain?: PlainDraw): Answer {
    const { value, range: earlier } = this.takeChoice() ?? {}
    // A value that was of another range is dropped if it lies outside this one. Moved into it, it would crowd the bounds.
    const isStray = value === undefined || (earlier !== undefined && !holds(range, value) && !Number.isNaN(value))
    return (isStray ? undefined : fitted(range, value)) ?? (plain as PlainDraw)(this.source, range)
  }

  override retry(): boolean {
    return true
  }
}
