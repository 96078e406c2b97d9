import { expm1 } from '../elementary/exp.js'
import { log1p } from '../elementary/log.js'
import { pow } from '../elementary/pow.js'

// The Bernoulli numbers B2 to B20 (DLMF, table 24.2.1), as numerators and denominators.
const NUMERATORS = [1, -1, 1, -1, 5, -691, 7, -3617, 43867, -174611]
const DENOMINATORS = [6, 30, 42, 30, 66, 2730, 6, 510, 798, 330]

/** The Euler–Maclaurin derivative terms of x^-s at x, over x^-s. From x = s + 16 on, each is under 1/30 of the last. */
function endCorrection(s: number, x: number): number {
  let factor = s / (2 * x)
  let sum = 0
  for (let i = 0; i < NUMERATORS.length && Math.abs(factor) > 1e-19; i++) {
    sum += (factor * NUMERATORS[i]) / DENOMINATORS[i]
    factor *= ((s + 2 * i + 1) * (s + 2 * i + 2)) / ((2 * i + 3) * (2 * i + 4) * x * x)
  }
  return sum
}

/**
 * The sum of k^-s over the whole numbers from `first` ≥ 1 to `last`, for s ≥ -2, in bounded time: the first terms one
 * by one, and the rest by the Euler–Maclaurin formula (DLMF 2.10.1).
 */
export function powerSum(s: number, first: number, last: number): number {
  if (s === 0) return last - first + 1
  let sum = 0
  let k = first
  for (; k <= last && (k < s + 16 || last - k < 4); k++) {
    const term = pow(k, -s)
    sum += term
    // The integral from k on bounds what is left.
    if (s > 1 && term * k <= 1e-18 * sum * (s - 1)) return sum
  }
  if (k > last) return sum
  const rise = 1 - s
  const span = log1p((last - k) / k)
  const integral = pow(k, rise) * (rise === 0 ? span : expm1(rise * span) / rise)
  const ends = pow(k, -s) * (0.5 + endCorrection(s, k)) + pow(last, -s) * (0.5 - endCorrection(s, last))
  return sum + (integral + ends)
}
