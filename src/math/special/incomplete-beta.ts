// The regularised incomplete beta function I(x; a, b). The power series and the continued fraction are those of
// DiDonato and Morris, "Significant Digit Computation of the Incomplete Beta Function Ratios" (ACM TOMS 18, 1992).
//
// Throughout, y = 1 - x and the smaller of the two is exact, or becomes so when `lost` is added to it.

import { exp, expm1 } from '../elementary/exp.js'
import { log, log1p } from '../elementary/log.js'
import { pow } from '../elementary/pow.js'
import { leadingFactor } from './beta.js'
import { centralTail } from './incomplete-beta-central.js'
import { betaTerm, logBetaTerm, meanGap } from './incomplete-beta-term.js'

export { betaTerm, logBetaTerm } from './incomplete-beta-term.js'

// The leading factor of the last shapes that needed one, since calls come in runs.
const MEMO = /* @__PURE__ */ new Float64Array(5)
const FIRST = 0
const SECOND = 1
const FACTOR = 2
const BASE = 3
const LOG_REST = 4

function remember(a: number, b: number): void {
  const { base, exponent, excess } = leadingFactor(a, b)
  MEMO[FIRST] = a
  MEMO[SECOND] = b
  MEMO[FACTOR] = (pow(base, a) * exp(exponent)) / (1 + excess)
  MEMO[BASE] = base
  MEMO[LOG_REST] = exponent - log1p(excess)
}

/** Either tail from the power series (DLMF 8.17.7), for `a` below 1, x up to 1/2 and b x up to 2.5. */
function seriesTail(a: number, b: number, x: number, upper: boolean): number {
  if (MEMO[FIRST] !== a || MEMO[SECOND] !== b) remember(a, b)
  let sum = 0
  for (let n = 1, power = 1, term = 1; Math.abs(term) > 2e-17; n++) {
    power *= ((n - b) * x) / n
    term = power / (a + n)
    sum += term
  }
  const raised = a === 0.5 ? Math.sqrt(x) : pow(x, a)
  // A large factor can make up for a power that has underflowed.
  const leading = raised > 1e-310 ? raised * MEMO[FACTOR] : pow(x, 0.5 * a) * MEMO[FACTOR] * pow(x, 0.5 * a)
  const lower = leading * (1 + a * sum)
  if (lower < 0.95) return upper ? 1 - lower : lower
  // Every part of this logarithm vanishes with `a`, as the upper tail does.
  const logX = x > 1e-300 ? log(x * MEMO[BASE]) : log(x) + log(MEMO[BASE])
  const rest = -expm1(a * logX + MEMO[LOG_REST] + log1p(a * sum))
  return upper ? rest : 1 - rest
}

/**
 * I(x; a, b) over `betaTerm`, for gap = a - (a + b) x ≥ 0. Taking the gap as given keeps the fraction accurate when x
 * is nearly 1. It is summed forwards by Steed's method, and in its regions it ends within about 100 rounds.
 */
function fraction(a: number, b: number, x: number, y: number, gap: number): number {
  let inverse = 1 / (a + 1)
  let ratio = (a + 1) / a / (gap + 1)
  let step = ratio
  let sum = step
  for (let n = 1; Math.abs(step) > 3e-17 * sum; n++) {
    const weight = n * ((b - n) * x) * inverse
    const numerator = (a + (n - 1)) * inverse * weight * ((a + b + (n - 1)) * x)
    inverse = 1 / (a + (2 * n + 1))
    const carried = numerator * ratio
    ratio = 1 / (n + weight + (a + n) * inverse * (gap + 1 + n * (1 + y)) + carried)
    step *= -carried * ratio
    sum += step
  }
  return sum
}

/** The tail on the side of x that is away from the mean, for gap ≥ 0. */
function outerTail(a: number, b: number, x: number, y: number, lost: number, gap: number): number {
  // Within four standard deviations of the mean, the fraction's length would grow with the shapes.
  if (a > 300 && b > 300 && gap < 4 * Math.sqrt(a * (b / (a + b)))) return centralTail(a, b, x, y, lost)
  const term = betaTerm(a, b, x, y, lost)
  return term === 0 ? 0 : term * fraction(a, b, x, y, gap)
}

/** Either tail, for x up to y. */
function tail(a: number, b: number, x: number, y: number, lost: number, upper: boolean): number {
  if (x === 0) return upper ? 1 : 0
  if (a < 1 && b * x <= 2.5) return seriesTail(a, b, x, upper)
  const gap = meanGap(a, b, x, lost)
  const outer = gap >= 0 ? outerTail(a, b, x, y, lost, gap) : outerTail(b, a, y, x, lost, -gap)
  return upper === gap < 0 ? outer : 1 - outer
}

/**
 * The regularised incomplete beta function I(x; a, b), for shapes from 1e-300 to 1e300, at a bounded cost.
 * @param y 1 - x. The smaller of the two is taken as exact.
 * @param lost What rounding took from the smaller of x and y, if the caller knows it.
 */
export function betaP(a: number, b: number, x: number, y: number, lost = 0): number {
  return x <= y ? tail(a, b, x, y, lost, false) : tail(b, a, y, x, lost, true)
}

/** 1 - `betaP`, with a small relative error also where it is tiny. */
export function betaQ(a: number, b: number, x: number, y: number, lost = 0): number {
  return x <= y ? tail(a, b, x, y, lost, true) : tail(b, a, y, x, lost, false)
}

/** `betaP` over `betaTerm`, for an x so far below the mean that both may underflow. */
export function farTailRatio(a: number, b: number, x: number, y: number, lost = 0): number {
  return fraction(a, b, x, y, x <= y ? meanGap(a, b, x, lost) : -meanGap(b, a, y, lost))
}

/** `betaTerm` over `divisor`, also where the term alone would underflow. */
export function betaTermOver(a: number, b: number, x: number, y: number, lost: number, divisor: number): number {
  const term = betaTerm(a, b, x, y, lost)
  return term > 1e-300 ? term / divisor : exp(logBetaTerm(a, b, x, y, lost, divisor))
}
