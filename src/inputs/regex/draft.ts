import { of, type Random } from '../../core/random/random.js'
import { array, traverse } from '../../core/random/sequence.js'
import { int } from '../../core/values/int.js'
import { tieredAlphabet } from '../alphabet.js'
import { sizeOf } from '../ranges.js'
import { textOf } from '../text.js'
import type { Cell } from './cell.js'
import { type Lengths, times, type Window } from './lengths.js'
import type { Claim } from './matcher.js'
import {
  type Captures,
  type CharacterSet,
  groupsOf,
  memoized,
  type Pattern,
  type Reference,
  type Repeat,
  spanOf,
  withoutGroups,
} from './pattern.js'

const NOTHING = of(undefined)

/** Builds a `Random` only when its turn comes, since it depends on the draft so far. */
const later = (build: () => Random<unknown>): Random<unknown> => NOTHING.flatMap(build)

/** Draws `random` for its effect on the draft. */
const then = <A>(random: Random<A>, record: (value: A) => void): Random<unknown> => random.map(record)

const MAX_KEPT_RUNS = 64

/** The runs of a class. The first few are kept, since each works out its own hints. */
const runsOf = memoized(({ ranges }: CharacterSet) => {
  const alphabet = tieredAlphabet(ranges)
  const kept = new Map<string, Random<string>>()
  return (min: number, max: number): Random<string> => {
    if (min === max && sizeOf(ranges) === 1) return of(String.fromCodePoint(ranges[0][0]).repeat(min))
    const run = kept.get(`${min} ${max}`) ?? textOf(alphabet, min, max)
    if (kept.size < MAX_KEPT_RUNS) kept.set(`${min} ${max}`, run)
    return run
  }
})

/** One try at a text. It follows the pattern from left to right, and notes the assertions without heeding them. */
export class Draft {
  readonly cells: Cell[] = []
  readonly claims: Claim[] = []
  captures: Captures = {}
  /** Whether some part could not be given a length that fits. */
  isStuck = false
  /** The groups inside assertions that have been passed. Only a matcher can tell what they capture. */
  readonly unseen = new Map<number, Pattern>()
  /** Whether a backreference to one of those has been drawn. */
  hasGuessed = false
  /** The parts that have been drawn, as a measure of work. */
  steps = 0

  constructor(
    readonly lengths: Lengths,
    readonly isUnicode: boolean,
  ) {}

  stuck(): Random<unknown> {
    this.isStuck = true
    return NOTHING
  }

  /** Adds a text of `pattern`, after which the length of the draft should be within `end`. */
  add(pattern: Pattern, end: Window, slack: number): Random<unknown> {
    const start = this.cells.length
    const fits = (part: Pattern): boolean => {
      const [min, max] = this.lengths.of(part)
      return min <= max && start + min <= end[1] && start + max >= end[0]
    }
    this.steps++
    if (this.isStuck || !fits(pattern)) return this.stuck()
    switch (pattern.kind) {
      case 'set':
        return this.run(pattern, 1, 1)
      case 'look':
        this.claims.push({ look: pattern, at: start, captures: this.captures, isTrue: true })
        if (!pattern.isNegative) for (const { index, part } of groupsOf(pattern)) this.unseen.set(index, part)
        return NOTHING
      case 'group':
        return then(this.add(pattern.part, end, slack), () => {
          this.captures = { ...this.captures, [pattern.index]: [start, this.cells.length] }
        })
      case 'reference':
        return this.reference(pattern, end, slack)
      case 'either': {
        const options = pattern.parts.filter(fits)
        if (options.length === 0) return this.stuck()
        return int(0, options.length - 1).flatMap((index) => this.add(options[index], end, slack))
      }
      case 'sequence': {
        const ends = [end]
        for (let i = pattern.parts.length - 1; i > 0; i--) {
          const [[min, max], [low, high]] = [this.lengths.of(pattern.parts[i]), ends[ends.length - 1]]
          ends.push([low - max, high - min])
        }
        ends.reverse()
        return traverse(pattern.parts, (part, i) => later(() => this.add(part, ends[i], slack)))
      }
      case 'repeat':
        return this.repeat(pattern, end, slack)
    }
  }

  run(set: CharacterSet, min: number, max: number): Random<unknown> {
    return then(runsOf(set)(min, max), (text) => {
      for (const character of this.isUnicode ? text : text.split('')) {
        const point = character.codePointAt(0) as number
        this.cells.push({ drawn: point, origin: set.ranges, point, ranges: set.ranges })
      }
    })
  }

  reference(reference: Reference, end: Window, slack: number): Random<unknown> {
    const index = reference.indices.find((index) => this.unseen.has(index))
    if (index !== undefined) {
      const part = this.unseen.get(index) as Pattern
      this.hasGuessed = true
      // The guess then stands for the group, for this reference and for later ones.
      this.unseen.delete(index)
      return this.add({ kind: 'group', part, index }, end, slack)
    }
    const [from, to] = spanOf(reference, this.captures)
    if (this.cells.length + to - from > end[1]) return this.stuck()
    for (let i = from; i < to; i++) this.cells.push(this.cells[i])
    return NOTHING
  }

  repeat(repeat: Repeat, end: Window, slack: number): Random<unknown> {
    const { part } = repeat
    const { cells, claims } = this
    const [shortest, longest] = this.lengths.of(part)
    if (shortest > longest) return NOTHING
    // The length of a backreference is known by now.
    const [from, to] = part.kind === 'reference' ? spanOf(part, this.captures) : [0, 0]
    const [least, most] = to > from ? [to - from, to - from] : [shortest, longest]
    const missing = end[0] - cells.length
    const min = Math.max(repeat.min, missing > 0 ? Math.max(Math.ceil(missing / most), 1) : 0)
    const isOpen = repeat.max === Infinity
    // Turns that add nothing are of no use past the least count.
    const room = Math.max(Math.floor((end[1] - cells.length) / Math.max(least, 1)), least === 0 ? min : 0)
    const max = Math.min(isOpen ? min + slack : repeat.max, room)
    if (min > max) return this.stuck()
    if (part.kind === 'set') return this.run(part, min, max)
    const inner = isOpen ? Math.max(slack >> 1, 1) : slack
    return int(min, max).flatMap((count) => {
      let turns = 0
      const turn = later(() => {
        const left = count - ++turns
        const [start, claimed, captures] = [cells.length, claims.length, this.captures]
        this.captures = withoutGroups(captures, part)
        return then(this.add(part, [end[0] - times(left, most), end[1] - times(left, least)], inner), () => {
          // Past its least count, a repeat takes no turn that matches nothing.
          if (cells.length > start || turns <= repeat.min) return
          claims.length = claimed
          this.captures = captures
        })
      })
      return array(turn, count)
    })
  }
}
