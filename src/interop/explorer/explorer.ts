import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { anyOf, type Hint } from '../../inputs/hint.js'
import type { Answer, Range } from '../recorder/trace.js'
import { happens } from './dice.js'
import { echoOf, nudged } from './echoes.js'
import { edgeOf, hasTails } from './edges.js'
import { type Habit, habitOf, isFew } from './habits.js'

/** After this many choices, ever more are plain. That ends a loop or a recursion that odd choices would keep going. */
const PATIENCE = 256
/** An array is sure to end, so a long one adds this many choices an item to the patience, up to a limit. */
const PATIENCE_PER_ITEM = 2
const MAX_PATIENCE = 8192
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

// `anyOf` meets arrays of every kind, which makes it slow.
const rateAmong = (source: Source, rates: readonly number[]): number => rates[source.below(rates.length)]

/** The choices of a case in one range. */
export class Track {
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

/** A `Random` that made the choices of a case from `start` up to `end`. */
interface Part {
  readonly random: Random<unknown>
  readonly depth: number
  readonly start: number
  readonly end: number
}

/**
 * Makes the choices of one case, which may span several draws. Each case has its own rate for each tactic, often 0: a
 * bug that needs much of one thing, and none of another, hides from a fixed mix.
 */
export class Explorer {
  readonly edgeRate: number
  readonly hintRate: number
  readonly echoRate: number
  readonly copyRate: number
  readonly habitRate: number
  readonly copies: boolean

  readonly tracks: Track[] = []
  /** For echoes: every amount so far. */
  readonly numbers: Answer[] = []
  /** For copies: every choice so far with its track, and the parts of more than one. */
  readonly values: Answer[] = []
  readonly valueTracks: Track[] = []
  readonly parts: Part[] = []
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
    this.edgeRate = rateAmong(source, EDGE_RATES)
    this.hintRate = rateAmong(source, HINT_RATES)
    this.echoRate = rateAmong(source, ECHO_RATES)
    this.copyRate = rateAmong(source, COPY_RATES)
    this.habitRate = rateAmong(source, HABIT_RATES)
    this.copies = this.copyRate > 0
  }

  startDraw(): void {
    this.count = 0
    this.patience = PATIENCE
    this.script = null
  }

  /** An array of `length` items starts. */
  expect(length: number): void {
    if (length > 32) this.patience = Math.min(this.patience + PATIENCE_PER_ITEM * length, MAX_PATIENCE)
  }

  trackOf(range: Range): Track {
    return this.find(range.kind, range.min, range.max) ?? this.add(range)
  }

  trackOfWhole(kind: 'integer' | 'index', min: number, max: number): Track {
    return this.find(kind, min, max) ?? this.add({ kind, min, max })
  }

  find(kind: Range['kind'], min: Answer, max: Answer): Track | undefined {
    const tracks = this.tracks
    for (let i = 0; i < tracks.length; i++) {
      const track = tracks[i]
      if (track.max === max && track.min === min && track.kind === kind) return track
    }
    return undefined
  }

  add(range: Range): Track {
    const track = new Track(range)
    if (this.tracks.length < MAX_TRACKS) this.tracks.push(track)
    return track
  }

  /** Any number, for the caller to fit into the range; or undefined, for a plain draw. */
  choose(range: Range, track: Track): Answer | undefined {
    const source = this.source
    const count = ++this.count
    const followed = this.script === null ? undefined : this.follow(this.script, range, track)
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

  /** `random` has made the choices from `start` on. */
  notePart(random: Random<unknown>, depth: number, start: number): void {
    const end = this.values.length
    if (end - start > 1 && (depth === 0 || this.count <= PATIENCE)) this.parts.push({ random, depth, start, end })
  }

  /** Whether `random` is to copy an earlier part: one of its own, or one of its kind at its depth. */
  startCopy(random: Random<unknown>, depth: number): boolean {
    const { source, parts } = this
    if (this.script !== null || parts.length === 0 || this.count > PATIENCE) return false
    if (!happens(source, this.copyRate)) return false
    for (let tries = 0; tries < 2; tries++) {
      const part = tries === 0 ? anyOf(source, parts) : parts[parts.length - 1]
      if (part.random !== random && (part.depth !== depth || part.random.steps !== random.steps)) continue
      this.slipRate = source.below(3) === 0 ? 0 : 1 / (part.end - part.start)
      return this.startScript(this.values, part.start, part.end)
    }
    return false
  }

  /** Whether the next choices are to follow `hint`. */
  startHint(hint: Hint): boolean {
    if (this.script !== null || this.count > this.patience) return false
    const rate = this.hasHint ? this.hintRate : opening(this.hintRate)
    this.hasHint = true
    if (!happens(this.source, rate)) return false
    const script = hint(this.source)
    return this.startScript(script, 0, script.length)
  }

  startScript(script: readonly (Answer | undefined)[], start: number, end: number): true {
    this.script = script
    this.place = start
    this.end = end
    return true
  }

  endScript(): void {
    this.script = null
  }
}

const opening = (rate: number): number => (rate > 0 ? Math.max(rate, OPENING_RATE) : 0)
