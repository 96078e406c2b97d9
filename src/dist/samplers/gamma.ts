// Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables" (2000). With d = shape - 1/3, a normal z and
// t = z / √(9d), the value d (1 + t)³ is rejected with probability 1 - e^-h, where h = 3d ∫₀ᵗ s³ / (1 + s) ds.
//
// The squeeze is tighter than the paper's. Putting s = tu gives h = (3d/4) t⁴ E[1 / (1 + tu)], for u of density 4u³ on
// (0, 1) and so of mean 4/5. As 1 / (1 + tu) is convex in u, it lies under its chord, 1 - u + u / (1 + t). Hence
// 1 - e^-h ≤ h ≤ (3d/4) t⁴ (1 + t/5) / (1 + t). Unlike the paper's bound, this one falls as the shape grows.
//
// An attempt nearly always takes two words. Of their 64 bits, 10 choose a layer of the normal ziggurat, 46 place z in
// it, and 8 begin the uniform value, whose later bits are drawn only when they matter. A third word would also take the
// fast path past what V8 inlines.
import type { Words } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { NORMAL, standardExponential } from './curves.js'
import { drawUnder, isCore, pointOf } from './ziggurat.js'

/** The `d` of `marsagliaTsang`. For a shape below 1 it is that of shape + 1. */
export const gammaD = (shape: number): number => (shape < 1 ? shape + 2 / 3 : shape - 1 / 3)

/** The `c` of `marsagliaTsang`, from its `d`. */
export const gammaC = (d: number): number => 1 / 3 / Math.sqrt(d)

/** The low byte of the second word belongs to the uniform value, so z takes the middle of the range that it spans. */
const withoutByte = (low: number): number => (low & ~255) | 128

/** Finishes an attempt that the fast path left open, and makes more until one is accepted. It returns t. */
function drawSlowly(source: Words, d: number, firstHigh: number, firstLow: number): number {
  const c = gammaC(d)
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    const t = c * drawUnder(NORMAL, source, high, withoutByte(low))
    if (!(t > -1)) continue
    // ∫₀ᵗ s³ / (1 + s) ds, by its series where the closed form would cancel.
    let integral = 0
    if (Math.abs(t) > 0.125) integral = t * (1 - t * (1 / 2 - t / 3)) - log1p(t)
    else {
      for (let n = 21; n >= 4; n--) integral = 1 / n - t * integral
      integral *= t * t * t * t
    }
    const margin = -256 * expm1(-3 * (d * integral)) - (low & 255)
    if (margin > 0 && (margin >= 1 || source.float() < margin)) continue
    return t
  }
}

/**
 * A gamma value of shape d + 1/3, which must be at least 1, from constants computed beforehand. It is above 0.
 * @example
 * const d = gammaD(2.5)
 * const c = gammaC(d)
 * marsagliaTsang(source, d, c)
 */
export const marsagliaTsang = (source: Words, d: number, c: number): number => {
  const high = source.next()
  const low = source.next()
  let t = c * pointOf(NORMAL.widths, high, withoutByte(low))
  const square = t * t
  // The squeeze: the uniform value's first byte already puts it above the bound on rejection. False for t from -5 to -1.
  if (!(isCore(NORMAL.limits, high) && (low & 255) * (1 + t) > d * square * square * (192 + 38.4 * t))) {
    // `drawUnder` explains the plus.
    t = +drawSlowly(source, d, high, low)
  }
  t += 1
  return d * t * (t * t)
}

/** A gamma value of scale 1, for any finite shape above 0. For a small shape it can underflow to 0. */
export function standardGamma(source: Words, shape: number): number {
  if (shape === 1) return standardExponential(source)
  const d = gammaD(shape)
  const value = marsagliaTsang(source, d, gammaC(d))
  // A value of shape + 1, times a uniform one to the power 1 / shape (the paper's last note).
  return shape > 1 ? value : value * exp(-standardExponential(source) / shape)
}

/** The logarithm of `standardGamma`, from the same words. It is finite for every shape from 1e-300 on. */
export function logStandardGamma(source: Words, shape: number): number {
  if (shape >= 1) return log(standardGamma(source, shape))
  const d = gammaD(shape)
  return log(marsagliaTsang(source, d, gammaC(d))) - standardExponential(source) / shape
}

/** A gamma value for a shape of at most 1, with the `d` and `c` of that shape. */
export function smallGamma(source: Words, shape: number, scale: number, d: number, c: number): number {
  if (shape === 1) return scale * standardExponential(source)
  return timesDecay(scale * marsagliaTsang(source, d, c), standardExponential(source) / shape)
}

/** value × e^-exponent, also where the second factor underflows and a large value makes up for it. */
export const timesDecay = (value: number, exponent: number): number =>
  exponent < 700 ? value * exp(-exponent) : exp(log(value) - exponent)
