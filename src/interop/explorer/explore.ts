import type { Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { RandomState } from '../../core/state/state.js'
import { record } from '../recorder/record.js'
import type { Recorded } from '../recorder/trace.js'
import { Explorer } from './explorer.js'

/** One case in this many is all plain draws, as a bias to the edges costs the middle. */
const PLAIN_SHARE = 6

/** The draws of one run of a property. A later one may repeat what an earlier one drew. */
export class Case {
  /** A plain case has none. */
  explorer: Explorer | null = null
  draws = 0

  /** Draws from `random`. `state` and the earlier draws decide the value. */
  draw<A>(random: Random<A>, state: RandomState): Recorded<A> {
    if (this.draws++ === 0) {
      const words = state.toSource()
      const source = seed([words.next() >>> 0, words.next() >>> 0]).toSource()
      if (source.below(PLAIN_SHARE) > 0) this.explorer = new Explorer(source)
    }
    if (this.explorer === null) return record(random, state)
    try {
      return record(random, state, this.explorer)
    } catch {
      // An edge can exhaust a filter's tries, or make bounds that the next Random refuses. If the fault is the
      // generator's own, the plain draw throws too.
      return record(random, state)
    }
  }
}
