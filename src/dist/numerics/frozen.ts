// The frozen probabilities, and the choice between a frozen result and its twin: see "Frozen twins" in docs/architecture.md.
import type { Distribution } from '../distribution.js'

/** The frozen P(a < X ≤ b), for an a of at most b. */
export const frozenBetween = (d: Distribution, a: number, b: number): number => (a < b ? d.between(a, b) : 0)

/** The frozen P(min ≤ X ≤ max). */
export const frozenMass = (d: Distribution, min: number, max: number): number =>
  d.massAt(min) + frozenBetween(d, min, max)

/** The frozen `sf` if `upper`, and else the frozen `cdf`. */
export const frozenTail = (d: Distribution, x: number, upper: boolean): number =>
  d.streamTail ? d.streamTail(x, upper) : upper ? d.sf(x) : d.cdf(x)

/** A `frozen` probability if it is within 1e-13 of `exact`, and else `exact`. */
export const confirmedProbability = (frozen: number, exact: number): number =>
  Math.abs(frozen - exact) <= 1e-13 * exact ? frozen : exact

/** A `frozen` moment if it is within 1e-12 of the true value, for which `exact` stands, and else `exact`. */
export const confirmedMoment = (frozen: number | undefined, exact: number): number =>
  frozen !== undefined && Math.abs(frozen - exact) <= 9e-13 * Math.abs(exact) && Number.isFinite(exact) ? frozen : exact
