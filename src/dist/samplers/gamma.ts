// Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables" (2000). With d = shape - 1/3, a normal z and
// t = z / √(9d), the value d (1 + t)³ is rejected with probability 1 - e^-h, where h = 3d ∫₀ᵗ s³ / (1 + s) ds.
//
// The squeeze is tighter than the paper's. Putting s = tu gives h = (3d/4) t⁴ E[1 / (1 + tu)], for u of density 4u³ on
// (0, 1) and so of mean 4/5. As 1 / (1 + tu) is convex in u, it lies under its chord, 1 - u + u / (1 + t). Hence
// 1 - e^-h ≤ h ≤ (3d/4) t⁴ (1 + t/5) / (1 + t). Unlike the paper's bound, this one falls as the shape grows.
import type { Source } from '../../core/source.js'
import { exp, expm1 } from '../../math/exp.js'
import { log, log1p } from '../../math/log.js'
import { standardExponential, standardNormal } from './ziggurat.js'

const TWO_32 = 4294967296

// The slow path answers here, since a number returned from a call that was not inlined is allocated.
const RESULT = /* @__PURE__ */ new Float64Array(1)

/** The `d` of `marsagliaTsang`. For a shape below 1 it is that of shape + 1. */
export const gammaD = (shape: number): number => (shape < 1 ? shape + 2 / 3 : shape - 1 / 3)

/** The `c` of `marsagliaTsang`, from its `d`. */
export const gammaC = (d: number): number => 1 / 3 / Math.sqrt(d)

/** Whether `word`, the first 32 bits of a uniform value, already puts it above the bound on rejection. */
const passesSqueeze = (word: number, d: number, t: number): boolean => {
  const square = t * t
  return t > -1 && (word >>> 0) * (1 + t) > d * square * square * (3221225472 + 644245094.4 * t)
}

/** ∫₀ᵗ s³ / (1 + s) ds, for t above -1. */
function integral(t: number): number {
  if (Math.abs(t) > 0.125) return t * (1 - t * (1 / 2 - t / 3)) - log1p(t)
  let sum = 0
  for (let n = 21; n >= 4; n--) sum = 1 / n - t * sum
  return t * t * t * t * sum
}

/** The full test, which draws the uniform value's later bits only if the first 32 leave it open. */
function isAccepted(source: Source, word: number, d: number, t: number): boolean {
  if (t <= -1) return false
  const margin = -TWO_32 * expm1(-3 * (d * integral(t))) - (word >>> 0)
  return margin <= 0 || (margin < 1 && source.float() >= margin)
}

function settle(source: Source, firstWord: number, d: number, c: number, firstT: number): void {
  let t = firstT
  let word = firstWord
  while (!isAccepted(source, word, d, t)) {
    t = c * standardNormal(source)
    word = source.next()
    if (passesSqueeze(word, d, t)) break
  }
  RESULT[0] = t
}

/**
 * A gamma value of shape d + 1/3, which must be at least 1, from constants computed beforehand. It is above 0.
 * @example
 * const d = gammaD(2.5)
 * const c = gammaC(d)
 * marsagliaTsang(source, d, c)
 */
export const marsagliaTsang = (source: Source, d: number, c: number): number => {
  let t = c * standardNormal(source)
  const word = source.next()
  if (!passesSqueeze(word, d, t)) {
    settle(source, word, d, c, t)
    t = RESULT[0]
  }
  t += 1
  return d * t * (t * t)
}

/** A gamma value of scale 1, for any finite shape above 0. For a small shape it can underflow to 0. */
export function standardGamma(source: Source, shape: number): number {
  if (shape === 1) return standardExponential(source)
  const d = gammaD(shape)
  const value = marsagliaTsang(source, d, gammaC(d))
  // A value of shape + 1, times a uniform one to the power 1 / shape (the paper's last note).
  return shape > 1 ? value : value * exp(-standardExponential(source) / shape)
}

/** The logarithm of `standardGamma`, from the same words. It is finite for every shape from 1e-300 on. */
export function logStandardGamma(source: Source, shape: number): number {
  if (shape >= 1) return log(standardGamma(source, shape))
  const d = gammaD(shape)
  return log(marsagliaTsang(source, d, gammaC(d))) - standardExponential(source) / shape
}

/** value × e^-exponent, also where the second factor underflows and a large value makes up for it. */
export const timesDecay = (value: number, exponent: number): number =>
  exponent < 700 ? value * exp(-exponent) : exp(log(value) - exponent)
