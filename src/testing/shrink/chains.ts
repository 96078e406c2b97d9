import type { Iterated } from '../../core/random/chain.js'
import type { Choice, Span, Trace } from '../choice/trace.js'
import { type Edits, edited, setting, withValue } from '../generate/replay.js'
import { abs, isAmount, isAtOrigin, lowered, offsetOf } from './order.js'
import type { Search, Task } from './search.js'
import { choicesOf, spanPlaces, without } from './spans.js'

/** A chain with more links has too many runs of them to try, or too many pairs. */
const MAX_LINKS = 32
const MAX_PAIRED = 8
/** How many of the choices before a chain are tried as its length. */
const MAX_LENGTHS = 8

const lengthOf = ({ node }: Span): number => (node?.tag === 'iterate' ? (node as Iterated<unknown>).length : 0)

/** The values of an `iterate` that have no part in its span: the start, and each link that is a constant. */
export const undrawnIn = (span: Span): number => Math.max(lengthOf(span) - span.parts.length, 0)

/** The choice that decides the length of the `iterate` at `place`, if one does. */
function* lengthChoiceOf(search: Search, place: number): Task<Choice | undefined> {
  const trace = search.best
  const chain = trace.spans[place]
  const earlier = trace.choices.slice(0, chain.start).filter((choice) => isAmount(choice) && !isAtOrigin(choice))
  for (const choice of earlier.slice(-MAX_LENGTHS).reverse()) {
    const { trace: shorter } = yield* search.preview(edited(trace, setting([choice, lowered(choice, 1n)])))
    const other = shorter.spans[place]
    if (other?.node?.tag === 'iterate' && lengthOf(other) === lengthOf(chain) - 1) return choice
  }
  return undefined
}

/** Edits that delete a run of links, or one link while a number of another goes to a bound to make up for it. */
function* deletions(trace: Trace, chain: Span): Generator<[edits: Edits, size: number]> {
  const links = chain.parts
  for (let size = links.length - 1; size > 0; size--) {
    for (let from = 0; from + size <= links.length; from++) yield [new Map([[chain, without(chain, from, size)]]), size]
  }
  if (links.length > MAX_PAIRED) return
  for (const [from, lost] of links.entries()) {
    for (const link of links) {
      const amount = link === lost ? undefined : choicesOf(trace, link).filter(isAmount).at(-1)
      if (amount === undefined) continue
      // The range of a link may move with the links before it, and a wish outside a range gives its nearest end.
      for (const wish of [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER]) {
        yield [new Map([[chain, without(chain, from, 1)]]).set(amount, withValue(wish)), 1]
      }
    }
  }
}

/** Takes a detour out of an `iterate` or an `unfold`: a run of links of any length, which can only go as a whole. */
export function* shortenChains(search: Search): Task {
  for (const place of spanPlaces(search, 2)) {
    const chain = search.best.spans[place]
    const tag = chain.node?.tag
    if ((tag !== 'iterate' && tag !== 'unfold') || chain.parts.length > MAX_LINKS) continue
    const length = tag === 'iterate' ? yield* lengthChoiceOf(search, place) : undefined
    if (tag === 'iterate' && length === undefined) continue
    for (const [edits, size] of deletions(search.best, chain)) {
      if (length === undefined) {
        if (yield* search.keeps(edits, 1)) return
        continue
      }
      // The run may have held constant links too.
      const most = Math.min(size + Math.min(undrawnIn(chain) - 1, size), Number(abs(offsetOf(length))))
      for (let steps = size; steps <= most; steps++) {
        if (yield* search.keeps(edits.set(length, withValue(lowered(length, BigInt(steps)))), 1)) return
      }
    }
  }
}
