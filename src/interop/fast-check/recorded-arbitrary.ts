import * as fc from 'fast-check'
import type { Random } from '../../core/random/random.js'
import type { Recorded, Trace } from '../recorder/trace.js'
import { redraw } from '../shrinker/replay.js'
import { Search, type Task } from '../shrinker/search.js'
import { shrink } from '../shrinker/shrink.js'
import { isObject, restore } from './restore.js'

type Shrinks<A> = ReturnType<fc.Arbitrary<A>['shrink']>

/** fast-check 4 wants its own `Stream`. Version 5 has none, and takes the iterator as it is. */
function toShrinks<A>(values: Generator<fc.Value<A>>): Shrinks<A> {
  const { stream } = { ...fc } as { stream?: (values: unknown) => unknown }
  return (stream === undefined ? values : stream(values)) as Shrinks<A>
}

/** A shrinker at work, with the candidate whose verdict it waits for. */
interface Run {
  readonly search: Search
  readonly task: Task
  waitsFor: Context | null
}

/** What fast-check keeps beside a value. */
interface Context {
  readonly trace: Trace
  readonly run: Run | null
}

/** The context of a value as generated. Its record may be made only when it is read, for shrinking. */
class FirstContext implements Context {
  readonly run = null

  constructor(readonly drawn: Recorded<unknown>) {}

  get trace(): Trace {
    return this.drawn.trace
  }
}

/** An arbitrary of the recorded draws of `random` that `draw` makes. */
export class RecordedArbitrary<A> extends fc.Arbitrary<A> {
  constructor(
    readonly random: Random<A>,
    readonly draw: (rng: fc.Random) => Recorded<A>,
  ) {
    super()
  }

  generate(rng: fc.Random): fc.Value<A> {
    const drawn = this.draw(rng)
    return new fc.Value(drawn.value, new FirstContext(drawn))
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false
  }

  shrink(value: A, context: unknown): Shrinks<A> {
    if (context !== undefined && isObject(value)) this.shield(value, (context as Context).trace)
    return toShrinks(this.simplerValues(context as Context | undefined))
  }

  /**
   * fast-check reports the very object that the property had, and passes it again while another argument shrinks. So
   * a failing value is put back as it was drawn, and hands out copies. These have no `cloneMethod` themselves:
   * fast-check 4.11 drops the items after a cloneable one when it clones a shrunk tuple or record.
   */
  shield(value: object, trace: Trace): void {
    const copy = (): unknown => redraw(this.random, trace)?.value ?? value
    const drawn = copy()
    if (drawn === value || fc.hasCloneMethod(value)) return
    restore(value, drawn)
    Reflect.defineProperty(value, fc.cloneMethod, { value: copy })
  }

  /**
   * fast-check gives no verdicts. It asks for the next candidate if one passed, and shrinks it if it failed, and so the
   * run goes on. Asked about any other value, as when another argument has shrunk, a new run starts from that.
   */
  *simplerValues(context: Context | undefined): Generator<fc.Value<A>> {
    if (context === undefined) return
    let run = context.run
    if (run?.waitsFor !== context) {
      const search = new Search(this.random, context.trace, run?.search.work ?? 0)
      run = { search, task: shrink(search), waitsFor: null }
    }
    run.waitsFor = null
    for (let step = run.task.next(true); !step.done; step = run.task.next(false)) {
      const candidate: Context = { trace: step.value.trace, run }
      run.waitsFor = candidate
      yield new fc.Value(step.value.value as A, candidate)
      if (run.waitsFor !== candidate) return
      run.waitsFor = null
    }
  }
}
