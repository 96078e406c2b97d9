// Cuts a polygon into trapezoids. A level line sweeps up through the vertices, and keeps the edges that it meets in order
// from left to right. Every other gap between them is inside. Two edges that cross are neighbours on the line before it
// gets there, so only new neighbours are tested (Shamos and Hoey, "Geometric Intersection Problems", 1976).
import { rangeError } from '../../check/errors.js'
import type { Point2D } from '../points.js'
import { orientation } from './orientation.js'

interface Edge {
  /** The place of its first point in the polygon. */
  readonly index: number
  readonly low: Point2D
  readonly high: Point2D
  /** The vertex at which the gap to its right last changed. */
  since: Point2D
}

/** A level side of a trapezoid. It passes through `vertex`, and its ends are offsets from there, which keeps their digits. */
export interface Side {
  readonly vertex: Point2D
  readonly left: number
  readonly right: number
}

/** The sweep's order. It runs along a level edge from left to right, as if the line were slightly tilted. */
const compare = (a: Point2D, b: Point2D): number => a[1] - b[1] || a[0] - b[0]

/** Positive if the edge passes to the right of `point`. */
const passing = (edge: Edge, point: Point2D): number => orientation(edge.low, edge.high, point)

const straddles = (a: Edge, b: Edge): boolean => Math.sign(passing(b, a.low)) * Math.sign(passing(b, a.high)) < 0

function checkApart(a: Edge, b: Edge): void {
  if (!(straddles(a, b) && straddles(b, a))) return
  const [first, second] = [Math.min(a.index, b.index), Math.max(a.index, b.index)]
  throw rangeError(`inPolygon: edges must not cross, but those from points[${first}] and points[${second}] do`)
}

const sideAt = (vertex: Point2D, left: Edge, right: Edge): Side => ({
  vertex,
  left: passing(left, vertex) / (left.high[1] - left.low[1]),
  right: passing(right, vertex) / (right.high[1] - right.low[1]),
})

/** The edges that have a length, by their index. */
function edgesOf(points: Point2D[]): Edge[] {
  const edges: Edge[] = []
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length]
    const order = compare(from, to)
    if (order < 0) edges.push({ index, low: from, high: to, since: from })
    if (order > 0) edges.push({ index, low: to, high: from, since: to })
  })
  return edges
}

/** Calls `visit` with each trapezoid of the inside, from the lowest top on. It throws if two edges cross. */
export function sweep(points: Point2D[], visit: (bottom: Side, top: Side) => void): void {
  // Both orders are total, so that no engine's sort can change a value.
  const edges = edgesOf(points).sort((a, b) => compare(a.low, b.low) || a.index - b.index)
  const vertices = [...points].sort(compare)
  const line = new Int32Array(edges.length)
  const at = (place: number): Edge => edges[line[place]]
  let length = 0
  let next = 0

  vertices.forEach((vertex, n) => {
    if (n > 0 && compare(vertices[n - 1], vertex) === 0) return
    // The edges that touch the vertex are those from `start` up to `end`.
    let start = 0
    for (let limit = length; start < limit; ) {
      const middle = (start + limit) >> 1
      if (passing(at(middle), vertex) < 0) start = middle + 1
      else limit = middle
    }
    let end = start
    while (end < length && passing(at(end), vertex) === 0) end++

    for (let place = start & ~1; place < end; place += 2) {
      const [left, right] = [at(place), at(place + 1)]
      if (left.since[1] < vertex[1]) visit(sideAt(left.since, left, right), sideAt(vertex, left, right))
    }

    const leaving: number[] = []
    for (let place = start; place < end; place++) {
      if (compare(at(place).high, vertex) === 0) continue
      if (leaving.length > 0) checkApart(edges[leaving[0]], at(place))
      leaving.push(line[place])
    }
    while (next < edges.length && compare(edges[next].low, vertex) === 0) leaving.push(next++)
    leaving.sort((a, b) => orientation(vertex, edges[a].high, edges[b].high) || a - b)

    const newEnd = start + leaving.length
    if (newEnd !== end) line.copyWithin(newEnd, end, length)
    line.set(leaving, start)
    length += newEnd - end
    for (let place = start & ~1; place < newEnd; place += 2) at(place).since = vertex
    for (const place of [start, newEnd]) if (place > 0 && place < length) checkApart(at(place - 1), at(place))
  })
}
