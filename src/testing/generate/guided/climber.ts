import type { Chooser } from '../../case/chooser.js'
import { anyOf } from '../../choice/hint.js'
import { sameRange } from '../../choice/range.js'
import type { Choice } from '../../choice/trace.js'
import { anySign, anySize } from '../explorer/dice.js'
import { moved, widthOf } from '../explorer/edges.js'
import { isFew } from '../explorer/habits.js'
import { type Edits, withValue } from '../replay.js'
import { searchLine } from './line-search.js'
import { mutated, type Supplies } from './mutation.js'
import { replacing } from './operands.js'
import type { Specimen } from './specimen.js'
import type { Operands } from './watcher.js'

/** Asks for cases, and hears the score of each. */
type Climb = Generator<Chooser, void, number>

/** How much each of some choices changes for one step along a line. */
type Direction = readonly (readonly [Choice, number])[]

const isAmount = ({ range, value }: Choice): boolean =>
  range.kind !== 'index' && range.kind !== 'seed' && Number.isFinite(Number(value))

/** Climbs from the case with the highest score so far: along one number at a time, along a ridge, and by mutation. */
export class Climber {
  /** The climb that is under way, and the score of the case that it last asked for. */
  climb: Climb | null = null
  heard = -Infinity
  /** The cases that it has asked for. */
  spent = 0
  /** The lines that have been searched, and the best cases before the last few that gained. */
  turn = 0
  readonly trail: Specimen[] = []
  /** How far the last search moved each choice, by its place. */
  readonly strides = new Map<number, number>()
  /** If the score is the distance between two values, those of the best case. */
  operands: Operands | undefined = undefined

  /** @param ceiling The highest score that there can be, if that is known. */
  constructor(
    public best: Specimen,
    public score: number,
    readonly ceiling: number | undefined,
    readonly supplies: Supplies,
  ) {}

  /** A case is at least as good as the best, and takes its place. That lets a climb cross level ground. */
  accept(specimen: Specimen, score: number, isOwn: boolean): void {
    if (!isOwn) this.climb = null
    this.best = specimen
    this.score = score
  }

  /** The chooser for the next case. */
  next(): Chooser {
    this.spent++
    for (;;) {
      this.climb ??= this.start()
      const step = this.climb.next(this.heard)
      this.heard = -Infinity
      if (!step.done) return step.value
      this.climb = null
    }
  }

  *start(): Climb {
    const { best, supplies, operands } = this
    const { source } = supplies
    const edits = operands !== undefined && source.below(3) === 0 ? replacing(best, operands, source) : undefined
    const amounts = best.choices.filter(isAmount)
    const wide = amounts.filter((choice) => !isFew(choice.range))
    // A case of a few numbers needs little else than lines. A larger one may need another shape.
    const lineShare = best.choices.length <= 8 && best.rows.length === 0 ? 6 : 2
    if (edits !== undefined) yield best.mutant(edits, source)
    else if (amounts.length === 0 || source.below(8) >= lineShare) yield mutated(best, supplies)
    else {
      const choices = wide.length > 0 && source.below(8) > 0 ? wide : amounts
      const choice = choices[(choices.length > 8 ? source.below(choices.length) : this.turn) % choices.length]
      this.turn++
      yield* this.alongChoice(choice)
      if (this.best === best) return
      if (this.trail.push(best) > Math.min(choices.length, 4)) yield* this.alongRidge(this.trail.splice(0)[1] ?? best)
    }
  }

  *alongChoice(choice: Choice): Climb {
    const { source } = this.supplies
    const { range, value, start } = choice
    const width = Math.min(widthOf(range), Number.MAX_VALUE)
    const scale = width < 1e17 ? width : 16 * Math.max(Math.min(Math.abs(Number(value)), 1e300), 1)
    const anyStep = range.kind === 'real' ? scale / anySize(source, 1e9) : anySize(source, scale / 2)
    const gap = this.ceiling === undefined ? scale / 4 : this.ceiling - this.score
    const size = source.below(4) > 0 ? (this.strides.get(start) ?? anyOf(source, [gap, gap, anyStep])) : anyStep
    const step = anySign(source) * (range.kind === 'real' ? size : Math.max(Math.round(size), 1))
    const stride = Math.abs(yield* this.along([[choice, 1]], step, range.kind !== 'real'))
    if (this.strides.size > 64) this.strides.clear()
    this.strides.set(start, stride > 0 ? stride / 2 : Math.abs(step) / 8)
  }

  /** Single numbers zigzag up a ridge that lies askew. The way from an `earlier` best case points along it. */
  *alongRidge(earlier: Specimen): Climb {
    const direction = this.best.choices.flatMap((choice, i): Direction => {
      const other = earlier.choices[i]
      if (other === undefined || !isAmount(choice) || !isAmount(other) || !sameRange(other.range, choice.range))
        return []
      return choice.value === other.value ? [] : [[choice, Number(choice.value) - Number(other.value)]]
    })
    if (direction.length > 1) yield* this.along(direction, 1, false)
  }

  *along(direction: Direction, step: number, isWhole: boolean): Generator<Chooser, number, number> {
    const { best, ceiling, supplies } = this
    const ends = direction.map(([{ range, value }, rate]) =>
      [range.min, range.max].map((end) => (Number(end) - Number(value)) / rate).sort((a, b) => a - b),
    )
    const min = Math.max(
      ends.reduce((least, [low]) => Math.min(least, low), 0),
      -Number.MAX_VALUE,
    )
    const max = Math.min(
      ends.reduce((most, [, high]) => Math.max(most, high), 0),
      Number.MAX_VALUE,
    )
    const search = searchLine({ min, max, isWhole, step, ceiling }, this.score)
    let asked = search.next()
    while (!asked.done) {
      const x = asked.value
      const edits: Edits = new Map(
        direction.map(([choice, rate]) => [choice, withValue(moved(choice.value, x * rate))]),
      )
      asked = search.next(yield best.mutant(edits, supplies.source))
    }
    return asked.value
  }
}
