// The moments of a Nakagami value of spread 1. With v its variance, its mean is √(1 - v), its third central moment is
// the mean times 1 / (2m) - 2v, and its fourth is 4v - 3v² + (2v - 1) / m. Those cancel as the shape m grows, so they
// are written in terms of the small remainder 1 / (4m) - v - v² / 2.
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { gamma, log1pmx, stirlingError } from '../../math/special/gamma.js'

const LARGE = 16

/** `logMean(m)` + 1 / (8m), for a large m, from the series of log Γ(m + 1/2) (DLMF 5.11.8). */
function logMeanRest(m: number): number {
  const w = 1 / (m * m)
  const late = 31 / 18432 - w * (691 / 180224 - w * (5461 / 425984 - w * (929569 / 15728640)))
  return (w / m) * (1 / 192 - w * (1 / 640 - w * (17 / 14336 - w * late)))
}

/** log(Γ(m + 1/2) / (Γ(m) √m)), with a small relative error: the steps up to a large m all have one sign. */
function logMean(m: number): number {
  let sum = 0
  let from = m
  for (; from < LARGE; from++) sum += log1p(0.25 / (from * (from + 1)))
  return logMeanRest(from) - 0.125 / from - 0.5 * sum
}

/** 1 / (4m) - v - v² / 2. */
function remainder(m: number, v: number): number {
  if (m < LARGE) return 0.25 / m - v - 0.5 * v * v
  // The series of -log(1 - v), from its cube on.
  let sum = 0
  for (let n = 12; n >= 3; n--) sum = 1 / n + v * sum
  return 2 * logMeanRest(m) + v * v * v * sum
}

/** `logMean` for the mean and the variance, whose last bits rest on it. It has too few digits for the higher moments. */
export function plainLogMean(m: number): number {
  if (m < 10) return log((gamma(m + 0.5) / gamma(m + 1)) * Math.sqrt(m))
  return m * log1pmx(0.5 / m) + (stirlingError(m + 0.5) - stirlingError(m))
}

const unitMean = (m: number): number => exp(logMean(m))

/** The variance at shape m. */
export const unitVariance = (m: number): number => -expm1(2 * logMean(m))

/** The skewness at shape m. */
export function nakagamiSkewness(m: number): number {
  const v = unitVariance(m)
  return (unitMean(m) * (2 * remainder(m, v) + v * v)) / (v * Math.sqrt(v))
}

/** The excess kurtosis at shape m. */
export function nakagamiKurtosis(m: number): number {
  if (m < 100) {
    const v = unitVariance(m)
    return 4 * v + ((8 * v - 4) * remainder(m, v)) / (v * v)
  }
  // One more order cancels in that sum, so this is its expansion in 1 / m.
  const u = 1 / m
  return (
    u * u * (3 / 16 + u * (9 / 64 - u * (45 / 1024 + u * (495 / 4096 - u * (1125 / 32768 + u * (24525 / 131072))))))
  )
}
