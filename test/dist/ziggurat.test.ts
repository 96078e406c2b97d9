import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { LAPLACE, LOGISTIC, NORMAL } from '../../src/dist/samplers/curves.js'
import { isCore, pointOf } from '../../src/dist/samplers/ziggurat.js'
import * as R from '../../src/index.js'
import { startingWith } from '../support/sources.js'
import { layersOf } from './layers.js'

// `tails` holds the probability of a size above x, from mpmath: 2 ncdf(-x), exp(-x) and 2 / (1 + exp(x)).
describe.each([
  {
    name: 'normal',
    ziggurat: NORMAL,
    density: (x) => Math.exp((-x * x) / 2),
    tails: {
      0.1: 0.920344325445942,
      1: 0.3173105078629141,
      3: 0.002699796063260189,
      3.7: 2.155994669547765e-4,
      4.2: 2.669149803181266e-5,
    },
  },
  {
    name: 'exponential',
    ziggurat: LAPLACE,
    density: (x) => Math.exp(-x),
    tails: {
      0.03: 0.9704455335485082,
      1: 0.36787944117144233,
      7: 9.118819655545162e-4,
      8: 3.354626279025119e-4,
      10: 4.539992976248485e-5,
    },
  },
  {
    name: 'logistic',
    ziggurat: LOGISTIC,
    density: (x) => 1 / Math.cosh(x / 2) ** 2,
    tails: {
      0.2: 0.9003320053750442,
      2: 0.23840584404423512,
      7: 0.0018221023888012908,
      9: 0.00024678915197246345,
      11: 3.340284369619036e-5,
    },
  },
])('$name', ({ name, ziggurat, density, tails }) => {
  test('the layers have equal areas, end on the curve and close at its peak', () => {
    const { edges, heights } = layersOf(ziggurat)
    for (let i = 0; i < 1024; i++) {
      expect(Math.abs((edges[i] * (heights[i + 1] - heights[i])) / ziggurat.curve.area - 1)).toBeLessThan(1e-11)
      expect(heights[i + 1] / density(edges[i + 1])).toBeCloseTo(1, 13)
    }
  })

  test('the fast test passes only points under the next layer', () => {
    const { edges } = layersOf(ziggurat)
    for (let layer = 0; layer < 1023; layer++) {
      const passing = [-2048, -1024, 0, 1024]
        .flatMap((shift) => [ziggurat.limits[layer] + shift, -ziggurat.limits[layer] + shift])
        .map((word) => word | layer)
        .filter((high) => isCore(ziggurat.limits, high))
      expect(passing).toHaveLength(4)
      const sizes = passing.flatMap((high) => [0, -1].map((low) => Math.abs(pointOf(ziggurat.widths, high, low))))
      expect(Math.max(...sizes)).toBeLessThan(edges[layer + 1])
    }
  })

  test('the top, the wedges and the tail have their share of 8 million draws', () => {
    const values = R.thaw(R.seed(name)).fill(new Float64Array(8e6), D[name]())
    for (const [key, p] of Object.entries(tails)) {
      const edge = Number(key)
      let count = 0
      for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > edge) count++
      // Five standard deviations: a false alarm once in 1.7 million.
      expect(Math.abs(count - 8e6 * p), key).toBeLessThan(5 * Math.sqrt(8e6 * p * (1 - p)))
    }
  })

  test('each of 52 bits changes the value', () => {
    const draw = (high, low) => R.evaluate(D[name](), startingWith([high | 300, low]))
    const values = [draw(0, 0)]
    for (let bit = 1; bit < 32; bit++) values.push(draw(0, 1 << bit))
    for (let bit = 10; bit < 31; bit++) values.push(draw(1 << bit, 0))
    expect(new Set(values).size).toBe(53)
  })
})
