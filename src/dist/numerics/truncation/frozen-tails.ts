// The frozen tails of a truncated distribution, which its draws invert. Their twins are in shares.ts.
import { frozenBetween } from '../frozen.js'
import type { Truncation } from './truncation.js'

/** The frozen P(X > x) if `upper`, and else P(X ≤ x). */
export function frozenTruncatedTail({ inner, low, high, atom, mass }: Truncation, x: number, upper: boolean): number {
  if (x >= high || x < low || x === -Infinity) return x >= high === upper ? 0 : 1
  return Math.min(1, (upper ? inner.between(x, high) : atom + frozenBetween(inner, low, x)) / mass)
}

/** The frozen P(a < X ≤ b). */
export function frozenTruncatedBetween(d: Truncation, a: number, b: number): number {
  if (a < d.low) return frozenTruncatedTail(d, b, false)
  return b >= d.high ? frozenTruncatedTail(d, a, true) : Math.min(1, d.inner.between(a, b) / d.mass)
}

/** The x with cdf p and sf q, by a quantile of `inner`. */
export function innerQuantile(d: Truncation, p: number, q: number): number {
  const below = d.below + p * d.mass
  const above = d.above + q * d.mass
  return below <= above ? d.inner.quantile(below) : d.inner.isf(above)
}
