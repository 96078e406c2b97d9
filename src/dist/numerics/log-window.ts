// The logarithm of the probability of a window, where that underflows.
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { integrate } from '../../math/solvers/quadrature.js'
import { smoothSum } from '../../math/solvers/smooth-sum.js'
import type { Distribution } from '../distribution.js'
import { hasDensity, logDensityOf } from './density.js'

/** The logarithm of the sum of numbers that are given by their logarithms. */
export function logSum(terms: readonly number[]): number {
  const top = terms.reduce((a, b) => Math.max(a, b), -Infinity)
  return Number.isFinite(top) ? top + log(terms.reduce((sum, term) => sum + exp(term - top), 0)) : top
}

/** log P(a < X ≤ b) for a distribution that has no sources. */
function logOpen(d: Distribution, a: number, b: number): number {
  const p = a < b ? d.probability(a, b) : 0
  if (p > 1e-300 || !(a < b)) return log(p)
  const [near, far] = d.cdf(b) < 0.5 ? [d.logCdf(b), d.logCdf(a)] : [d.logSf(a), d.logSf(b)]
  if (near === -Infinity) return near
  const difference = near + log(-expm1(Math.min(0, far - near)))
  // Past e^-1e6 the logarithms of densities are too coarse to be compared, and the answer needs few digits of their ratio.
  if (far - near < (near < -1e6 ? -1e-2 : -0.5) || !(hasDensity(d) || d.isIntegerRange) || !(b - a < Infinity)) {
    return difference
  }
  const [first, last] = hasDensity(d) ? [Math.max(a, d.lowest), b] : [Math.floor(a) + 1, Math.floor(b)]
  const top = Math.max(logDensityOf(d, first), logDensityOf(d, last))
  if (!Number.isFinite(top)) return difference
  const ratio = (x: number): number => exp(Math.min(logDensityOf(d, x) - top, 50))
  if (!hasDensity(d)) return top + log(smoothSum(ratio, first, last, first))
  const effort = { tolerances: [1e-15 * Math.abs(top)], budget: { splits: 200 } }
  const [mean] = integrate((x, width) => [ratio(x) * (width / (b - first))], first, b, effort)
  return top + log(b - first) + log(mean)
}

/** log P(a < X ≤ b), or log P(a ≤ X ≤ b) if the window is `closed`. */
export function logWindow(d: Distribution, a: number, b: number, closed: boolean): number {
  const { lowest, highest, sources } = d
  if (a > highest || b < lowest) return -Infinity
  const to = Math.min(b, highest)
  if (sources?.length) {
    const weigh = (x: number, y: number, withX: boolean): number =>
      logSum(sources.map(([source, weight]) => log(weight) + logWindow(source, x, y, withX)))
    return weigh(Math.max(a, lowest), to, closed || a < lowest) - weigh(lowest, highest, true)
  }
  if (!closed || !Number.isFinite(a)) return logOpen(d, a, to)
  return logSum([hasDensity(d) ? log(d.massAt(a)) : logDensityOf(d, a), logOpen(d, a, to)])
}
