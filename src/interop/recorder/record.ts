import type { Random } from '../../core/random/random.js'
import type { RandomState } from '../../core/state/state.js'
import { Recorder } from './recorder.js'
import type { Chooser, Recorded } from './trace.js'

/** A draw with more spans or choices is first tried with no record. */
const MAX_UNTRIED = 200_000

/**
 * Draws from `random` and records it. Plain draws read the words that start at `state`. If a draw with a `chooser`
 * runs too long, a plain one takes its place.
 */
export function record<A>(random: Random<A>, state: RandomState, chooser: Chooser | null = null): Recorded<A> {
  const recorderOf = (chooser: Chooser | null, most: number): Recorder =>
    new Recorder({ fresh: state.toSource(), chooser, maxChoices: most, maxSpans: most })
  const recorder = recorderOf(chooser, MAX_UNTRIED)
  try {
    return recorder.record(random)
  } catch (error) {
    if (!recorder.overrun) throw error
  }
  // A filter that nothing passes, or a recursion that never ends, throws here, before its record exhausts the memory.
  random.drawFrom(state.toSource(), 0)
  return recorderOf(null, Infinity).record(random)
}
