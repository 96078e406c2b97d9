import * as fc from 'fast-check'
import type { Random } from '../../core/random/random.js'
import { traceOf } from '../../testing/choice/trace.js'
import { edited, type Script, withoutRefusedTries } from '../../testing/generate/replay.js'
import { Effort, type Reply, Search } from '../../testing/shrink/search.js'
import { shrink } from '../../testing/shrink/shrink.js'
import { Drawn } from './drawn.js'
import { isObject, restore } from './restore.js'

type Shrinks<A> = ReturnType<fc.Arbitrary<A>['shrink']>

/** fast-check 4 wants its own `Stream`. Version 5 has none, and takes the iterator as it is. */
function toShrinks<A>(values: Generator<fc.Value<A>>): Shrinks<A> {
  const { stream } = { ...fc } as { stream?: (values: unknown) => unknown }
  return (stream === undefined ? values : stream(values)) as Shrinks<A>
}

/** After this much work with no candidate fast-check gets one, since it looks at its clock only then. */
const MAX_QUIET_WORK = 200_000

/** A shrinker at work. It yields candidates, and is told of each whether the property failed. */
interface Run<A> {
  readonly candidates: Generator<Context<A>, void, boolean>
  waitsFor: Context<A> | null
}

/** What fast-check keeps beside a value. */
interface Context<A> {
  readonly drawn: Drawn<A>
  run: Run<A> | null
  /** Shared by all that shrink from one failure. */
  effort: Effort | null
}

/** An arbitrary of the recorded draws of `random` that `draw` makes. */
export class RecordedArbitrary<A> extends fc.Arbitrary<A> {
  constructor(
    readonly random: Random<A>,
    readonly draw: (rng: fc.Random, isBiased: boolean) => Drawn<A>,
  ) {
    super()
  }

  generate(rng: fc.Random, biasFactor: number | undefined): fc.Value<A> {
    const drawn = this.draw(rng, biasFactor !== undefined)
    const context: Context<A> = { drawn, run: null, effort: null }
    return new fc.Value(drawn.value, context)
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false
  }

  shrink(value: A, context: unknown): Shrinks<A> {
    if (context !== undefined && isObject(value)) this.shield(value, (context as Context<A>).drawn)
    return toShrinks(this.simplerValues(context as Context<A> | undefined))
  }

  /** A draw by `script`, with room for any of `maxChoices` that is shaped like `model`, and whether it was whole. */
  follow(script: Script, model: Drawn<A>, maxChoices: number): [Drawn<A>, boolean] {
    const drawn = new Drawn<A>(script(), model.key, maxChoices + model.log.length + 1000)
    return [drawn, drawn.tries(this.random)]
  }

  /** `model` once more. Refused tries stay only if it needs them, as when a program catches a filter's error. */
  redraw(model: Drawn<A>): Drawn<A> | undefined {
    const trace = traceOf(model.log)
    for (const edits of [withoutRefusedTries(trace), undefined]) {
      const [drawn, isWhole] = this.follow(edited(trace, edits), model, trace.size)
      if (isWhole) return drawn
    }
    return undefined
  }

  /**
   * fast-check reports the very object that the property had, and passes it again while another argument shrinks. So
   * a failing value is put back as it was drawn, and hands out copies. These have no `cloneMethod` themselves:
   * fast-check 4.11 drops the items after a cloneable one when it clones a shrunk tuple or record.
   */
  shield(value: object, model: Drawn<A>): void {
    const copy = (): unknown => this.redraw(model)?.value ?? value
    const drawn = copy()
    if (drawn === value || fc.hasCloneMethod(value)) return
    // A part with a `cloneMethod`, such as `fc.context()`, records its use for the report.
    restore(value, drawn, fc.hasCloneMethod)
    Reflect.defineProperty(value, fc.cloneMethod, { value: copy })
  }

  /** Draws what the shrinker asks for, and yields the draws whose outcome it needs. */
  *candidates(context: Context<A>): Generator<Context<A>, void, boolean> {
    let best = this.redraw(context.drawn)
    if (best === undefined) return
    const start = traceOf(best.log)
    const effort = context.effort ?? new Effort(start)
    context.effort = effort
    const task = shrink(new Search(start, effort))
    let quietSince = effort.work
    for (let step = task.next(); !step.done; ) {
      if (effort.work - quietSince > MAX_QUIET_WORK) {
        quietSince = effort.work
        yield { drawn: this.redraw(best) ?? best, run: null, effort }
      }
      const { script, maxChoices, needsOutcome } = step.value
      const [drawn, isWhole] = this.follow(script, best, maxChoices)
      const trace = traceOf(drawn.log)
      const isCall = isWhole && needsOutcome(trace)
      let outcome: Reply['outcome'] = isWhole ? 'passed' : 'refused'
      if (isCall) quietSince = effort.work
      if (isCall && (yield { drawn, run: null, effort })) {
        best = drawn
        outcome = 'failed'
      }
      step = task.next({ trace, outcome, isCall })
    }
  }

  /**
   * fast-check gives no verdicts. It asks for the next candidate if one passed, and shrinks it if it failed, and so the
   * run goes on. Asked about any other value, as when another argument has shrunk, a new run starts from that.
   */
  *simplerValues(context: Context<A> | undefined): Generator<fc.Value<A>> {
    if (context === undefined) return
    const run: Run<A> =
      context.run?.waitsFor === context ? context.run : { candidates: this.candidates(context), waitsFor: null }
    run.waitsFor = null
    for (let step = run.candidates.next(true); !step.done; step = run.candidates.next(false)) {
      const candidate = step.value
      candidate.run = run
      run.waitsFor = candidate
      yield new fc.Value(candidate.drawn.value, candidate)
      if (run.waitsFor !== candidate) return
      run.waitsFor = null
    }
  }
}
