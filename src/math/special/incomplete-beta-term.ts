// x^a y^b / B(a, b) in Loader's saddle-point form ("Fast and Accurate Computation of Binomial Probabilities", 2000).
// With n = a + b it is peak × e^-D, where D = a log(a / nx) + b log(b / ny). D reaches 700 before the term underflows,
// so it is carried in two doubles.
//
// Throughout, y = 1 - x and the smaller of the two is exact, or becomes so when `lost` is added to it.
import { type Extended, productError, sumError } from '../elementary/double-double.js'
import { exp, expSum } from '../elementary/exp.js'
import { log, log1p, logExtended } from '../elementary/log.js'
import { gamma, stirlingError } from './gamma.js'

// The constants of the last pair of shapes, since calls come in runs. They are symmetric, so either order finds them.
const MEMO = /* @__PURE__ */ new Float64Array(4)
const SMALLER = 0
const LARGER = 1
const PEAK = 2
const INVERSE_BETA = 3

/** log(Γ(a + b) / (Γ(a) Γ(b))) less the same from Stirling's formula. */
export function stirlingBalance(a: number, b: number): number {
  return stirlingError(a + b) - stirlingError(a) - stirlingError(b)
}

/** Empties the memo for new shapes. A constant of 0 is yet to be computed. */
function remember(a: number, b: number): void {
  MEMO[SMALLER] = a
  MEMO[LARGER] = b
  MEMO[PEAK] = 0
  MEMO[INVERSE_BETA] = 0
}

const recall = (a: number, b: number): void => {
  const smaller = Math.min(a, b)
  const larger = Math.max(a, b)
  if (MEMO[SMALLER] !== smaller || MEMO[LARGER] !== larger) remember(smaller, larger)
}

/** The term at x = a / n, where it is greatest. */
function peak(first: number, second: number): number {
  recall(first, second)
  if (MEMO[PEAK] === 0) {
    const a = MEMO[SMALLER]
    const b = MEMO[LARGER]
    MEMO[PEAK] = Math.sqrt((a / (2 * Math.PI)) * (b / (a + b))) * exp(stirlingBalance(a, b))
  }
  return MEMO[PEAK]
}

/** 1 / B(a, b), for a + b below 24. */
function inverseBeta(first: number, second: number): number {
  recall(first, second)
  if (MEMO[INVERSE_BETA] === 0) MEMO[INVERSE_BETA] = gamma(first + second) / gamma(MEMO[LARGER]) / gamma(MEMO[SMALLER])
  return MEMO[INVERSE_BETA]
}

/** `productError`, or 0 where a factor is too large to split. */
const lostIn = (a: number, b: number, product: number): number => productError(a, b, product) || 0

/** log(n x / shape) in two doubles, where the product or the quotient would leave the normal range. */
function logOfFactors(n: number, x: number, shape: number): Extended {
  const logX = logExtended(x)
  const logN = logExtended(n)
  const logShape = logExtended(shape)
  const head = logX.high + logN.high
  const high = head - logShape.high
  const lows = logX.low + logN.low - logShape.low
  return { high, low: lows + sumError(logX.high, logN.high, head) + sumError(head, -logShape.high, high) }
}

/** gap - shape × log(1 + gap / shape) in two doubles, for a gap below shape / 64 in size. */
function nearDeviance(shape: number, gap: number, gapLow: number): Extended {
  const t = gap / shape
  const back = t * shape
  const tLow = (gap - back - lostIn(t, shape, back) + gapLow) / shape
  const square = gap * t
  const late = 1 / 7 - t * (1 / 8 - t * (1 / 9 - t * (1 / 10 - t * (1 / 11 - t / 12))))
  const rest = -square * t * (1 / 3 - t * (1 / 4 - t * (1 / 5 - t * (1 / 6 - t * late))))
  const high = 0.5 * square + rest
  return { high, low: 0.5 * square - high + rest + 0.5 * (lostIn(gap, t, square) + gap * tLow + gapLow * t) }
}

/** log((mean + meanLow) / shape) in two doubles, where mean is about n x. */
function logOverShape(shape: number, mean: number, meanLow: number, n: number, x: number): Extended {
  const ratio = mean / shape
  if (!(ratio > 1e-290 && ratio < 1e290 && mean > 1e-290)) return logOfFactors(n, x, shape)
  const back = ratio * shape
  const { high, low } = logExtended(ratio)
  return { high, low: low + (mean - back - lostIn(ratio, shape, back) + meanLow) / mean }
}

