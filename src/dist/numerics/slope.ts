import { floorPower, spacing } from '../../math/solvers/root.js'

type Curve = (x: number) => number

const TWO_53 = 9007199254740992

/**
 * Extrapolates difference quotients over [x - back h, x + ahead h] as h halves, and keeps the one with the least error
 * (Ridders, "Accurate Computation of F'(x) and F'(x)F''(x)", 1982).
 */
function extrapolate(f: Curve, x: number, start: number, back: number, ahead: number): [value: number, error: number] {
  const order = back === ahead ? 4 : 2
  let best: [number, number] = [0, Infinity]
  let above: number[] = []
  for (let level = 0, h = start; level < 36 && h >= spacing(x); level++, h /= 2) {
    const low = f(x - back * h)
    const high = f(x + ahead * h)
    // Multiples of 2^-53 may come from an expression like 1 - exp(-x), whose error is absolute.
    const coarse = low === high || (Number.isInteger(low * TWO_53) && Number.isInteger(high * TWO_53))
    const noise = (Number.EPSILON * (coarse ? 1 : Math.max(Math.abs(low), Math.abs(high)))) / h
    const row = [(high - low) / (x + ahead * h - (x - back * h))]
    for (let j = 0, factor = order; j < Math.min(above.length, 6); j++, factor *= order) {
      const value = row[j] + (row[j] - above[j]) / (factor - 1)
      const error = Math.abs(value - above[j]) + noise
      row.push(value)
      if (error < best[1]) best = [value, error]
    }
    above = row
  }
  return best
}

/** The slope at `x` of a cdf, or of a cdf less 1, which is read only from `min` to `max`. */
export function slope(f: Curve, x: number, min: number, max: number): number {
  const below = x - Math.max(min, -Number.MAX_VALUE)
  const above = Math.min(max, Number.MAX_VALUE) - x
  const rise = (h: number): number => f(Math.min(x + h, max)) - f(Math.max(x - h, min))
  const room = Math.max(below, above) / 2
  let h = floorPower(Math.min(Math.max(Math.abs(x), 1), room))
  while (h < room / 16 && h < 1e300 && rise(h) < 1e-3) h *= 16
  while (h > 4096 * spacing(x) && rise(h) > 0.25) h /= 4
  const near = Math.min(below, above)
  const [value, error] = extrapolate(f, x, Math.min(h, near > 0 ? floorPower(near) / 2 : 0), 1, 1)
  const [sided, sidedError] = below < above ? extrapolate(f, x, h, 0, 1) : extrapolate(f, x, h, 1, 0)
  return Math.max(0, sidedError < error ? sided : value)
}
