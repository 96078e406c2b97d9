import { type Extended, productError, sumError } from '../elementary/double-double.js'
import { expm1, expSum } from '../elementary/exp.js'
import { log, logExtended } from '../elementary/log.js'
import { logGamma, logGamma1p } from './gamma.js'
import { isLowerTail, smallShapeQ, tailOverTerm } from './incomplete-gamma.js'
import { logPoissonTerm } from './incomplete-gamma-term.js'
import { normalQuantile } from './normal.js'

/** The log x with x^a / Γ(a + 1) = p. Where x is below 1e-17, that is the logarithm of `gammaInverse`. */
export function logLeadingInverse(a: number, p: number, q: number): Extended {
  const logP = logExtended(p)
  // Above 1/2 it is q that is exact, and 1 - p - q is what p lacks.
  const logRest = logP.low + (p > q ? (1 - p - q) / p : 0)
  const logFactorial = logGamma1p(a)
  const head = logP.high + logRest
  const sum = head + logFactorial
  const lost = sumError(logP.high, logRest, head) + sumError(head, logFactorial, sum)
  const high = sum / a
  const back = high * a
  return { high, low: high > -1e4 ? (sum - back - productError(high, a, back) + lost) / a : 0 }
}

/** Wilson and Hilferty (1931): the cube root of a gamma value is nearly normal. */
const cubeOfNormal = (a: number, z: number): number => {
  const root = 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a))
  return a * root * root * root
}

/** A start for the iteration. Below 1e-17 it is already the answer. */
function estimate(a: number, p: number, q: number): number {
  const z = p <= q ? normalQuantile(p) : -normalQuantile(q)
  if (a >= 1 && z * z < (z < 0 ? a : 9 * a)) return cubeOfNormal(a, z)
  // The power series of P, reverted.
  const logR = logLeadingInverse(a, p, q)
  const r = expSum(logR.high, logR.low)
  const share = r / (a + 1)
  if (share < (a < 1 ? 0.5 : 0.25)) return r * (1 + share * (1 + (share * (1.5 * a + 2.5)) / (a + 2)))
  if (a >= 1 && z < 0) return cubeOfNormal(a, z)
  // Q is near x^a e^-x / (Γ(a) (x + 1 - a)).
  const level = -log(q) - logGamma(a)
  let x = a < 1 ? Math.max(1, level) : cubeOfNormal(a, z)
  for (let i = 0; i < 3; i++) x = Math.max(0.5, level + a * log(x) - log(x + 1 - a))
  return x
}

/**
 * The x with P(a, x) = p and Q(a, x) = q. The two sum to 1, and the smaller is taken as exact.
 *
 * It solves log tail = log target for log x. A log-gamma density is log-concave, so its tails are too, and Newton's
 * method converges from any start. Near the root two more terms of the inverse series make it of fourth order.
 */
export function gammaInverse(a: number, p: number, q: number): number {
  if (p === 0 || q === 0) return p === 0 ? 0 : Infinity
  let x = estimate(a, p, q)
  if (x < 1e-17) return x
  const lower = p <= q
  const target = lower ? p : q
  for (let i = 0; i < 40; i++) {
    const logTerm = logPoissonTerm(a, x)
    let ratio: number
    let miss: number
    if (isLowerTail(a, x) === lower && target < 1e-280) {
      // The term may underflow here.
      ratio = tailOverTerm(a, x, 0)
      const logTarget = logExtended(target)
      miss = logTerm.high - logTarget.high + (logTerm.low - logTarget.low) + log(ratio)
    } else {
      const term = expSum(logTerm.high, logTerm.low)
      let tail: number
      if (isLowerTail(a, x) === lower) tail = term * tailOverTerm(a, x, 0)
      else tail = a < 1 && !lower ? smallShapeQ(a, x) : 1 - term * tailOverTerm(a, x, 0)
      ratio = tail / term
      miss = log(tail / target)
    }
    // The first derivative of the miss in log x, and the second and third over the first.
    const slope = (lower ? a : -a) / ratio
    const bend = a - x - slope
    const twist = bend * (bend - slope) - x
    const newton = -miss / slope
    const correction = newton * (newton * (0.5 * bend * bend - twist / 6) - 0.5 * bend)
    const step = Math.abs(correction) < 0.5 ? newton + newton * correction : newton
    x += x * expm1(Math.max(-2, Math.min(step, 1)))
    const size = Math.abs(newton)
    if (size < 2e-16 || size * (1 + Math.abs(bend) + Math.abs(slope) + Math.sqrt(x)) < 3e-4) break
  }
  return x
}
