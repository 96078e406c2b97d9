import { refuseType } from '../check/errors.js'

/** A point or vector in the plane. */
export type Point2D = [x: number, y: number]

/** A point or vector in space. */
export type Point3D = [x: number, y: number, z: number]

/** A quaternion, with its real part last. */
export type Quaternion = [x: number, y: number, z: number, w: number]

/** The product of two lengths from `SHORTEST` to `LONGEST`, and its rounding error, neither overflow nor underflow. */
export const LONGEST = 1e100

/** See `LONGEST`. */
export const SHORTEST = 1e-100

/** Refuses anything but an array or typed array of two items. `shape` shows what they stand for. */
export function checkPair(fn: string, name: string, shape: string, pair: ArrayLike<number>): void {
  if (typeof pair !== 'object' || pair?.length !== 2) refuseType(fn, name, `an array ${shape}`, pair)
}
