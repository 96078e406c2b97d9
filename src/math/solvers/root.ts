import { exponentOf, powerOfTwo } from '../elementary/bits.js'

const MAX = Number.MAX_VALUE

/** The greatest power of two that is at most |x|, kept within the normal doubles. */
export function floorPower(x: number): number {
  return powerOfTwo(Math.min(exponentOf(x), 1023))
}

/** The distance from `x` to the next double away from 0. */
export function spacing(x: number): number {
  return floorPower(x) * Number.EPSILON
}

/** The greatest double below a finite `x`. */
export function previous(x: number): number {
  const near = x - spacing(x) / 2
  return x - near === spacing(x) / 2 && near < x ? near : x - spacing(x)
}

/** The least double above a finite x. */
export const next = (x: number): number => -previous(-x) + 0

/**
 * 0 if the ends differ in sign, and else a point that about halves the number of doubles from `low` to `high`. It is an
 * end only if they are neighbours.
 */
function split(low: number, high: number): number {
  if (low < 0 && high > 0) return 0
  const near = Math.max(Math.min(Math.abs(low), Math.abs(high)), Number.MIN_VALUE)
  const far = Math.max(Math.abs(low), Math.abs(high))
  return far > 4 * near ? Math.sqrt(near) * Math.sqrt(far) * (high > 0 ? 1 : -1) : low + (high - low) / 2
}

/**
 * Shrinks a bracket by the method of Chandrupatla ("A New Hybrid Quadratic/Bisection Algorithm for Finding the Zero of
 * a Nonlinear Function without Using Derivatives", 1997). `a` is the newest point, `b` the other end, `c` the point
 * last dropped. Forced splits bound the number of steps for any function.
 */
function narrow(f: (x: number) => number, a: number, fa: number, b: number, fb: number, width: number): number {
  let t = 0.5
  for (let step = 1; ; step++) {
    const low = Math.min(a, b)
    const high = Math.max(a, b)
    const middle = split(low, high)
    if (high - low <= width || !(middle > low && middle < high)) return high
    let x = t < 0.5 ? a + t * (b - a) : b + (1 - t) * (a - b)
    const margin = Math.max(spacing(x), width / 2)
    x = Math.max(low + margin, Math.min(x, high - margin))
    if (!(x > low && x < high) || (step > 12 && step % (step > 48 ? 2 : 4) === 0)) x = middle
    const fx = f(x)
    const sameSide = fx >= 0 === fa >= 0
    const c = sameSide ? a : b
    const fc = sameSide ? fa : fb
    if (!sameSide) {
      b = a
      fb = fa
    }
    a = x
    fa = fx
    const xi = (a - b) / (c - b)
    const phi = (fa - fb) / (fc - fb)
    if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi) {
      t = (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
    } else if (fa === fc && Math.abs(fa) < 1e-3 * Math.abs(fb) && step < 24) {
      // Rounding makes a smooth function a staircase near its root: a short stride crosses the stair.
      t = Math.min(0.5, Math.max(4 * Math.abs((c - a) / (b - a)), 2 * Math.abs(fa / fb)))
    } else t = 0.5
  }
}

/**
 * The least finite double in [min, max] at which the rising function `f` is at least 0, or the upper end if there is
 * none. The search strides away from `guess`, by `stride` at first, and calls `f` under 300 times whatever it returns.
 * With a `width` above 0 the result may be up to that much too high.
 */
export function leastRoot(
  f: (x: number) => number,
  min: number,
  max: number,
  guess: number,
  stride: number,
  width = 0,
): number {
  const low = Math.max(min, -MAX)
  const high = Math.min(max, MAX)
  let a = Math.max(low, Math.min(guess || 0, high))
  let fa = f(a)
  const down = fa >= 0
  let step = Math.max(stride || 0, spacing(a))
  for (let growth = 2; a !== (down ? low : high); growth *= 2) {
    const b = down ? Math.max(a - step, low) : Math.min(a + step, high)
    const fb = f(b)
    if (fb >= 0 !== down) return narrow(f, b, fb, a, fa, width) + 0
    a = b
    fa = fb
    step *= growth
  }
  return a + 0
}
