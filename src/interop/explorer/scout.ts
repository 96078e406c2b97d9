import { MAX_DEPTH, type Steps } from '../../core/random/interpret.js'
import { Filtered, FlatMapped, Mapped, type Random } from '../../core/random/random.js'
import { Bracketed } from '../../core/random/recursive.js'
import { Repeated, Sequence } from '../../core/random/sequence.js'
import type { Source } from '../../core/state/source.js'
import { Int } from '../../core/values/int.js'
import { Hinted } from '../../inputs/hint.js'
import { fitted } from '../recorder/range.js'
import { Recorder, type Recording } from '../recorder/recorder.js'
import type { Answer, Range } from '../recorder/trace.js'
import type { Explorer } from './explorer.js'

/** A draw with more choices or parts than this is given up. */
const MAX_STEPS = 400_000
/** A filter that has refused this many values gets plain ones. */
const MAX_REFUSALS = 2
const UNRECORDED: Recording = { fresh: null, chooser: null, maxChoices: 0, maxSpans: 0 }

/**
 * Makes the choices that a `Recorder` would, in the same order, but keeps only their values. Most cases pass, and are
 * never shrunk, so they need no tree of spans. It calls the common combinators' parts directly, since their coroutines
 * would cost several times the draw.
 */
export class Scout extends Recorder {
  readonly values: Answer[] = []
  steps = 0
  depth = 0
  /** Whether a function in `fromGenerator` is drawing. */
  isLent = false

  /** With no `explorer`, choices are plain. */
  constructor(
    readonly fresh: Source,
    public explorer: Explorer | null,
  ) {
    super(UNRECORDED)
  }

  override open(): void {
    if (++this.steps > MAX_STEPS) this.stop()
  }

  override close(): void {}

  override choose<N extends Answer>(range: Range, draw: (source: Source, range: Range) => N): N {
    if (this.stream !== null) return draw(this.stream, range)
    this.open()
    this.unread = null
    const explorer = this.explorer
    if (explorer === null) return this.keep(draw(this.fresh, range))
    const track = explorer.trackOf(range)
    const answer = explorer.choose(range, track)
    const value = (answer === undefined ? undefined : fitted(range, answer)) ?? draw(this.fresh, range)
    explorer.note(track, value)
    return this.keep(value as N)
  }

  override chooseWhole(kind: 'integer' | 'index', min: number, max: number): number {
    if (this.stream !== null) return this.stream.int(min, max)
    this.open()
    this.unread = null
    const explorer = this.explorer
    if (explorer === null) return this.keep(this.fresh.int(min, max))
    const track = explorer.trackOfWhole(kind, min, max)
    const answer = explorer.choose(track.range, track)
    const whole = answer === undefined ? Number.NaN : Math.round(Number(answer))
    const value = whole >= min && whole <= max ? whole + 0 : this.fresh.int(min, max)
    explorer.note(track, value)
    return this.keep(value)
  }

  keep<N extends Answer>(value: N): N {
    this.values.push(value)
    return value
  }

  override draw<A>(random: Random<A>, isOutermost: boolean): A {
    const { isLent, depth } = this
    this.isLent = !isOutermost
    try {
      return this.walk(random, depth) as A
    } finally {
      this.isLent = isLent
      this.depth = depth
    }
  }

  walk(random: Random<unknown>, depth: number): unknown {
    const steps = random.steps
    if (steps === undefined && random.drawFrom === Int.prototype.drawFrom) {
      if (!this.isLent) this.stream = null
      return this.chooseWhole('integer', (random as Int).min, (random as Int).max)
    }
    const explorer = this.explorer
    if (explorer === null || !explorer.copies) return this.enter(random, steps, depth)
    const start = explorer.values.length
    const isCopy = explorer.startCopy(random, depth)
    const value = this.enter(random, steps, depth)
    if (isCopy) explorer.endScript()
    explorer.notePart(random, depth, start)
    return value
  }

  enter(random: Random<unknown>, steps: Random<unknown>['steps'], outer: number): unknown {
    const depth = outer + 1
    if (!this.isLent) this.stream = null
    this.open()
    if (steps === undefined) {
      this.depth = depth
      return this.sample(random)
    }
    if (depth > 4 * MAX_DEPTH) return super.draw(random, !this.isLent)
    if (steps === Mapped.prototype.steps) {
      const { f, inner } = random as Mapped<unknown, unknown>
      return f(this.walk(inner, depth))
    }
    if (steps === FlatMapped.prototype.steps) {
      const chain = random as FlatMapped<unknown, unknown>
      return this.walk(chain.after(this.walk(chain.inner, depth)), depth)
    }
    if (steps === Sequence.prototype.steps) {
      const { parts } = random as Sequence<unknown>
      const values = new Array<unknown>(parts.length)
      for (let i = 0; i < parts.length; i++) values[i] = this.walk(parts[i], depth)
      return values
    }
    if (steps === Repeated.prototype.steps) return this.repeat(random as Repeated<unknown>, depth)
    if (steps === Filtered.prototype.steps) return this.filter(random as Filtered<unknown>, depth)
    if (steps === Hinted.prototype.steps) return this.hinted(random as Hinted<unknown>, depth)
    if (steps === Bracketed.prototype.steps) return this.bracketed(random as Bracketed<unknown, unknown>, depth)
    return this.resume(steps.call(random), depth)
  }

  repeat({ part, length }: Repeated<unknown>, depth: number): unknown[] {
    if (length > MAX_STEPS) this.stop()
    this.explorer?.expect(length)
    const values = new Array<unknown>(length)
    for (let i = 0; i < length; i++) values[i] = this.walk(part, depth)
    return values
  }

  filter(filter: Filtered<unknown>, depth: number): unknown {
    const explorer = this.explorer
    try {
      for (let tries = 1; ; tries++) {
        const value = this.walk(filter.inner, depth)
        if (filter.passes(value, tries)) return value
        if (tries === MAX_REFUSALS) this.explorer = null
      }
    } finally {
      this.explorer = explorer
    }
  }

  hinted({ inner, hint }: Hinted<unknown>, depth: number): unknown {
    const explorer = this.explorer
    const isSpelt = explorer?.startHint(hint)
    const value = this.walk(inner, depth)
    if (isSpelt) explorer?.endScript()
    return value
  }

  bracketed(bracketed: Bracketed<unknown, unknown>, depth: number): unknown {
    const token = bracketed.open()
    try {
      return this.walk(bracketed.inner(), depth)
    } finally {
      bracketed.close(token)
    }
  }

  resume(steps: Steps<unknown>, depth: number): unknown {
    let step = steps.next()
    while (!step.done) {
      let value: unknown
      try {
        value = this.walk(step.value, depth)
      } catch (error) {
        if (this.overrun) throw error
        step = steps.throw(error)
        continue
      }
      step = steps.next(value)
    }
    return this.walk(step.value, depth)
  }
}
