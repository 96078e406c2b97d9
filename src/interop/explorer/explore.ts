import type { Random } from '../../core/random/random.js'
import type { RandomState } from '../../core/state/state.js'
import { record } from '../recorder/record.js'
import type { Chooser, Recorded } from '../recorder/trace.js'

const PLAIN: Chooser = { open: (_span, planned) => planned, close() {}, choose: (_range, planned) => planned?.value }

/** Draws one case of `random`, which `state` alone decides. */
export function exploreCase<A>(random: Random<A>, state: RandomState): Recorded<A> {
  return record(random, state, PLAIN)
}
