// The moments of E^a for a standard exponential E and a above 0. The nth is Γ(1 + na).
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { exp, expm1 } from '../elementary/exp.js'
import { log, log1p } from '../elementary/log.js'
import { logGamma, logGamma1p, stirlingError } from './gamma.js'

/** Euler's constant γ, the mean of -log E. */
export const EULER_GAMMA = 0.5772156649015329

/** log(Γ(1 + 2a) / Γ(1 + a)²). It is about 1.64 a² for a small a, where the two logarithms cancel. */
export function logMomentRatio(a: number): number {
  if (a > 0.1) return logGamma(1 + 2 * a) - 2 * logGamma(1 + a)
  // The recurrence moves the arguments up to 100. What is left is a second difference of log Γ about m = 100 + a,
  // a² ψ'(m) + a⁴ ψ'''(m) / 12, with the asymptotic series of Abramowitz and Stegun, 6.4.12 and 6.4.14.
  const r = 1 / (100 + a)
  const trigamma = r * (1 + r * (1 / 2 + r * (1 / 6 - (r * r) / 30)))
  let sum = a * a * (trigamma + (a * a * r * r * r * (2 + r * (3 + 2 * r))) / 12)
  for (let n = 99; n >= 1; n--) sum += log1p((a * a) / (n * (n + 2 * a)))
  return sum
}

/** The skewness and the excess kurtosis of E^a. */
export function powerShape(a: number): [skewness: number, excessKurtosis: number] {
  // Below 1e-20 they are those of log E to every digit.
  return a < 2 ? integratedShape(Math.max(a, 1e-20)) : shapeFromMoments(a)
}

/** Raw moments cancel for a small a. The trapezoidal rule in y = log E converges geometrically, and they do not enter. */
function integratedShape(a: number): [number, number] {
  const logMean = logGamma1p(a)
  let second = 0
  let third = 0
  let fourth = 0
  for (let y = -60; y < 5; y += 1 / 8) {
    const deviation = expm1(a * y - logMean)
    const term = (exp(y - exp(y)) / 8) * deviation * deviation
    second += term
    third += term * deviation
    fourth += term * deviation * deviation
  }
  return [third / second / Math.sqrt(second), fourth / second / second - 3]
}

function shapeFromMoments(a: number): [number, number] {
  // The log of the nth moment in units of the root of the second. Stirling's formula cancels the large terms exactly.
  const logMoment = (n: number): number => {
    const h = n / 2
    const small = (1 - h) * (0.5 * log(2 * a) + LOG_SQRT_2PI) + stirlingError(n * a) - h * stirlingError(2 * a)
    return (n * a + 0.5) * log(h) + small
  }
  const [first, third, fourth] = [1, 3, 4].map(logMoment)
  const mean = exp(first)
  const square = mean * mean
  const variance = 1 - square
  return [
    (exp(third) - mean * (3 - 2 * square)) / variance / Math.sqrt(variance),
    (exp(fourth) * (1 - 4 * exp(first + third - fourth)) + square * (6 - 3 * square)) / variance / variance - 3,
  ]
}
