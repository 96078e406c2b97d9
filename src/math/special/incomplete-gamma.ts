// The regularised incomplete gamma functions. The methods and their regions follow Gil, Segura and Temme, "Efficient
// and Accurate Algorithms for the Computation and Inversion of the Incomplete Gamma Function Ratios" (2012).
import { exp, expm1, expSum } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { TEMME_SERIES } from '../tables/gamma-kernels.js'
import { log1pmx, logGamma1p } from './gamma.js'
import { logPoissonTerm } from './incomplete-gamma-term.js'
import { millsRatio } from './normal.js'

export { logPoissonTerm, poissonTerm } from './incomplete-gamma-term.js'

const SERIES = TEMME_SERIES
const SQRT_2_OVER_PI = 0.7978845608028654

/** P over the Poisson term, by the power series (DLMF 8.7.1). */
function series(a: number, x: number): number {
  let sum = 0
  for (let n = 1, term = 1; term > 2e-17; n += 2) {
    const odd = term * (x / (a + n))
    term = odd * (x / (a + (n + 1)))
    sum += odd + term
  }
  return 1 + sum
}

/**
 * Q over a times the Poisson term, by Legendre's continued fraction (the even part of DLMF 8.9.2). Successive
 * convergents differ by the product of the partial numerators over that of their denominators, so the loop needs no
 * division.
 */
export function legendreFraction(a: number, x: number): number {
  let b = x - a + 1
  let top = 1
  let bottom = b
  let lastTop = 0
  let lastBottom = 1
  for (let n = 1, product = 1; Math.abs(product) > 1e-16 * top * lastBottom; n++) {
    const numerator = n * (a - n)
    b += 2
    const nextTop = b * top + numerator * lastTop
    const nextBottom = b * bottom + numerator * lastBottom
    lastTop = top
    lastBottom = bottom
    top = nextTop
    bottom = nextBottom
    product *= numerator
  }
  return top / bottom
}

/**
 * The tail beyond x, as seen from a, over the Poisson term, by Temme's uniform expansion for |η| up to 1. Its
 * coefficients come from the backward recurrence β(n) = d(n + 1) + (n + 2) β(n + 2) / a, and Γ*(a) is 1 + β(1) / a.
 */
function uniform(a: number, x: number, low: number): number {
  const size = Math.sqrt(-2 * log1pmx((x - a + low) / a))
  const side = x < a ? -1 : 1
  const eta = x - a + low < 0 ? -size : size
  const inverse = 1 / a
  let even = 0
  let odd = 0
  let sum = 0
  for (let n = a > 200 && size < 0.25 ? 14 : 28; n >= 0; n -= 2) {
    odd = SERIES[n + 1] + (n + 3) * inverse * odd
    even = SERIES[n] + (n + 2) * inverse * even
    sum = sum * (eta * eta) + (even + eta * odd)
  }
  const root = Math.sqrt(a)
  return root * (1 + odd * inverse) * millsRatio(side * eta * root) + side * sum
}

/** Whether `tailOverTerm` gives P, and not Q. For a from 1 on, the other tail is then above 0.04. */
export const isLowerTail = (a: number, x: number): boolean => x < (a < 12 ? a + 2 : a)

/** P or Q, as `isLowerTail` says, over `poissonTerm(a, x)`. It takes at most about 50 steps. */
export function tailOverTerm(a: number, x: number, low: number): number {
  if (a >= 12 && x > 0.31 * a && x < 2.35 * a) return uniform(a, x, low)
  return isLowerTail(a, x) ? series(a, x) : a * legendreFraction(a, x)
}

/** Q for a below 1 and x below a + 2, where P can round to 1 (from DLMF 8.7.3). */
export function smallShapeQ(a: number, x: number): number {
  let sum = 0
  for (let n = 1, term = x; Math.abs(term) > 1e-18; n++) {
    sum += term / (a + n)
    term *= -x / (n + 1)
  }
  const excess = expm1(a * log(x) - logGamma1p(a))
  return (1 + excess) * a * sum - excess
}

/** Whether Q is a short sum, and P is then above 0.02. Chi-squared tests have such shapes. */
const hasFiniteSum = (a: number, x: number): boolean =>
  a <= 30 && Number.isInteger(2 * a) && x > 0.5 * a && x > a - 5 && x < 700

/** Q for a whole or half-whole a, by recurrence from Q(1, x) = e^-x or Q(1/2, x) = erfc √x (DLMF 8.8.6). */
function finiteSum(a: number, x: number, low: number): number {
  const isWhole = Number.isInteger(a)
  let sum = 0
  for (let k = isWhole ? 1 : 1.5, term = 1; k <= a; term *= x / k++) sum += term
  if (isWhole) return expSum(-x, -low) * sum
  const z = Math.sqrt(2 * x)
  return expSum(-x, -low) * SQRT_2_OVER_PI * (millsRatio(z) + z * sum)
}

/** P or Q, as `isLowerTail` says. */
function directTail(a: number, x: number, low: number): number {
  const logTerm = logPoissonTerm(a, x, low)
  const term = expSum(logTerm.high, logTerm.low)
  // At a large shape the tail is many times the term, and outlasts its underflow.
  if (term < 1e-310 && a > 1e9 && logTerm.high > -1100)
    return exp(logTerm.high + (logTerm.low + log(tailOverTerm(a, x, low))))
  return term === 0 ? 0 : Math.min(1, term * tailOverTerm(a, x, low))
}

/**
 * P(a, x), the share of Γ(a) that lies below x, for a finite a above 0 and x from 0 on.
 * @param low What rounding took from `x`, if that is known. At z standard deviations it counts z √a times over.
 */
export function gammaP(a: number, x: number, low = 0): number {
  if (hasFiniteSum(a, x)) return 1 - finiteSum(a, x, low)
  const tail = directTail(a, x, low)
  return isLowerTail(a, x) ? tail : 1 - tail
}

/** Q(a, x) = 1 - P(a, x), with a small relative error also where P rounds to 1. */
export function gammaQ(a: number, x: number, low = 0): number {
  if (hasFiniteSum(a, x)) return finiteSum(a, x, low)
  if (!isLowerTail(a, x)) return directTail(a, x, low)
  return a < 1 ? smallShapeQ(a, x) : 1 - directTail(a, x, low)
}
