import type { Random } from '../../core/random/random.js'
import type { Choice, Chooser, Recorded, Trace } from '../recorder/trace.js'
import { isSimpler } from './order.js'
import { type Edits, edited, type Replayed, redraw, replay } from './replay.js'

/** Shrinking ends after it has drawn this many spans and choices: a count, so that a path replays it. */
const MAX_WORK = 12_000_000
/** After this much work with no candidate the runner gets one, since it looks at its clock only then. */
const MAX_QUIET_WORK = 200_000

/** Work that yields candidates. The answer to each is whether the property failed. */
export type Task<Result = void> = Generator<Recorded<unknown>, Result, boolean>

/** A candidate is `kept` if it is simpler and fails, and `refused` if the `Random` cannot give it. */
export type Verdict = 'kept' | 'passed' | 'refused'

/** Thrown through the passes once the work is spent. */
export const SPENT = 'shrinking has spent its budget'

/** A 53-bit digest of the values. Equal values make an equal draw. */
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

/** The simplest failing draw so far, and the way to try another. */
export class Search {
  readonly passed = new Set<number>()
  readonly view = new DataView(new ArrayBuffer(8))
  quietSince: number

  constructor(
    readonly random: Random<unknown>,
    public best: Trace,
    public work: number,
  ) {
    this.quietSince = work
  }

  /** Counts work against the budget. */
  spend(work: number): void {
    this.work += work
    if (this.work > MAX_WORK) throw SPENT
  }

  /** The draw that `chooser` makes, without asking the property. It may be longer than the best. */
  *preview(chooser: Chooser, maxChoices = 2 * this.best.size): Task<Replayed<unknown>> {
    if (this.work - this.quietSince > MAX_QUIET_WORK) {
      this.quietSince = this.work
      const again = redraw(this.random, this.best)
      if (again !== null) yield again
    }
    const replayed = replay(this.random, chooser, this.best, maxChoices)
    this.spend(replayed.work)
    return replayed
  }

  /** Offers the draw that `chooser` makes, if it is new, simpler, and shorter by at least `saving`. */
  *offer(chooser: Chooser, saving = 0): Task<Verdict> {
    const { drawn } = yield* this.preview(chooser, this.best.size - saving)
    if (drawn === null || drawn.trace.size > this.best.size - saving) return 'refused'
    if (!isSimpler(drawn.trace, this.best)) return 'passed'
    const key = digest(drawn.trace.choices, this.view)
    if (this.passed.has(key)) return 'passed'
    this.quietSince = this.work
    if (yield drawn) {
      this.best = drawn.trace
      return 'kept'
    }
    this.passed.add(key)
    return 'passed'
  }

  /** Offers the best draw with `edits`, and tells whether that is now the best. */
  *keeps(edits: Edits, saving = 0): Task<boolean> {
    return (yield* this.offer(edited(this.best, edits), saving)) === 'kept'
  }
}
