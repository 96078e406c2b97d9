import { rangeError } from '../../check/errors.js'
import type { Steps } from './interpret.js'
import { of, type Random } from './random.js'

// Depth alone cannot tell a tree that grows for ever from a chain of millions, and a small heap holds fewer levels of
// the tree. Its forks can: levels that have finished one subtree and gone on into another. A tree that chance ends
// needs about n² nodes to stack n forks, so thousands of them mean that it will not end while memory lasts.

/** Only these depths are watched, so that a longer chain needs little more memory. */
const FROM_DEPTH = 100_000
const TO_DEPTH = 300_000
const MAX_FORKS = 2000

/** A `lazy` that is being drawn. */
interface Level {
  readonly build: unknown
  /** How many had started before it. */
  readonly serial: number
  isFork: boolean
}

interface Watch {
  /** The open levels by the text of their function, since a recursive function makes a new `lazy` for each. */
  readonly levels: Map<string, Level[]>
  started: number
  forks: number
  /** The size of the last subtree that made a fork. */
  size: number
  /** The depth of the innermost level. */
  depth: number
}

let watches: WeakMap<object, Watch> | undefined

/** @internal Whether a `lazy` under these waiting combinators is to be drawn by `watched`. One in a loop is not. */
export function isWatched(waiting: readonly unknown[]): boolean {
  const depth = waiting.length
  return depth >= FROM_DEPTH && depth < TO_DEPTH && watches?.get(waiting)?.depth !== depth - 1
}

/** @internal Draws `inner`, which the function `build` of a `lazy` has made, and throws if the recursion has run away. */
export function* watched<A>(waiting: readonly unknown[], build: unknown, inner: Random<A>): Steps<A> {
  watches ??= new WeakMap()
  const watch = watches.get(waiting) ?? { levels: new Map<string, Level[]>(), started: 0, forks: 0, size: 0, depth: 0 }
  watches.set(waiting, watch)
  if (watch.forks > MAX_FORKS) {
    throw rangeError(
      `lazy: a recursion is still branching ${waiting.length} levels down; use recursive, which bounds its depth and size`,
    )
  }
  const text = String(build)
  const levels = watch.levels.get(text) ?? []
  watch.levels.set(text, levels)
  const level: Level = { build, serial: watch.started++, isFork: false }
  const outer = watch.depth
  watch.depth = waiting.length
  levels.push(level)
  try {
    return of((yield inner) as A)
  } finally {
    watch.depth = outer
    levels.pop()
    if (level.isFork) watch.forks--
    const parent = levels.at(-1)
    const size = watch.started - level.serial
    // A function that counts its own depth may hang a subtree on every level, but then of one size.
    if (parent?.isFork === false && (parent.build === build || size !== watch.size)) {
      parent.isFork = true
      watch.forks++
      watch.size = size
    }
  }
}
