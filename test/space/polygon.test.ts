import _ from 'lodash'
import { expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { inPolygon } from '../../src/space/index.js'
import { orientation } from '../../src/space/polygon/orientation.js'
import { areAlike, drawMany, isUniform } from './statistics.js'

const pairs = (...numbers) => _.chunk(numbers, 2)
const edgesOf = (points) => points.map((point, i) => [point, points[(i + 1) % points.length]])
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

/** The even-odd rule, by a ray to the right. */
const isInside = (edges, [x, y]) =>
  edges.filter(([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])).length %
    2 ===
  1

const COMB = pairs(0, 0, 7, 0, 7, 6, 6, 6, 6, 1, 4, 1, 4, 4, 3, 7, 3, 1, 1, 2, 1, 5, 0, 5)
const SHAPES = {
  triangle: pairs(0, 1, 7, 0, 3, 6),
  comb: COMB,
  'comb, clockwise': [...COMB].reverse(),
  'comb, on its side': COMB.map(([x, y]) => [y, x]),
  'closed, with repeated and collinear points': pairs(0, 0, 2, 0, 2, 0, 6, 0, 3, 3, 6, 6, 0, 6, 0, 3, 0, 0),
  'a hole, reached by a slit': pairs(0, 0, 7, 0, 7, 7, 0, 7, 0, 0, 2, 1, 6, 2, 3, 6, 2, 1),
  'two parts that meet in a point': pairs(0, 0, 3, 3, 7, 7, 7, 1, 3, 3, 0, 4),
}

test.each(Object.entries(SHAPES))('%s: the law is that of rejection from a box', (_name, points) => {
  const edges = edgesOf(points)
  const drawn = drawMany(inPolygon(points), 40_000)
  const expected = drawMany(
    R.array(R.floatBetween(0, 7), 2).filter((p) => isInside(edges, p)),
    40_000,
    'box',
  )
  expect(drawn.filter((p) => !isInside(edges, p))).toEqual([])
  for (const view of [([x]) => x, ([, y]) => y, ([x, y]) => x + y, ([x, y]) => Math.hypot(x - 3, y - 2)]) {
    expect(areAlike(drawn.map(view), expected.map(view))).toBe(true)
  }
  expect(
    areAlike(
      drawn.map(([x]) => x),
      expected.map(([x]) => x + 0.3),
    ),
  ).toBe(false)
})

/** The even-odd area of a polygon with whole coordinates and no crossing, from its width half-way up each row. */
const areaOf = (edges) =>
  _.sumBy(_.range(0.5, 5), (y) => {
    const met = edges.filter(([a, b]) => a[1] > y !== b[1] > y)
    const xs = _.sortBy(met.map(([a, b]) => a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])))
    return _.sum(xs.map((x, i) => (i % 2 ? x : -x)))
  })

test('on a small grid, where edges often touch, it refuses just the crossed and the empty, and covers the rest', () => {
  const straddles = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < 0
  const polygon = R.tuple(R.int(3, 9), R.int(2, 4)).flatMap(([n, max]) => R.array(R.array(R.int(0, max), 2), n))
  const outcomes = drawMany(polygon, 20_000).map((points) => {
    const edges = edgesOf(points)
    const crossed = edges.some((e) => edges.some((f) => straddles(e, f) && straddles(f, e)))
    const expected = crossed ? 'cross' : areaOf(edges) < 1e-9 ? 'area' : 'drawn'
    let random
    try {
      random = inPolygon(points)
    } catch (error) {
      return error.message.includes(expected) ? expected : `${points}`
    }
    const isRight =
      Math.abs(random.totals.at(-1) / 2 - areaOf(edges)) < 1e-9 && drawMany(random, 10).every((p) => isInside(edges, p))
    return isRight && !crossed ? expected : `${points}`
  })
  expect(_.uniq(outcomes).sort()).toEqual(['area', 'cross', 'drawn'])
})

test('a slanted sliver, one unit wide and 2^52 long, is uniform along its length', () => {
  const far = 2 ** 52
  const drawn = drawMany(inPolygon(pairs(0, 0, 1, 0, far / 4 + 1, far / 4, far + 1, far, far, far)), 40_000)
  expect(isUniform(drawn.map(([, y]) => y / far))).toBe(true)
  expect(drawn.filter(([x, y]) => x - y < -1 || x - y > 2)).toEqual([])
})

test('a large offset or scale changes the points by rounding only', () => {
  const near = drawMany(inPolygon(COMB), 1000)
  for (const move of [(x) => x + 1e12, (x) => x * 2 ** 300, (x) => x * 2 ** -300]) {
    const moved = (points) => points.map((p) => p.map(move))
    const [far, expected] = [drawMany(inPolygon(moved(COMB)), 1000).flat(), moved(near).flat()]
    expect(far.filter((x, i) => Math.abs(x / expected[i] - 1) > 2 ** -52)).toEqual([])
  }
})

test('orientation agrees with BigInt where doubles lose every digit', () => {
  for (const [x, y, i, j] of drawMany(R.tuple(R.int(1, 2 ** 50), R.int(1, 2 ** 50), R.int(-1, 1), R.int(-1, 1)), 500)) {
    const points = pairs(x, y, 2 * x + i, 2 * y + j, 3 * x + 2 * i, 3 * y + j)
    const exact = Number(cross(...points.map((p) => p.map(BigInt))))
    expect(Math.abs(orientation(...points) - exact)).toBeLessThanOrEqual(1e-12 * Math.abs(exact))
  }
})

test('a saw of 40,000 vertices takes a few triangles for each', () => {
  const teeth = _.range(40_000).map((i) => [i, i % 2 ? 2 + Math.sin(i) : 0.5 + 0.4 * Math.cos(i)])
  const random = inPolygon([...teeth, [39_999, 0], [0, 0]])
  const area = _.sum(teeth.slice(1).map(([, y], i) => (y + teeth[i][1]) / 2))
  expect(random.totals.at(-1) / 2).toBeCloseTo(area, 5)
  expect(random.totals.length).toBeLessThan(160_000)
})

test('it copies its points, from any iterable', () => {
  const points = COMB.map((p) => Float64Array.from(p))
  const random = inPolygon(new Set(points))
  points[0][0] = 99
  expect(random).toEqual(inPolygon(COMB))
})

test.each([
  [undefined, 'points must be an array or another iterable, got undefined'],
  [pairs(0, 0, 1, 1), 'points.length must be from 3 to 1048576, got 2'],
  [[[0, 0], { x: 1, y: 0 }, [0, 1]], 'points[1] must be an array [x, y], got an object'],
  [[[0, 0], null, [0, 1]], 'points[1] must be an array [x, y], got null'],
  [pairs(0, 0, 1, Number.NaN, 0, 1), 'points[1][1] must be a number from -1e+100 to 1e+100, got NaN'],
  [pairs(0, 0, 1, 1, 2, 2), 'points must enclose an area above 0, got 0'],
  [pairs(1, 1, 1, 1, 1, 1), 'points must enclose an area above 0, got 0'],
  [pairs(0, 0, 1, 1, 1, 0, 0, 1), 'edges must not cross, but those from points[0] and points[2] do'],
])('it refuses %j', (points, message) => {
  expect(() => inPolygon(points)).toThrow(`inPolygon: ${message}`)
})
