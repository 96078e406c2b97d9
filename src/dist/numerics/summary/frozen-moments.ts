// The frozen mean and variance, in plain doubles. Their twins are in moments.ts.
import { log } from '../../../math/elementary/log.js'
import { lobatto } from '../../../math/solvers/lobatto.js'
import { leastRoot, spacing } from '../../../math/solvers/root.js'
import type { Distribution, Part } from '../../distribution.js'
import { frozenTail } from '../frozen.js'

/** A mean and a variance. */
export type FrozenMoments = readonly [mean: number, variance: number]

type Tail = (distance: number) => number

/** E[T^power] for a T from 0 to `end` with P(T > t) = tail(t), over stretches that double in length. */
function tailMoment(tail: Tail, end: number, power: 1 | 2, noise: number): number {
  const first = end > 0 ? tail(0) : 0
  if (first === 0) return 0
  const weight = (t: number): number => (power === 1 ? 1 : 2 * t)
  const floor = Math.max(Math.min(1e5 * noise, 1e-4), 1e-280)
  let sum = 0
  let from = 0
  let to = leastRoot((t) => first / 2 - tail(t), Number.MIN_VALUE, end, 1, 1)
  for (; ; from = to, to = Math.min(2 * to, end)) {
    sum += lobatto((t) => weight(t) * tail(t), from, to, 1e-15 * sum + noise * weight(to) * (to - from))
    const rest = tail(to)
    if (to >= end || rest === 0 || sum === Infinity) return sum
    if (end === Infinity && (rest < floor || to > 1e300)) {
      // The tail has no digits left from here on, so it is continued as the power law that it last followed.
      const decay = log(tail(to / 2) / rest) / Math.LN2
      if (decay > power + 1e-3) return sum + (rest * to * weight(to)) / (decay - power)
      if (tail(Math.min(4 * to, Number.MAX_VALUE)) > 0) return Infinity
    }
  }
}

/** The moments of any distribution, from the integrals of its tails, whose absolute errors are `noise` and `sfNoise`. */
export function frozenIntegrated(d: Distribution, noise: number, sfNoise = noise): FrozenMoments {
  // The median is within one standard deviation of the mean, so the variance cannot cancel.
  const centre = d.quantile(0.5)
  const below = (power: 1 | 2): number =>
    tailMoment((t) => frozenTail(d, centre - t, false), centre - d.lowest, power, noise)
  const above = (power: 1 | 2): number =>
    tailMoment((t) => frozenTail(d, centre + t, true), d.highest - centre, power, sfNoise)
  const shift = above(1) - below(1)
  if (!Number.isFinite(shift)) return [shift, Math.abs(shift)]
  const square = above(2) + below(2)
  return [centre + shift, square === Infinity ? square : Math.max(0, square - shift * shift)]
}

function summed(d: Distribution, first: number, last: number, next: (x: number) => number): FrozenMoments {
  const centre = d.quantile(0.5)
  let total = 0
  let shift = 0
  let square = 0
  for (let x = first; ; x = next(x)) {
    const mass = d.massAt(x)
    total += mass
    shift += mass * (x - centre)
    square += mass * (x - centre) * (x - centre)
    if (x >= last) break
  }
  shift /= total
  return [centre + shift, square === Infinity ? square : Math.max(0, square / total - shift * shift)]
}

/** The moments of a distribution on finitely many values. */
export function frozenAtoms(d: Distribution): FrozenMoments {
  const next = (x: number): number =>
    leastRoot((y) => (y > x && d.between(x, y) > 0 ? 1 : -1), x, d.highest, x, Math.max(spacing(x), 1))
  return summed(d, d.lowest, d.highest, next)
}

/** The moments of a distribution on whole numbers, or null if they are too many to sum. */
export function frozenIntegers(d: Distribution): FrozenMoments | null {
  const first = d.quantile(1e-40)
  const last = d.isf(1e-40)
  const isFew = last - first < 1e6 && Math.max(-first, last) < Number.MAX_SAFE_INTEGER
  return isFew ? summed(d, first, last, (k) => k + 1) : null
}

/** The moments of a mixture, by the law of total variance. */
export function frozenMixed(parts: readonly Part[]): FrozenMoments {
  const sum = (f: (d: Distribution, share: number) => number): number =>
    parts.reduce((total, [d, weight]) => total + f(d, weight / weights), 0)
  const weights = parts.reduce((total, [, weight]) => total + weight, 0)
  const mean = sum((d, share) => share * d.mean)
  if (!Number.isFinite(mean)) return [mean, Math.abs(mean)]
  return [mean, sum((d, share) => share * d.variance + share * (d.mean - mean) * (d.mean - mean))]
}
