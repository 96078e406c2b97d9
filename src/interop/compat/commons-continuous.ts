import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/rounded/exp.js'
import { log, log1p } from '../../math/rounded/log.js'
import { pow } from '../../math/rounded/power.js'
import { double, gaussian, positiveDouble } from './commons-draws.js'

// The continuous samplers of Commons Math 3.6.1. The order of the draws and of each rounding is the original's, and so
// are the short constants.

type Draw = (source: Source) => number

let partialSums: number[] | undefined

/** The sums of ln(2)^i / i! from i = 1, up to the first that rounds to 1. */
function exponentialSums(): number[] {
  const sums: number[] = []
  for (let i = 1, factorial = 1, sum = 0; sum < 1; factorial *= ++i) {
    sum += pow(Math.LN2, i) / factorial
    sums.push(sum)
  }
  return sums
}

/** Algorithm SA of Ahrens and Dieter, "Computer Methods for Sampling from the Exponential and Normal Distributions", 1972. */
export function exponential(source: Source): number {
  let whole = 0
  let u = positiveDouble(source)
  for (; u < 0.5; u *= 2) whole += Math.LN2
  u += u - 1
  if (u <= Math.LN2) return whole + u
  partialSums ??= exponentialSums()
  let least = double(source)
  for (let i = 0; u > partialSums[i]; i++) least = Math.min(least, double(source))
  return whole + least * Math.LN2
}

/** Algorithm GS of Ahrens and Dieter, "Computer Methods for Sampling from Gamma, Beta, Poisson and Binomial Distributions", 1974. */
function smallGamma(shape: number, scale: number): Draw {
  const b = 1 + shape / Math.E
  return (source) => {
    for (;;) {
      const p = b * double(source)
      const x = p <= 1 ? pow(p, 1 / shape) : -log((b - p) / shape)
      if (double(source) <= (p <= 1 ? exp(-x) : pow(x, shape - 1))) return scale * x
    }
  }
}

/** From a shape of 1: Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables", 2000. */
export function gamma(shape: number, scale: number): Draw {
  if (shape < 1) return smallGamma(shape, scale)
  const d = shape - 1 / 3
  const c = 1 / (3 * Math.sqrt(d))
  return (source) => {
    for (;;) {
      const x = gaussian(source)
      const root = 1 + c * x
      const v = root * root * root
      if (v <= 0) continue
      const square = x * x
      const u = double(source)
      if (u < 1 - 0.0331 * square * square || log(u) < 0.5 * square + d * (1 - v + log(v))) return scale * d * v
    }
  }
}

// Algorithms BB and BC of Cheng, "Generating Beta Variates with Nonintegral Shape Parameters", 1978. Each draws a w for
// which w / (b + w) has the shapes a and b.

const LOG_4 = 1.3862944
const logit = (u: number): number => log(u) - log1p(-u)

/** For 1 < a ≤ b. */
function chengBB(a: number, b: number): Draw {
  const sum = a + b
  const spread = Math.sqrt((sum - 2) / (2 * a * b - sum))
  const slope = a + 1 / spread
  const logSum = log(sum)
  return (source) => {
    for (;;) {
      const u = double(source)
      const z = u * u * double(source)
      const v = spread * logit(u)
      const w = a * exp(v)
      const r = slope * v - LOG_4
      const s = a + r - w
      if (s + 2.609438 >= 5 * z) return w
      const t = log(z)
      if (s >= t || !(r + sum * (logSum - log(b + w)) < t)) return w
    }
  }
}

/** For b ≤ 1 and b ≤ a. */
function chengBC(a: number, b: number): Draw {
  const sum = a + b
  const spread = 1 / b
  const delta = 1 + a - b
  const k1 = (delta * (0.0138889 + 0.0416667 * b)) / (a * spread - 0.777778)
  const k2 = 0.25 + (0.5 + 0.25 / delta) * b
  const logSum = log(sum)
  return (source) => {
    for (;;) {
      const u1 = double(source)
      const u2 = double(source)
      const y = u1 * u2
      const z = u1 * y
      const isSure = u1 >= 0.5 && z <= 0.25
      if (!isSure && (u1 < 0.5 ? 0.25 * u2 + z - y >= k1 : z >= k2)) continue
      const v = spread * logit(u1)
      const w = a * exp(v)
      if (isSure || sum * (logSum - log(b + w) + v) - LOG_4 >= log(z)) return w
    }
  }
}

/** A beta deviate. */
export function chengBeta(first: number, second: number): Draw {
  const [least, most] = [Math.min(first, second), Math.max(first, second)]
  const [a, b] = least > 1 ? [least, most] : [most, least]
  const draw = least > 1 ? chengBB(a, b) : chengBC(a, b)
  // The original takes two neighbouring doubles for equal. Nothing lies between those.
  const middle = (a + first) / 2
  const isInOrder = middle === a || middle === first
  return (source) => {
    const w = Math.min(draw(source), Number.MAX_VALUE)
    return (isInOrder ? w : b) / (b + w)
  }
}
