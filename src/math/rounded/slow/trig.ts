// Sine, cosine and tangent, for every argument. But for x = 0 their values are transcendental, so never a tie.

import { bitLength, refine, shift, toFixed } from './dyadic.js'
import { factorial, halfPi, powerSeries, remembered } from './fixed.js'

const sineSeries = /* @__PURE__ */ powerSeries((n) => factorial(2 * n + 1))
const cosineSeries = /* @__PURE__ */ powerSeries((n) => factorial(2 * n))

/** The sine and cosine of an angle with a square of at most 2^-`small`, each within 8 units. */
function nearZero(angle: bigint, small: number, bits: number): [sine: bigint, cosine: bigint] {
  const places = BigInt(bits)
  const square = -((angle * angle) >> places)
  return [(angle * sineSeries(square, small, bits)) >> places, cosineSeries(square, small, bits)]
}

/** For j/256 below 2, its sine at index 2j and its cosine at 2j + 1: a quarter of the angle, doubled twice. */
const ofStep = /* @__PURE__ */ remembered((index, bits) => {
  let [s, c] = nearZero(shift(BigInt(index >> 1), bits - 10), 2, bits)
  for (let i = 0; i < 2; i++) [s, c] = [shift(s * c, 1 - bits), shift(c * c - s * s, -bits)]
  return index & 1 ? c : s
})

/** The sine and cosine of a finite x ≥ 0, each within 32 units. */
function sineAndCosine(x: number, bits: number): [sine: bigint, cosine: bigint] {
  // There are fewer than 2^extra quarter turns, so the angle that they leave is within 4 units.
  const extra = x < 4294967296 ? 32 : 1024
  const quarter = halfPi(bits + extra)
  const whole = toFixed(x, bits + extra)
  const quarters = whole / quarter
  const angle = shift(whole - quarters * quarter, -extra)
  const places = BigInt(bits - 8)
  const j = angle >> places
  const [s, c] = nearZero(angle - (j << places), 16, bits)
  const stepSine = ofStep(2 * Number(j), bits)
  const stepCosine = ofStep(2 * Number(j) + 1, bits)
  const sine = shift(stepSine * c + stepCosine * s, -bits)
  const cosine = shift(stepCosine * c - stepSine * s, -bits)
  const quadrant = Number(quarters & 3n)
  if (quadrant & 1) return quadrant & 2 ? [-cosine, sine] : [cosine, -sine]
  return quadrant & 2 ? [-sine, -cosine] : [sine, cosine]
}

/** The sine. */
export function slowSin(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x * 0
  return Math.sign(x) * refine((bits) => [sineAndCosine(Math.abs(x), bits)[0], -bits])
}

/** The cosine. */
export function slowCos(x: number): number {
  return Number.isFinite(x) ? refine((bits) => [sineAndCosine(Math.abs(x), bits)[1], -bits]) : NaN
}

/** The tangent. */
export function slowTan(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x * 0
  const ofSize = refine((bits) => {
    const [sine, cosine] = sineAndCosine(Math.abs(x), bits)
    // The quotient is within 128 / cos² units, so it gives up the bits that a small cosine spoils. If the cosine is
    // under 64 units, too few are left for the loop to accept.
    const spoilt = 2 * (bits + 1 - bitLength(cosine < 0n ? -cosine : cosine))
    return [shift(sine, bits - spoilt) / (cosine || 1n), spoilt - bits]
  })
  return Math.sign(x) * ofSize
}
