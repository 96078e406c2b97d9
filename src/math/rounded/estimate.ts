// What the fast paths share. Their error bounds count roundings, each of which costs at most u = 2^-53 of its result.
// `a - s + b` after `s = a + b` is the exact error of that sum, where |a| ≥ |b| or a is 0 (Dekker).

import { highHalf } from '../elementary/double-double.js'

/**
 * Where a kernel leaves its result for its caller to read at once: a high part, a low part, and for some a bound on the
 * error of their sum. Returning an object would allocate wherever the engine does not inline the kernel. There is
 * room for two.
 */
export const estimate = /* @__PURE__ */ new Float64Array(/* @__PURE__ */ new ArrayBuffer(48))

/** Below this, just under 2^-27, an odd function with slope 1 at 0 rounds to its argument, and the cosines to 1. */
export const TINY = 7e-9

/** 8u: a bound, as a share of its size, on the error of a short series that takes at most 7 roundings. */
export const SERIES_ERROR = 8.9e-16

/** 1 or -1 for a number other than 0, without the branch of `Math.sign`, which a processor often guesses wrongly. */
export function signOf(x: number): number {
  return 1 - 2 * +(x < 0)
}

/**
 * Estimates (a + aLow) / (b + bLow) within a factor 1 ± 2^-75, with a high part of 26 bits. The remainder is exact but
 * for 12u of a part in 2^26. Each low part must be below a quarter of its high part. It returns the quotient within 4u,
 * which is ready sooner.
 */
export function divide(a: number, aLow: number, b: number, bLow: number): number {
  const inverse = 1 / (b + bLow)
  const rough = (a + aLow) * inverse
  const head = highHalf(b + bLow)
  const high = highHalf(rough)
  estimate[0] = high
  estimate[1] = (a - high * head + aLow - high * (b - head + bLow)) * inverse
  return rough
}

/**
 * Estimates √(a + aLow) within a factor 1 ± 2^-77, with a high part of 26 bits. The low part is a part in 2^26, and
 * takes under 4 roundings. `aLow` must be at most a quarter of `a`.
 */
export function squareRoot(a: number, aLow: number): void {
  const root = Math.sqrt(a + aLow)
  const high = highHalf(root)
  estimate[0] = high
  estimate[1] = (a - high * high + aLow) / (high + root)
}
