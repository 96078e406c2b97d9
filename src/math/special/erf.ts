// The error functions, on the normal distribution's kernels at z = x √2. The rounded z enters only small corrections.
import { expSum } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { centreSlope, hazardExcess, quantileBend } from '../tables/normal-kernels.js'
import { normalIsfOfLog, normalQuantile } from './normal.js'

// Just above 0.75 / √2, where the kernels meet.
const CENTRE = 0.53034
// log √π. The high part is short, so that adding it to a short square is exact.
const LOG_ROOT_HIGH = 0.5723876953125
const LOG_ROOT_LOW = -2.2752387799912928e-5
// √π / 2 - 1.
const HALF_ROOT_MINUS_1 = -0.11377307454724199
const SQRT2_MINUS_1 = 0.41421356237309503
// Adding 1.5 * 2^36 and taking it away again rounds to a multiple of 2^-16, whose square is exact.
const SHORTENER = 103079215104

/** erf(x) / x - 1 in the centre. */
const slope = (x: number): number => SQRT2_MINUS_1 + 2 * Math.SQRT2 * centreSlope(2 * x * x)

/** e^(-x²) / (√π erfc(x)) beyond the centre. */
const divisor = (x: number): number => x + Math.SQRT1_2 * hazardExcess(Math.SQRT2 * x)

/** erfc(x) beyond the centre. */
const tail = (x: number): number => {
  const short = x + SHORTENER - SHORTENER
  return expSum(-short * short - LOG_ROOT_HIGH, (short - x) * (short + x) - LOG_ROOT_LOW) / divisor(x)
}

/** The error function. */
export function erf(x: number): number {
  if (Math.abs(x) < CENTRE) return x + x * slope(x)
  return x > 0 ? 1 - tail(x) : tail(-x) - 1
}

/** 1 - erf(x), with full relative accuracy for large x. */
export function erfc(x: number): number {
  if (Math.abs(x) < CENTRE) return 1 - x - x * slope(x)
  return x > 0 ? tail(x) : 2 - tail(-x)
}

/** The x with erf(x) = y, or NaN for y outside [-1, 1]. */
export function erfInv(y: number): number {
  if (y === 0) return y
  if (!(Math.abs(y) <= 0.85)) return Math.sign(y) * erfcInv(1 - Math.abs(y))
  const w = 0.25 * y * y
  return y + y * (HALF_ROOT_MINUS_1 + 0.5 * Math.SQRT1_2 * w * quantileBend(w))
}

/** The x with erfc(x) = y, or NaN for y outside [0, 2]. */
export function erfcInv(y: number): number {
  if (y >= 0.5 && y <= 1.85) return erfInv(1 - y)
  // Halving a subnormal number would round it.
  return (y < 1e-300 ? normalIsfOfLog(log(y) - Math.LN2) : -normalQuantile(0.5 * y)) / Math.SQRT2
}
