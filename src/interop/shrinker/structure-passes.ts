import type { Random } from '../../core/random/random.js'
import { isSequence } from '../../core/random/sequence.js'
import type { Plan, Span, Trace } from '../recorder/trace.js'
import { compare, isAtOrigin } from './order.js'
import { BLANK, type Edits } from './replay.js'
import type { Search, Task } from './search.js'
import { areAlike, choicesOf, spanPlaces, without } from './spans.js'

/** The most parts that one turn of a loop is taken to draw. */
const MAX_TURN = 4
/** How many later spans one is swapped with. */
const MAX_SWAPS = 16

const replace = (span: Span, plan: Plan): Edits => new Map([[span, plan]])

function isPlain({ choices }: Trace, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (!isAtOrigin(choices[i])) return false
  return true
}

/** Whether `span` only wraps another, which has the same choices. */
const isWrapper = (span: Span): boolean => span.parts.length === 1

/** Makes all the choices of a span simplest at once, and then those of ever shorter runs of its parts. */
export function* clear(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    const spanNow = (): Span => search.best.spans[place]
    if (isWrapper(spanNow())) continue
    for (let size = spanNow().parts.length; size > 1; size = Math.ceil(size / 2)) {
      for (let from = 0; from < spanNow().parts.length; from += size) {
        const run = spanNow().parts.slice(from, from + size)
        if (isPlain(search.best, run[0].start, run[run.length - 1].end)) continue
        yield* search.keeps(new Map(run.map((part) => [part, BLANK])))
      }
    }
  }
}

/** Deletes neighbouring parts from a loop that has no length, but decides after each element whether to go on. */
export function* deleteParts(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    const spanNow = (): Span => search.best.spans[place]
    if (isSequence(spanNow().random as Random<unknown>)) continue
    for (let from = 0; from < spanNow().parts.length - 1; from++) {
      for (let size = 1; size <= MAX_TURN; size++) {
        // A run that could go is doubled, so that a long loop costs few calls.
        for (let run = size; from + run < spanNow().parts.length; run *= 2) {
          if (!(yield* search.keeps(replace(spanNow(), without(spanNow(), from, run)), 1))) break
        }
      }
    }
  }
}

/** Replaces a tree by one of its subtrees. */
export function* promote(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    for (let i = place + 1; ; i++) {
      const { [place]: span, [i]: inner } = search.best.spans
      if (inner === undefined || inner.start >= span.end || isWrapper(span)) break
      search.spend(1)
      if (inner.start === span.start || !areAlike(search.best, span, inner)) continue
      if (yield* search.keeps(replace(span, inner), 1)) i = place
    }
  }
}

/** Sorts the parts of a span, simplest first. */
export function* sortParts(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    const trace = search.best
    const span = trace.spans[place]
    if (span.parts.length < 2 || !span.parts.every((part) => areAlike(trace, part, span.parts[0]))) continue
    const sorted = span.parts.map((part) => ({ part, choices: choicesOf(trace, part) }))
    sorted.sort((a, b) => compare(a.choices, b.choices))
    yield* search.keeps(replace(span, { parts: sorted.map(({ part }) => part) }))
  }
}

/** Swaps each span, and each choice, with the next ones that are like it and simpler. */
export function* swap(search: Search): Task {
  for (const kind of ['spans', 'choices'] as const) {
    for (let place = 0; place < search.best[kind].length; place++) {
      const trace = search.best
      const all: readonly Span[] = trace[kind]
      const span = all[place]
      if (isWrapper(span) || isPlain(trace, span.start, span.end)) continue
      for (let i = place + 1, tried = 0; i < all.length && tried < MAX_SWAPS; i++) {
        const other = all[i]
        search.spend(1)
        if (other.start < span.end || !areAlike(trace, span, other)) continue
        tried++
        const isSimpler = compare(choicesOf(trace, other), choicesOf(trace, span)) < 0
        if (isSimpler && (yield* search.keeps(replace(span, other).set(other, span)))) break
      }
    }
  }
}
