import type { Random } from '../../core/random/random.js'
import { isSimpler } from './choice.js'
import type { Pass, Progress, Subject } from './pass.js'
import { type Recorded, replay } from './recorder.js'
import { clear, deleteElements, deleteParts, dropRejected, mergeLists, promote, reorder } from './structure-passes.js'
import type { Trace } from './trace.js'
import { lowerChoice, lowerEqual, lowerPair } from './value-passes.js'

/** Those that remove choices come first, since they leave less for the others to do. */
const PASSES: readonly Pass[] = [
  dropRejected,
  deleteElements,
  promote,
  deleteParts,
  clear,
  lowerEqual,
  lowerChoice,
  reorder,
  mergeLists,
  lowerPair,
]

/** The pass and the span that gave a candidate. */
export interface Cursor {
  readonly pass: number
  readonly index: number
  readonly progress?: Progress
}

/** A draw, and where to go on shrinking it. */
export interface Candidate<A> extends Recorded<A> {
  readonly cursor: Cursor
}

/** Each pass on each span, once round from `start`. A search that was resumed midway is done in full at the end. */
function* round(start: Cursor, spanCount: number): Generator<Cursor> {
  const total = PASSES.length * spanCount
  const first = start.pass * spanCount + Math.min(start.index, spanCount)
  if (start.index < spanCount) yield start
  for (let step = start.index < spanCount ? 1 : 0; step <= total; step++) {
    const place = (first + step) % total
    yield { pass: Math.floor(place / spanCount), index: place % spanCount }
  }
}

/**
 * Draws that are simpler than `trace`. fast-check takes the first that fails and asks again with its cursor, so the
 * passes go on where they were. Nothing is kept between calls, which lets a path replay them.
 */
export function* shrink<A>(random: Random<A>, trace: Trace, start: Cursor): Generator<Candidate<A>> {
  const preview: Subject['preview'] = (edits) => replay(random, trace, edits, 2 * trace.choices.length)?.trace
  const offered = new Set<string>()
  for (const { pass, index, progress } of round(start, trace.spans.length)) {
    const proposals = PASSES[pass]({ trace, preview }, index, progress)
    for (let step = proposals.next(); !step.done; ) {
      const proposal = step.value
      const drawn = replay(random, trace, proposal.edits, trace.choices.length - (proposal.mustShorten ? 1 : 0))
      const isValid = drawn !== null && isSimpler(drawn.trace.choices, trace.choices)
      if (isValid && !offered.has(drawn.trace.outcome)) {
        offered.add(drawn.trace.outcome)
        yield { ...drawn, cursor: { pass, index, progress: proposal.progress } }
      }
      step = proposals.next(isValid)
    }
  }
}
