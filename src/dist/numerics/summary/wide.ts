// A fourth power of a double needs four times its range of exponents. Here Infinity means divergence, never overflow.
import { exponentOf, powerOfTwo } from '../../../math/elementary/bits.js'
import { exp } from '../../../math/elementary/exp.js'
import { LN2_HIGH, LN2_LOW } from '../../../math/elementary/log.js'

/** The number `digits` × 2^`exponent`. */
export type Wide = readonly [digits: number, exponent: number]

/** x × 2^exponent. */
export function wide(x: number, exponent = 0): Wide {
  if (x === 0 || !Number.isFinite(x)) return [x, 0]
  const shift = Math.min(exponentOf(x), 1022)
  return [x * powerOfTwo(-shift), exponent + shift]
}

/** e^y, for a y below Infinity. */
export function wideExp(y: number): Wide {
  const exponent = Math.round(y / Math.LN2)
  return y < -1e5 ? [0, 0] : wide(exp(y - exponent * LN2_HIGH - exponent * LN2_LOW), exponent)
}

/** The nearest double. */
export function toDouble([digits, exponent]: Wide): number {
  const half = Math.max(-1000, Math.min(exponent >> 1, 1000))
  return digits * powerOfTwo(half) * powerOfTwo(half) * (exponent & 1 ? 2 : 1)
}

/** The product. */
export const times = (...factors: Wide[]): Wide => factors.reduce((a, b) => wide(a[0] * b[0], a[1] + b[1]), [1, 0])

/** The quotient. */
export const over = (a: Wide, b: Wide): Wide => wide(a[0] / b[0], a[1] - b[1])

/** `a` to a small whole power. */
export const raised = (a: Wide, power: number): Wide => times(...new Array<Wide>(power).fill(a))

/** The sum. */
export function plus(a: Wide, b: Wide): Wide {
  if (a[0] === 0 || b[0] === 0) return a[0] === 0 ? b : a
  const top = Math.max(a[1], b[1])
  return wide(toDouble([a[0], a[1] - top]) + toDouble([b[0], b[1] - top]), top)
}

/** The square root. */
export const root = ([digits, exponent]: Wide): Wide => [Math.sqrt(digits * (exponent & 1 ? 2 : 1)), exponent >> 1]
