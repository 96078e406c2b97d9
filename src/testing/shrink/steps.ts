import { sameRange } from '../choice/range.js'
import type { Choice, Span, Trace } from '../choice/trace.js'
import { type Edits, withValue } from '../generate/replay.js'
import { isAmount, offsetOf, toWhole } from './order.js'
import type { Search, Task } from './search.js'
import { choicesOf, spanPlaces, without } from './spans.js'

/** A longer series has too many pairs of steps to try. */
const MAX_PAIRED = 16

/** The steps of a series, without the last turn, which only says that it ends. */
const stepsOf = (series: Span): Span[] => series.parts.filter((part) => part.parts[0]?.value === 1)

/** The choice of a step's rule. */
const ruleOf = (step: Span): Choice => step.parts[1] as Choice

/** The choices that a step's rule made. */
const drawnBy = (trace: Trace, step: Span): Choice[] => choicesOf(trace, step).slice(2)

function* seriesPlaces(search: Search): Generator<number> {
  for (const place of spanPlaces(search, 2)) if (search.best.spans[place].node?.tag === 'steps') yield place
}

/** Deletes runs of steps, long ones first. */
export function* deleteSteps(search: Search): Task {
  for (const place of seriesPlaces(search)) {
    const seriesNow = (): Span => search.best.spans[place]
    const count = (): number => stepsOf(seriesNow()).length
    for (let size = count(); size > 0; size = Math.min(size === 1 ? 0 : Math.ceil(size / 2), count())) {
      for (let from = 0; from < count(); ) {
        if (!(yield* search.keeps(new Map([[seriesNow(), without(seriesNow(), from, size)]])))) from += size
      }
    }
  }
}

/** Changes to the other steps that may make up for the loss of `lost`. */
function* repairs(trace: Trace, steps: readonly Span[], lost: Span): Generator<Edits> {
  const others = steps.filter((step) => step !== lost)
  // Later steps may name things by their place in a list that the lost step added to.
  const later = others.filter((step) => step.start > lost.start).flatMap((step) => drawnBy(trace, step))
  const places = later.filter(({ range, value }) => range.kind !== 'real' && value > 0 && value < steps.length)
  for (const value of new Set(places.map((choice) => choice.value))) {
    yield new Map(places.filter((c) => c.value >= value).map((c) => [c, withValue(toWhole(c.value) - 1n)]))
  }
  // One step may do the work of two, with the sum of their amounts; or the rest may, each doing all that it can.
  const amounts = drawnBy(trace, lost).filter(isAmount)
  const isLike = (choice: Choice, amount: Choice): boolean => isAmount(choice) && sameRange(choice.range, amount.range)
  for (const amount of amounts) {
    const partners = others.flatMap((step) => drawnBy(trace, step)).filter((choice) => isLike(choice, amount))
    for (const partner of partners) yield new Map([[partner, withValue(toWhole(partner.value) + offsetOf(amount))]])
    if (partners.length > 1) yield new Map(partners.map((partner) => [partner, withValue(partner.range.max)]))
  }
  for (const other of others) {
    const rule = ruleOf(other)
    for (let index = 0; index <= rule.range.max; index++) {
      if (index !== rule.value) yield new Map([[rule, withValue(index)]])
    }
  }
}

/** Edits that each take one or two steps out of `series`, where no run of them can simply go. */
function* shortenings(trace: Trace, series: Span): Generator<Edits> {
  const steps = stepsOf(series)
  const dropping = (...lost: Span[]) => ({ parts: series.parts.filter((part) => !lost.includes(part)) })
  // A step and the one that undoes it can go only together.
  for (const [i, first] of steps.entries()) {
    for (const second of steps.slice(i + 1, i + MAX_PAIRED)) yield new Map([[series, dropping(first, second)]])
  }
  if (steps.length > MAX_PAIRED) return
  for (const lost of steps) for (const edits of repairs(trace, steps, lost)) yield edits.set(series, dropping(lost))
}

/** Deletes a step together with another, or with a change to the others. */
export function* shortenSteps(search: Search): Task {
  for (const place of seriesPlaces(search)) {
    for (const edits of shortenings(search.best, search.best.spans[place])) if (yield* search.keeps(edits)) return
  }
}
