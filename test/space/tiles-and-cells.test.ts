import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import * as R from '../../src/index.js'
import * as S from '../../src/space/index.js'
import { along, areAlike, drawMany, gridOf, isUniform, likeness, mean, UNRELATED, WAYS } from './statistics.js'

const dimensionsOf = (name) => Number(name.at(-2))
const drawn = (name, options) => R.evaluate(S[name](options), R.seed(name))
const pointsIn = (n, reach, count) => drawMany(R.array(R.floatBetween(-reach, reach), n), count)
const walk = (from, way, step, count) => _.range(-count / 2, count / 2).map((k) => along(from, way, k * step))

describe.each(['noise2D', 'noise3D', 'noise4D', 'cellular2D', 'cellular3D'])('%s with a period', (name) => {
  const n = dimensionsOf(name)
  const layers = name.startsWith('noise') ? { octaves: 3, lacunarity: 1.7 } : {}
  const ones = _.times(n, () => 1)

  test.each([[[64, 7.25, 1, 100]], [[0.5, 3, 2 ** 34, 9]]])('it repeats bit for bit after %j', (lengths) => {
    const period = lengths.slice(0, n)
    const noise = drawn(name, { ...layers, frequency: 0.37, period })
    for (const point of pointsIn(n, 200, 20).map((p) => p.map((x) => Math.round(256 * x) / 256))) {
      for (const times of [1, -3, 1000]) {
        const twins = WAYS[n].map((way) => noise(...point.map((x, axis) => x + times * way[axis] * period[axis])))
        expect(twins).toEqual(twins.map(() => noise(...point)))
      }
    }
  })

  test('an axis whose period is Infinity does not repeat, and the others not sooner than theirs', () => {
    const noise = drawn(name, { period: ones.map(() => 4096).with(0, Infinity) })
    const score = (point) => (name.startsWith('noise') ? noise(...point) : noise(...point).cell - 0.5)
    const points = pointsIn(n, 2000, 400)
    const shifts = [
      ...WAYS[n].flatMap((way) => [4, 256, 2048].map((k) => [way, k])),
      [WAYS[n][0].map((_, i) => +!i), 2 ** 32],
    ]
    const here = points.map(score)
    for (const [way, length] of shifts) {
      expect(
        likeness(
          here,
          points.map((p) => score(along(p, way, length))),
        ),
        `${length} × ${way}`,
      ).toBeLessThan(UNRELATED)
    }
  })

  test('it is NaN for what is not finite', () => {
    for (const period of [ones, ones.map(() => Infinity)]) {
      for (let axis = 0; axis < n; axis++) {
        for (const x of [Number.NaN, Infinity, -Infinity, undefined]) {
          const value = drawn(name, { period })(...ones.with(axis, x))
          expect(typeof value === 'number' ? [value] : Object.values(value)).toSatisfy((all) => all.every(Number.isNaN))
        }
      }
    }
  })

  test('it copies its period, and refuses a bad one', () => {
    const period = ones.map(() => 8)
    const random = S[name]({ period })
    const before = R.evaluate(random, R.seed(1))(9, 9, 9, 9)
    period[0] = 5
    expect(R.evaluate(random, R.seed(1))(9, 9, 9, 9)).toEqual(before)
    for (const bad of [8, null, [8], [...ones, 1]]) {
      expect(() => S[name]({ period: bad })).toThrow(`${name}: period must be an array [x, y`)
    }
    for (const bad of [0, -1, Number.NaN, '8', undefined]) {
      expect(() => S[name]({ period: ones.with(1, bad) })).toThrow(`${name}: period[1] must be a number from 1e-100`)
    }
  })
})

describe.each(['noise2D', 'noise3D', 'noise4D'])('tiled %s', (name) => {
  const n = dimensionsOf(name)
  const origin = _.times(n, () => 0)

  test.each([1, 2, 5.3, 1e9, 2 ** 33, Infinity])('value and slope are continuous over the seam of %d', (length) => {
    const noise = drawn(name, { period: origin.map(() => length) })
    const step = 2 ** -7
    const bends = WAYS[n].flatMap((way) => {
      const values = walk(origin, way, step, 400).map((p) => noise(...p))
      const scale = (step * Math.hypot(...way)) ** 2
      return values.slice(2).map((x, k) => Math.abs(x - 2 * values[k + 1] + values[k]) / scale)
    })
    expect(_.max(bends)).toSatisfy((x) => x > 1 && x < 20)
  })

  test('it stays in [-1, 1], and has one symmetric law along every axis and diagonal', () => {
    const noise = drawn(name, { period: origin.map(() => 1e6) })
    const anywhere = pointsIn(n, 1e6, 4000).map((p) => noise(...p))
    expect(_.max(anywhere.map(Math.abs))).toSatisfy((x) => x > 0.45 && x <= 1)
    // Each step moves a point off the line by up to a cell, since the law depends on the place in a cell.
    const jitter = pointsIn(n, 0.5, 4000)
    for (const way of WAYS[n]) {
      const values = walk(origin, way, 3, 4000).map((p, i) => -noise(...along(p, jitter[i], 1)))
      expect(areAlike(values, anywhere), `${way}`).toBe(true)
      expect(likeness(values.slice(1), values), `${way}`).toBeLessThan(UNRELATED)
    }
    expect(mean(pointsIn(n, 1e4, 2000).map((p) => noise(...p.map(Math.round)) ** 2))).toBeGreaterThan(0.01)
  })
})

