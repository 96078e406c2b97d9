/** A place on a line, and its score. */
interface Point {
  readonly x: number
  readonly score: number
}

/** A line through a case, which lies at 0 on it. */
export interface Line {
  readonly min: number
  readonly max: number
  /** Whether only whole places count. */
  readonly isWhole: boolean
  /** The first move. */
  readonly step: number
  /** The highest score that there can be, if that is known. */
  readonly ceiling: number | undefined
}

/** The search ends after this many places, or after so many in a row that are no better. */
const MAX_POINTS = 24
const MAX_MISSES = 4
const GOLDEN = 0.381966

const slope = (a: Point, b: Point): number => (b.score - a.score) / (b.x - a.x)

/** The top of the parabola through three points. */
function roundTop(left: Point, best: Point, right: Point): number {
  const [rise, fall] = [slope(left, best), slope(best, right)]
  return (left.x + best.x) / 2 + (((right.x - left.x) / 2) * rise) / (rise - fall)
}

/** The top of the roof through three points, if its two sides are equally steep. */
function sharpTop(left: Point, best: Point, right: Point): number {
  const steepness = Math.max(slope(left, best), -slope(best, right))
  return (left.x + right.x) / 2 + (right.score - left.score) / (2 * steepness)
}

/** The places to try next, the likeliest first. The best point so far has the neighbours `left` and `right`. */
function* guesses(
  line: Line,
  best: Point,
  left: Point | undefined,
  right: Point | undefined,
  turn: number,
): Generator<number> {
  const { ceiling, step } = line
  if (ceiling !== undefined) {
    const [l, r] = [left && slope(left, best), right && slope(best, right)].map((s) =>
      Number.isFinite(s) ? (s as number) : 0,
    )
    // The steeper side has the top beyond the best point, and the other may lie across it.
    yield best.x + (ceiling - best.score) / (l > -r ? l : r)
  }
  if (left !== undefined && right !== undefined) {
    if (turn % 3 < 2) yield (turn % 3 === 0 ? roundTop : sharpTop)(left, best, right)
    yield best.x + GOLDEN * (right.x - best.x > best.x - left.x ? right.x - best.x : left.x - best.x)
    return
  }
  const near = left ?? right
  const away = near === undefined ? step : (best.x - near.x) * (best.x === 0 ? 1 : 4)
  yield Math.min(Math.max(best.x + away, line.min), line.max)
  // The best point is at an end of the line.
  yield near === undefined ? Math.min(Math.max(-step, line.min), line.max) : best.x + (near.x - best.x) / 16
}

/** Asks for the scores of places on `line`, in search of one above `score`. It gives the best place. */
export function* searchLine(line: Line, score: number): Generator<number, number, number> {
  let best: Point = { x: 0, score }
  const points = [best]
  for (let misses = 0, turn = 0; misses < MAX_MISSES && points.length < MAX_POINTS; ) {
    const place = points.indexOf(best)
    const [left, right]: (Point | undefined)[] = [points[place - 1], points[place + 1]]
    // The score does not rest on this line.
    if (points.length > 1 && points.every((point) => point.score === score)) break
    const isNew = (x: number): boolean =>
      x !== best.x && x >= line.min && x <= line.max && x > (left?.x ?? -Infinity) && x < (right?.x ?? Infinity)
    const x = [...guesses(line, best, left, right, turn)].map((x) => (line.isWhole ? Math.round(x) : x)).find(isNew)
    if (x === undefined) break
    if (left !== undefined && right !== undefined) turn++
    const point: Point = { x, score: yield x }
    points.splice(x < best.x ? place : place + 1, 0, point)
    misses = point.score > best.score ? 0 : misses + 1
    if (misses === 0) best = point
  }
  return best.x
}
