// The hyperbolic functions from e^x, and their inverses from the logarithm. Near 0, where those cancel, the odd ones
// take their Taylor series.

import { powerOfTwo } from '../elementary/bits.js'
import { productError, sumError } from '../elementary/double-double.js'
import { divide, estimate, signOf, squareRoot, TINY } from './estimate.js'
import { EXP_ERROR, EXP_LIMIT, estimateExp } from './exp.js'
import { logOfSum } from './log.js'
import { nearest } from './nearest.js'
import { oddSeries, SMALL } from './series.js'
import { slowCosh, slowSinh, slowTanh } from './slow/exponential.js'
import { slowAcosh, slowAsinh, slowAtanh } from './slow/logarithm.js'

/** (e^x + `sign` e^-x) / 2 correctly rounded, or NaN, for x ≥ 0. The terms err by 1 and 1.5 times `EXP_ERROR`. */
function halfSum(x: number, sign: number): number {
  if (!(x < EXP_LIMIT)) return NaN
  const n = estimateExp(x, 0)
  const rising = estimate[0]
  const risingLow = estimate[1]
  // Past that, e^-x is below 2^-90 of e^x, and is left out.
  divide(n > 45 ? 0 : sign * powerOfTwo(-2 * n), 0, rising, risingLow)
  const high = rising + estimate[0]
  const low = rising - high + estimate[0] + (risingLow + estimate[1])
  return nearest(high, low, rising * (3 * EXP_ERROR)) * powerOfTwo(n - 1)
}

/** The hyperbolic sine, correctly rounded. */
export function sinh(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < SMALL) return oddSeries(x, 1 / 6, 1 / 120, 1 / 5040, 1 / 362880) || +slowSinh(x)
  return halfSum(size, -1) * signOf(x) || +slowSinh(x)
}

/** The hyperbolic cosine, correctly rounded. */
export function cosh(x: number): number {
  x = +x
  return Math.abs(x) < TINY ? 1 : halfSum(Math.abs(x), 1) || +slowCosh(x)
}

/** The hyperbolic tangent, correctly rounded. */
export function tanh(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < SMALL) return oddSeries(x, -1 / 3, 2 / 15, -17 / 315, 62 / 2835) || +slowTanh(x)
  if (!(size < 20)) return Math.sign(x)
  // 1 - 2/(e^2x + 1). The quotient errs by 1.5 times `EXP_ERROR`, and by 2^-102 where e^2x is too large to add 1 to.
  const scale = powerOfTwo(estimateExp(2 * size, 0))
  divide(2, 0, estimate[0] * scale + 1, estimate[1] * scale)
  const high = 1 - estimate[0]
  const low = 1 - high - estimate[0] - estimate[1]
  return nearest(high, low, estimate[0] * (2 * EXP_ERROR) + 4e-31) * signOf(x) || +slowTanh(x)
}

/** log(x + √(x² + `one`)) correctly rounded, or NaN. The root and the sum are within a factor 1 ± 2^-76. */
function area(x: number, one: number): number {
  // There the sum is 2x, within a factor 1 ± 2.5e-25.
  if (x > 1e12) return logOfSum(2 * x, 0, 3e-25)
  const square = x * x
  const inside = square + one
  squareRoot(inside, sumError(square, one, inside) + productError(x, x, square))
  const sum = x + estimate[0]
  return logOfSum(sum, sumError(x, estimate[0], sum) + estimate[1], (estimate[0] / sum) * 1.4e-23 + 1e-31)
}

/** The inverse hyperbolic sine, correctly rounded. */
export function asinh(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < SMALL) return oddSeries(x, -1 / 6, 3 / 40, -5 / 112, 35 / 1152) || +slowAsinh(x)
  return area(size, 1) * signOf(x) || +slowAsinh(x)
}

/** The inverse hyperbolic cosine, correctly rounded. */
export function acosh(x: number): number {
  x = +x
  return (x > 1 ? area(x, -1) : NaN) || +slowAcosh(x)
}

/** The inverse hyperbolic tangent, correctly rounded. */
export function atanh(x: number): number {
  x = +x
  const size = Math.abs(x)
  if (size < SMALL) return oddSeries(x, 1 / 3, 1 / 5, 1 / 7, 1 / 9) || +slowAtanh(x)
  if (!(size < 1)) return +slowAtanh(x)
  const above = 1 + size
  const below = 1 - size
  divide(above, 1 - above + size, below, 1 - below - size)
  return logOfSum(estimate[0], estimate[1], 3e-23) * (0.5 * signOf(x)) || +slowAtanh(x)
}
