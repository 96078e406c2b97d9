import type { Case } from '../case/case.js'
import type { Chooser } from '../case/chooser.js'
import { CHOICE, type Log, readLog } from '../choice/log.js'
import { type Node, type NodeTag, tagOf } from '../choice/node.js'
import { type Answer, type PlainDraw, type Range, sameRange } from '../choice/range.js'

/** The memo forgets all that it holds when its logs have more entries than this. */
const MAX_ENTRIES = 4_000_000
/** How often a choice is drawn again to make a case new. */
const MAX_REDRAWS = 16

/** A case that has run. Its log is that of its parent in the memo up to one choice. */
interface Entry {
  readonly ended: Case
  /** The cases that part from this one, by the place of that choice in the log and the value that they gave it. */
  readonly branches: Map<string, Entry>
}

/** The case that goes on from `entry` if the choice at `place` has `value`. */
function branchOf(entry: Entry, place: number, value: Answer): Entry | undefined {
  return Object.is(entry.ended.log[place + 2], value) ? entry : entry.branches.get(branchKey(place, value))
}

const branchKey = (place: number, value: Answer): string => `${place} ${Object.is(value, -0) ? '-0' : value}`

/** The place of the first choice from `start` on, or -1. */
function nextChoice(log: Log, start: number): number {
  // A value follows only the mark of its choice, so no value is taken for a mark.
  return log.indexOf(CHOICE, start)
}

const noDraw: PlainDraw = () => 0

/**
 * The cases that have run since a failure, so that none runs twice. A test shows its choices only by running, but it
 * asks for the same next choice whenever it got the same answers. So a chooser can be put to the old logs instead.
 */
export class Memo {
  root: Entry | undefined = undefined
  size = 0

  /** The case that `chooser` would make, if it has run. The chooser must need no plain draws. */
  recall(chooser: Chooser): Case | undefined {
    let start = 0
    for (let entry = this.root; entry !== undefined; ) {
      const current: Entry = entry
      const isWhole = readLog(
        current.ended.log,
        {
          open: (node) => chooser.open(node, tagOf(node)),
          close: () => chooser.close(),
          retry: () => {
            if (!chooser.retry()) entry = undefined
            return entry === current
          },
          choice: (range, _value, place) => {
            entry = branchOf(current, place, chooser.choose(range, noDraw) as Answer)
            start = place + 3
            return entry === current
          },
        },
        start,
      )
      if (isWhole) return current.ended
    }
    return undefined
  }

  /** Keeps a case. The result is false if it made other choices than an earlier case that got the same answers. */
  add(ended: Case): boolean {
    const { log } = ended
    this.size += log.length
    const added: Entry = { ended, branches: new Map() }
    if (this.root === undefined || this.size > MAX_ENTRIES) {
      this.root = added
      this.size = log.length
    }
    let entry = this.root
    for (let start = 0; ; ) {
      const known = entry.ended.log
      const place = nextChoice(log, start)
      if (place !== nextChoice(known, start)) return ended.stopped !== null || entry.ended.stopped !== null
      if (place < 0) return true
      if (!sameRange(log[place + 1] as Range, known[place + 1] as Range)) return false
      const next = branchOf(entry, place, log[place + 2] as Answer)
      if (next === undefined) {
        entry.branches.set(branchKey(place, log[place + 2] as Answer), added)
        return true
      }
      entry = next
      start = place + 3
    }
  }
}

/** Lets `inner` choose, but draws a choice again if it would complete a case that the memo holds. */
export class Novelty implements Chooser {
  entry: Entry | undefined
  start = 0

  constructor(
    memo: Memo,
    readonly inner: Chooser,
    readonly redraw: Chooser,
  ) {
    this.entry = memo.root
  }

  choose(range: Range, plain: PlainDraw): Answer | undefined {
    let value = this.inner.choose(range, plain)
    const { entry } = this
    const place = entry === undefined ? -1 : nextChoice(entry.ended.log, this.start)
    if (entry === undefined || place < 0 || value === undefined) return value
    this.start = place + 3
    for (let tries = 0; tries < MAX_REDRAWS; tries++) {
      this.entry = branchOf(entry, place, value)
      if (this.entry === undefined || nextChoice(this.entry.ended.log, this.start) >= 0) return value
      value = this.redraw.choose(range, plain) as Answer
    }
    return undefined
  }

  open(node: Node, tag: NodeTag): void {
    this.inner.open(node, tag)
  }

  close(): void {
    this.inner.close()
  }

  retry(): boolean {
    return this.inner.retry()
  }
}
