// The inverse of the incomplete beta function, by Halley's method on log I as a function of the log odds, log(x / y).
// That function is concave for all shapes, and nearly straight in the lower tail.

import { exp, expm1 } from '../elementary/exp.js'
import { log, log1p } from '../elementary/log.js'
import { logScaledBeta } from './beta.js'
import { betaP, betaTerm, farTailRatio, logBetaTerm } from './incomplete-beta.js'
import { normalQuantile } from './normal.js'

/** Below e to this power, x is near the end of the doubles, and I(x; a, b) is x^a / (a B(a, b)) to full precision. */
const LOG_TINY = -690
const TINY = 1e-300

/** log x, if the lower tail p, of complement q, were exactly its leading power x^a / (a B(a, b)). */
export function logPowerLawRoot(a: number, b: number, p: number, q: number): number {
  return ((p <= q ? log(p) : log1p(-q)) + logScaledBeta(a, b)) / a
}

/** The odds by Abramowitz and Stegun, 26.5.22, for shapes from 1 on. NaN too far out for that formula. */
function normalGuess(a: number, b: number, p: number): number {
  const z = -normalQuantile(p)
  const first = 1 / (2 * a - 1)
  const second = 1 / (2 * b - 1)
  const h = 2 / (first + second)
  if (z * z > 3 * h) return NaN
  const lambda = (z * z - 3) / 6
  const w = (z * Math.sqrt(h + lambda)) / h - (second - first) * (lambda + 5 / 6 - 2 / (3 * h))
  return (a / b) * exp(-2 * w)
}

/** The odds from I ≈ x^a y^(b - 1) / (a B(a, b)), given the root without the factor in y. */
function tailGuess(a: number, b: number, logX: number): number {
  let logRoot = logX
  for (let i = 0; i < 2 && logRoot < 0 && logRoot > -12 - log(1 + b); i++) {
    // The 1 / a keeps the factor in bounds where y is too small for the approximation.
    const next = logX - ((b - 1) / a) * log(Math.min(1, -expm1(logRoot) + (b < 1 ? (1 - b) / a : 0)))
    if (!(next < 0)) break
    logRoot = next
  }
  return logRoot < 0 ? 1 / expm1(-logRoot) : a / b
}

/** Refines the odds to the [x, y] with lower tail p, which is at most 1/2. */
function refine(a: number, b: number, p: number, guess: number): [number, number] {
  let low = TINY
  let high = 1 / TINY
  let odds = Math.max(low, Math.min(guess, high))
  for (let round = 0; ; round++) {
    const y = 1 / (1 + odds)
    const x = odds * y
    const tail = betaP(a, b, x, y)
    const gap = a * y - b * x
    let miss: number
    let slope: number
    if (tail > TINY || !(gap > 0)) {
      miss = tail > 0.5 * p && tail < 2 * p ? log1p((tail - p) / p) : log(tail) - log(p)
      slope = betaTerm(a, b, x, y) / tail
    } else {
      const ratio = farTailRatio(a, b, x, y)
      miss = logBetaTerm(a, b, x, y) + log(ratio) - log(p)
      slope = 1 / ratio
    }
    if (miss < 0) low = odds
    else high = odds
    const newton = -miss / slope
    // The second derivative over the first is gap - slope.
    const bend = 0.5 * newton * (gap - slope)
    const step = Math.abs(bend) < 0.7 ? newton / (1 + bend) : newton
    const size = Math.abs(step)
    // Halley's method leaves an error of the order of the cube of these.
    if ((size < 4e-6 && Math.abs(bend) < 4e-6 && Math.abs(miss) < 1e-3) || size < 3e-16) {
      const growth = expm1(step)
      const shift = growth / (1 + x * growth)
      return [x + x * (y * shift), y - y * (x * shift)]
    }
    let next = odds * exp(step)
    // Bisection takes over where the tail is flat, or the distribution narrower than a double can tell.
    if (!(next > low && next < high) || round > 20) {
      next = high < 2 * low ? 0.5 * (low + high) : Math.sqrt(low) * Math.sqrt(high)
      if (!(next > low && next < high)) return [x, y]
    }
    odds = next
  }
}

/** `betaInverse` for p up to q: chooses a start, or answers at once where x or y is too small to refine. */
function lowerInverse(a: number, b: number, p: number, q: number, guess: number): [number, number] {
  const central = guess > 0 || a < 1 || b < 1 ? guess : normalGuess(a, b, p)
  if (central > 0) return refine(a, b, p, central)
  const logX = logPowerLawRoot(a, b, p, q)
  if (logX < LOG_TINY) return [exp(logX), 1]
  if (b < 1) {
    const logY = logPowerLawRoot(b, a, q, p)
    if (logY < LOG_TINY) return [1, exp(logY)]
    const y = exp(logY)
    if (y * (a + 1) < 0.4) return refine(a, b, p, (1 - y) / y)
  }
  return refine(a, b, p, tailGuess(a, b, logX))
}

/**
 * The [x, y] with `betaP(a, b, x, y)` = p and `betaQ(a, b, x, y)` = q, each with a small relative error, for shapes
 * from 1e-100 to 1e100.
 * @param q 1 - p. The smaller of the two is taken as exact.
 * @param guess An estimate of x / y, if the caller has a good one. It saves time, and may move the last bits.
 */
export function betaInverse(a: number, b: number, p: number, q: number, guess = NaN): [number, number] {
  if (p === 0 || q === 0) return [p, q]
  if (p === q && a === b) return [0.5, 0.5]
  if (p <= q) return lowerInverse(a, b, p, q, guess)
  const [y, x] = lowerInverse(b, a, q, p, 1 / guess)
  return [x, y]
}
