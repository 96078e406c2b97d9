// The beta function, in the forms that keep their accuracy when one shape is tiny or the two are far apart.
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { log, log1p } from '../elementary/log.js'
import { gamma, log1pmx, logGamma, logGamma1p, stirlingError } from './gamma.js'

/** B(2k) / (2k (2k - 1)), the coefficients of Stirling's series (DLMF 5.11.1). */
let stirlingCoefficients: readonly number[] | null = null

/** `stirlingError(m + a) - stirlingError(m)` for m from 10 on, with a small relative error also for a tiny a. */
function stirlingStep(a: number, m: number): number {
  stirlingCoefficients ??= [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400]
  // `drop` is (m / (m + a))^(2k - 1) - 1.
  let drop = -a / (m + a)
  const squareDrop = drop * (2 + drop)
  let power = 1 / m
  let sum = 0
  for (const coefficient of stirlingCoefficients) {
    sum += coefficient * power * drop
    drop += squareDrop * (1 + drop)
    power /= m * m
  }
  return sum
}

/** log(Γ(m + a) / (Γ(m) m^a)), for m from 10 on. Its error shrinks with `a`. */
function logRisingExcess(a: number, m: number): number {
  return m * log1pmx(a / m) + (a - 0.5) * log1p(a / m) + stirlingStep(a, m)
}

/** log B(a, b), for a and b above 0 with a finite sum. */
export function logBeta(a: number, b: number): number {
  if (a > b) return logBeta(b, a)
  if (b < 10)
    return a > 1e-100 ? log((gamma(a) / gamma(a + b)) * gamma(b)) : logGamma(a) + logGamma(b) - logGamma(a + b)
  if (a < 10) return logGamma(a) - a * log(b) - logRisingExcess(a, b)
  const corrections = stirlingError(a) + stirlingError(b) - stirlingError(a + b)
  return LOG_SQRT_2PI - 0.5 * log(a) + a * log(a / b) - (a + b - 0.5) * log1p(a / b) + corrections
}

/** The parts of 1 / (a B(a, b)) = base^a e^exponent / (1 + excess). `exponent` and `excess` vanish with `a`. */
export interface LeadingFactor {
  readonly base: number
  readonly exponent: number
  readonly excess: number
}

/** The factor of x^a in the incomplete beta function near x = 0, for `a` up to about 2. */
export function leadingFactor(a: number, b: number): LeadingFactor {
  let base = b
  let excess = 0
  for (; base < 10; base++) excess += (a / base) * (1 + excess)
  return { base, exponent: logRisingExcess(a, base) - logGamma1p(a), excess }
}

/** log(a B(a, b)), with an error that shrinks with `a`. Near x = 0, I(x; a, b) is x^a / (a B(a, b)). */
export function logScaledBeta(a: number, b: number): number {
  if (a >= 1) return log(a) + logBeta(a, b)
  const { base, exponent, excess } = leadingFactor(a, b)
  return log1p(excess) - a * log(base) - exponent
}
