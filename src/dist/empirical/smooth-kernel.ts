// The moments and the entropy of a smooth density within a bin, in one pass. The general integration of `truncate`
// takes milliseconds, and there may be thousands of bins.

import { sumError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { GAUSS_NODES, GAUSS_WEIGHTS } from '../../math/solvers/panel.js'
import { spacing } from '../../math/solvers/root.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { BinSummary } from './bin-summary.js'

/** The log density at `centre + offset`. Where doubles are coarse beside `unit`, it is read off a parabola through three. */
function logDensityAt(d: ContinuousDistribution, centre: number, offset: number, unit: number): number {
  const x = centre + offset
  const here = d.logPdf(x)
  const step = spacing(x)
  if (step < 1e-14 * unit) return here
  const t = sumError(centre, offset, x) / step
  const [down, up] = [d.logPdf(x - step) - here, d.logPdf(x + step) - here]
  return here + (t * (up - down + t * (up + down))) / 2
}

/** `d` from `min` to `max`, which have the probability `mass`. Undefined if a kink or a pole defeats the rule. */
export function smoothSummary(
  d: ContinuousDistribution,
  min: number,
  max: number,
  mass: number,
): BinSummary | undefined {
  // A kink is most often at the median.
  const centre = Math.max(min, Math.min(d.median, max))
  const unit = Math.min(d.quantile(0.75) - d.quantile(0.25), max - min)
  if (!(max - min < 1e15 * unit)) return undefined
  const logScale = log(unit) - log(mass)
  /** The moments of order 0 to 4 and the entropy, in that unit, with `panels` in each of stretches that double. */
  const integrate = (panels: number): number[] => {
    const sums = [0, 0, 0, 0, 0, 0]
    for (const end of [min - centre, max - centre]) {
      const length = Math.abs(end) / unit
      for (let from = 0, to = Math.min(1, length); from < length; from = to, to = Math.min(2 * to, length)) {
        const half = (to - from) / panels / 2
        for (let i = 0; i < 5 * panels; i++) {
          const z = Math.sign(end) * (from + half * (2 * Math.floor(i / 5) + 1 + GAUSS_NODES[i % 5]))
          const logDensity = logDensityAt(d, centre, z * unit, unit) + logScale
          const share = GAUSS_WEIGHTS[i % 5] * half * exp(logDensity)
          if (share === 0) continue
          for (let k = 0, term = share; k <= 4; k++, term *= z) sums[k] += term
          sums[5] -= share * logDensity
        }
      }
    }
    return sums
  }
  for (let panels = 4, coarse = integrate(2); panels <= 64; panels *= 2) {
    const fine = integrate(panels)
    const [total, first, second, third, fourth, entropy] = fine
    const sizes = [1, Math.sqrt(second), second, Math.sqrt(second * fourth), fourth, 1]
    if (Math.abs(total - 1) < 2e-13 && fine.every((sum, k) => Math.abs(sum - coarse[k]) < 1e-12 * sizes[k])) {
      // About a centre far from the mean, the powers would cancel.
      if (first * first > 0.8 * second) return undefined
      const powers = [first, second, third, fourth].map((power) => power / total)
      return { centre, spread: unit, powers, isAtomic: false, entropy: () => entropy / total + log(total * unit) }
    }
    coarse = fine
  }
  return undefined
}
