import type { Source } from '../../../core/state/source.js'
import { anyOf } from '../../choice/hint.js'
import { type Answer, originOf, type Range } from '../../choice/range.js'
import { anySign, anySize, happens } from './dice.js'
import { beside, hasTails, holds, moved, widthOf } from './edges.js'

/** How one case makes all its choices in one range, given those so far. Nothing leaves a choice open. */
export type Habit = (earlier: readonly Answer[]) => Answer | undefined

/** A range of up to this many whole numbers is taken for a set of alternatives. */
const FEW = 16
/** The weights that an alternative may get for one case. */
const WEIGHTS = [0, 0, 1, 1, 4]

const countOf = (range: Range): number => Number(range.max) - Number(range.min) + 1

export const isFew = (range: Range): boolean => range.kind !== 'real' && countOf(range) <= FEW

/** Leaves some alternatives out and favours others (Groce et al., "Swarm Testing", 2012). */
function swarm(source: Source, range: Range): Habit {
  const tickets: Answer[] = []
  for (let i = countOf(range) - 1; i >= 0; i--) {
    const value = moved(range.min, i)
    for (let count = WEIGHTS[source.below(WEIGHTS.length)]; count > 0; count--) tickets.push(value)
  }
  return () => (tickets.length > 0 ? tickets[source.below(tickets.length)] : undefined)
}

/** Keeps to the first few values, so that keys collide. */
function pool(source: Source): Habit {
  const size = source.int(1, 6)
  return (earlier) => (earlier.length < size ? undefined : earlier[source.below(size)])
}

/** Stays on a value for a while. */
function runs(source: Source): Habit {
  const stay = anyOf(source, [0.6, 0.9])
  return (earlier) => (happens(source, stay) ? earlier[earlier.length - 1] : undefined)
}

/** Keeps close to the first value, or to the origin. */
function cluster(source: Source, range: Range): Habit {
  const radius = anySize(source, Math.min(widthOf(range), 16))
  const origin = source.next() < 0 && !hasTails(range) ? originOf(range) : undefined
  return (earlier) => {
    const centre = origin ?? earlier[0]
    return centre === undefined ? undefined : beside(source, range, centre, source.int(0, radius))
  }
}

/** Ascends or descends, by equal steps or by uneven ones. */
function order(source: Source, range: Range): Habit {
  const sign = anySign(source)
  const isEven = source.next() < 0
  const width = widthOf(range)
  const unit = range.kind === 'real' && width < 64 ? width / 1024 : 1
  const stride = source.next() < 0 ? 1 : anySize(source, width / unit / 64)
  // In a short range, a run has room only if it starts at an end.
  const start = range.kind !== 'real' && countOf(range) <= 256 ? (sign > 0 ? range.min : range.max) : undefined
  return (earlier) => {
    if (earlier.length === 0) return start
    const next = moved(earlier[earlier.length - 1], sign * unit * (isEven ? stride : source.int(1, 4) * stride))
    return holds(range, next) ? next : undefined
  }
}

const FOR_FEW = [swarm, swarm, swarm, swarm, runs, order]
const FOR_MANY = [pool, pool, runs, cluster, order, order]

/** A habit that suits `range`. */
export function habitOf(source: Source, range: Range): Habit {
  return anyOf(source, isFew(range) ? FOR_FEW : FOR_MANY)(source, range)
}
