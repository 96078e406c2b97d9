import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/rounded/exp.js'
import { log } from '../../math/rounded/log.js'
import { double } from './numpy-ziggurats.js'

// The order of the operations is NumPy's, since at a large mean their rounding decides which values are accepted.

/** B(2k) / (2k (2k - 1)) for k from 10 down to 1, to the digits that NumPy has. */
const STIRLING = [
  -1.3924322169059, 1.796443723688307e-1, -2.955065359477124e-2, 6.41025641025641e-3, -1.917526917526918e-3,
  8.417508417508418e-4, -5.952380952380952e-4, 7.936507936507937e-4, -2.777777777777778e-3, 8.333333333333333e-2,
]
const LOG_TWO_PI = 1.8378770664093453

/** log(k!) by Stirling's series, from 6! downward for a small k (Zhang and Jin, "Computation of Special Functions"). */
function logFactorial(k: number): number {
  if (k < 2) return 0
  const x = Math.max(k + 1, 7)
  const inverseSquare = (1 / x) * (1 / x)
  let series = 0
  for (const coefficient of STIRLING) series = series * inverseSquare + coefficient
  let value = series / x + 0.5 * LOG_TWO_PI + (x - 0.5) * log(x) - x
  for (let factor = 6; factor > k; factor--) value -= log(factor)
  return value
}

/** Counts the uniform values that can be multiplied before the product falls to exp(-mean). */
function byProduct(mean: number): (source: Source) => number {
  const limit = exp(-mean)
  return (source) => {
    let count = 0
    for (let product = double(source); product > limit; product *= double(source)) count++
    return count
  }
}

/** PTRS: Hörmann, "The Transformed Rejection Method for Generating Poisson Random Variables", 1993. */
function byRejection(mean: number): (source: Source) => number {
  const b = 0.931 + 2.53 * Math.sqrt(mean)
  const a = -0.059 + 0.02483 * b
  const squeeze = 0.9277 - 3.6224 / (b - 2)
  const logHeight = log(1.1239 + 1.1328 / (b - 3.4))
  const logMean = log(mean)
  return (source) => {
    for (;;) {
      const u = double(source) - 0.5
      const v = double(source)
      const margin = 0.5 - Math.abs(u)
      const k = Math.floor(((2 * a) / margin + b) * u + mean + 0.43)
      if (margin >= 0.07 && v <= squeeze) return k
      if (k < 0 || (margin < 0.013 && v > margin)) continue
      if (log(v) + logHeight - log(a / (margin * margin) + b) <= -mean + k * logMean - logFactorial(k)) return k
    }
  }
}

/** The draw of NumPy's `poisson`. A mean of 0 takes no word. */
export function poissonDraw(mean: number): (source: Source) => number {
  if (mean === 0) return () => 0
  return mean < 10 ? byProduct(mean) : byRejection(mean)
}
