// Where a simulation's chance comes from: the streams of a state, or the choices of a test case.
import { refuseNumber } from '../check/errors.js'
import type { Random } from '../core/random/random.js'
import { numberSampler } from '../core/random/sampler.js'
import { derive, seed } from '../core/seeding/seeding.js'
import type { Source } from '../core/state/source.js'
import type { RandomState } from '../core/state/state.js'
import { Int } from '../core/values/int.js'
import { anySeed } from '../testing/case/case-source.js'
import { anyOf, type Hint } from '../testing/choice/hint.js'
import type { Backstage } from '../testing/run/test-case.js'
import type { Clock } from './clock.js'

export interface Decisions {
  /** Decides a part of the schedule. A saved failure finds the choice again by `name`. */
  draw<A>(random: Random<A>, name: string): A
  /** The next value of `Math.random`. */
  float(): number
  /** The words behind crypto. They are no choices, since a search that made two UUIDs equal would raise false alarms. */
  readonly secrets: Source
}

/** Each use has a stream of its own, so that one more call of `Math.random` leaves the schedule as it was. */
export function decisionsOfState(state: RandomState): Decisions {
  const floats = state.toSource()
  const schedule = derive(state, 'simulate', 'schedule').toSource()
  return {
    draw: (random) => random.drawFrom(schedule, 0),
    float: () => floats.float(),
    secrets: derive(state, 'simulate', 'crypto').toSource(),
  }
}

/** A test case chooses in which of these equal parts of [0, 1) a `Math.random` lies. Each part holds 2^43 floats. */
const PARTS = 1024
const FLOATS_IN_PART = 8796093022208
const anyPart = /* @__PURE__ */ new Int(0, PARTS - 1)
/** Later calls of `Math.random` come from the seed alone, so that a loop over millions does not swamp the case. */
const MAX_CHOSEN_FLOATS = 1000

/** `onStop` hears of what a draw throws, which the code under test may swallow. */
export function decisionsOfCase(backstage: Backstage, onStop: (thrown: unknown) => void): Decisions {
  function draw<A>(random: Random<A>, name: string): A {
    try {
      return backstage.draw('simulate', random, name)
    } catch (thrown) {
      onStop(thrown)
      throw thrown
    }
  }
  const { float, secrets } = decisionsOfState(seed(backstage.draw('simulate', anySeed, '~simulate')))
  let floats = 0
  return {
    draw,
    // The low bits come from the seed, so that identifiers made from Math.random differ however the case is chosen.
    float() {
      if (++floats > MAX_CHOSEN_FLOATS) return float()
      return (draw(anyPart, '~Math.random') + Math.floor(float() * FLOATS_IN_PART) / FLOATS_IN_PART) / PARTS
    },
    secrets,
  }
}

/** Half of all timers are on time, and the rest are up to 10 ms late. */
export const usualLateness: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'integer', min: 0, max: 10 },
  (source) => Math.max(source.int(-9, 10), 0),
)

/** Nine messages in ten take up to 100 ms, and the rest up to a second, since a real network has a long tail. */
export const usualLatency: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'integer', min: 1, max: 1000 },
  (source) => (source.below(10) > 0 ? source.int(1, 100) : source.int(101, 1000)),
)

/**
 * The latencies of a call's request and reply that tend to show a race: both very short or very long, so that one call
 * overtakes another, or such that one of them lands beside an event that is already due.
 */
export const racingLatencies =
  (latency: Random<number>, clock: Clock): Hint =>
  (source) => {
    const some = (): number[] => Array.from({ length: 16 }, () => latency.drawFrom(source, 0))
    const [least, most] = [Math.min(...some()), Math.max(...some())]
    const gaps = clock.soon().map(({ due }) => due - clock.now)
    const inReach = gaps.filter((gap) => gap >= least && gap <= 2 * most)
    if (inReach.length === 0 || source.next() < 0) return source.next() < 0 ? [least, least] : [most, most]
    const gap = anyOf(source, inReach) + source.int(-1, 1)
    return gap <= most && source.next() < 0 ? [gap, undefined] : [Math.floor(gap / 2), Math.ceil(gap / 2)]
  }

/** `random`, refusing any value that is no span of time. */
export const milliseconds = (fn: string, name: string, random: Random<number>): Random<number> =>
  random.map((ms) =>
    Number.isFinite(ms) && ms >= 0
      ? ms
      : refuseNumber(fn, `each value of ${name}`, 'a finite number of at least 0', ms),
  )
