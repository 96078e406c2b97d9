import { rangeError } from '../../check/errors.js'
import type { Steps } from './interpret.js'
import { of, type Random } from './random.js'

// Depth alone cannot tell a tree that grows for ever from a chain of millions. Two signs can, among the open levels:
//
// - A fork is a level that has finished one subtree and gone on into another. A tree that chance ends needs about n²
//   nodes to stack n forks.
// - A turn is a level that went down by another child than its parent did, say the second and not the first. Chance
//   picks the child that never ends, whereas a function that counts its depth goes down by the same one.
//
// A recursion that ends can show both, as a depth-first search of a maze does. So the verdict waits for `TO_DEPTH`,
// where such a tree has nearly filled a heap of 256 MB.

/** The signs are counted only between these depths, so that a longer chain needs little more memory. */
const FROM_DEPTH = 100_000
const TO_DEPTH = 300_000
/** A recursion with more forks than this, and more turns, is refused. */
const MAX_SIGNS = 2000

/** A `lazy` that is being drawn. */
interface Level {
  readonly build: unknown
  /** How many had started before it. */
  readonly serial: number
  /** How many of its children have finished. */
  finished: number
  isFork: boolean
}

interface Watch {
  /** The open levels by the text of their function, since a recursive function makes a new `lazy` for each. */
  readonly levels: Map<string, Level[]>
  started: number
  forks: number
  turns: number
  /** The size of the last subtree that made a fork. */
  size: number
  /** The depth of the innermost level. */
  depth: number
}

let watches: WeakMap<object, Watch> | undefined

/** @internal Whether a `lazy` under these waiting combinators is to be drawn by `watched`. One in a loop is not. */
export function isWatched(waiting: readonly unknown[]): boolean {
  const depth = waiting.length
  if (depth < FROM_DEPTH) return false
  const watch = watches?.get(waiting)
  if (depth < TO_DEPTH) return watch?.depth !== depth - 1
  return watch !== undefined && Math.min(watch.forks, watch.turns) > MAX_SIGNS
}

/** @internal Draws `inner`, which the function `build` of a `lazy` has made, and throws if the recursion has run away. */
export function* watched<A>(waiting: readonly unknown[], build: unknown, inner: Random<A>): Steps<A> {
  if (waiting.length >= TO_DEPTH) {
    throw rangeError(
      `lazy: a recursion is still branching ${waiting.length} levels down; use recursive, which bounds its depth and size`,
    )
  }
  watches ??= new WeakMap()
  const watch: Watch = watches.get(waiting) ?? { levels: new Map(), started: 0, forks: 0, turns: 0, size: 0, depth: 0 }
  watches.set(waiting, watch)
  const text = String(build)
  const levels = watch.levels.get(text) ?? []
  watch.levels.set(text, levels)
  const level: Level = { build, serial: watch.started++, finished: 0, isFork: false }
  const parent = levels.at(-1)
  const isTurn = parent?.finished !== levels.at(-2)?.finished
  if (isTurn) watch.turns++
  const outer = watch.depth
  watch.depth = waiting.length
  levels.push(level)
  try {
    return of((yield inner) as A)
  } finally {
    watch.depth = outer
    levels.pop()
    if (level.isFork) watch.forks--
    if (isTurn) watch.turns--
    if (parent !== undefined) parent.finished++
    const size = watch.started - level.serial
    // A function that counts its own depth may hang a subtree on every level, but then of one size.
    if (parent?.isFork === false && (parent.build === build || size !== watch.size)) {
      parent.isFork = true
      watch.forks++
      watch.size = size
    }
  }
}
