// The map x → location + scale × x on doubles, and its two inverses: that of the rounded map, which places atoms, and
// that of the exact one, which places a density.
import { type Extended, exactSum, productError, sumError } from '../../math/elementary/double-double.js'
import { floorPower, leastRoot, next, previous, spacing } from '../../math/solvers/root.js'

/** A shift and a scale that is not 0. */
export interface AffineMap {
  readonly location: number
  readonly scale: number
}

/** `location + scale * x`, kept finite. */
export function image({ location, scale }: AffineMap, x: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(location + scale * x, Number.MAX_VALUE)) + 0
}

/** The x that the map without rounding takes to a finite y. */
export function preimage({ location, scale }: AffineMap, y: number): Extended {
  const offset = y - location
  const high = Number.isFinite(offset) ? offset / scale : y / scale - location / scale
  // An exact change of unit keeps `productError` within its range.
  const unit = floorPower(scale)
  const back = high * (scale / unit)
  const missed = offset / unit - back - productError(high, scale / unit, back) + sumError(y, -location, offset) / unit
  return Number.isFinite(missed) ? exactSum(high, missed / (scale / unit)) : { high, low: 0 }
}

/** Where the doubles whose image is at most y meet the others: the greatest double of the lower of these two groups. */
export function boundary(map: AffineMap, y: number): number {
  const rises = map.scale > 0
  const side = (x: number): number => (image(map, x) > y === rises ? 1 : -1)
  const guess = (y - map.location) / map.scale
  const first = leastRoot(side, -Infinity, Infinity, guess, spacing(y) / Math.abs(map.scale))
  return side(first) > 0 ? previous(first) : Infinity
}

/** The window (a, b] of the doubles whose image is from `min` to `max`, both included. If there is none, a is b. */
export function preimageWindow(map: AffineMap, min: number, max: number): [a: number, b: number] {
  const from = boundary(map, min > -Infinity ? previous(min) : min)
  const to = boundary(map, max)
  return map.scale > 0 ? [from, to] : [to, from]
}

/** `f` at an x between two doubles: on the line through its values at both, if they are finite and above `floor`. */
export function interpolate(f: (x: number) => number, { high, low }: Extended, floor: number): number {
  const near = f(high)
  if (low === 0 || !(near > floor && near < Infinity)) return near
  const other = low > 0 ? next(high) : previous(high)
  const far = f(other)
  return far > floor && far < Infinity ? near + (far - near) * (low / (other - high)) : near
}
