import { forkOf } from '../seeding/seeding.js'
import type { RandomState } from '../state/state.js'
import { stateOf } from '../state/xoshiro128plusplus.js'
import type { Random } from './random.js'
import { sampler } from './sampler.js'

/**
 * An independent state of the same algorithm, for work that draws later, lazily or elsewhere. It uses one word, however
 * much is drawn from that state.
 * @example
 * const rolls = fork.map((state) => stream(int(1, 6), state))
 */
export const fork: Random<RandomState> = /* @__PURE__ */ sampler((source) => {
  const forked = forkOf(stateOf(source))
  // Moving to a second hash, as `split` would, could lead a small state into a short cycle.
  source.next()
  return forked
})
