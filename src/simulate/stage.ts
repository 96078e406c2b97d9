import type { Clock } from './clock.js'
import type { Decisions } from './decisions.js'
import type { Timeline } from './timeline.js'

/** What the timers and the remotes of one simulation share. */
export interface Stage {
  readonly clock: Clock
  readonly decisions: Decisions
  /** Only the case that a report shows has one. */
  readonly timeline: Timeline | undefined
  /** An error whose stack tells who is calling, if a report is likely to need it. It costs more than an event. */
  site(): Error | undefined
  /** Throws unless the caller is code of this simulation. */
  checkInside(what: string): void
}
