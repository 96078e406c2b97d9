import type { BigRange, Choices, NumberRange } from '../../core/random/choices.js'
import { type Lender, type MutableGenerator, SourceGenerator } from '../../core/random/generator.js'
import type { Steps } from '../../core/random/interpret.js'
import { checkRandom, isFlatMap, of, type Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import { bigIntSampler } from '../../core/values/big-int.js'
import { IndirectSource, readingOf } from './probe.js'
import { fitted, simplest } from './range.js'
import type { Answer, Choice, Chooser, Plan, Range, Recorded, Span } from './trace.js'

const STEP = 1.1102230246251565e-16
const WORD: NumberRange = { kind: 'word', min: 0, max: 0xffffffff }
const SIGNED_WORD: NumberRange = { kind: 'word', min: -0x80000000, max: 0x7fffffff }
const FLOAT: NumberRange = { kind: 'real', min: 0, max: 0.9999999999999999, step: STEP }
/** An open float less one step. It shrinks to the middle, since inversion turns the ends into extreme tails. */
const OPEN_FLOAT: NumberRange = {
  kind: 'real',
  min: 0,
  max: 0.9999999999999998,
  step: 2.220446049250313e-16,
  origin: 0.5,
}
/** The seeds of `seed`. */
export const SEED: NumberRange = { kind: 'seed', min: 0, max: 9007199254740991 }
const NO_PARTS: Span[] = []
const CONSTANT = /* @__PURE__ */ of(undefined)
const OVERRUN = 'this draw ran over its budget of choices'

const drawWord = (source: Source): number => source.next() >>> 0
const drawSignedWord = (source: Source): number => source.next()
const drawFloat = (source: Source): number => source.float()
const drawOpenFloat = (source: Source): number => source.openFloat() - STEP
/** The plain draw of a range of whole numbers. */
export const drawWhole = (source: Source, range: Range): number => source.int(range.min as number, range.max as number)

/** Most spans have one part, and a push onto an empty array would make room for 17. */
function addPart(span: Span, part: Span): void {
  if (span.parts === NO_PARTS) span.parts = [part]
  else span.parts.push(part)
}

/** How to record a draw. */
export interface Recording {
  /** The words for plain draws. Without them, a choice that the chooser leaves open is the simplest. */
  readonly fresh: Source | null
  readonly chooser: Chooser | null
  readonly maxChoices: number
  readonly maxSpans: number
}

/** Records the choices of one draw. */
export class Recorder extends IndirectSource implements Choices, Lender {
  readonly spans: Span[] = []
  readonly choices: Choice[] = []
  /** The innermost open span, and the plan of each open one. */
  span: Span | undefined = undefined
  readonly plans: (Plan | undefined)[] = []
  overrun = false
  /** What the parts that made no choice add to the size, now and when the last span opened. */
  blanks = 0
  blanksAtOpen = 0
  /** A sampler with no `choose`, until its first request. */
  unread: Random<unknown> | null = null
  /** The words that are left of a long integer. */
  spelt: number[] | null = null
  /** Once a sampler has seen a state, the rest of its words must be that state's. They are not recorded. */
  stream: Source | null = null
  /** The last range of whole numbers, which a list asks for again and again. */
  whole: NumberRange = WORD

  constructor(readonly how: Recording) {
    super()
  }

  /** What the plan of the open span holds for its next part. A lone choice serves as the plan of its first. */
  planned(): Plan | undefined {
    const plan = this.span && this.plans[this.plans.length - 1]
    if (plan === undefined) return undefined
    const place = (this.span as Span).parts.length
    return plan.value !== undefined && place === 0 ? plan : plan.parts[place]
  }

  stop(): never {
    // A function in `fromGenerator` may catch this and draw again. It then gets ordinary words, and so it ends.
    this.overrun = true
    this.stream = seed(0).toSource()
    throw OVERRUN
  }

  open(random: Random<unknown>): void {
    if (this.spans.length >= this.how.maxSpans) this.stop()
    const { span: parent, choices } = this
    const start = choices.length
    const span: Span = { random, range: undefined, value: undefined, parent, parts: NO_PARTS, start, end: -1 }
    const chooser = this.how.chooser
    if (chooser !== null) this.plans.push(chooser.open(span, this.planned()))
    if (parent !== undefined) addPart(parent, span)
    this.spans.push(span)
    this.span = span
    this.blanksAtOpen = this.blanks
  }

  close(value: unknown): void {
    const span = this.span as Span
    span.end = this.choices.length
    this.span = span.parent
    if (span.parts.length === 0 && this.blanks === this.blanksAtOpen && !isFlatMap(span.parent?.random)) this.blanks++
    if (this.how.chooser === null) return
    this.plans.pop()
    this.how.chooser.close(span, value)
  }

  choose<N extends Answer>(range: Range, draw: (source: Source, range: Range) => N): N {
    if (this.stream !== null) return draw(this.stream, range)
    const { chooser, fresh, maxChoices } = this.how
    const start = this.choices.length
    if (start >= maxChoices) this.stop()
    let value: Answer | undefined
    if (chooser !== null) {
      let planned = this.planned()
      while (planned !== undefined && planned.value === undefined) planned = planned.parts[0]
      value = chooser.choose(range, planned)
      if (value !== undefined) value = fitted(range, value)
    }
    value ??= fresh === null ? simplest(range) : draw(fresh, range)
    const parent = this.span as Span
    const choice: Choice = { random: undefined, range, value, parent, parts: NO_PARTS, start, end: start + 1 }
    addPart(parent, choice)
    this.choices.push(choice)
    this.unread = null
    return value as N
  }

  number(range: NumberRange, draw: (source: Source) => number): number {
    return this.choose(range, draw)
  }

  bigint(range: BigRange, draw: (source: Source) => bigint): bigint {
    return this.choose(range, draw)
  }

  chooseWhole(kind: 'integer' | 'index', min: number, max: number): number {
    if (this.whole.min !== min || this.whole.max !== max || this.whole.kind !== kind) this.whole = { kind, min, max }
    return this.choose(this.whole, drawWhole)
  }

  override next(): number {
    if (this.stream !== null) return this.stream.next()
    const reading = this.unread === null ? 'unsigned' : readingOf(this.unread)
    if (typeof reading === 'object') {
      this.spelt = reading.spell(this.bigint(reading, bigIntSampler(reading.min, reading.max)))
    }
    return (
      this.spelt?.shift() ??
      (reading === 'signed' ? this.choose(SIGNED_WORD, drawSignedWord) : this.choose(WORD, drawWord) | 0)
    )
  }

  override below(count: number): number {
    return this.chooseWhole('index', 0, count - 1)
  }

  override int(min: number, max: number): number {
    return this.chooseWhole('integer', min, max)
  }

  override float(): number {
    return this.choose(FLOAT, drawFloat)
  }

  override openFloat(): number {
    return this.choose(OPEN_FLOAT, drawOpenFloat) + STEP
  }

  /** No real state gives chosen words, so the choice is the seed of one. */
  freeze(): RandomState {
    this.stream ??= seed(this.choose(SEED, drawWhole)).toSource()
    return stateOf(this.stream)
  }

  override moveTo(state: RandomState): void {
    this.stream = state.toSource()
  }

  lend<A>(borrower: (generator: MutableGenerator) => A): A {
    const generator = new RecordingGenerator(this)
    this.unread = null
    try {
      return borrower(generator)
    } finally {
      generator.recorder = null
      generator.source = (this.stream === null ? seed(this.choices.length) : stateOf(this.stream)).toSource()
    }
  }

  /** Draws from a `Random` that is no combinator, and closes its span. */
  sample(sampler: Random<unknown>): unknown {
    let value: unknown
    try {
      if (this.stream !== null) value = sampler.drawFrom(this.stream, 0)
      else if (sampler.choose !== undefined) value = sampler.choose(this)
      else {
        this.unread = sampler
        value = sampler.drawFrom(this, 0)
      }
      return value
    } finally {
      this.unread = this.spelt = null
      if (!this.overrun) this.close(value)
    }
  }

  /** Like `interpret`, but it gives each `Random` a span, and on an overrun it resumes no coroutine. */
  draw<A>(random: Random<A>, isOutermost: boolean): A {
    // Null stands for a coroutine that has returned the `Random` to go on with, and whose span is still open.
    const waiting: (Steps<unknown> | null)[] = []
    let next: Random<unknown> | undefined = random
    let result: unknown
    let failed = false
    while (next !== undefined || waiting.length > 0) {
      try {
        if (next === undefined) {
          const top = waiting.length - 1
          const steps = waiting[top]
          if (steps === null) {
            waiting.pop()
            this.close(result)
            continue
          }
          waiting[top] = null
          const step: IteratorResult<Random<unknown>, Random<unknown>> = failed
            ? steps.throw(result)
            : steps.next(result)
          failed = false
          if (!step.done) waiting[top] = steps
          next = step.value
        } else {
          const current: Random<unknown> = next
          next = undefined
          if (current.drawFrom === CONSTANT.drawFrom && this.span !== undefined) {
            result = current.drawFrom(this)
            if (waiting[waiting.length - 1] !== null) this.blanks += 2
            else if (isFlatMap(this.span.random)) this.blanks++
            continue
          }
          if (isOutermost) this.stream = null
          this.open(current)
          if (current.steps === undefined) result = this.sample(current)
          else waiting.push(current.steps())
        }
      } catch (error) {
        failed = true
        result = error
      }
      if (this.overrun) throw OVERRUN
    }
    if (failed) throw result
    return result as A
  }

  record<A>(random: Random<A>): Recorded<A> {
    const value = this.draw(random, true)
    const { spans, choices, blanks } = this
    return { value, trace: { spans, choices, size: choices.length + blanks } }
  }
}

/** The generator that `fromGenerator` is lent. What it draws keeps its structure in the record. */
class RecordingGenerator extends SourceGenerator {
  constructor(public recorder: Recorder | null) {
    super(recorder as Recorder)
  }

  override draw<A>(random: Random<A>): A {
    if (this.recorder === null || this.recorder.stream !== null) return super.draw(random)
    return this.recorder.draw(checkRandom('draw', 'random', random), false)
  }
}
