import betaCdf from '@stdlib/stats/base/dists/beta/cdf/lib/index.js'
import { describe, expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { direction, inBall, rotation } from '../../src/space/index.js'
import { allowance, drawMany, isUniform, mean } from './statistics.js'

const COUNT = 50_000
const turnOf = (x, y) => Math.atan2(y, x) / (2 * Math.PI) + 0.5

/** A direction's part along any unit vector is a stretched beta variable, and its angle in any plane is uniform. */
function areDirections(points) {
  const n = points[0].length
  const parts = [(p) => p[0], (p) => p[n - 1], (p) => mean(p) * Math.sqrt(n)]
  return (
    parts.every((part) => isUniform(points.map((p) => betaCdf((1 + part(p)) / 2, (n - 1) / 2, (n - 1) / 2)))) &&
    // Four turns for one magnifies a lean toward the corners of a cube.
    [1, 4].every((turns) => isUniform(points.map((p) => (turns * turnOf(p[0], p[n - 1])) % 1)))
  )
}

const normalised = (p) => p.map((x) => x / Math.hypot(...p))

describe.each([2, 3, 4, 5, 12])('in %i dimensions', (n) => {
  test('direction is uniform on the sphere', () => {
    const points = drawMany(direction(n), COUNT)
    expect(points.filter((p) => p.length !== n || !(Math.abs(Math.hypot(...p) - 1) < 1e-15))).toEqual([])
    expect(areDirections(points)).toBe(true)
  })

  test('inBall is uniform in the ball', () => {
    const points = drawMany(inBall(n), COUNT)
    expect(points.filter((p) => p.length !== n || Math.hypot(...p) > 1)).toEqual([])
    expect(isUniform(points.map((p) => Math.hypot(...p) ** n))).toBe(true)
    expect(areDirections(points.filter((p) => Math.hypot(...p) ** n > 0.5).map(normalised))).toBe(true)
  })

  test('the check refuses the directions of points in a cube', () => {
    expect(areDirections(drawMany(R.array(R.floatBetween(-1, 1), n).map(normalised), COUNT))).toBe(false)
  })
})

test('one dimension gives a fair sign, and a uniform number', () => {
  const signs = drawMany(direction(1), COUNT).flat()
  expect(new Set(signs)).toEqual(new Set([-1, 1]))
  expect(Math.abs(mean(signs) / 2)).toBeLessThan(allowance(COUNT))
  expect(isUniform(drawMany(inBall(1), COUNT).map(([x]) => (x + 1) / 2))).toBe(true)
})

test('the default is two dimensions, and the limit can be drawn', () => {
  for (const make of [direction, inBall]) {
    expect(make()).toEqual(make(2))
    const [point] = drawMany(make(2 ** 20), 1)
    expect(mean(point.map((x) => x * x)) * 2 ** 20).toBeCloseTo(1, 4)
    for (const bad of [0, 2.5, Number.NaN, 2 ** 20 + 1]) {
      expect(() => make(bad)).toThrow(`${make.name}: dimensions must be a whole number from 1 to 1048576, got ${bad}`)
    }
  }
})

test('rotation has the angle of a uniform rotation, and sends an axis anywhere', () => {
  const quaternions = drawMany(rotation, COUNT)
  const angles = quaternions.map(([, , , w]) => 2 * Math.acos(Math.abs(w)))
  expect(isUniform(angles.map((angle) => (angle - Math.sin(angle)) / Math.PI))).toBe(true)
  const images = quaternions.map(([x, y, z, w]) => [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)])
  expect(areDirections(images)).toBe(true)
})
