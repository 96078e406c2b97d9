import type { Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import { record } from '../recorder/record.js'
import { Recorder } from '../recorder/recorder.js'
import type { Answer, Range, Recorded, Trace } from '../recorder/trace.js'
import { Explorer } from './explorer.js'
import { Scout } from './scout.js'

/** One case in this many is all plain draws, as a bias to the edges costs the middle. */
const PLAIN_SHARE = 6

/** Records a draw that makes the given choices. Only a `Random` that is not pure can ask for more. */
class Replayer extends Recorder {
  constructor(readonly given: readonly Answer[]) {
    super({ fresh: seed(0).toSource(), chooser: null, maxChoices: Infinity, maxSpans: Infinity })
  }

  override choose<N extends Answer>(range: Range, draw: (source: Source, range: Range) => N): N {
    const value = this.stream === null ? this.given[this.choices.length] : undefined
    return super.choose(range, value === undefined ? draw : () => value as N)
  }
}

/** A value with its choices. They are drawn again for a record only if one is asked for. */
class Scouted<A> implements Recorded<A> {
  recorded: Trace | undefined = undefined

  constructor(
    readonly random: Random<A>,
    readonly value: A,
    readonly choices: readonly Answer[],
  ) {}

  replay(): Recorded<A> {
    return new Replayer(this.choices).record(this.random)
  }

  get trace(): Trace {
    this.recorded ??= this.replay().trace
    return this.recorded
  }
}

/** The draws of one run of a property, which `source` alone decides. A later one may repeat what an earlier one drew. */
export class Case {
  /** A plain case has none. */
  readonly explorer: Explorer | null
  draws = 0

  constructor(readonly source: Source) {
    this.explorer = source.below(PLAIN_SHARE) === 0 ? null : new Explorer(source)
  }

  draw<A>(random: Random<A>): Recorded<A> {
    this.draws++
    this.explorer?.startDraw()
    const scout = new Scout(this.source, this.explorer)
    try {
      const value = scout.draw(random, true)
      if (!scout.overrun) return new Scouted(random, value, scout.values)
    } catch (error) {
      // An edge can exhaust a filter's tries, or make bounds that the next Random refuses. A fault of the generator's
      // own shows in plain draws too.
      if (this.explorer === null && !scout.overrun) throw error
    }
    return record(random, seed(this.source.int(0, Number.MAX_SAFE_INTEGER)))
  }
}
