import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { noise2D, noise3D, noise4D } from '../../src/space/index.js'
import { along, areAlike, drawMany, gridOf, likeness, mean, UNRELATED, WAYS } from './statistics.js'

const EDGE = 2 ** 31

describe.each([
  ['noise2D', noise2D, 2, 54 / 256],
  ['noise3D', noise3D, 3, 42 / 256],
  ['noise4D', noise4D, 4, 35 / 256],
])('%s', (name, make, n, unskew) => {
  const draw = (options, seed = name) => R.evaluate(make(options), R.seed(seed))
  const pointsIn = (reach, count, seed) => drawMany(R.array(R.floatBetween(-reach, reach), n), count, seed)
  const valuesAt = (noise, points) => points.map((point) => noise(...point))
  const ways = WAYS[n]
  const cornerAt = (indices) => indices.map((i) => i - unskew * _.sum(indices))

  test('it stays in [-1, 1], comes near both ends, and is symmetric about 0', () => {
    const values = valuesAt(draw(), pointsIn(1e6, 100_000))
    expect(_.max(values)).toSatisfy((x) => x > 0.85 && x <= 1)
    expect(_.min(values)).toSatisfy((x) => x < -0.85 && x >= -1)
    expect(
      areAlike(
        values.slice(0, 50_000),
        values.slice(50_000).map((x) => -x),
      ),
    ).toBe(true)
    expect(_.max(valuesAt(draw({ octaves: 32 }), pointsIn(100, 2000)).map(Math.abs))).toSatisfy(
      (x) => x > 0.4 && x <= 1,
    )
  })

  test('no choice of gradients can pass 1', () => {
    const corners = gridOf(n, 4, 1).map(cornerAt)
    const most = (p) =>
      _.sumBy(corners, (corner) => {
        const d = Math.hypot(...along(p, corner, -1))
        return Math.max(1 - 2 * d * d, 0) ** 3 * d
      })
    const peaks = pointsIn(0.5, 8).map((start) => {
      let best = start
      for (let step = 0.1; step > 1e-4; step *= 0.8) {
        for (const way of ways.filter((w) => _.sumBy(w, Math.abs) === 1))
          best = _.maxBy(
            [-step, 0, step].map((s) => along(best, way, s)),
            most,
          )
      }
      return most(best)
    })
    expect(_.max(peaks) / { 2: 0.2419, 3: 0.2105, 4: 0.1928 }[n]).toSatisfy((x) => x > 0.999 && x < 1)
  })

  test.each([{}, { frequency: 4, octaves: 3 }, { frequency: 1 / 16, octaves: 2 }])(
    'with %j, no power of two is a period',
    (options) => {
      const noise = draw(options)
      const points = pointsIn(5000, 100)
      const here = valuesAt(noise, points)
      expect(
        likeness(
          here,
          valuesAt(
            noise,
            points.map((p) => along(p, ways[0], 1e-3)),
          ),
        ),
      ).toBeGreaterThan(4.5)
      for (let power = 6; power <= 32; power++) {
        const shifted = ways.map((way) =>
          valuesAt(
            noise,
            points.map((p) => along(p, way, 2 ** power)),
          ),
        )
        expect(_.max(shifted.map((there) => likeness(here, there))), `2^${power}`).toBeLessThan(UNRELATED)
        expect(shifted.filter((there) => there.filter((x, i) => Math.abs(x - here[i]) < 1e-3).length > 30)).toEqual([])
      }
    },
  )

  test('nor does it repeat along its own lattice, where indices wrap', () => {
    const noise = draw()
    const points = pointsIn(5000, 2000)
    const here = valuesAt(noise, points)
    for (const length of [3, 256, 2 ** 16, 2 ** 30, 2 ** 31, 2 ** 32, 2 ** 33]) {
      for (const way of ways.map(cornerAt)) {
        const there = valuesAt(
          noise,
          points.map((p) => along(p, way, length)),
        )
        expect(likeness(here, there), `${length} × ${way}`).toBeLessThan(UNRELATED)
      }
    }
  })

  test('two seeds are unrelated, and the far field has the law of the near one', () => {
    const points = pointsIn(1e4, 20_000)
    const here = valuesAt(draw(), points)
    expect(likeness(here, valuesAt(draw({}, 'other'), points))).toBeLessThan(UNRELATED)
    expect(areAlike(here, valuesAt(draw(), pointsIn(EDGE, 20_000, 'far')))).toBe(true)
  })

  /** The largest second difference on a walk of 500 steps, over the square of the step. A jump or a kink blows it up. */
  function bend(noise, centre, way, step) {
    const values = _.range(-250, 250).map((k) => noise(...along(centre, way, k * step)))
    const bends = values.slice(2).map((x, k) => Math.abs(x - 2 * values[k + 1] + values[k]))
    return _.max(bends) / (step * Math.hypot(...way)) ** 2
  }

  test('value and slope are continuous, near 0, near ±2^31, and where an index passes 32 bits', () => {
    const centres = ways.flatMap((way) => [
      way,
      way.map((x) => x * EDGE),
      way.map((x) => -x * EDGE),
      way.map((x) => Math.round((x * 1e9) / _.sumBy(way, Math.abs))),
      cornerAt(way.map((x) => x * EDGE)),
    ])
    // The second derivative grows as the square of each octave's frequency, times its weight.
    for (const [options, limit] of [
      [{}, 60],
      [{ frequency: 2, octaves: 3 }, 60 * 16],
    ]) {
      const noise = draw(options)
      const bends = centres.map((centre, i) => bend(noise, centre, ways[(7 * i) % ways.length], 2 ** -9))
      expect(_.max(bends)).toSatisfy((x) => x > limit / 10 && x < limit)
    }
  })

  test('a small coordinate keeps its digits beside a huge one, across the faces of cells', () => {
    const noise = draw()
    const at = (y) => noise(EDGE - 0.5, y, -EDGE / 3, EDGE / 7)
    // Were corners rounded, each face would be a step of about 1e-7, and a third difference at this spacing is 1e-9.
    const values = _.range(40_000).map((k) => at(k * 2 ** -13))
    const thirds = values.slice(3).map((x, k) => Math.abs(x - 3 * values[k + 2] + 3 * values[k + 1] - values[k]))
    expect(_.max(thirds)).toSatisfy((x) => x > 0 && x < 2e-9)
  })

  test('whole coordinates are as lively as any', () => {
    const points = pointsIn(1000, 5000)
    const power = (values) => mean(values.map((x) => x * x))
    const whole = valuesAt(
      draw(),
      points.map((p) => p.map(Math.round)),
    )
    expect(whole).not.toContain(0)
    expect(power(whole) / power(valuesAt(draw(), points))).toSatisfy((x) => x > 0.5 && x < 2)
    expect(new Set(drawMany(make(), 100).map((noise) => noise(0, 0, 0, 0))).size).toBeGreaterThan(50)
  })

  test('frequency scales the coordinates, and each octave adds an unrelated layer of half the strength', () => {
    const points = pointsIn(1000, 5000)
    const one = valuesAt(draw(), points)
    expect(
      valuesAt(
        draw({ frequency: 0.25 }),
        points.map((p) => p.map((x) => 4 * x)),
      ),
    ).toEqual(one)
    const layer = valuesAt(draw({ octaves: 2 }), points).map((x, i) => 2 * (1.5 * x - one[i]))
    expect(areAlike(layer, one)).toBe(true)
    expect(likeness(layer, valuesAt(draw({ frequency: 2 }), points))).toBeLessThan(UNRELATED)
  })

  test.each([[undefined], [_.times(n, () => 1000)]])(
    'persistence and lacunarity shape the next layer, with the period %j',
    (period) => {
      const points = pointsIn(400, 500)
      const one = valuesAt(draw({ period }), points)
      const layer = (options, at = points, first = one) => {
        const { persistence = 0.5 } = options
        const sums = valuesAt(draw({ ...options, octaves: 2, period }), at)
        return sums.map((x, i) => ((1 + persistence) * x - first[i]) / persistence)
      }
      const gap = (a, b) => _.max(a.map((x, i) => Math.abs(x - b[i])))
      expect(gap(layer({ persistence: 3 }), layer({}))).toBeLessThan(1e-12)
      const stretched = points.map((p) => p.map((x) => 1.5 * x))
      const usual = layer({}, stretched, valuesAt(draw({ period }), stretched))
      // A period has more cells at a higher frequency, so only the points that do not wrap are alike.
      const inTile = (values) => values.filter((_, i) => period === undefined || points[i].every((x) => x > 0))
      expect(gap(inTile(layer({ lacunarity: 3 })), inTile(usual))).toBeLessThan(1e-9)
      expect(valuesAt(draw({ octaves: 5, persistence: 0, period }), points)).toEqual(one)
      const wild = valuesAt(draw({ octaves: 32, persistence: 1000, lacunarity: 1e300, period }), points)
      expect(wild.every((x) => Math.abs(x) <= 1)).toBe(true)
    },
  )

  test('it is pure, NaN for what is not finite, and in range for all else', () => {
    const noise = draw({ frequency: 3, octaves: 4 })
    const before = noise(1, 2, 3, 4)
    for (let axis = 0; axis < n; axis++) {
      const at = (x) => noise(...[1, 2, 3, 4].with(axis, x))
      for (const x of [Number.NaN, Infinity, -Infinity, undefined]) expect(at(x)).toBeNaN()
      for (const x of [5e-324, -1e14, 1e15, 1e200, Number.MAX_VALUE]) expect(Math.abs(at(x))).toBeLessThanOrEqual(1)
    }
    draw({}, 'other')(5, 6, 7, 8)
    expect(noise(1, 2, 3, 4)).toBe(before)
  })

  test('it refuses bad options', () => {
    expect(() => make({ frequency: 0 })).toThrow(`${name}: frequency must be a finite number above 0, got 0`)
    expect(() => make({ octaves: 33 })).toThrow(`${name}: octaves must be a whole number from 1 to 32, got 33`)
    expect(() => make({ persistence: -1 })).toThrow(`${name}: persistence must be a number from 0 to 1000, got -1`)
    expect(() => make({ lacunarity: 0 })).toThrow(`${name}: lacunarity must be a finite number above 0, got 0`)
    expect(() => make({ scale: 2 })).toThrow(`${name}: a parameter name must be one of frequency, octaves`)
  })
})
