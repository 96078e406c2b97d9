import type { Source } from '../../core/state/source.js'
import type { Chooser } from '../case/chooser.js'
import type { Node, NodeTag } from '../choice/node.js'
import { type Answer, type PlainDraw, type Range, sameRange, valuesOf } from '../choice/range.js'

/** A filter may refuse most of its values, so the tree may hold this many values for each case that it may have. */
const SLACK = 32

/** A place in the tree of all cases. It has no `range` until a case makes a choice there. */
class Fork {
  range: Range | undefined = undefined
  readonly children = new Map<Answer, Fork>()
  /** The values under which some case is still untried, and the place of each among them. */
  open: Answer[] = []
  readonly places = new Map<Answer, number>()
  isDone = false
  /** Whether the choice is within a filter. Its untried values are then not sure to be cases. */
  isFiltered = false

  constructor(
    readonly parent?: Fork,
    readonly value?: Answer,
  ) {}

  /** Nothing is left to try under `value`. */
  shut(value: Answer): void {
    const place = this.places.get(value) as number
    const last = this.open.pop() as Answer
    if (last === value) return
    this.open[place] = last
    this.places.set(last, place)
  }
}

/** The cases of a test that have been tried, for as long as there may be no more than `limit` in all. */
export class Space {
  readonly root = new Fork()
  /** How many cases there are at least: those tried, and one for each value that is untried. */
  least = 0
  /** How many more values the tree may hold. */
  room: number
  /** Whether the space has proved too large, or the test has made different choices from the same start. */
  isAbandoned = false

  constructor(readonly limit: number) {
    this.room = SLACK * limit
  }

  /** Whether every case has been tried. */
  get isExhausted(): boolean {
    return this.root.isDone && !this.isAbandoned
  }

  /** Lists the values of a choice that is met for the first time. */
  grow(fork: Fork, range: Range, isFiltered: boolean): void {
    // A range with gaps may span more values than it has.
    const values = valuesOf(range, isFiltered || 'fit' in range ? this.room : Math.min(this.limit, this.room))
    fork.range = range
    fork.open = values ?? []
    fork.isFiltered = isFiltered
    for (const [place, value] of fork.open.entries()) fork.places.set(value, place)
    this.room -= fork.open.length
    if (!isFiltered) this.least += fork.open.length
    if (values === undefined || this.least > this.limit) this.isAbandoned = true
  }

  /** Nothing is left to try under `leaf`. */
  finish(leaf: Fork): void {
    for (let fork: Fork | undefined = leaf; fork !== undefined && fork.open.length === 0; fork = fork.parent) {
      fork.isDone = true
      fork.parent?.shut(fork.value as Answer)
    }
  }
}

/** Lets `inner` choose, but never a case that has been tried. Once the space is abandoned it changes nothing. */
export class Enumerator implements Chooser {
  fork: Fork
  /** For each open node: if it is a filter, where its tries start. */
  readonly starts: (Fork | undefined)[] = []
  filters = 0

  constructor(
    readonly space: Space,
    readonly inner: Chooser,
    readonly source: Source,
  ) {
    this.fork = space.root
  }

  choose(range: Range, plain: PlainDraw): Answer | undefined {
    const { space, fork } = this
    let value = this.inner.choose(range, plain) as Answer
    if (space.isAbandoned || range.min === range.max) return value
    if (fork.range === undefined) space.grow(fork, range, this.filters > 0)
    else if (!sameRange(fork.range, range)) space.isAbandoned = true
    if (space.isAbandoned) return value
    if (fork.children.get(value)?.isDone) value = fork.open[this.source.below(fork.open.length)]
    let child = fork.children.get(value)
    if (child === undefined) {
      if (!fork.places.has(value)) space.isAbandoned = true
      if (!fork.isFiltered) space.least--
      child = new Fork(fork, value)
      fork.children.set(value, child)
    }
    this.fork = child
    return value
  }

  open(node: Node, tag: NodeTag): void {
    if (!this.space.isAbandoned) {
      this.starts.push(tag === 'filter' ? this.fork : undefined)
      if (tag === 'filter') this.filters++
    }
    this.inner.open(node, tag)
  }

  close(): void {
    if (!this.space.isAbandoned && this.starts.pop() !== undefined) this.filters--
    this.inner.close()
  }

  /** A refused try is a dead end. The next starts again where the filter did, unless nothing is left there. */
  retry(): boolean {
    this.inner.retry()
    if (!this.reachesLeaf()) return true
    this.fork = this.starts[this.starts.length - 1] as Fork
    return !this.fork.isDone
  }

  reachesLeaf(): boolean {
    if (this.fork.range !== undefined || (this.fork.isDone && this.fork.parent !== undefined))
      this.space.isAbandoned = true
    if (!this.space.isAbandoned) this.space.finish(this.fork)
    return !this.space.isAbandoned
  }

  /** The case has run to its end. */
  end(): void {
    if (this.reachesLeaf() && ++this.space.least > this.space.limit) this.space.isAbandoned = true
  }
}
