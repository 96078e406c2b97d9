import type { Source } from '../../core/state/source.js'
import type { Chooser } from '../case/chooser.js'
import type { Log } from '../choice/log.js'
import { type Answer, fitted, type PlainDraw, type Range } from '../choice/range.js'
import { type Choice, type Trace, traceOf } from '../choice/trace.js'
import { anySign, anySize } from './explorer/dice.js'
import { moved, widthOf } from './explorer/edges.js'
import { type Edits, Follower, setting } from './replay.js'

/** Follows an earlier case with some edits. What that case lacks is drawn plainly, so that a mutant can grow. */
class Mutant extends Follower {
  constructor(
    trace: Trace,
    edits: Edits,
    readonly source: Source,
  ) {
    super(trace.spans[0], edits)
  }

  override choose(range: Range, plain?: PlainDraw): Answer {
    const wish = this.takeChoice()?.value
    return (wish === undefined ? undefined : fitted(range, wish)) ?? (plain as PlainDraw)(this.source, range)
  }

  override retry(): boolean {
    return true
  }
}

/** Climbs from the case with the highest score so far, one choice at a time. */
export class Climber {
  best: Trace | null = null
  score = -Infinity
  /** The latest move: the place of a choice, and what was added to it. */
  place = 0
  step = 0
  /** What to make of that move next: a longer one after a gain, and otherwise the opposite and then shorter ones. */
  factors: number[] = []

  constructor(readonly source: Source) {}

  /** Hears of the case that `chooser` has made. One as good as the best takes its place, to cross level ground. */
  hear(score: number, chooser: Chooser, log: Log): void {
    if (score < this.score) return
    if (!(chooser instanceof Mutant)) this.factors = []
    else if (score > this.score) this.factors = [2, 0.25, -1]
    this.score = score
    this.best = traceOf(log)
  }

  /** The chooser for a case near the best, if there is one with a choice to change. */
  next(): Chooser | undefined {
    const { best, source } = this
    if (best === null || best.choices.length === 0) return undefined
    const factor = this.place < best.choices.length ? this.factors.shift() : undefined
    if (factor !== undefined) this.step *= factor
    else {
      this.place = source.below(best.choices.length)
      this.step = anySign(source) * anyStep(source, best.choices[this.place])
      this.factors = [-1]
    }
    const choice = best.choices[this.place]
    return new Mutant(best, setting([choice, moved(choice.value, this.step)]), source)
  }
}

/** A length for a move, with each order of magnitude equally likely. */
function anyStep(source: Source, { range, value }: Choice): number {
  const width = Math.min(widthOf(range), Number.MAX_VALUE)
  if (range.kind !== 'real') return anySize(source, width)
  const scale = width < 1e15 ? width : 16 * Math.max(Math.min(Math.abs(Number(value)), 1e300), 1)
  return Number.isNaN(scale) ? 1 : scale / anySize(source, 1e6)
}
