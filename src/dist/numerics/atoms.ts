// Sums over the values of a discrete distribution.
import { WeightSum } from '../../math/elementary/weight-sum.js'
import { floorPower, leastRoot, previous, spacing } from '../../math/solvers/root.js'
import { smoothSum } from '../../math/solvers/smooth-sum.js'
import type { Distribution } from '../distribution.js'
import { type Moments, ORDERS } from './summary/moments.js'
import { over, plus, raised, times, wide } from './summary/wide.js'

/** So many values are quicker to visit than to fit a curve to. */
export const FEW = 4096
const MOST_LISTED = 2e7

/** The whole numbers that hold all of `d` but 1e-30 a side, and two more, for when one value has nearly all. */
export const bulkOf = (d: Distribution): [first: number, last: number] => [
  Math.max(d.lowest, d.quantile(1e-30) - 2),
  Math.min(d.highest, d.isf(1e-30) + 2, Number.MAX_VALUE),
]

/** Whether `d` takes many whole numbers, with masses on a curve that `smoothSum` can follow. */
export function isSmooth(d: Distribution, wholeRange: boolean): boolean {
  if (!wholeRange || d.highest - d.lowest < FEW) return false
  if (Math.abs(smoothSum((k) => d.massAt(k), d.lowest, d.highest, d.median) - 1) < 1e-12) return true
  const [first, last] = bulkOf(d)
  return !(last - first < MOST_LISTED && Math.max(-first, last) < Number.MAX_SAFE_INTEGER)
}

/** The least value of `d` above `x`. */
export function nextAtom(d: Distribution, x: number): number {
  const below = d.cdf(x)
  const guess = below < 0.5 ? d.quantile(below * (1 + 1e-15)) : d.isf(d.sf(x) * (1 - 1e-15))
  if (guess > x && d.massAt(guess) > 0 && d.probability(x, previous(guess)) === 0) return guess
  return leastRoot((y) => (y > x && d.between(x, y) > 0 ? 1 : -1), x, d.highest, x, Math.max(spacing(x), 1))
}

/** Visits the values of a distribution that is not smooth. */
export function eachAtom(d: Distribution, wholeRange: boolean, visit: (x: number, mass: number) => void): void {
  const [first, last] = d.highest - d.lowest < (wholeRange ? MOST_LISTED : Infinity) ? [d.lowest, d.highest] : bulkOf(d)
  for (let x = first; ; x = wholeRange ? x + Math.max(1, spacing(x)) : nextAtom(d, x)) {
    visit(x, d.massAt(x))
    if (x >= last) return
  }
}

/** The moments of a discrete distribution. `wholeRange` tells that it takes every whole number between its ends. */
export function summedMoments(d: Distribution, wholeRange: boolean): Moments {
  const centre = d.median
  if (isSmooth(d, wholeRange)) {
    const [first, last] = bulkOf(d)
    const unit = floorPower(Math.max(centre - first, last - centre))
    const [total, ...sums] = [0, ...ORDERS].map((order) => {
      const term = (k: number): number => {
        let value = d.massAt(k)
        for (let i = 0; i < order; i++) value *= (k - centre) / unit
        return value
      }
      return smoothSum(term, d.lowest, d.highest, centre)
    })
    return { centre, powers: sums.map((sum, i) => times(wide(sum / total), raised(wide(unit), i + 1))) }
  }
  // Values are grouped by the size of their distance, in units in which no power of it leaves the doubles.
  const groups = new Map<number, WeightSum[]>()
  const total = new WeightSum()
  eachAtom(d, wholeRange, (x, mass) => {
    const [digits, exponent] = plus(wide(x), wide(-centre))
    const sums = groups.get(exponent) ?? ORDERS.map(() => new WeightSum())
    groups.set(exponent, sums)
    total.add(mass)
    let term = mass
    for (const sum of sums) {
      term *= digits
      sum.add(term)
    }
  })
  const sumOf = (k: number) =>
    [...groups].reduce((sum, [exponent, sums]) => plus(sum, wide(sums[k - 1].high, k * exponent)), wide(0))
  return { centre, powers: ORDERS.map((k) => over(sumOf(k), wide(total.high))) }
}
