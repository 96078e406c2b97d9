// The square grid of cellular noise and of gradient noise that tiles. Along an axis with a period, a whole number of
// cells fills that period, and their indices wrap.
import { refuseNumber, refuseType } from '../../check/errors.js'
import { LONGEST, SHORTEST } from '../points.js'
import { farBits, MIX_W, MIX_X, MIX_Y, MIX_Z, point, REACH, STRIDE, scramble } from './lattice.js'

/** Copies a period that has one length for each axis. */
export function checkPeriod(fn: string, period: ArrayLike<number>, dimensions: number): number[] {
  if (typeof period !== 'object' || period?.length !== dimensions) {
    refuseType(fn, 'period', `an array [${['x', 'y', 'z', 'w'].slice(0, dimensions).join(', ')}]`, period)
  }
  return Array.from(period, (length, axis) =>
    length === Infinity || (typeof length === 'number' && length >= SHORTEST && length <= LONGEST)
      ? length
      : refuseNumber(fn, `period[${axis}]`, 'a number from 1e-100 to 1e100, or Infinity', length),
  )
}

/** How many cells fill a period: the whole number, from 1 up, that comes nearest to `frequency`. */
export const cellsIn = (period: number, frequency: number): number =>
  period === Infinity ? Infinity : Math.max(1, Math.round(period * frequency))

/** What a coordinate is multiplied by, so that `cellsIn` cells fill the period. */
export const scaleOf = (period: number, frequency: number): number =>
  period === Infinity ? frequency : cellsIn(period, frequency) / period

/** The place of `x` in its period, from 0 to `period`. Two numbers that are whole periods apart get the same place. */
export function wrap(x: number, period: number): number {
  if (period === Infinity) return x
  // The % of doubles is slow. With a whole period, the product is as exact.
  const isExact = (period | 0) === period && Math.abs(x) < REACH
  const rest = isExact ? x - Math.trunc(x / period) * period : x % period
  return rest + period * +(rest < 0)
}

/** Moves `point` into its period along each axis, and says whether it is finite. */
export function wrapPoint(period: Float64Array): boolean {
  for (let axis = 0; axis < period.length; axis++) {
    const x = point[axis]
    if (x >= 0 && x < period[axis]) continue
    if (!Number.isFinite(x)) return false
    point[axis] = wrap(x, period[axis])
  }
  return true
}

/** The multiplier of each axis. */
export const MIXES: Int32Array = /* @__PURE__ */ Int32Array.of(MIX_X, MIX_Y, MIX_Z, MIX_W)

/** The hash of any index along one axis. */
export function indexHash(index: number, key: number, mix: number): number {
  const hash = scramble((Math.imul(index, STRIDE) + key) | 0, mix)
  return (index | 0) === index ? hash : hash ^ farBits(index, key)
}
