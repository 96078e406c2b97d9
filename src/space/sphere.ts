import { checkInteger } from '../check/arguments.js'
import { Random } from '../core/random/random.js'
import type { Source } from '../core/state/source.js'
import { standardNormal } from '../dist/samplers/curves.js'
import type { Point2D, Point3D, Quaternion } from './points.js'

const MAX_DIMENSIONS = 1_048_576

/** Uniform on (-1, 1), symmetric, and never 0. */
const centred = (source: Source): number => 2 * source.openFloat() - 1

/** A point of the ball, by rejection from the cube around it. In 3 dimensions that keeps 52%. */
function fromCube(source: Source, dimensions: number): number[] {
  for (;;) {
    const x = centred(source)
    if (dimensions === 1) return [x]
    const y = centred(source)
    const z = dimensions === 3 ? centred(source) : 0
    if (x * x + y * y + z * z < 1) return dimensions === 3 ? [x, y, z] : [x, y]
  }
}

/** The first `kept` coordinates of a direction, which independent normals give (Muller, 1959). */
function fromNormals(source: Source, dimensions: number, kept: number): number[] {
  for (;;) {
    const point: number[] = []
    let square = 0
    for (let i = 0; i < dimensions; i++) {
      const x = standardNormal(source)
      square += x * x
      if (i < kept) point.push(x)
    }
    if (square === 0) continue
    const length = Math.sqrt(square)
    for (let i = 0; i < kept; i++) point[i] /= length
    return point
  }
}

class Direction extends Random<number[]> {
  readonly name = 'direction'

  constructor(readonly dimensions: number) {
    super()
  }

  drawFrom(source: Source): number[] {
    const dimensions = this.dimensions
    if (dimensions === 1) return [source.next() < 0 ? -1 : 1]
    if (dimensions > 3) return fromNormals(source, dimensions, dimensions)
    for (;;) {
      const x = centred(source)
      const y = centred(source)
      const square = x * x + y * y
      if (square >= 1) continue
      if (dimensions === 2) {
        const length = Math.sqrt(square)
        return [x / length, y / length]
      }
      // Marsaglia, "Choosing a Point from the Surface of a Sphere", 1972.
      const scale = 2 * Math.sqrt(1 - square)
      return [x * scale, y * scale, 1 - 2 * square]
    }
  }
}

class InBall extends Random<number[]> {
  readonly name = 'inBall'

  constructor(readonly dimensions: number) {
    super()
  }

  drawFrom(source: Source): number[] {
    const dimensions = this.dimensions
    // A direction, less two of its coordinates, is uniform in the ball (Voelker, Gosmann and Stewart, 2017).
    return dimensions > 3 ? fromNormals(source, dimensions + 2, dimensions) : fromCube(source, dimensions)
  }
}

/**
 * A vector of length 1, uniform over the circle or sphere. `dimensions` is from 1 to 2^20, and 2 by default.
 * @example
 * const velocity = direction(2).map(([x, y]) => [5 * x, 5 * y])
 */
export function direction(dimensions?: 2): Random<Point2D>
export function direction(dimensions: 3): Random<Point3D>
export function direction(dimensions?: number): Random<number[]>
export function direction(dimensions = 2): Random<number[]> {
  return new Direction(checkInteger('direction', 'dimensions', dimensions, 1, MAX_DIMENSIONS))
}

/** A point that is uniform in the disc or ball of radius 1 around 0. `dimensions` is from 1 to 2^20, and 2 by default. */
export function inBall(dimensions?: 2): Random<Point2D>
export function inBall(dimensions: 3): Random<Point3D>
export function inBall(dimensions?: number): Random<number[]>
export function inBall(dimensions = 2): Random<number[]> {
  return new InBall(checkInteger('inBall', 'dimensions', dimensions, 1, MAX_DIMENSIONS))
}

/** A rotation of space, uniform over all rotations, as a unit quaternion `[x, y, z, w]`. */
export const rotation = /* @__PURE__ */ new Direction(4) as Random<number[]> as Random<Quaternion>
