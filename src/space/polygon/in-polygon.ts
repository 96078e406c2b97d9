import { checkBetween, copyItems } from '../../check/arguments.js'
import { rangeError, refuseRange } from '../../check/errors.js'
import { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { checkPair, LONGEST, type Point2D, SHORTEST } from '../points.js'
import { type Side, sweep } from './sweep.js'

const MAX_POINTS = 1_048_576

/** A triangle is six numbers: a vertex, the start and width of a level base from there, and from that start to the apex. */
const FIELDS = 6

class InPolygon extends Random<Point2D> {
  constructor(
    readonly triangles: readonly number[],
    /** The running sum of the triangles' areas, doubled. */
    readonly totals: readonly number[],
  ) {
    super()
  }

  drawFrom(source: Source): Point2D {
    const { triangles, totals } = this
    const target = source.float() * totals[totals.length - 1]
    let index = 0
    for (let last = totals.length - 1; index < last; ) {
      const middle = (index + last) >> 1
      if (totals[middle] <= target) index = middle + 1
      else last = middle
    }
    // A point of the parallelogram, with its far half folded back.
    let along = source.openFloat()
    let up = source.openFloat()
    if (along > 1 - up) {
      along = 1 - along
      up = 1 - up
    }
    const at = FIELDS * index
    return [
      triangles[at] + (triangles[at + 2] + along * triangles[at + 3] + up * triangles[at + 4]),
      triangles[at + 1] + up * triangles[at + 5],
    ]
  }
}

function readPoint(point: ArrayLike<number>, index: number): Point2D {
  const name = `points[${index}]`
  checkPair('inPolygon', name, '[x, y]', point)
  const read = (axis: number): number => {
    const value = checkBetween('inPolygon', `${name}[${axis}]`, point[axis], -LONGEST, LONGEST)
    return Math.abs(value) < SHORTEST ? 0 : value
  }
  return [read(0), read(1)]
}

/**
 * A point that is uniform inside a polygon, convex or not, given by its corners `[x, y]` in either order. Edges may touch
 * but not cross.
 * @example
 * const spawn = inPolygon([[0, 0], [4, 0], [4, 1], [1, 1], [1, 3], [0, 3]])
 */
export function inPolygon(points: Iterable<ArrayLike<number>>): Random<Point2D> {
  const given = copyItems('inPolygon', 'points', points)
  if (given.length < 3 || given.length > MAX_POINTS) {
    refuseRange('inPolygon', 'points.length', `from 3 to ${MAX_POINTS}`, given.length)
  }
  const triangles: number[] = []
  const totals: number[] = []
  let total = 0
  const add = ({ vertex, left, right }: Side, near: Point2D, offset: number): void => {
    const height = near[1] - vertex[1]
    const area = (right - left) * Math.abs(height)
    if (area === 0) return
    triangles.push(vertex[0], vertex[1], left, right - left, near[0] - vertex[0] + offset - left, height)
    total += area
    totals.push(total)
  }
  sweep(given.map(readPoint), (bottom, top) => {
    add(bottom, top.vertex, top.left)
    add(top, bottom.vertex, bottom.right)
  })
  if (total === 0) throw rangeError('inPolygon: points must enclose an area above 0, got 0')
  return new InPolygon(triangles, totals)
}
