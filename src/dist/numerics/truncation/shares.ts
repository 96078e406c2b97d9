// The probabilities that a truncated distribution reports, accurate also in a narrow window or a far tail.
import { exp } from '../../../math/elementary/exp.js'
import { log } from '../../../math/elementary/log.js'
import { confirmedProbability, frozenBetween } from '../frozen.js'
import { logWindow } from '../log-window.js'
import type { Truncation } from './truncation.js'

/** P(a < X ≤ b) within the support, and the atom at `low` if the window is `closed` there. */
export function share(d: Truncation, a: number, b: number, closed: boolean): number {
  const { inner, mass } = d
  const atom = closed ? d.atom : 0
  const frozen = atom + frozenBetween(inner, a, b)
  // A subtraction that loses under five bits is exact enough, and much quicker than an integral over a long window.
  const outside = Math.min(d.below + (closed ? 0 : mass), d.above + (b === d.high ? 0 : mass))
  const exact = 32 * frozen > outside && !inner.sources ? frozen : atom + inner.probability(a, b)
  const ratio = exact < 1e-305 && mass < 1e-3 ? exp(logShare(d, a, b, closed)) : exact / d.exactMass
  return Math.min(1, confirmedProbability(frozen / mass, ratio))
}

/** The logarithm of `share`, for where that underflows. */
export function logShare(d: Truncation, a: number, b: number, closed: boolean): number {
  return Math.min(0, logWindow(d.inner, a, b, closed) - log(d.exactMass))
}
