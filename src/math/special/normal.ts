// The standard normal distribution: φ is its density, Φ its cdf and Q its upper tail. The quantile has three regions,
// after Wichura (Algorithm AS 241, 1988), with fits of its own.
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { expm1, expSum } from '../elementary/exp.js'
import { log, log1p } from '../elementary/log.js'
import { centreSlope, hazardExcess, quantileBend, quantileGap } from '../tables/normal-kernels.js'

// log √(2π). The high part is short, so that adding it to a short square is exact.
const LOG_ROOT_HIGH = 0.9189453125
const LOG_ROOT_LOW = -6.779295327258219e-6
// √(2π) - 2.
const ROOT_MINUS_2 = 0.5066282746310005
// What `Math.LN2` lacks of log 2.
const LN2_LOW = 2.3190468138462996e-17
// Adding 1.5 * 2^36 and taking it away again rounds to a multiple of 2^-16, whose square is exact.
const SHORTENER = 103079215104

/** φ(z), without the rounding of z². */
const density = (z: number): number => {
  const short = z + SHORTENER - SHORTENER
  return expSum(-0.5 * short * short - LOG_ROOT_HIGH, 0.5 * (short - z) * (short + z) - LOG_ROOT_LOW)
}

/** Q(z). */
const upperTail = (z: number): number => {
  const size = Math.abs(z)
  if (size < 0.75) return 0.5 - 0.5 * z - z * centreSlope(z * z)
  const tail = density(size) / (size + hazardExcess(size))
  return z > 0 ? tail : 1 - tail
}

/** The z with Φ(z) = 1/2 + q + lost, for |q| up to 0.425. `lost` is a rounding error, so a rough slope will do. */
const centreQuantile = (q: number, lost: number): number => {
  const w = q * q
  return 2 * q + (q * (ROOT_MINUS_2 + w * quantileBend(w)) + lost * (2.5 + 20 * w))
}

/** The z with log Q(z) = logP, for logP from -760 to log 0.075. */
const tailQuantile = (logP: number): number => {
  const r = Math.sqrt(-2 * logP)
  // A short root and its correction keep the rounding of r out of the subtraction.
  const short = r + SHORTENER - SHORTENER
  return short + ((-2 * logP - short * short) / (r + short) - quantileGap(r))
}

/** The standard normal density. */
export function normalPdf(z: number): number {
  return density(z)
}

/** P(Z ≤ z), with full relative accuracy in the lower tail. */
export function normalCdf(z: number): number {
  return upperTail(-z)
}

/** P(Z > z), with full relative accuracy in the upper tail. */
export function normalSf(z: number): number {
  return upperTail(z)
}

/** log P(Z > z), with full relative accuracy for every z. */
export function normalLogSf(z: number): number {
  if (z < 0.75) return log1p(-upperTail(-z)) + 0
  return -0.5 * z * z - (LOG_SQRT_2PI + log(z + hazardExcess(z)))
}

/** Mills' ratio, `normalSf(z) / normalPdf(z)`, also where both underflow. It overflows below z = -37.6. */
export function millsRatio(z: number): number {
  return z < 0.75 ? upperTail(z) / density(z) : 1 / (z + hazardExcess(z))
}

/** The z with P(Z ≤ z) = p, or NaN for p outside [0, 1]. */
export function normalQuantile(p: number): number {
  const q = p - 0.5
  if (Math.abs(q) <= 0.425) return centreQuantile(q, p - (q + 0.5))
  const tail = q < 0 ? p : 1 - p
  const z = tail === 0 ? Infinity : tailQuantile(log(tail))
  return q < 0 ? -z : z
}

/** The z with log P(Z > z) = logP, for any logP up to 0, or NaN above that. */
export function normalIsfOfLog(logP: number): number {
  if (logP > -0.35) return normalQuantile(-expm1(logP))
  // The sum with log 2 is exact near the median, where the result passes through 0.
  if (logP > -1.2) return centreQuantile(-0.5 * expm1(logP + Math.LN2 + LN2_LOW), 0)
  if (logP > -2.59) return -normalQuantile(expSum(logP, 0))
  if (logP > -760) return tailQuantile(logP)
  if (logP === -Infinity) return Infinity
  // z²/2 = -logP - log √(2π) - log(φ/Q). Each round divides the error by z², which is above 1500.
  let z = 2 * Math.sqrt(-0.5 * logP)
  for (let i = 0; i < 5; i++) z = 2 * Math.sqrt(-0.5 * (logP + (LOG_SQRT_2PI + log(z + hazardExcess(z)))))
  return z
}
