import type { NumberRange } from '../../../core/random/choices.js'
import type { Repeated } from '../../../core/random/sequence.js'
import type { Source } from '../../../core/state/source.js'
import { type Chooser, PlainChooser } from '../../case/chooser.js'
import { anyOf, type Hint, type Hinted } from '../../choice/hint.js'
import { type Node, type NodeTag, tagOf } from '../../choice/node.js'
import { type Answer, fitted, type PlainDraw, type Range } from '../../choice/range.js'
import { happens } from './dice.js'
import { echoOf, nudged } from './echoes.js'
import { edgeOf, hasTails } from './edges.js'
import { type Habit, habitOf, isFew } from './habits.js'

/** One case in this many is all plain draws, as a bias to the edges costs the middle. */
const PLAIN_SHARE = 6
/** After this many choices of one draw, ever more are plain. That ends a loop that odd choices would keep going. */
const PATIENCE = 256
/** An array is sure to end, so a long one adds this many choices an item to the patience, up to a limit. */
const PATIENCE_PER_ITEM = 2
const MAX_PATIENCE = 8192
/** Deeper than any node. `Infinity` would make each comparison one of doubles. */
const NEVER = 0x3fffffff
/** The most ranges that a case keeps track of. */
const MAX_TRACKS = 32
/** The least rate of edges for the first number, and of hints for the first that has one: they may be the only ones. */
const OPENING_RATE = 0.6

// The rates of each tactic, of which a case draws one.
const EDGE_RATES = [0, 0.1, 0.1, 0.3, 0.7]
const HINT_RATES = [0, 0.1, 0.3, 0.7]
const ECHO_RATES = [0, 0, 0.3, 0.6]
const COPY_RATES = [0, 0, 0.2, 0.6]
const HABIT_RATES = [0, 0, 0.5, 1]

/** Stands for the lists of a tactic that a case leaves out, since making them would cost more than a small draw. */
const UNUSED: never[] = []

/** The choices of a case in one range. */
class Track {
  readonly kind: Range['kind']
  readonly min: Answer
  readonly max: Answer
  /** Whether its values are amounts, and not a few alternatives or the places of items. */
  readonly isNumber: boolean
  readonly values: Answer[] = []
  /** Undefined until the first choice that is left to it. */
  habit: Habit | null | undefined = undefined

  constructor(readonly range: Range) {
    this.kind = range.kind
    this.min = range.min
    this.max = range.max
    this.isNumber = this.kind !== 'index' && !isFew(range)
  }
}

/** A node that made the choices of a case from `start` up to `end`. */
interface Part {
  readonly node: Node
  readonly tag: NodeTag
  readonly depth: number
  readonly start: number
  readonly end: number
}

/**
 * Makes the choices of one case, which may span several draws. Each case has its own rate for each tactic, often 0: a
 * bug that needs much of one thing, and none of another, hides from a fixed mix.
 */
class Explorer implements Chooser {
  readonly edgeRate: number
  readonly hintRate: number
  readonly echoRate: number
  readonly copyRate: number
  readonly habitRate: number
  readonly copies: boolean

  readonly tracks: Track[] = []
  /** For echoes: every amount so far. */
  readonly numbers: Answer[]
  /** For copies: every choice so far with its track, and the parts of more than one. */
  readonly values: Answer[]
  readonly valueTracks: Track[]
  readonly parts: Part[]
  /** For copies: each open node, and where its choices start. */
  readonly nodes: Node[]
  readonly starts: number[]
  /** The number of open nodes now, at the draw, at the node that follows the script, and at a filter that is plain. */
  depth = 0
  drawDepth = 0
  scriptDepth = 0
  plainDepth = NEVER
  /** The depth of the open filter that has refused one value. */
  refusedDepth = 0
  draws = 0
  /** The choices of this draw, and how many it may make before they turn plain. */
  count = 0
  patience = PATIENCE
  hasNumber = false
  hasHint = false
  /** The choices to follow, from `place` up to `end`: those of a hint, or `values` for a copy. */
  script: readonly (Answer | undefined)[] | null = null
  place = 0
  end = 0
  /** The chance that a choice of a copy differs from the original's. */
  slipRate = 0

