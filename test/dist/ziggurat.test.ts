import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { buildLayers, EXPONENTIAL_LAYERS, NORMAL_LAYERS } from '../../src/dist/samplers/ziggurat.js'
import * as R from '../../src/index.js'
import { startingWith } from '../support/sources.js'

// The tail probabilities are from mpmath: 2 ncdf(-x) and exp(-x).
describe.each([
  {
    name: 'normal',
    layers: NORMAL_LAYERS,
    density: (x) => Math.exp((-x * x) / 2),
    inverse: (y) => Math.sqrt(-2 * Math.log(y)),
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
    layers: EXPONENTIAL_LAYERS,
    density: (x) => Math.exp(-x),
    inverse: (y) => -Math.log(y),
    tails: {
      0.03: 0.9704455335485082,
      1: 0.36787944117144233,
      7: 9.118819655545162e-4,
      8: 3.354626279025119e-4,
      10: 4.539992976248485e-5,
    },
  },
])('$name', ({ name, layers, density, inverse, tails }) => {
  test('the top layer has the area of the others', () => {
    const table = new Float64Array(2050)
    buildLayers(table, layers, density, inverse)
    expect(Math.abs((table[1023] * (1 - density(table[1023]))) / layers.area - 1)).toBeLessThan(1e-11)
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
    for (let bit = 0; bit < 32; bit++) values.push(draw(0, 1 << bit))
    for (let bit = 12; bit < 32; bit++) values.push(draw(1 << bit, 0))
    expect(new Set(values).size).toBe(53)
  })
})
