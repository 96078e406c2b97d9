// Logarithms of the incomplete gamma and beta functions, with a small relative error also where a tail underflows or
// rounds to 1. A tail that underflows is a leading term, whose logarithm is known, times a ratio of moderate size.
import { log, log1p } from '../elementary/log.js'
import { betaP, betaQ, farTailRatio, logBetaTerm } from './incomplete-beta.js'
import { gammaP, gammaQ, legendreFraction, logPoissonTerm, tailOverTerm } from './incomplete-gamma.js'

/** Down to here a tail keeps its digits. One that is small only because a shape is 1e-300 stays above it. */
const LEAST = 1e-303

/** log `gammaP`, for a finite a from 1e-300 on. */
export function logGammaP(a: number, x: number, low = 0): number {
  const p = gammaP(a, x, low)
  if (p > 0.5) return log1p(-gammaQ(a, x, low)) + 0
  if (p > LEAST || x === 0) return log(p)
  const term = logPoissonTerm(a, x, low)
  return term.high + (term.low + log(tailOverTerm(a, x, low)))
}

/** log `gammaQ`, for a finite a from 1e-300 on. */
export function logGammaQ(a: number, x: number, low = 0): number {
  const q = gammaQ(a, x, low)
  if (q > 0.5) return log1p(-gammaP(a, x, low)) + 0
  if (q > LEAST || x === Infinity) return log(q)
  const term = logPoissonTerm(a, x, low)
  if (x < 2.35 * a) return term.high + (term.low + log(tailOverTerm(a, x, low)))
  // The fraction's convergents overflow for a huge x, where the first of them is exact.
  return term.high + (term.low + log(a) + (x > 1e50 ? -log(x - a) : log(legendreFraction(a, x))))
}

/** log `betaP`, with the same arguments. */
export function logBetaP(a: number, b: number, x: number, y: number, lost = 0): number {
  const p = betaP(a, b, x, y, lost)
  if (p > 0.5) return log1p(-betaQ(a, b, x, y, lost)) + 0
  if (p > LEAST || x === 0) return log(p)
  return logBetaTerm(a, b, x, y, lost) + log(farTailRatio(a, b, x, y, lost))
}

/** log `betaQ`, with the same arguments. */
export function logBetaQ(a: number, b: number, x: number, y: number, lost = 0): number {
  // Where x and y are equal, `lost` belongs to whichever comes first.
  return logBetaP(b, a, y, x, x === y ? -lost : lost)
}