  constructor(readonly source: Source) {
    // Each list has four rates, but for the first.
    const bits = source.next()
    this.edgeRate = EDGE_RATES[(bits >>> 8) % EDGE_RATES.length]
    this.hintRate = HINT_RATES[bits & 3]
    this.echoRate = ECHO_RATES[(bits >> 2) & 3]
    this.copyRate = COPY_RATES[(bits >> 4) & 3]
    this.habitRate = HABIT_RATES[(bits >> 6) & 3]
    const copies = this.copyRate > 0
    this.copies = copies
    this.numbers = this.echoRate > 0 ? [] : UNUSED
    this.values = copies ? [] : UNUSED
    this.valueTracks = copies ? [] : UNUSED
    this.parts = copies ? [] : UNUSED
    this.nodes = copies ? [] : UNUSED
    this.starts = copies ? [] : UNUSED
  }

  open(node: Node, tag: NodeTag): void {
    const depth = ++this.depth
    if (depth > this.plainDepth) return
    if (this.copies) {
      this.nodes.push(node)
      this.starts.push(this.values.length)
      if (tag !== 'draw') this.startCopy(node, tag)
    }
    if (tag === 'draw') this.startDraw()
    else if (tag === 'array') this.expect((node as Repeated<unknown>).length)
    else if (tag === 'hinted') this.startHint((node as Hinted<unknown>).hint)
  }

  close(): void {
    const depth = this.depth--
    if (depth > this.plainDepth) return
    this.plainDepth = NEVER
    if (depth === this.refusedDepth) this.refusedDepth = 0
    if (depth === this.scriptDepth) this.script = null
    if (this.copies) this.notePart(this.nodes.pop() as Node, this.starts.pop() as number, depth)
  }

  /** A filter that has refused two values, itself or together with one around it, gets plain ones. */
  retry(): boolean {
    if (this.depth >= this.plainDepth) return true
    if (this.refusedDepth > 0) this.plainDepth = this.depth
    else this.refusedDepth = this.depth
    return true
  }

  choose(range: Range, plain: PlainDraw): Answer {
    if (this.depth >= this.plainDepth) return plain(this.source, range)
    const track = this.trackOf(range)
    const wish = this.wish(range, track)
    const value = (wish === undefined ? undefined : fitted(range, wish)) ?? plain(this.source, range)
    this.note(track, value)
    return value
  }

  whole(range: NumberRange): number {
    if (this.depth >= this.plainDepth) return this.source.int(range.min, range.max)
    const track = this.trackOf(range)
    const { min, max } = track as { min: number; max: number }
    const wish = this.wish(range, track)
    // A wish outside the range is dropped. Moved into it, it would crowd the bounds.
    const rounded = wish === undefined ? Number.NaN : Math.round(Number(wish))
    const value = rounded >= min && rounded <= max ? rounded + 0 : this.source.int(min, max)
    this.note(track, value)
    return value
  }

  startDraw(): void {
    // A loop in the test itself must end too, so late draws start with their patience partly spent.
    this.count = Math.max(++this.draws - PATIENCE, 0)
    this.patience = PATIENCE
    this.drawDepth = this.depth
  }

  /** An array of `length` items starts. */
  expect(length: number): void {
    if (length > 32) this.patience = Math.min(this.patience + PATIENCE_PER_ITEM * length, MAX_PATIENCE)
  }

  trackOf(range: Range): Track {
    const tracks = this.tracks
    // Ranges have many shapes, which makes their fields slow to read.
    for (let i = 0; i < tracks.length; i++) if (tracks[i].range === range) return tracks[i]
    const { kind, min, max } = range
    for (let i = 0; i < tracks.length; i++) {
      const track = tracks[i]
      if (track.max === max && track.min === min && track.kind === kind) return track
    }
    const track = new Track(range)
    if (tracks.length < MAX_TRACKS) tracks.push(track)
    return track
  }