describe.each(['cellular2D', 'cellular3D'])('%s', (name) => {
  const n = dimensionsOf(name)
  const origin = _.times(n, () => 0)
  const noise = drawn(name)

  /** Where the nearest site is, from the slope of the squared distance. It is undefined near the border of a region. */
  function siteNear(f, point) {
    const [{ distance, second }, h] = [f(...point), 2 ** -10]
    if (second - distance < 4 * h) return undefined
    const square = (axis, by) => f(...point.with(axis, point[axis] + by)).distance ** 2
    return point.map((x, axis) => x - (square(axis, h) - square(axis, -h)) / (4 * h))
  }

  test.each([1, 3, 7])('in a tile of %d cells a side, it agrees with a search of every site', (side) => {
    const tiled = drawn(name, { period: origin.map(() => side) })
    const sites = new Map()
    for (const point of pointsIn(n, side, 60 * side ** n)) {
      const site = siteNear(tiled, point)
      if (site)
        sites.set(
          tiled(...point).cell,
          site.map((x) => x - side * Math.floor(x / side)),
        )
    }
    expect(new Set([...sites.values()].map((site) => `${site.map(Math.floor)}`)).size).toBe(side ** n)
    expect(sites.size).toBe(side ** n)
    const copies = gridOf(n, 5, 2)
      .flatMap((way) => [...sites].map(([cell, site]) => ({ cell, site: along(site, way, side) })))
      .filter(({ site }) => site.every((x) => x > -2 && x < side + 2))
    for (const point of pointsIn(n, side, 3000).map((p) => p.map(Math.abs))) {
      const lengths = copies.map(({ site }) =>
        Math.sqrt(site.reduce((sum, x, axis) => sum + (x - point[axis]) ** 2, 0)),
      )
      const nearest = lengths.indexOf(Math.min(...lengths))
      const { distance, second, cell } = tiled(...point)
      expect(cell).toBe(copies[nearest].cell)
      expect(Math.hypot(distance - lengths[nearest], second - Math.min(...lengths.with(nearest, 9)))).toBeLessThan(1e-9)
    }
  })

  test('neither distance changes faster than the point moves, also where the search or the hash changes', () => {
    const step = 2 ** -6
    for (const far of [0, 1e9, 2 ** 31, -(2 ** 31), 2 ** 40]) {
      for (const way of WAYS[n]) {
        const values = walk(
          origin.map(() => far),
          way,
          step,
          2000,
        ).map((p) => noise(...p))
        const jumps = values.slice(1).flatMap((v, k) => [v.distance - values[k].distance, v.second - values[k].second])
        expect(_.max(jumps.map(Math.abs))).toBeLessThan(step * Math.hypot(...way) + 1e-12)
      }
    }
  })

  test('along every axis and diagonal, cells are independent and distances have the law of a jittered grid', () => {
    const around = gridOf(n, 5, 2.5)
    const g = R.thaw(R.seed('model'))
    const model = _.times(4000, () =>
      around.map((corner) => Math.hypot(...corner.map((x) => x + g.float()))).sort((a, b) => a - b),
    )
    for (const way of WAYS[n]) {
      const values = walk(
        origin.map(() => 0.5),
        way,
        5,
        4000,
      ).map((p) => noise(...p))
      const cells = values.map(({ cell }) => cell)
      expect(isUniform(cells), `${way}`).toBe(true)
      expect(isUniform(_.chunk(cells, 2).map(([a, b]) => (1 + a - b) % 1)), `${way}`).toBe(true)
      expect(areAlike(_.map(values, 'distance'), _.map(model, 0)), `${way}`).toBe(true)
      expect(areAlike(_.map(values, 'second'), _.map(model, 1)), `${way}`).toBe(true)
    }
  })

  test('frequency scales the coordinates, and bad options are refused', () => {
    expect(drawn(name, { frequency: 0.25 })(5, 6, 7)).toEqual(noise(1.25, 1.5, 1.75))
    expect(() => S[name]({ frequency: 0 })).toThrow(`${name}: frequency must be a finite number above 0, got 0`)
    expect(() => S[name]({ octaves: 2 })).toThrow(`${name}: a parameter name must be one of frequency, period`)
  })
})
