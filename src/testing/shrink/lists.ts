import { isSequence } from '../choice/node.js'
import { sameRange } from '../choice/range.js'
import type { Choice, Span, Trace } from '../choice/trace.js'
import { type Edits, edited, inTurn, type Script, setting, withValue } from '../generate/replay.js'
import { undrawnIn } from './chains.js'
import { abs, isAmount, lowered, offsetOf } from './order.js'
import type { Search, Task } from './search.js'
import { areAlike, LONG_ROW, spanPlaces, without } from './spans.js'
import { openChoices } from './value-passes.js'

/** How many later lists the elements of one may be moved to. */
const MAX_RECEIVERS = 4
/** How many ends are tried for a run of choices. */
const MAX_RUN_ENDS = 6
const FIRST_PARTS = 8

/** A span whose parts from `first` on are elements, each of `width` parts. */
interface Row {
  readonly span: Span
  readonly first: number
  readonly width: number
}

/** Whether a later draw could depend on a choice. Only the first parts of a long row are taken to decide anything. */
function mayDecide(choice: Choice): boolean {
  if (choice.parent?.node?.tag === 'step') return false
  for (let span: Span = choice; span.parent !== undefined; span = span.parent) {
    const { node, parts, end } = span.parent
    if (end === span.end || isSequence(node) || node?.tag === 'steps') continue
    if (parts.length <= LONG_ROW || span.start < parts[FIRST_PARTS].start) return true
  }
  return false
}

/** For each trace, how many values of its chains were not drawn. */
const undrawn = /* @__PURE__ */ new WeakMap<Trace, number>()

/** How far a choice can be lowered, if it might be a length: each step needs a later choice or value to remove. */
function spareOf(trace: Trace, choice: Choice): number {
  if (typeof choice.value === 'number' && !Number.isFinite(choice.value)) return 0
  const spare = abs(offsetOf(choice))
  const extra = undrawn.get(trace) ?? trace.spans.reduce((sum, span) => sum + undrawnIn(span), 0)
  undrawn.set(trace, extra)
  return spare <= trace.choices.length - choice.end + extra && mayDecide(choice) ? Number(spare) : 0
}

/** Whether a draw was given up within `span`. It has then lost parts for that reason. */
const isCut = (span: Span): boolean => span.end < 0

/** The rows whose length a choice decides: the spans that lose parts when it is lowered by one. */
function* rowsOf(search: Search, length: Choice): Task<Row[]> {
  const trace = search.best
  if (spareOf(trace, length) === 0) return []
  const { trace: shorter } = yield* search.preview(edited(trace, setting([length, lowered(length, 1n)])))
  const rows: Row[] = []
  const pairs: [Span, Span | undefined][] = [[trace.spans[0], shorter.spans[0]]]
  for (const [span, other] of pairs) {
    if (span.end <= length.end || other === undefined) continue
    const width = span.parts.length - other.parts.length
    const first = width > 0 && !isCut(other) ? span.parts.findIndex((part) => part.start >= length.end) : -1
    if (first >= 0) rows.push({ span, first, width })
    else for (let i = 0; i < span.parts.length; i++) pairs.push([span.parts[i], other.parts[i]])
  }
  return rows
}

const countOf = ({ span, first, width }: Row): number => Math.floor((span.parts.length - first) / width)

/** Edits that lower a length and delete as many elements from each of its rows. */
function deleting(length: Choice, rows: readonly Row[], from: number, size: number): Edits {
  const edits = setting([length, lowered(length, BigInt(size))])
  for (const { span, first, width } of rows) edits.set(span, without(span, first + from * width, size * width))
  return edits
}

/** The elements that a length decides. */
interface List {
  readonly count: number
  /** Where the choices of an element start; for `count`, where the last one ends. */
  startOf(index: number): number
  without(from: number, size: number): Script
}

/** A list that is nested a level deeper for each element, as a fold makes it. Its elements are spans like its last. */
function nestedList(trace: Trace, length: Choice, spare: number): List | undefined {
  let scope: Span = length
  while (scope.end === length.end) scope = scope.parent as Span
  const inside = trace.spans.filter((span) => span.start >= length.end && span.end <= scope.end)
  for (const last of inside.filter((span) => span.end === scope.end).slice(-8)) {
    const starts: number[] = []
    let end = 0
    for (const span of inside) {
      if (span.start < end || !areAlike(trace, span, last)) continue
      starts.push(span.start)
      end = span.end
    }
    if (starts.length < spare) continue
    const startOf = (index: number): number => starts[index] ?? end
    const without = (from: number, size: number): Script => {
      const values = trace.choices.map((choice) => (choice === length ? lowered(length, BigInt(size)) : choice.value))
      values.splice(startOf(from), startOf(from + size) - startOf(from))
      return inTurn(values)
    }
    return { count: starts.length, startOf, without }
  }
  return undefined
}

function* listAt(search: Search, place: number): Task<List | undefined> {
  const trace = search.best
  const length = trace.choices[place]
  const rows = yield* rowsOf(search, length)
  if (rows.length === 0) return undefined
  const { span, first, width } = rows[0]
  const count = countOf(rows[0])
  const spare = spareOf(trace, length)
  return (
    (count + undrawnIn(span) < spare ? nestedList(trace, length, spare) : undefined) ?? {
      count,
      startOf: (index) => span.parts[first + index * width]?.start ?? span.end,
      without: (from, size) => edited(trace, deleting(length, rows, from, size)),
    }
  )
}

