import { abs, type Choice, isSimpler, least, lowered, offsetOf, sameRange } from './choice.js'
import type { Progress, Proposals, Subject } from './pass.js'
import { choicesOf, type Plan, type Span, type Trace, withValue } from './trace.js'

/** How many later lists the elements of one may be moved to. */
const MAX_RECEIVERS = 4

const replace = (span: Span, plan: Plan): Map<Plan, Plan> => new Map([[span, plan]])

/** The parts up to the last one that made a choice. A combinator ends on a constant, which is no element. */
function elementsOf(span: Span): Span[] {
  let count = span.parts.length
  while (count > 0 && span.parts[count - 1].start === span.end) count--
  return span.parts.slice(0, count)
}

const without = (span: Span, from: number, count: number): Plan => ({
  parts: span.parts.filter((_, i) => i < from || i >= from + count),
})

/** Drops the tries that a filter refused. */
export function* dropRejected({ trace }: Subject, index: number): Proposals {
  const span = trace.spans[index]
  const elements = elementsOf(span)
  const last = elements.at(-1)
  if (last !== undefined && last.start > span.start)
    yield { edits: replace(span, { parts: [last] }), mustShorten: true }
}

/** A span whose parts from `first` on are elements, each of `width` parts. */
interface List {
  readonly span: Span
  readonly first: number
  readonly width: number
}

/** The lists whose length a choice decides: the spans that lose parts when it is lowered by one. */
function listsOf({ trace, preview }: Subject, length: Span): List[] {
  const choice = length.choice
  if (choice?.kind !== 'integer' || offsetOf(choice) === 0n) return []
  const shorter = preview(replace(length, withValue(choice, lowered(choice, 1n))))
  const lists: List[] = []
  const pairs = shorter === undefined ? [] : [[trace.spans[0], shorter.spans[0]]]
  for (const [span, other] of pairs) {
    if (span.end <= length.end) continue
    const width = span.parts.length - other.parts.length
    if (width > 0) lists.push({ span, first: span.parts.findIndex((part) => part.start >= length.end), width })
    // The last part of a shortened list is its closing constant, which matches no element.
    const shared = width > 0 ? other.parts.length - 1 : span.parts.length
    for (let i = 0; i < shared; i++) pairs.push([span.parts[i], other.parts[i]])
  }
  return lists.filter((list) => list.first >= 0)
}

/** Lowers a length and deletes as many elements from each list that it decides, long runs first. */
export function* deleteElements(subject: Subject, index: number, progress?: Progress): Proposals {
  const length = subject.trace.spans[index]
  const lists = listsOf(subject, length)
  if (lists.length === 0) return
  const choice = length.choice as Choice
  const count = Math.floor((elementsOf(lists[0].span).length - lists[0].first) / lists[0].width)
  const spare = Math.min(Number(abs(offsetOf(choice))), count)
  let from = Number(progress?.[1] ?? 0)
  for (let size = Math.min(Number(progress?.[0] ?? spare), spare); size > 0; size >>= 1, from = 0) {
    for (; from < count; from += size) {
      const start = Math.min(from, count - size)
      const edits = replace(length, withValue(choice, lowered(choice, BigInt(size))))
      for (const { span, first, width } of lists) edits.set(span, without(span, first + start * width, size * width))
      yield { edits, progress: [BigInt(size), BigInt(from)] }
    }
  }
}

/** Deletes neighbouring parts from a loop that has no length, but decides after each element whether to go on. */
export function* deleteParts({ trace }: Subject, index: number, progress?: Progress): Proposals {
  const span = trace.spans[index]
  const count = elementsOf(span).length
  for (let from = Number(progress?.[0] ?? 0); from < count - 1; from++) {
    for (let size = Math.min(4, count - from - 1); size > 0; size--) {
      if (span.parts[from].start === span.parts[from + size].start) break
      yield { edits: replace(span, without(span, from, size)), progress: [BigInt(from)], mustShorten: true }
    }
  }
}

/** Whether two spans seem to be of one `Random`: they open with the same kind of choice, equally deep inside. */
function areAlike({ choices, leaves }: Trace, a: Span, b: Span): boolean {
  if (a.start === a.end || b.start === b.end) return false
  const isEquallyDeep = leaves[a.start].depth - a.depth === leaves[b.start].depth - b.depth
  return isEquallyDeep && sameRange(choices[a.start], choices[b.start])
}

/** Replaces a tree by one of its subtrees. */
export function* promote({ trace }: Subject, index: number): Proposals {
  const span = trace.spans[index]
  if (span.end - span.start < 2) return
  for (let i = index + 1; trace.spans[i]?.depth > span.depth; i++) {
    const inner = trace.spans[i]
    if (areAlike(trace, span, inner)) yield { edits: replace(span, inner), mustShorten: true }
  }
}

/** Makes all the choices of a span simplest at once. */
export function* clear({ trace }: Subject, index: number): Proposals {
  const span = trace.spans[index]
  if (span.end - span.start > 1) yield { edits: replace(span, { parts: [] }) }
}

/** Puts simpler parts first: all at once, then by swapping neighbours. */
export function* reorder({ trace }: Subject, index: number, progress?: Progress): Proposals {
  const span = trace.spans[index]
  const parts = elementsOf(span)
  if (parts.length > 2 && progress === undefined && parts.every((part) => areAlike(trace, part, parts[0]))) {
    const sorted = parts.map((part) => ({ part, choices: choicesOf(trace, part) }))
    sorted.sort((a, b) => Number(isSimpler(b.choices, a.choices)) - Number(isSimpler(a.choices, b.choices)))
    yield { edits: replace(span, { parts: sorted.map(({ part }) => part) }) }
  }
  for (let i = Number(progress?.[0] ?? 1); i < parts.length; i++) {
    const [left, right] = [parts[i - 1], parts[i]]
    if (areAlike(trace, left, right)) yield { edits: replace(left, right).set(right, left), progress: [BigInt(i)] }
  }
}

/** Moves the elements of a list to a later one, after which the empty list can be deleted. */
export function* mergeLists(subject: Subject, index: number): Proposals {
  const { spans, leaves } = subject.trace
  const length = spans[index]
  const [list] = listsOf(subject, length)
  if (list === undefined) return
  const choice = length.choice as Choice
  const receivers = leaves.slice(list.span.end).filter((leaf) => sameRange(leaf.choice as Choice, choice))
  for (const otherLength of receivers.slice(0, MAX_RECEIVERS)) {
    const [other] = listsOf(subject, otherLength)
    const { value, max } = otherLength.choice as Choice
    const count = least(offsetOf(choice), max - value)
    if (other === undefined || count <= 0n) continue
    const size = Number(count) * list.width
    const moved = list.span.parts.slice(list.first, list.first + size)
    const kept = other.span.parts
    const edits = replace(length, withValue(choice, choice.value - count))
      .set(list.span, without(list.span, list.first, size))
      .set(otherLength, withValue(choice, value + count))
      .set(other.span, { parts: [...kept.slice(0, other.first), ...moved, ...kept.slice(other.first)] })
    yield { edits }
  }
}
