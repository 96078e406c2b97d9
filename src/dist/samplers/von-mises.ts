// Angles in (-π, π) with a density that goes as f(θ) = e^(-κ (1 - cos θ)), by rejection from one of two hats.
//
// For a small κ the hat is flat. Otherwise it is the normal curve g(θ) = e^(-κθ²/2) on top of a thin flat strip. As
// 1 - cos θ ≤ θ²/2, g lies under f, so a normal value within ±π needs no test. The strip supplies f - g, which is below
// 0.152 / κ; test/dist/von-mises.test.ts checks that. Neither hat needs a Bessel function, a table or an arc cosine.
//
// An attempt starts with two words. The low byte of the second one is a uniform value's first digit, and the other 56
// bits place the angle.
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { NORMAL } from './curves.js'
import { drawUnder, isCore, pointOf } from './ziggurat.js'

/** Below this concentration the flat hat is the faster. */
export const FLAT_LIMIT = 0.625

/** Of the 256 values of a byte, how many choose the strip: at least its share, for the normal curve's `sigma`. */
export const stripBytes = (sigma: number): number => Math.ceil((256 * sigma) / (sigma + 2.62))

/** The height that gives the strip exactly the share of `stripBytes`. */
export const stripHeight = (sigma: number, bytes: number): number =>
  (0.3989422804014327 * sigma * bytes) / (256 - bytes)

/** π times an odd multiple of 2^-53 in (-1, 1). */
const flatAngle = (high: number, low: number): number => (high * 4194304 + ((low >>> 10) | 1)) * 3.487868498008632e-16

/** 1 - cos θ from θ², for θ within ±π: twice the square of Taylor's series for sin(θ/2). It takes no branch. */
export function versine(square: number): number {
  const z = 0.25 * square
  const w = z * z
  const last = 1 / 355687428096000 - z * (1 / 121645100408832000) + w * (1 / 51090942171709440000)
  const late = 1 / 362880 - z * (1 / 39916800) + w * (1 / 6227020800 - z * (1 / 1307674368000) + w * last)
  const ratio = 1 - z * (1 / 6) + w * (1 / 120 - z * (1 / 5040) + w * late)
  return 0.5 * square * ratio * ratio
}

/** An angle for a concentration below `FLAT_LIMIT`. Over 58% of attempts succeed. */
export function drawUnderFlat(source: Source, concentration: number): number {
  for (;;) {
    const high = source.next()
    const low = source.next()
    const angle = flatAngle(high, low)
    const byte = low & 255
    // Taylor's series of e^-fall lies below it after an odd power, and above it after an even one.
    const fall = concentration * versine(angle * angle)
    const square = fall * fall
    const least = 256 - 256 * fall + square * (128 - fall * (128 / 3))
    if (byte + 1 <= least) return angle
    if (byte < least + square * square * (32 / 3) && byte + source.float() < 256 * exp(-fall)) return angle
  }
}

/** Finishes an attempt that the fast path left open, and makes more until one is accepted. */
function drawSlowly(source: Source, sigma: number, bytes: number, firstHigh: number, firstLow: number): number {
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    if ((low & 255) >= bytes) {
      const angle = sigma * drawUnder(NORMAL, source, high, (low & ~255) | 128)
      if (Math.abs(angle) <= Math.PI) return angle
    } else {
      const angle = flatAngle(high, low)
      const square = angle * angle
      const concentration = 1 / (sigma * sigma)
      const level = source.openFloat() * stripHeight(sigma, bytes)
      const fall = concentration * versine(square)
      const normalFall = 0.5 * concentration * square
      // f - g is at most (normalFall - fall) e^-fall, which turns most attempts away without a call.
      if (level * (1 + fall * (1 + fall * (1 / 2 + fall * (1 / 6 + fall * (1 / 24))))) > normalFall - fall) continue
      if (level < exp(-fall) - exp(-normalFall)) return angle
    }
  }
}

/** An angle for a concentration of 1 / sigma², from `FLAT_LIMIT` on. Over 75% of attempts succeed. */
export const drawUnderNormal = (source: Source, sigma: number, bytes: number): number => {
  const high = source.next()
  const low = source.next()
  const angle = sigma * pointOf(NORMAL.widths, high, (low & ~255) | 128)
  if (isCore(NORMAL.limits, high) && (low & 255) >= bytes && Math.abs(angle) <= Math.PI) return angle
  // `drawUnder` explains the plus.
  return +drawSlowly(source, sigma, bytes, high, low)
}
