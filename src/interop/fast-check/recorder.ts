import { type Lender, type MutableGenerator, SourceGenerator } from '../../core/random/generator.js'
import type { Steps } from '../../core/random/interpret.js'
import { checkRandom, type Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import { bigInt } from '../../core/values/big-int.js'
import { type Choice, simplest } from './choice.js'
import { IndirectSource, readingOf } from './probe.js'
import type { Edits, Plan, Span, Trace } from './trace.js'

const TWO_52 = 4503599627370496
const TWO_53 = 9007199254740992
/** A longer draw is first tried with no record. */
const MAX_UNTRIED_SPANS = 200_000
const OVERRUN = 'this shrinking candidate ran over its budget of choices'

/** A value with the record of its draw. */
export interface Recorded<A> {
  readonly value: A
  readonly trace: Trace
}

/** A span that is being drawn. */
interface Frame {
  readonly span: Span
  readonly plan: Plan | undefined
  /** A combinator's coroutine, until it has returned the `Random` to go on with. */
  steps?: Steps<unknown>
}

/** Records the choices of one draw. They come from `fresh` if there is one, and otherwise from a plan. */
class Recorder extends IndirectSource implements Lender {
  readonly spans: Span[] = []
  readonly choices: Choice[] = []
  readonly leaves: Span[] = []
  readonly outcome: string[] = []
  readonly frames: Frame[] = []
  overrun = false
  /** Whether the next word is the signed first word of a sampler. */
  signed = false
  /** Once a sampler has seen a state, the rest of its words must be that state's. They are not recorded. */
  stream: Source | null = null

  constructor(
    readonly fresh: Source | null,
    readonly root: Plan | undefined,
    readonly edits: Edits | null,
    readonly maxChoices: number,
    readonly maxSpans: number,
  ) {
    super()
  }

  nextPlan(): Plan | undefined {
    const parent = this.frames.at(-1)
    const plan = parent === undefined ? this.root : parent.plan?.parts[parent.span.parts.length]
    return plan && (this.edits?.get(plan) ?? plan)
  }

  addSpan(choice?: Choice): Span {
    const start = this.choices.length
    if (this.spans.length >= this.maxSpans || (choice !== undefined && start >= this.maxChoices)) {
      // A function in `fromGenerator` may catch this and draw again. It then gets ordinary words, and so it ends.
      this.overrun = true
      this.stream = seed(0).toSource()
      throw OVERRUN
    }
    const span: Span = { choice, parts: [], depth: this.frames.length, start, end: start }
    this.frames.at(-1)?.span.parts.push(span)
    this.spans.push(span)
    return span
  }

  choose(kind: Choice['kind'], min: bigint, max: bigint, draw: (fresh: Source) => number | bigint): bigint {
    let value = this.fresh === null ? this.nextPlan()?.choice?.value : BigInt(draw(this.fresh))
    if (value === undefined || value < min || value > max) value = simplest({ kind, min, max })
    const choice = { kind, min, max, value }
    const span = this.addSpan(choice)
    span.end = this.choices.push(choice)
    this.leaves.push(span)
    this.outcome.push(value.toString(36))
    this.signed = false
    return value
  }

  override next(): number {
    if (this.stream !== null) return this.stream.next()
    if (this.signed) return Number(this.choose('word', -0x80000000n, 0x7fffffffn, (fresh) => fresh.next()))
    return Number(this.choose('word', 0n, 0xffffffffn, (fresh) => fresh.next() >>> 0)) | 0
  }

  override below(count: number): number {
    return this.int(0, count - 1)
  }

  override int(min: number, max: number): number {
    if (this.stream !== null) return this.stream.int(min, max)
    return Number(this.choose('integer', BigInt(min), BigInt(max), (fresh) => fresh.int(min, max)))
  }

  override float(): number {
    if (this.stream !== null) return this.stream.float()
    return Number(this.choose('float', 0n, 0x1fffffffffffffn, (fresh) => fresh.float() * TWO_53)) / TWO_53
  }

  override openFloat(): number {
    if (this.stream !== null) return this.stream.openFloat()
    const cell = this.choose('openFloat', 0n, 0xfffffffffffffn, (fresh) => fresh.openFloat() * TWO_52 - 0.5)
    return (Number(cell) + 0.5) / TWO_52
  }

  /** No real state gives chosen words, so the choice is the seed of one. */
  freeze(): RandomState {
    this.stream ??= seed(this.choose('seed', 0n, 0x1fffffffffffffn, (fresh) => fresh.int(0, TWO_53 - 1))).toSource()
    return stateOf(this.stream)
  }

  override moveTo(state: RandomState): void {
    this.stream = state.toSource()
  }

  lend<A>(borrower: (generator: MutableGenerator) => A): A {
    const generator = new RecordingGenerator(this)
    try {
      return borrower(generator)
    } finally {
      generator.recorder = null
      generator.source = (this.stream === null ? seed(this.choices.length) : stateOf(this.stream)).toSource()
    }
  }

  /** Draws from a `Random` that is no combinator. */
  sample(sampler: Random<unknown>): unknown {
    const reading = readingOf(sampler)
    if (typeof reading === 'object') {
      const { min, max } = reading
      return reading.draw(this.choose('integer', min, max, (fresh) => bigInt(min, max).drawFrom(fresh)))
    }
    const mark = this.outcome.length
    this.signed = reading === 'signed'
    const value = sampler.drawFrom(this, 0)
    // Many words give the same boolean or count, and the property need see only one of them.
    if (this.outcome.length > mark && (typeof value === 'number' || typeof value === 'boolean')) {
      this.outcome.length = mark
      this.outcome.push(Object.is(value, -0) ? '=-0' : `=${value}`)
    }
    return value
  }

  close(): void {
    const { span } = this.frames.pop() as Frame
    span.end = this.choices.length
  }

  /** Like `interpret`, but it gives each `Random` a span, and on an overrun it resumes no coroutine. */
  draw<A>(random: Random<A>, isOutermost: boolean): A {
    const floor = this.frames.length
    let next: Random<unknown> | undefined = random
    let result: unknown
    let failed = false
    while (next !== undefined || this.frames.length > floor) {
      try {
        if (next !== undefined) {
          const current: Random<unknown> = next
          next = undefined
          if (isOutermost) this.stream = null
          const frame: Frame = { plan: this.nextPlan(), span: this.addSpan() }
          this.frames.push(frame)
          if (current.steps !== undefined) frame.steps = current.steps()
          else result = this.stream === null ? this.sample(current) : current.drawFrom(this.stream, 0)
        } else {
          const frame = this.frames[this.frames.length - 1]
          const steps = frame.steps
          frame.steps = undefined
          if (steps === undefined) this.close()
          else {
            const step: IteratorResult<Random<unknown>, Random<unknown>> = failed
              ? steps.throw(result)
              : steps.next(result)
            failed = false
            if (!step.done) frame.steps = steps
            next = step.value
          }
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
    const { spans, choices, leaves } = this
    return { value, trace: { spans, choices, leaves, outcome: this.outcome.join() } }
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

/** Draws from `random` with the words that start at `state`, and records it. */
export function record<A>(random: Random<A>, state: RandomState): Recorded<A> {
  const recorder = new Recorder(state.toSource(), undefined, null, Infinity, MAX_UNTRIED_SPANS)
  try {
    return recorder.record(random)
  } catch (error) {
    if (!recorder.overrun) throw error
  }
  // A filter that nothing passes throws here, before the record of its tries can exhaust the memory.
  random.drawFrom(state.toSource(), 0)
  return new Recorder(state.toSource(), undefined, null, Infinity, Infinity).record(random)
}

/** Draws again as `trace` did, but for `edits`. The result is null if that throws, or needs over `maxChoices`. */
export function replay<A>(
  random: Random<A>,
  trace: Trace,
  edits: Edits | null,
  maxChoices = trace.choices.length,
): Recorded<A> | null {
  try {
    // The limit on spans ends a loop that makes no choice, such as a filter that refuses a constant.
    return new Recorder(null, trace.spans[0], edits, maxChoices, 4 * trace.spans.length + 1000).record(random)
  } catch {
    return null
  }
}
