// The hypergeometric probabilities, as those of a 2 × 2 table of counts with fixed margins:
//   a b
//   c d
// Raising a by one raises d and lowers b and c. Swapping the columns turns a lower tail into an upper one.
import { productError } from '../elementary/double-double.js'
import { exp } from '../elementary/exp.js'
import { log, log1p } from '../elementary/log.js'
import { stirlingError } from './gamma.js'

const TWO_PI = 6.283185307179586
// Up to this variance a tail is summed, in 4,500 terms at most.
const MOST_SUMMED = 250000

/** a d - b c, without the cancellation of the rounded products. Over the total, it is a less its mean. */
export function determinant(a: number, b: number, c: number, d: number): number {
  return a * d - b * c + (productError(a, d, a * d) - productError(b, c, b * c))
}

/** x log(x / mean) - gap, where gap = x - mean is known more precisely than the mean itself. */
function cellDeviance(x: number, mean: number, gap: number): number {
  const v = gap / (x + mean)
  if (Math.abs(v) > 0.6) return x === 0 ? mean : x * log(x / mean) - gap
  let series = 0
  for (let n = 3, power = v * v; power > 1e-17 * Math.abs(v); n += 2, power *= v * v) series += power / n
  return v * (gap + 2 * x * series)
}

// x! = (x / e)^x × √spread(x) × e^remainder(x), also at 0.
const spread = (x: number): number => (x === 0 ? 1 : TWO_PI * x)
const remainder = (x: number): number => (x === 0 ? 0 : stirlingError(x))

/**
 * The log probability of the table with a raised by `shift`, which need not be whole. No margin may be 0.
 * It is the saddle-point form of Loader, "Fast and Accurate Computation of Binomial Probabilities" (2000).
 */
export function logTableMass(a: number, b: number, c: number, d: number, shift: number): number {
  const top = a + b
  const bottom = c + d
  const left = a + c
  const right = b + d
  const total = top + bottom
  const gap = determinant(a, b, c, d) / total + shift
  const deviance =
    cellDeviance(a + shift, (top * left) / total, gap) +
    cellDeviance(b - shift, (top * right) / total, -gap) +
    (cellDeviance(c - shift, (bottom * left) / total, -gap) + cellDeviance(d + shift, (bottom * right) / total, gap))
  const margins = remainder(top) + remainder(bottom) + remainder(left) + remainder(right) - remainder(total)
  const cells = remainder(a + shift) + remainder(b - shift) + remainder(c - shift) + remainder(d + shift)
  const above = spread(top) * spread(bottom) * spread(left) * spread(right)
  const below = spread(total) * spread(a + shift) * spread(b - shift) * spread(c - shift) * spread(d + shift)
  return Math.min(0, margins - cells + 0.5 * log(above / below) - deviance)
}

/** The probability that the first cell, whose `variance` is given, is at least a, for an a above its mean or near it. */
export function tableTail(a: number, b: number, c: number, d: number, variance: number): number {
  const logFirst = logTableMass(a, b, c, d, 0)
  if (logFirst < -770) return 0
  if (variance <= MOST_SUMMED) return exp(logFirst) * summedTail(a, b, c, d)
  // Subnormal masses have lost digits that their sum has room for.
  return logFirst > -714 ? integratedTail(a, b, c, d, 0) : exp(logTableTail(a, b, c, d, variance))
}

/** The logarithm of `tableTail`, for an a however far above its mean. */
export function logTableTail(a: number, b: number, c: number, d: number, variance: number): number {
  const logFirst = logTableMass(a, b, c, d, 0)
  // Masses that fall by 1% a step are summed as soon, and would soon be too steep to integrate.
  const isLong = variance > MOST_SUMMED && b * c > 0.99 * a * d
  return logFirst + log(isLong ? integratedTail(a, b, c, d, logFirst) : summedTail(a, b, c, d))
}

/** The tail over its first mass. */
function summedTail(a: number, b: number, c: number, d: number): number {
  let sum = 1
  let lost = 0
  for (let i = 0, term = 1; term > 1e-18 * sum; i++) {
    term *= ((b - i) * (c - i)) / ((a + i + 1) * (d + i + 1))
    const next = sum + term
    lost += term - (next - sum)
    sum = next
  }
  return sum + lost
}

/**
 * The tail over e^logUnit, by the midpoint Euler–Maclaurin formula: the integral of the mass from a - 1/2 on, and its
 * odd derivatives there. The integral is a trapezoid sum in u, where the distance is e^(u - e^-u) (Takahasi and Mori,
 * "Double Exponential Formulas for Numerical Integration", 1974).
 */
function integratedTail(a: number, b: number, c: number, d: number, logUnit: number): number {
  // The first two derivatives of the log mass. With cells this large the third changes nothing.
  const slope = log1p(-determinant(a, b + 1, c + 1, d) / (a * d))
  const bend = -(1 / a + 1 / (b + 1) + 1 / (c + 1) + 1 / d)
  const scale = 1 / (Math.abs(slope) + Math.sqrt(-bend))
  let integral = 0
  for (let i = -30; i <= 32; i++) {
    const decay = exp(-i / 8)
    const distance = (scale * exp(-decay)) / decay
    integral += distance * (1 + decay) * exp(logTableMass(a, b, c, d, distance - 0.5) - logUnit)
  }
  const square = slope * slope
  const third = square + 3 * bend
  const fifth = square * (square + 10 * bend) + 15 * bend * bend
  const correction = slope * (1 / 24 - (7 / 5760) * third + (31 / 967680) * fifth)
  return integral / 8 + correction * exp(logTableMass(a, b, c, d, -0.5) - logUnit)
}
