// Entropies of gamma and beta values. The textbook forms subtract terms that grow as a log a. Here Stirling's formula
// and log a are taken out of log Γ and ψ beforehand, and what is left stays small.
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { log } from '../elementary/log.js'
import { digammaLessLog } from './digamma.js'
import { stirlingError } from './gamma.js'

/** The entropy of the logarithm of a gamma value: a + log Γ(a) - a ψ(a). */
export function logGammaEntropy(a: number): number {
  return LOG_SQRT_2PI - 0.5 * log(a) + stirlingError(a) - a * digammaLessLog(a)
}

/** The entropy of log(x / (1 - x)), for a beta value x. */
export function logOddsEntropy(a: number, b: number): number {
  return logGammaEntropy(a) + logGammaEntropy(b) - logGammaEntropy(a + b)
}

/** The entropy of a beta value x: that of its log odds, plus the mean of log(x (1 - x)). */
export function betaEntropy(a: number, b: number): number {
  const n = a + b
  return logOddsEntropy(a, b) + log((a / n) * (b / n)) + (digammaLessLog(a) + digammaLessLog(b) - 2 * digammaLessLog(n))
}
