import type { Choice, Plan, Span, Trace } from '../choice/trace.js'
import type { Search } from './search.js'

/** A span with more parts is too long for a draw to be spent on each. */
export const LONG_ROW = 256

/** The choices that `span` covers. */
export const choicesOf = (trace: Trace, span: Span): Choice[] => trace.choices.slice(span.start, span.end)

/** The plan of `span` without `count` parts. */
export const without = (span: Span, from: number, count: number): Plan => ({
  parts: span.parts.slice(0, from).concat(span.parts.slice(from + count)),
})

/** The place of each span of the best draw that has `least` choices or more. A change within a span leaves its place. */
export function* spanPlaces(search: Search, least: number): Generator<number> {
  for (let i = 0; i < search.best.spans.length; i++) {
    const { start, end } = search.best.spans[i]
    if (end - start >= least) yield i
  }
}

/** How far down from `span` its first choice lies, up to a depth that no wrapping reaches. */
function depthOf(trace: Trace, span: Span): number {
  let depth = 0
  for (let inner: Span = trace.choices[span.start]; inner !== span && depth < 32; inner = inner.parent as Span) depth++
  return depth
}

/**
 * Whether two spans seem to be of one `Random`, which a `flatMap` may have built twice: they open with the same kind of
 * choice, equally deep inside, and with a bound in common.
 */
export function areAlike(trace: Trace, a: Span, b: Span): boolean {
  if (a.start === a.end || b.start === b.end) return false
  const [first, second] = [trace.choices[a.start].range, trace.choices[b.start].range]
  if (first.kind !== second.kind || (first.min !== second.min && first.max !== second.max)) return false
  return depthOf(trace, a) === depthOf(trace, b)
}
