import _ from 'lodash'
import { expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { poissonDisc } from '../../src/space/index.js'
import { areAlike, drawMany, isUniform } from './statistics.js'

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1])

/** If there is room for a point, there is room where two circles meet, where one meets a side, or at a corner. */
function holesOf(points, [width, height], least) {
  const radius = least * (1 + 1e-8)
  const places = [0, width].flatMap((x) => [0, height].map((y) => [x, y]))
  for (const a of points) {
    const chord = (offset) => Math.sqrt(radius ** 2 - offset ** 2)
    for (const sign of [-1, 1]) {
      for (const x of [0, width]) places.push([x, a[1] + sign * chord(x - a[0])])
      for (const y of [0, height]) places.push([a[0] + sign * chord(y - a[1]), y])
    }
    for (const b of points.filter((b) => b !== a && apart(a, b) < 2 * radius)) {
      const rise = chord(apart(a, b) / 2) / apart(a, b)
      places.push([(a[0] + b[0]) / 2 + rise * (a[1] - b[1]), (a[1] + b[1]) / 2 - rise * (a[0] - b[0])])
    }
  }
  const inside = places.filter(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height)
  return inside.filter((place) => points.every((point) => apart(place, point) > radius * (1 - 1e-11)))
}

test.each([
  [[20, 15], 1],
  [[1, 1], 0.1],
  [[2.01, 30], 1],
  [[100, 0.7], 1],
  [[1e-9, 100], 1],
  [[1, 1], 5],
  [[1e-100, 1e-100], 1e100],
  [[1e100, 5e99], 1e99],
  [[1e-99, 2e-99], 1e-100],
])('in %j at radius %d, points keep their distance and leave no room', (size, radius) => {
  for (const points of drawMany(poissonDisc({ size, radius }), 5)) {
    expect(points.filter((p) => !p.every((x, axis) => x >= 0 && x < size[axis]))).toEqual([])
    expect(points.filter((a) => points.some((b) => a !== b && apart(a, b) < radius))).toEqual([])
    expect(holesOf(points, size, radius)).toEqual([])
    expect(holesOf(points.slice(1), size, radius)).not.toEqual([])
  }
})

test('the law is that of plain dart throwing, and so favours no corner', () => {
  const size = [2.5, 1.4]
  const g = R.thaw(R.seed('darts'))
  const expected = _.times(10_000, () => {
    const points = []
    while (points.length < 3) {
      const dart = size.map((side) => side * g.draw(R.float))
      if (points.every((point) => apart(point, dart) >= 0.8)) points.push(dart)
    }
    return points
  })
  const drawn = drawMany(poissonDisc({ size, radius: 0.8 }), 10_000)
  const complete = drawn.filter((points) => points.length >= 3)
  expect(complete).toHaveLength(10_000)
  for (const view of [
    (p) => p[1][0],
    (p) => p[2][0],
    (p) => p[2][1],
    (p) => apart(p[0], p[1]),
    (p) => apart(p[1], p[2]),
  ]) {
    expect(areAlike(drawn.map(view), expected.map(view))).toBe(true)
  }
  // The last points come from the smallest tiles. Half of the draws, mirrored, must look like the other half.
  for (const axis of [0, 1]) {
    expect(isUniform(drawn.map((p) => p[0][axis] / size[axis]))).toBe(true)
    const [a, b] = _.chunk(
      drawn.map((p) => p.at(-1)[axis]),
      5000,
    )
    expect(
      areAlike(
        a,
        b.map((x) => size[axis] - x),
      ),
    ).toBe(true)
  }
})

test("a line fills to Rényi's parking constant, and the plane to the jamming coverage of discs", () => {
  // Each bound is more than 6 standard deviations.
  const [line] = drawMany(poissonDisc({ size: [1e5, 1e-6], radius: 1 }), 1)
  expect(Math.abs(line.length / 1e5 - 0.7475979)).toBeLessThan(0.004)
  const [plane] = drawMany(poissonDisc({ size: [210, 210], radius: 1 }), 1)
  const inner = plane.filter((p) => p.every((x) => x >= 5 && x < 205))
  expect(Math.abs((inner.length * Math.PI) / 4 / 200 ** 2 - 0.547069)).toBeLessThan(0.006)
})

test.each([[[20, 20]], [[200, 200]], [[1e4, 1e-30]], [[0.9, 1e4]]])('in %j, a point takes under 40 words', (size) => {
  const start = R.seed('words')
  const [points, end] = R.run(poissonDisc({ size, radius: 1 }), start)
  expect(R.distance(start, end) / points.length).toBeLessThan(40)
})

test('every option has a default', () => {
  expect(poissonDisc()).toEqual(poissonDisc({ size: [1, 1], radius: 0.1 }))
})

test.each([
  [
    { size: [1366, 1366], radius: 1 },
    'size and radius must give at most 4194304 cells (about 1.3 million points), got 4198401',
  ],
  [{ size: [1e9, 1e-9], radius: 1 }, 'size and radius must give at most 4194304 cells'],
  [{ size: [1e100, 1e100], radius: 1e-100 }, 'size and radius must give at most 4194304 cells'],
  [{ size: 5 }, 'size must be an array [width, height], got 5'],
  [{ size: [1, 1, 1] }, 'size must be an array [width, height], got an array of length 3'],
  [{ size: [1, 0] }, 'size[1] must be a number from 1e-100 to 1e+100, got 0'],
  [{ radius: -1 }, 'radius must be a number from 1e-100 to 1e+100, got -1'],
  [{ width: 1 }, 'a parameter name must be one of size, radius, got "width"'],
])('it refuses %j', (options, message) => {
  expect(() => poissonDisc(options)).toThrow(`poissonDisc: ${message}`)
})
