// The gamma function on the positive numbers, and the parts of Loader's saddle-point densities ("Fast and Accurate
// Computation of Binomial Probabilities", 2000).
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { productError, sumError } from '../elementary/double-double.js'
import { exp, expSum } from '../elementary/exp.js'
import { log, log1p, logExtended } from '../elementary/log.js'
import { atanhRest, logGammaSlope } from '../tables/gamma-kernels.js'

const SQRT_2PI = 2.5066282746310007

/** Stirling's series (DLMF 5.11.1), for x from 10 on. */
const stirlingSeries = (x: number): number => {
  const r = 1 / x
  const w = r * r
  const late = 1 / 1188 - w * (691 / 360360 - w * (1 / 156 - w * (3617 / 122400 - w * (43867 / 244188))))
  return r * (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w * late))))
}

/** log Γ(2 + x), for |x| up to 1/2. */
const nearTwo = (x: number): number => x * logGammaSlope(x)

/** Γ(x) / Γ(2 + offset), for x from 1.5 on, where `offset` is x less the nearest whole number. */
const risingTo = (x: number, offset: number): number => {
  let product = 1
  for (let factor = 2 + offset; factor < x - 0.5; factor++) product *= factor
  return product
}

/** Γ(x) for x ≥ 0, and NaN below. It is exact for whole numbers up to 23, and overflows above 171.6. */
export function gamma(x: number): number {
  if (!(x >= 0)) return NaN
  if (x < 24) {
    const offset = x - Math.floor(x + 0.5)
    const base = exp(nearTwo(offset))
    if (x >= 1.5) return base * risingTo(x, offset)
    return offset === x ? base / (1 + x) / x : base / x
  }
  if (x > 172) return Infinity
  const logX = logExtended(x)
  const power = (x - 0.5) * logX.high
  const head = power - x
  const lost = productError(x - 0.5, logX.high, power) + (x - 0.5) * logX.low + sumError(power, -x, head)
  return expSum(head, lost + stirlingSeries(x)) * SQRT_2PI
}

/** log Γ(x) for x ≥ 0, and NaN below. The relative error stays small at the zeros, 1 and 2. */
export function logGamma(x: number): number {
  if (x >= 10) return (x - 0.5) * (log(x) - 1) + (LOG_SQRT_2PI - 0.5 + stirlingSeries(x))
  if (x < 0.5) return x >= 0 ? nearTwo(x) - log(x + x * x) : NaN
  const offset = x - Math.floor(x + 0.5)
  return nearTwo(offset) + (x < 1.5 ? -log1p(offset) : log(risingTo(x, offset)))
}

/** log Γ(1 + x) for x ≥ -1, with a small relative error also near 0. */
export function logGamma1p(x: number): number {
  if (Math.abs(x) <= 0.5) return nearTwo(x) - log1p(x)
  if (x < 0) return logGamma(1 + x)
  if (x <= 1.5) return nearTwo(x - 1)
  if (x >= 10) return logGamma(x) + log(x)
  const offset = x - Math.floor(x + 0.5)
  return nearTwo(offset) + log(x * risingTo(x, offset))
}

/**
 * log Γ(x + 1) - (x + 1/2) log x + x - log √(2π), for x above 0: what Stirling's formula misses.
 * From 10 on its relative error is a few ulps. From 1e-5 to 10 its absolute error is below 1e-14.
 */
export function stirlingError(x: number): number {
  return x >= 10 ? stirlingSeries(x) : logGamma1p(x) - (x + 0.5) * log(x) + x - LOG_SQRT_2PI
}

/** log(1 + x) - x, with a small relative error also near 0. */
export function log1pmx(x: number): number {
  if (!(x >= -0.5 && x <= 1)) return x === Infinity ? -x : log1p(x) - x
  // log(1 + x) = 2 atanh v, and 2v - x = -xv.
  const v = x / (2 + x)
  return v * (2 * v * v * atanhRest(v * v) - x)
}

/**
 * x log(x / mean) + mean - x, for finite x and mean from 0 on, with a small relative error also where they are near.
 * Above x = 1e305 it may overflow a little early.
 */
export function deviance(x: number, mean: number): number {
  if (x === 0) return mean
  const ratio = x / mean
  if (ratio >= 0.5 && ratio <= 2) {
    const v = (x - mean) / mean / (1 + ratio)
    return v * (x - mean + x * (2 * v * v * atanhRest(v * v)))
  }
  return x * (ratio > 1e-300 && ratio < 1e300 ? log(ratio) : log(x) - log(mean)) + (mean - x)
}
