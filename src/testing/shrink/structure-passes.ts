import { isSequence } from '../choice/node.js'
import type { Choice, Plan, Span, Trace } from '../choice/trace.js'
import { BLANK, type Edits, edited, grafted, inTurn } from '../generate/replay.js'
import { compare, isAtOrigin } from './order.js'
import type { Search, Task, Verdict } from './search.js'
import { areAlike, choicesOf, LONG_ROW, spanPlaces, without } from './spans.js'

/** The most parts that one turn of a loop is taken to draw. */
const MAX_TURN = 4
/** How many later spans one is swapped with. */
const MAX_SWAPS = 16
/** A draw with more choices than these has too many grafts, or pairs of moves, to try. */
const MAX_GRAFTED = 256
const MAX_RESHAPED = 32

const replace = (span: Span, plan: Plan): Edits => new Map([[span, plan]])

function isPlain({ choices }: Trace, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (!isAtOrigin(choices[i])) return false
  return true
}

/** Whether `span` only wraps another, which has the same choices. */
const isWrapper = (span: Span): boolean => span.parts.length === 1

/** Whether `span` is a step or a series of them, which have passes of their own. */
const isOfSteps = ({ node }: Span): boolean => node?.tag === 'steps' || node?.tag === 'step'

function unwrapped(span: Span): Span {
  let inner = span
  while (isWrapper(inner)) inner = inner.parts[0]
  return inner
}

/** The simplest part of `span`, if they are all alike. */
function simplestPart(trace: Trace, { parts }: Span): Span | undefined {
  if (!parts.every((part) => areAlike(trace, part, parts[0]))) return undefined
  return parts.reduce((a, b) => (compare(choicesOf(trace, b), choicesOf(trace, a)) < 0 ? b : a))
}

/** Makes runs of the parts of one span simplest, ever shorter ones. Where a filter refuses that, they copy a part. */
function* clearRuns(search: Search, place: number, patience: number): Task {
  const spanNow = (): Span => search.best.spans[place]
  let model: Span | undefined
  let modelChoices: Choice[] = []
  const isDone = (part: Span): boolean =>
    model === undefined
      ? isPlain(search.best, part.start, part.end)
      : compare(choicesOf(search.best, part), modelChoices) <= 0
  let misses = 0
  for (let size = spanNow().parts.length; size > 1; size = Math.ceil(size / 2)) {
    for (let from = 0; from < spanNow().parts.length; from += size) {
      const run = spanNow().parts.slice(from, from + size)
      if (run.every(isDone)) continue
      const verdict: Verdict = yield* search.offer(
        edited(search.best, new Map(run.map((part) => [part, model ?? BLANK]))),
      )
      if (verdict === 'refused' && size === spanNow().parts.length) {
        model = simplestPart(search.best, spanNow())
        if (model !== undefined) modelChoices = choicesOf(search.best, model)
      }
      misses = verdict === 'kept' ? 0 : misses + 1
      if (misses > patience) return
    }
  }
}

/** Makes all the choices of a span simplest at once, then runs of them. It leaves one after `patience` misses in a row. */
export function* clear(search: Search, patience = Infinity): Task {
  for (const place of spanPlaces(search, 2)) {
    const { start, end } = search.best.spans[place]
    if (!isPlain(search.best, start, end) && !isOfSteps(search.best.spans[place]))
      yield* clearRuns(search, place, patience)
  }
}

/** Deletes neighbouring parts from a loop that has no length, but decides after each element whether to go on. */
export function* deleteParts(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    const spanNow = (): Span => search.best.spans[place]
    if (isSequence(spanNow().node) || isOfSteps(spanNow())) continue
    for (let from = 0, lastKept = 0; from < spanNow().parts.length - 1; from++) {
      // A long row that loses none of its first parts is no such loop, and each try costs a whole draw.
      if (spanNow().parts.length > LONG_ROW && from - lastKept > 2 * MAX_TURN) break
      for (let size = 1; size <= MAX_TURN; size++) {
        // A run that could go is doubled, so that a long loop costs few calls.
        for (let run = size; from + run < spanNow().parts.length; run *= 2) {
          if (!(yield* search.keeps(replace(spanNow(), without(spanNow(), from, run)), 1))) break
          lastKept = from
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

/** Replaces a tree by a subtree or a leaf that is drawn in another way, since it lies at the limit of depth. */
export function* graft(search: Search): Task {
  const trace = search.best
  if (trace.choices.length > MAX_GRAFTED) return
  const spans = trace.spans.filter((span) => span.parent === undefined || !isWrapper(span.parent))
  for (const inner of spans) {
    for (let span = inner.parent; span !== undefined; span = span.parent) {
      if (isWrapper(span) || isSequence(span.node) || isOfSteps(span) || inner.start === span.start) continue
      for (const takesLast of [false, true]) {
        if ((yield* search.offer(grafted(trace, span, unwrapped(inner), takesLast), 1)) === 'kept') return
      }
    }
  }
}

/**
 * Replaces a tree by an earlier kind of branch that holds just one of its subtrees, as a list of one in place of a
 * dictionary of two. The choice after that of the branch is taken for a length.
 */
export function* rewrap(search: Search): Task {
  const trace = search.best
  if (trace.choices.length > MAX_RESHAPED) return
  const valuesOf = (start: number, end?: number) => trace.choices.slice(start, end).map((choice) => choice.value)
  for (const branch of trace.choices) {
    const tree = branch.parent?.parent
    if (tree?.node?.tag !== 'flatMap' || tree.parent?.node?.tag !== 'flatMap' || branch.value !== 1) continue
    // The choice of a branch follows that between a leaf and a branch, with which each subtree opens too.
    for (const inner of trace.spans) {
      if (inner.start <= branch.start || inner.end > tree.end || !areAlike(trace, inner, tree.parent as Span)) continue
      const values = [...valuesOf(0, branch.start), 0, 1, ...valuesOf(inner.start, inner.end), ...valuesOf(tree.end)]
      if ((yield* search.offer(inTurn(values), 1)) === 'kept') return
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

/** Edits that swap two of `spans` that are alike, and that `differ`. */
function* swapsOf(trace: Trace, spans: readonly Span[], differ: (a: Span, b: Span) => boolean): Generator<Edits> {
  for (const a of spans) {
    for (const b of spans) {
      if (b.start >= a.end && differ(a, b) && areAlike(trace, a, b)) yield replace(a, b).set(b, a)
    }
  }
}

/**
 * Two moves at once, for a small tree that no single one simplifies: it swaps subtrees of different sizes, and then
 * swaps two values or clears one.
 */
export function* reshape(search: Search): Task {
  const trace = search.best
  if (trace.choices.length > MAX_RESHAPED) return
  const subtrees = trace.spans.filter((span) => span.parent === undefined || !isWrapper(span.parent))
  for (const first of swapsOf(trace, subtrees, (a, b) => a.end - a.start !== b.end - b.start)) {
    const { trace: moved, outcome } = yield* search.preview(edited(trace, first))
    if (outcome === 'refused' || moved.size > trace.size) continue
    const open = moved.choices.filter((choice) => !isAtOrigin(choice))
    const seconds = [...swapsOf(moved, open, (a, b) => a.value !== b.value), ...open.map((one) => replace(one, BLANK))]
    for (const second of seconds) if ((yield* search.offer(edited(moved, second))) === 'kept') return
  }
}
