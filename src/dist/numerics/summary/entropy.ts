// The differential entropy of a distribution that is built from others, or from a cdf.
import { exp } from '../../../math/elementary/exp.js'
import { log } from '../../../math/elementary/log.js'
import { expTimes } from '../../../math/elementary/log-scale.js'
import { integrate } from '../../../math/solvers/quadrature.js'
import { spacing } from '../../../math/solvers/root.js'
import type { ContinuousDistribution } from '../../continuous-distribution.js'
import type { Distribution } from '../../distribution.js'
import { hasDensity, logDensityOf } from '../density.js'
import { breaksOf, inputsOf } from '../structure.js'
import { atomEntropy, strandsOf } from './atom-entropy.js'

const FARTHEST = Number.MAX_VALUE / 2

const hasNumericalSlope = (d: Distribution): boolean => d.hasNumericalSlope?.() ?? inputsOf(d).some(hasNumericalSlope)

/**
 * The integral of -f log f over a stretch of probability `mass` where f is a power of the distance from some point: from
 * there to `x`, or from `x` outwards. The mass tells the power.
 */
function powerLaw(d: Distribution, x: number, distance: number, mass: number, outwards: boolean): number {
  const logDensity = logDensityOf(d, x)
  if (!(mass > 0 && Number.isFinite(logDensity))) return 0
  // So little may be what the rounding of an end has moved there, and tells no power.
  const inverse = Math.min(exp(log(mass) - log(distance) - logDensity), mass < 1e-14 && !outwards ? 2 : Infinity)
  return -mass * (logDensity - 1 + (outwards ? -inverse : inverse))
}

/** How near to `end`, in the direction `sign`, the density can be integrated. A pole needs many doubles to be drawn. */
function margin(d: Distribution, end: number, sign: number, width: number): number {
  const step = Math.max(spacing(end), end === 0 ? Math.min(1e-300, width * 1e-20) : 0)
  const [own, first, second, fourth] = [0, 1, 2, 4].map((n) => logDensityOf(d, end + sign * n * step))
  if (Math.abs(own - first) < 1.5 * Math.abs(first - second) && Number.isFinite(second)) return 0
  const isPower = Math.abs(first - second) > 1e-6 && Math.abs(second - fourth) < 1.5 * Math.abs(first - second)
  return Math.min(isPower ? 256 * step : step, width / 2)
}

function integratedEntropy(d: ContinuousDistribution): number {
  const { median, noise } = d
  const level = Math.min(Math.max(1e-20, 1e4 * noise), 1e-4)
  const low = d.lowest > -Infinity ? d.lowest : Math.max(d.quantile(level), -FARTHEST)
  const high = d.highest < Infinity ? d.highest : Math.min(d.isf(level), FARTHEST)
  // A pole at 0 has the most doubles to hide in, and no stretch from there is too long for a double.
  const cuts = [
    low,
    ...[...new Set([...breaksOf(d), 0])].filter((x) => x > low && x < high).sort((a, b) => a - b),
    high,
  ]
  let hasAtom = cuts.some((x) => d.massAt(x) > 0)
  const isRough = hasNumericalSlope(d)
  const budget = { splits: (isRough ? 600 : 10_000) + 2 * cuts.length }
  const tolerance = (isRough ? 1e-11 : 1e-15) + 100 * noise
  // Nodes may all miss a narrow peak or an atom, but the cdf does not.
  const misses = (a: number, b: number, [mass]: readonly number[]): boolean => {
    const differs = (other: number): boolean => Math.abs(mass - other) > 10 * tolerance + 1e-11 * other
    const exact = d.between(a, b)
    if (!(differs(exact) && differs(d.unfrozenBetween(a, b)))) return false
    if (b - a < 1e-9 * Math.max(-a, b)) hasAtom ||= d.massAt(d.quantile(Math.min(d.cdf(a) + exact / 2, 1))) > 0
    if (hasAtom) budget.splits = 0
    return true
  }
  const integrands = (x: number, width: number): number[] => {
    const density = d.pdf(x)
    if (density > 1e-300 && density < Infinity) return [density * width, -density * width * log(density)]
    const logDensity = d.logPdf(x)
    const mass = Number.isFinite(logDensity) ? expTimes(logDensity, width) : 0
    return [mass, mass && -mass * logDensity]
  }
  let sum = 0
  for (let i = 1; i < cuts.length && !hasAtom; i++) {
    const [a, b] = [cuts[i - 1], cuts[i]]
    const from = a + margin(d, a, 1, b - a)
    const to = Math.max(from, b - margin(d, b, -1, b - a))
    sum += integrate(integrands, from, to, { tolerances: [tolerance, tolerance], budget, misses })[1]
    sum +=
      powerLaw(d, from, from - a, d.probability(a, from), false) + powerLaw(d, to, b - to, d.probability(to, b), false)
  }
  for (const [x, mass] of [
    [low, d.cdf(low)],
    [high, d.sf(high)],
  ]) {
    sum += powerLaw(d, x, Math.abs(Math.abs(x) === FARTHEST ? x : x - median), mass, true)
  }
  return hasAtom ? NaN : sum
}

/** The entropy of any distribution, from its masses or its density. With both it is undefined. */
export function entropyOf(d: Distribution): number {
  const strands = strandsOf(d)
  const dense = strands.filter((strand) => hasDensity(strand.d)).length
  if (dense === 0 || !hasDensity(d)) return atomEntropy(d, strands)
  if (dense < strands.length) return NaN
  return d.lowest === d.highest ? -Infinity : integratedEntropy(d)
}
