// The inverse trigonometric functions, for every argument. Their values are 0 or transcendental, so never a tie.

import { refine, shift, toDyadic, toFixed } from './dyadic.js'
import { atanOfStep, halfPi, integerRoot, oddSeries } from './fixed.js'

/** The angle of the point (x, y) for y ≥ 0, within 16 units. The point may have any scale, but is not the origin. */
function angle(y: bigint, x: bigint, bits: number): bigint {
  if (x < 0n) return 2n * halfPi(bits) - angle(y, -x, bits)
  if (y > x) return halfPi(bits) - angle(x, y, bits)
  const places = BigInt(bits)
  const scaled = y << 8n
  const j = scaled / x
  const z = ((scaled - j * x) << places) / ((x << 8n) + j * y)
  return atanOfStep(Number(j), bits) + ((z * oddSeries(-((z * z) >> places), 16, bits)) >> places)
}

/** The angle of the point (x, y). */
export function slowAtan2(y: number, x: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN
  const sign = y < 0 || 1 / y < 0 ? -1 : 1
  if (Math.abs(y) === Infinity) return slowAtan2(sign, Number.isFinite(x) ? 0 : Math.sign(x))
  if (y === 0 || !Number.isFinite(x)) return sign * (x < 0 || 1 / x < 0 ? Math.PI : 0)
  const [rise, riseExponent] = toDyadic(Math.abs(y))
  const [run, runExponent] = toDyadic(x)
  const gap = riseExponent - runExponent
  return sign * refine((bits) => [angle(shift(rise, Math.max(gap, 0)), shift(run, Math.max(-gap, 0)), bits), -bits])
}

/** x and √(1 - x²): a point within 2 units of the unit circle, since only an x under 2^-43 is cut. */
function onCircle(x: number, bits: number): [bigint, bigint] {
  const fixed = toFixed(x, bits)
  return [fixed, integerRoot(shift(1n, 2 * bits) - fixed * fixed)]
}

/** The inverse sine. */
export function slowAsin(x: number): number {
  if (!(Math.abs(x) <= 1)) return NaN
  if (x === 0) return x
  return Math.sign(x) * refine((bits) => [angle(...onCircle(Math.abs(x), bits), bits), -bits])
}

/** The inverse cosine. */
export function slowAcos(x: number): number {
  if (!(Math.abs(x) <= 1)) return NaN
  if (x === 1) return 0
  return refine((bits) => {
    const [cosine, sine] = onCircle(x, bits)
    return [angle(sine, cosine, bits), -bits]
  })
}
