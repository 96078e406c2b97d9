// Between far parts of a mixture the cdf rounds to a constant. There a quantile is where the parts' tails balance.
import { productError } from '../../math/elementary/double-double.js'
import { log } from '../../math/elementary/log.js'
import { WeightSum } from '../../math/elementary/weight-sum.js'
import { leastRoot, previous } from '../../math/solvers/root.js'
import type { Distribution, Part } from '../distribution.js'
import { logSum } from './log-window.js'

/** A tail of `d` at `x`, which counts `weight` times. */
type Term = readonly [d: Distribution, x: number, upper: boolean, weight: number]

/** Splits the weighted sum of the cdfs at `x`: returns the weight of the parts below x, and lists `factor` times the rest. */
function weightBelow(parts: readonly Part[], x: number, factor: number, terms: Term[]): WeightSum {
  const sum = new WeightSum()
  for (const [d, weight] of parts) {
    const inner = d.asMixture?.()
    if (inner) {
      const total = inner.reduce((all, part) => all.add(part[1]), new WeightSum())
      sum.add(weight * weightBelow(inner, x, (factor * weight) / total.high, terms).over(total))
      continue
    }
    const upper = d.cdf(x) > 0.5
    if (upper) sum.add(weight)
    terms.push([d, x, upper, (upper ? -factor : factor) * weight])
  }
  return sum
}

/** A quick look that spares most draws the rest: whether the parts' smaller tails at `x` count beside `level`. */
function isAmongParts(parts: readonly Part[], x: number, level: number): boolean {
  let excess = 0
  for (const part of parts) {
    const below = part[0].sources ? 0 : part[0].cdf(x)
    excess += part[1] * (Math.min(below, 1 - below) - 1e-3 * level - Number.EPSILON)
  }
  return excess > 0
}

/**
 * Corrects the quantile `plain` of `d`, which is the mixture of `parts` within its own support, if it lies in a gap.
 * `level` is the probability below the quantile, or above it if `upper`.
 */
export function acrossGap(
  d: Distribution,
  parts: readonly Part[],
  plain: number,
  level: number,
  upper: boolean,
): number {
  const near = level > 0.999 ? 1 - level : level
  if (isAmongParts(parts, plain, near)) return plain
  // The cdf must reach (1 - p) F(low) + p F(high), for the mixture's F. So all is a sum of weights and small tails.
  const [p, q] = upper ? [1 - level, level] : [level, 1 - level]
  const fixed: Term[] = []
  const start = d.massAt(d.lowest) > 0 ? previous(d.lowest) : d.lowest
  const low = weightBelow(parts, start, -q, fixed)
  const high = weightBelow(parts, d.highest, -p, fixed)
  const span = new WeightSum().add(high.high).add(high.low).add(-low.high).add(-low.low)
  const step = upper ? level : -level
  const anchor = upper ? high : low
  const product = step * span.high
  const target = [-anchor.high, -anchor.low, product, productError(step, span.high, product), step * span.low]
  const split = (x: number): [offset: number, terms: Term[]] => {
    const terms = [...fixed]
    return [target.reduce((sum, term) => sum.add(term), weightBelow(parts, x, 1, terms)).high, terms]
  }
  const [offset, terms] = split(plain)
  const tails = terms.reduce((sum, [e, x, up, weight]) => sum + Math.abs(weight) * (up ? e.sf(x) : e.cdf(x)), 0)
  // Elsewhere the plain cdf rounds no worse than its terms, or an atom is a step that it can see.
  if (!(tails < 1e-3 * near * span.high) || d.massAt(plain) > 1e-13 * near) return plain

  const balance = (x: number, slack: number): number => {
    const [offset, terms] = split(x)
    const sides: [number[], number[]] = [[], []]
    if (Math.abs(offset) > slack) sides[offset > 0 ? 0 : 1].push(log(Math.abs(offset)))
    for (const [e, y, up, weight] of terms) {
      sides[weight > 0 ? 0 : 1].push(log(Math.abs(weight)) + (up ? e.logSf(y) : e.logCdf(y)))
    }
    return logSum(sides[0]) - logSum(sides[1])
  }
  const solve = (slack: number): number =>
    leastRoot((x) => Math.max(-1e300, Math.min(balance(x, slack) || 0, 1e300)), d.lowest, d.highest, plain, 0)
  const rounding = Number.EPSILON * level * span.high
  let x = solve(Math.abs(offset) > rounding ? 0 : rounding)
  // A gap with no probability at all gives its lower end, also for a level that misses it by rounding.
  if (offset !== 0 && Math.abs(offset) <= rounding && !Number.isNaN(balance(x, rounding))) x = solve(0)
  // Near 0 the parts' own rounding makes a run of doubles balance alike. Where that run is about 0, so is the answer.
  if (x < 0 && d.massAt(x) === 0 && balance(0, 0) === 0 && balance(-4 * x, 0) > 0) x = 0
  return Math.abs(x - plain) <= 1e-12 * Math.abs(x) ? plain : x
}
