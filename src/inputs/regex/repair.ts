import type { Range } from '../ranges.js'
import { type Cell, limit, outside, within } from './cell.js'
import type { Chain, Claim, Matcher, Reason, Thread } from './matcher.js'

/** How many matches of an assertion a repair chooses among, such as the places for the digit of `(?=.*\d)`. */
export const PLACES = 64

/** Changes the characters of a draft, each within its class, until its claims are right. It never changes a length. */
export class Repair {
  /** The cells that have been limited, each with what it was before. */
  readonly history: [cell: Cell, point: number, ranges: readonly Range[]][] = []

  /** @param place Below `PLACES`. It varies which match is tried first. */
  constructor(
    readonly matcher: Matcher,
    readonly claims: Claim[],
    readonly place: number,
  ) {}

  /** A depth-first search, in which each level mends one claim. It tells whether all came right. */
  run(): boolean {
    const { matcher, claims } = this
    // One hopeless claim would otherwise be met again after each way to mend the others.
    if (claims.some((claim) => !matcher.confirms(claim) && !this.hasRemedy(claim))) return false
    const levels: Generator<void>[] = []
    while (matcher.fuel >= 0) {
      // The latest first, since a claim that was mended rests on those that its remedy added.
      let i = claims.length - 1
      while (i >= 0 && matcher.confirms(claims[i])) i--
      if (i < 0) return matcher.fuel >= 0
      levels.push(this.remedies(claims[i], levels.length))
      while (levels[levels.length - 1].next().done) {
        levels.pop()
        if (levels.length === 0) return false
      }
    }
    return false
  }

  hasRemedy(claim: Claim): boolean {
    const undo = this.mark()
    const { done } = this.remedies(claim, 0).next()
    undo()
    return !done
  }

  /** Gives a function that undoes every change from now on. */
  mark(): () => void {
    const [changes, claimed] = [this.history.length, this.claims.length]
    return () => {
      this.claims.length = claimed
      for (const [cell, point, ranges] of this.history.splice(changes).reverse()) Object.assign(cell, { point, ranges })
    }
  }

  /** Makes `reason` true or false, and tells whether it could. */
  force(reason: Reason, isTrue: boolean): boolean {
    this.matcher.fuel--
    if ('look' in reason) return this.claims.push({ ...reason, isTrue }) > 0
    const { cell, set } = reason
    const ranges = isTrue ? within(cell.ranges)(set.sure) : outside(cell.ranges)(set.possible)
    if (ranges.length === 0) return false
    this.history.push([cell, cell.point, cell.ranges])
    limit(cell, ranges)
    return true
  }

  /** Applies each remedy for a wrong claim in turn, and undoes it before the next. */
  *remedies(claim: Claim, level: number): Generator<void> {
    const undo = this.mark()
    if (claim.isTrue === claim.look.isNegative) {
      // To spoil a match, it is enough to take away one of its reasons.
      const match = this.matcher.matches(claim, 'possible').next().value
      for (let link = match?.reasons; link !== undefined && this.matcher.fuel >= 0; link = link.tail) {
        if (this.force(link.head, false)) yield
        undo()
      }
      return
    }
    for (const match of rotated(this.matcher.matches(claim, 'changed'), (this.place * (2 * level + 1)) % PLACES)) {
      if (this.matcher.fuel < 0) return
      let link: Chain<Reason> = match.reasons
      while (link !== undefined && this.force(link.head, true)) link = link.tail
      if (link === undefined) yield
      undo()
    }
  }
}

/** The same matches, but starting `by` places on, and counting round if there are fewer. */
function* rotated(matches: Generator<Thread, undefined>, by: number): Generator<Thread> {
  const first: Thread[] = []
  while (first.length <= by) {
    const { value } = matches.next()
    if (value === undefined) break
    first.push(value)
  }
  for (let i = 0; i < first.length; i++) yield first[(by + i) % first.length]
  yield* matches
}
