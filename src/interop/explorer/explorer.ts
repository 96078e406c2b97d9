import { isFilter, type Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { anyOf, type Hint } from '../../inputs/hint.js'
import { sameRange } from '../recorder/range.js'
import type { Answer, Chooser, Plan, Range, Span } from '../recorder/trace.js'
import { happens } from './dice.js'
import { echoOf, nudged } from './echoes.js'
import { edgeOf } from './edges.js'
import { type Habit, habitOf, isFew } from './habits.js'

/** After this many choices, ever more are plain. That ends a loop or a recursion that odd choices would keep going. */
const PATIENCE = 256
/** A habit lasts longer where a list is being drawn, so that a long list can be all in order. */
const LIST_PATIENCE = 4096
/** A filter that has refused this many values gets plain ones. */
const MAX_REFUSALS = 2
/** The most ranges that a case keeps track of. */
const MAX_TRACKS = 32
/** The least rate of edges and hints for the first few choices, which may be the only ones. */
const OPENING_RATE = 0.6

/** The choices of a case in one range. */
interface Track {
  readonly range: Range
  readonly values: Answer[]
  readonly habit: Habit | undefined
}

/**
 * Makes the choices of one case, which may span several draws. Each case has its own rate for each tactic, often 0: a
 * bug that needs much of one thing, and none of another, hides from a fixed mix.
 */
export class Explorer implements Chooser {
  readonly edgeRate: number
  readonly hintRate: number
  readonly echoRate: number
  readonly copyRate: number
  readonly habitRate: number

  readonly tracks: Track[] = []
  /** Every number so far that is more than one of a few alternatives. */
  readonly numbers: Answer[] = []
  /** The whole draws so far, and their parts of more than one choice. */
  readonly roots: Span[] = []
  readonly parts: Span[] = []
  /** The choices of this draw. */
  count = 0
  hints = 0
  /** The innermost open span, and where the value of its last choice is still to be noted. */
  span: Span | undefined = undefined
  pending: Track | undefined = undefined
  /** The open spans, if any, that are drawn plainly or spelt by a hint. */
  plain: Span | undefined = undefined
  hinted: Span | undefined = undefined
  /** The chance that a choice of the latest copy differs from the original's. */
  slipRate = 0
  /** What is left of the hint, the next choice last. */
  script: (number | undefined)[] = []

  constructor(readonly source: Source) {
    this.edgeRate = anyOf(source, [0, 0.1, 0.1, 0.3, 0.7])
    this.hintRate = anyOf(source, [0, 0.1, 0.3, 0.7])
    this.echoRate = anyOf(source, [0, 0, 0.3, 0.6])
    this.copyRate = anyOf(source, [0, 0, 0.2, 0.6])
    this.habitRate = anyOf(source, [0, 0, 0.5, 1])
  }

  open(span: Span, planned: Plan | undefined): Plan | undefined {
    const { parent } = span
    if (parent === undefined) this.start()
    else this.note()
    this.span = span
    if (this.plain !== undefined) return undefined
    if (parent !== undefined && parent.parts.length >= MAX_REFUSALS && isFilter(parent.random as Random<unknown>)) {
      this.plain = span
      return undefined
    }
    if (planned !== undefined || this.hinted !== undefined || this.count > PATIENCE) return planned
    const original = happens(this.source, this.copyRate) ? this.originalFor(span) : undefined
    if (original === undefined) this.takeHint(span)
    else {
      this.slipRate = this.source.below(3) === 0 ? 0 : 1 / (original.end - original.start)
    }
    return original
  }

  close(span: Span): void {
    this.note()
    this.span = span.parent
    if (span === this.plain) this.plain = undefined
    if (span === this.hinted) this.hinted = undefined
    if (this.copyRate === 0 || span.end - span.start < 2) return
    if (span.parent === undefined) this.roots.push(span)
    if (this.count <= PATIENCE) this.parts.push(span)
  }

  choose(range: Range, planned: Plan | undefined): Answer | undefined {
    this.note()
    this.count++
    if (this.plain !== undefined) return undefined
    const track = this.trackOf(range)
    this.pending = track
    const spelt = this.hinted && this.script.pop()
    if (spelt !== undefined) return spelt
    const { source } = this
    if (planned?.range !== undefined && sameRange(planned.range, range)) {
      if (!happens(source, this.slipRate)) return planned.value
      if (source.next() < 0) return nudged(source, range, planned.value as Answer)
    }
    return range.kind === 'seed' || range.min === range.max ? undefined : this.invent(range, track)
  }

  invent(range: Range, track: Track | undefined): Answer | undefined {
    const { source, count, edgeRate, numbers } = this
    const earlier = track?.values ?? []
    const isTired = count > PATIENCE && !happens(source, PATIENCE / count)
    if (track?.habit !== undefined && (!isTired || (count < LIST_PATIENCE && this.isInLongList()))) {
      const value = track.habit(earlier)
      if (value !== undefined) return value
    }
    if (isTired) return undefined
    const isNumber = range.kind !== 'index' && !isFew(range)
    if (happens(source, this.echoRate)) {
      const values = isNumber && (earlier.length === 0 || source.below(4) === 0) ? numbers : earlier
      const echo = values.length > 0 ? echoOf(source, range, values) : undefined
      if (echo !== undefined) return echo
    }
    const isOpening = isNumber && numbers.length === 0 && edgeRate > 0
    return happens(source, isOpening ? Math.max(edgeRate, OPENING_RATE) : edgeRate) ? edgeOf(source, range) : undefined
  }

  /** A draw that threw may have left its spans open. */
  start(): void {
    this.count = 0
    this.pending = this.plain = this.hinted = undefined
  }

  /** Notes the last choice. Its value is known only afterwards, as the sampler may have drawn it. */
  note(): void {
    const track = this.pending
    if (track === undefined) return
    this.pending = undefined
    const value = this.span?.parts.at(-1)?.value
    if (value === undefined || Number.isNaN(value) || value === Infinity || value === -Infinity) return
    track.values.push(value)
    if (track.range.kind !== 'index' && !isFew(track.range)) this.numbers.push(value)
  }

  trackOf(range: Range): Track | undefined {
    const { tracks, source } = this
    for (const track of tracks) if (sameRange(track.range, range)) return track
    if (tracks.length === MAX_TRACKS) return undefined
    const track = { range, values: [], habit: happens(source, this.habitRate) ? habitOf(source, range) : undefined }
    tracks.push(track)
    return track
  }

  isInLongList(): boolean {
    let span = this.span
    for (let up = 0; span !== undefined && up < 4; up++, span = span.parent) if (span.parts.length > 32) return true
    return false
  }

  /** An earlier part for `span` to copy: a sibling, which is often of its kind, or a draw of the same `Random`. */
  originalFor(span: Span): Span | undefined {
    const { source, parts } = this
    const siblings = span.parent?.parts ?? this.roots
    const sibling = siblings.length > 0 ? anyOf(source, siblings) : undefined
    if (sibling !== undefined && sibling.end - sibling.start > 1 && sibling.random?.steps === span.random?.steps) {
      return sibling
    }
    const part = parts.length > 0 ? anyOf(source, parts) : undefined
    return part?.random === span.random ? part : undefined
  }

  takeHint(span: Span): void {
    const { hint } = span.random as { hint?: Hint }
    if (hint === undefined || this.hintRate === 0) return
    if (!happens(this.source, this.hints++ === 0 ? Math.max(this.hintRate, OPENING_RATE) : this.hintRate)) return
    this.hinted = span
    this.script = hint(this.source).reverse()
  }
}