/** Whether the `size` elements at `from` repeat those before them, so that deleting either gives the same. */
function repeats({ choices }: Trace, list: List, from: number, size: number): boolean {
  if (from < size) return false
  const [before, start, end] = [from - size, from, from + size].map(list.startOf)
  if (end - start !== start - before) return false
  return choices.slice(start, end).every((choice, i) => Object.is(choice.value, choices[before + i].value))
}

/** Deletes from the list whose length is the choice at `place`, long runs first. */
function* deleteFrom(search: Search, place: number, patience: number): Task {
  let list = yield* listAt(search, place)
  const most = (): number => Math.min(list?.count ?? 0, spareOf(search.best, search.best.choices[place]))
  let misses = 0
  for (let size = most(); size > 0; size = Math.min(size === 1 ? 0 : Math.ceil(size / 2), most())) {
    for (let from = 0; list !== undefined && from < list.count && size <= most(); ) {
      const start = Math.min(from, list.count - size)
      const isNew = start < from || !repeats(search.best, list, start, size)
      if (isNew && (yield* search.offer(list.without(start, size))) === 'kept') {
        list = yield* listAt(search, place)
        misses = 0
      } else from += size
      if (isNew && misses++ > patience) return
    }
  }
}

/** Deletes elements together with their length. It gives up after `patience` lengths, or misses in a row in one list. */
export function* deleteElements(search: Search, patience = Infinity): Task {
  let tried = 0
  for (const choice of openChoices(search)) {
    if (spareOf(search.best, choice) === 0) continue
    if (tried++ === patience) return
    yield* deleteFrom(search, choice.start, patience)
  }
}

/** Deletes an element and lowers every number that could be the place of a later one, so that it names the same. */
export function* deleteAndRenumber(search: Search): Task {
  for (const length of openChoices(search)) {
    const rows = yield* rowsOf(search, length)
    const count = rows.length === 0 ? 0 : countOf(rows[0])
    const places = count === 0 ? [] : search.best.choices.filter((c) => c !== length && c.value > 0 && c.value < count)
    for (let i = 0; i < count; i++) {
      const later = places.filter((choice) => choice.value > i && choice.range.kind !== 'real')
      if (later.length === 0) break
      const edits = deleting(length, rows, i, 1)
      for (const choice of later) edits.set(choice, withValue(Number(choice.value) - 1))
      if (yield* search.keeps(edits)) break
    }
  }
}

/** Edits that delete the run of choices that starts at `from` in `span`, up to a later one of the same range. */
function* runDeletions(span: Span, from: number): Generator<Edits> {
  const parts = span.parts as Choice[]
  const opensRun = (part: Choice): boolean => sameRange(part.range, parts[from].range)
  const lengths = parts
    .slice(0, from)
    .filter((part, i) => isAmount(part) && offsetOf(part) > 0n && opensRun(parts[i + 1]))
  for (let to = from + 1, tried = 0; to < parts.length && tried < MAX_RUN_ENDS; to++) {
    if (!opensRun(parts[to])) continue
    tried++
    const deletion = [span, without(span, from, to - from)] as const
    yield new Map([deletion])
    for (const length of new Set([...lengths.slice(0, 1), ...lengths.slice(-2)])) {
      yield setting([length, lowered(length, 1n)]).set(...deletion)
    }
  }
}

/** Deletes an element or a level from a sampler that shows no structure, taking each to open with the same range. */
export function* deleteRuns(search: Search): Task {
  for (const place of spanPlaces(search, 3)) {
    const { parts } = search.best.spans[place]
    if (parts.length > LONG_ROW) continue
    const isFlat = (): boolean => search.best.spans[place].parts.every((part) => part.range !== undefined)
    for (let from = 0; from < search.best.spans[place].parts.length && isFlat(); from++) {
      for (const edits of runDeletions(search.best.spans[place], from)) {
        if (!(yield* search.keeps(edits, 1))) continue
        from--
        break
      }
    }
  }
}

/** Moves the elements of a list to a later one, after which the empty list can be deleted. */
export function* mergeLists(search: Search): Task {
  for (const length of openChoices(search)) {
    const [row] = isAmount(length) ? yield* rowsOf(search, length) : []
    if (row === undefined) continue
    const receivers = search.best.choices.slice(row.span.end).filter(({ range }) => sameRange(range, length.range))
    for (const otherLength of receivers.slice(0, MAX_RECEIVERS)) {
      const [other] = yield* rowsOf(search, otherLength)
      const count = Math.min(spareOf(search.best, length), Number(otherLength.range.max) - Number(otherLength.value))
      if (other === undefined || count < 1) continue
      const moved = row.span.parts.slice(row.first, row.first + count * row.width)
      const kept = other.span.parts
      const edits = deleting(length, [row], 0, count)
        .set(otherLength, withValue(Number(otherLength.value) + count))
        .set(other.span, { parts: [...kept.slice(0, other.first), ...moved, ...kept.slice(other.first)] })
      if (yield* search.keeps(edits)) break
    }
  }
}