/** gap - shape × logarithm in two doubles. */
function farDeviance(shape: number, gap: number, gapLow: number, logarithm: Extended): Extended {
  const product = shape * logarithm.high
  const high = gap - product
  const lost = sumError(gap, -product, high) + gapLow - lostIn(shape, logarithm.high, product)
  return { high, low: lost - shape * logarithm.low }
}

/** Whether x is exact, and the gap matters although it is too small for two doubles, whose rounding is 1e-32 of `a`. */
const isFine = (a: number, gap: number, lost: number): boolean => lost === 0 && a > 1e30 && Math.abs(gap) < 4e-17 * a

/** `meanGap` where it `isFine`. The four parts of (a + b) x are taken off by size, so each difference is exact. */
function fineGap(a: number, b: number, x: number): number {
  const n = a + b
  const nLow = sumError(a, b, n)
  return a - n * x - lostIn(n, x, n * x) - nLow * x - lostIn(nLow, x, nLow * x)
}

/** a - (a + b) x for an exact x, without cancellation: how far x lies below the mean, times a + b. */
export function meanGap(a: number, b: number, x: number, lost: number): number {
  const n = a + b
  const mean = n * x
  const gap = a - mean - (lostIn(n, x, mean) + sumError(a, b, n) * x + n * lost)
  return isFine(a, gap, lost) ? fineGap(a, b, x) : gap
}

/** D in two doubles, for x up to y. */
function exponent(a: number, b: number, x: number, y: number, lost: number): Extended {
  const n = a + b
  const mean = n * x
  const meanLow = lostIn(n, x, mean) + sumError(a, b, n) * x + n * lost
  const rough = mean - a
  const roughLow = sumError(mean, -a, rough) + meanLow
  const fine = isFine(a, rough + roughLow, lost)
  const gap = fine ? -fineGap(a, b, x) : rough + roughLow
  const gapLow = fine ? 0 : sumError(rough, roughLow, gap)
  const reach = 64 * Math.abs(gap)
  const first =
    reach < a ? nearDeviance(a, gap, gapLow) : farDeviance(a, gap, gapLow, logOverShape(a, mean, meanLow, n, x))
  const other = b - gap
  const second =
    reach < b
      ? nearDeviance(b, -gap, -gapLow)
      : farDeviance(b, -gap, -gapLow, logOverShape(b, other, sumError(b, -gap, other) - gapLow, n, y))
  const head = first.high + second.high
  const rest = sumError(first.high, second.high, head) + first.low + second.low || 0
  const high = head + rest
  return { high, low: head - high + rest || 0 }
}

/** D: by how much the logarithm of the term lies under its peak. */
export function betaDeviance(a: number, b: number, x: number, y: number, lost: number): Extended {
  return x <= y ? exponent(a, b, x, y, lost) : exponent(b, a, y, x, lost)
}

/**
 * x^a y^b / B(a, b), for shapes from 1e-300 to 1e300.
 * @param y 1 - x. The smaller of the two is taken as exact.
 * @param lost What rounding took from the smaller of x and y, if the caller knows it.
 */
export function betaTerm(a: number, b: number, x: number, y: number, lost = 0): number {
  if (x === 0 || y === 0) return 0
  if (a + b < 24) {
    // A small exponent needs no second double.
    const power = x <= y ? a * log(x) + b * log1p(-x) : b * log(y) + a * log1p(-y)
    if (power > -24) return exp(power) * inverseBeta(a, b)
  }
  const deviance = betaDeviance(a, b, x, y, lost)
  return deviance.high < 700 ? expSum(-deviance.high, -deviance.low) * peak(a, b) : exp(logBetaTerm(a, b, x, y, lost))
}

/**
 * The logarithm of `betaTerm` over `divisor`, finite also where the term underflows. The division happens before the
 * rounding, so a density keeps its accuracy where the term and the divisor are both tiny.
 */
export function logBetaTerm(a: number, b: number, x: number, y: number, lost = 0, divisor = 1): number {
  if (x === 0 || y === 0) return -Infinity
  const deviance = betaDeviance(a, b, x, y, lost)
  const logDivisor = logExtended(divisor)
  return log(peak(a, b)) - (deviance.low + logDivisor.low) - (deviance.high + logDivisor.high)
}