  /** Any number, which may lie outside the range; or undefined, for a plain draw. */
  wish(range: Range, track: Track): Answer | undefined {
    const source = this.source
    const count = ++this.count
    const followed = this.script === null ? undefined : this.follow(this.script, range, track)
    if (track.kind === 'more') return undefined
    if (followed !== undefined) return followed
    if (track.kind === 'seed' || track.min === track.max) return undefined
    if (count > this.patience && !happens(source, this.patience / count)) return undefined
    const earlier = track.values
    if (track.habit === undefined) track.habit = happens(source, this.habitRate) ? habitOf(source, range) : null
    const usual = track.habit?.(earlier)
    if (usual !== undefined) return usual
    if (happens(source, this.echoRate)) {
      // Another range's number could be absurd for a distribution, though within its bounds.
      const borrows = track.isNumber && (earlier.length === 0 || source.below(4) === 0) && !hasTails(range)
      const values = borrows ? this.numbers : earlier
      const echo = values.length > 0 ? echoOf(source, range, values) : undefined
      if (echo !== undefined) return echo
    }
    const rate = track.isNumber && !this.hasNumber ? opening(this.edgeRate) : this.edgeRate
    return happens(source, rate) ? edgeOf(source, range) : undefined
  }

  follow(script: readonly (Answer | undefined)[], range: Range, track: Track): Answer | undefined {
    if (this.place >= this.end) return undefined
    const place = this.place++
    if (script !== this.values) return script[place]
    if (this.valueTracks[place] !== track) return undefined
    if (!happens(this.source, this.slipRate)) return script[place]
    return this.source.next() < 0 ? nudged(this.source, range, script[place] as Answer) : undefined
  }

  /** The choice that was made. */
  note(track: Track, value: Answer): void {
    if (this.copies) {
      this.values.push(value)
      this.valueTracks.push(track)
    }
    if (track.isNumber) this.hasNumber = true
    if (this.echoRate === 0 && !track.habit) return
    track.values.push(value)
    if (track.isNumber && this.echoRate > 0) this.numbers.push(value)
  }

  /** `node` has made the choices from `start` on. */
  notePart(node: Node, start: number, depth: number): void {
    const end = this.values.length
    if (end - start < 2 || (depth > this.drawDepth + 1 && this.count > PATIENCE)) return
    const tag = tagOf(node)
    if (tag !== 'draw') this.parts.push({ node, tag, depth, start, end })
  }

  /** Lets `node` copy an earlier part now and then: one of its own, or one of its kind at its depth. */
  startCopy(node: Node, tag: NodeTag): void {
    const { source, parts } = this
    if (this.script !== null || parts.length === 0 || this.count > PATIENCE) return
    if (!happens(source, this.copyRate)) return
    for (let tries = 0; tries < 2; tries++) {
      const part = tries === 0 ? anyOf(source, parts) : parts[parts.length - 1]
      if (part.node !== node && (part.depth !== this.depth || part.tag !== tag)) continue
      this.slipRate = source.below(3) === 0 ? 0 : 1 / (part.end - part.start)
      this.startScript(this.values, part.start, part.end)
      return
    }
  }

  /** Lets the next choices follow `hint` now and then. */
  startHint(hint: Hint): void {
    if (this.script !== null || this.count > this.patience) return
    const rate = this.hasHint ? this.hintRate : opening(this.hintRate)
    this.hasHint = true
    if (!happens(this.source, rate)) return
    const script = hint(this.source)
    this.startScript(script, 0, script.length)
  }

  startScript(script: readonly (Answer | undefined)[], start: number, end: number): void {
    this.script = script
    this.scriptDepth = this.depth
    this.place = start
    this.end = end
  }
}

const opening = (rate: number): number => (rate > 0 ? Math.max(rate, OPENING_RATE) : 0)

/** The chooser for one case of a hunt for bugs. `source` alone decides its choices. */
export const exploring = (source: Source): Chooser =>
  source.below(PLAIN_SHARE) === 0 ? new PlainChooser(source) : new Explorer(source)
