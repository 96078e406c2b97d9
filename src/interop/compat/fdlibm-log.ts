import { highWord, powerOfTwo } from '../../math/elementary/bits.js'

// The logarithm that Java's `StrictMath.log` is defined to be, after the method and the constants that Sun published
// with fdlibm 5.3 (e_log.c). With x = 2^k (1 + f), 1 + f between √2/2 and √2, and s = f / (2 + f),
//
//   log(1 + f) = 2s + s R(s²) = f - s (f - R) = f - (f²/2 - s (f²/2 + R)).
//
// It is off by up to an ulp, so the choice between these forms and the order of each sum decide the last bit.

const LN2_HIGH = 0.6931471803691238
const LN2_LOW = 1.9082149292705877e-10

/** R(z), a minimax polynomial of degree 7, summed as its odd and its even powers. */
function remainder(z: number): number {
  const w = z * z
  const odd = z * (0.6666666666666735 + w * (0.2857142874366239 + w * (0.1818357216161805 + w * 0.14798198605116586)))
  return odd + w * (0.3999999999940942 + w * (0.22222198432149784 + w * 0.15313837699209373))
}

/** `StrictMath.log(x)`, for x from 2^-1022 to below 2^1022. */
export function fdlibmLog(x: number): number {
  const word = highWord(x)
  const top = word & 0xfffff
  const k = (word >> 20) - 1023 + (top >= 0x6a09c ? 1 : 0)
  const f = x * powerOfTwo(-k) - 1
  const high = k * LN2_HIGH
  const low = k * LN2_LOW
  // For |f| below 2^-20, three terms of the Taylor series do.
  if (top === 0 || top >= 0xffffe) return high - (f * f * (0.5 - (1 / 3) * f) - low - f)
  const s = f / (2 + f)
  const r = remainder(s * s)
  if (top < 0x6147a || top > 0x6b851) return high - (s * (f - r) - low - f)
  const halfSquare = 0.5 * f * f
  return high - (halfSquare - (s * (halfSquare + r) + low) - f)
}
