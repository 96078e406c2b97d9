import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { whiteNoise } from '../../src/space/index.js'
import { allowance, drawMany, isUniform, WAYS } from './statistics.js'

const noise = R.evaluate(whiteNoise, R.seed('white'))
const COUNT = 20_000

/** Uniform if `a` and `b` are independent and uniform: their digits in base 32, taken in turn. */
const paired = (a, b) => (Math.floor(32 * a) + b) / 32
const difference = (a, b) => (1 + a - b) % 1

describe('whiteNoise', () => {
  test.each([1, 2 ** 16, 2 ** 32])(
    'in steps of %d, every axis and diagonal gives independent uniform values',
    (step) => {
      for (const way of WAYS[4]) {
        const [x, y, z, w] = way.map((sign) => sign * step)
        const values = _.range(-4000, 4000).map((n) => noise(n * x, n * y, n * z, n * w))
        const pairs = _.chunk(values, 2)
        expect(isUniform(values), `${way}`).toBe(true)
        expect(isUniform(pairs.map(([a, b]) => paired(a, b))), `${way}`).toBe(true)
        expect(isUniform(pairs.map(([a, b]) => difference(a, b))), `${way}`).toBe(true)
      }
    },
  )

  test('each bit of a coordinate flips each of the 53 bits of the value half the time', () => {
    const count = 2000
    for (let axis = 0; axis < 4; axis++) {
      for (const bit of [0, 1, 15, 16, 30, 31, 32, 51]) {
        const flips = new Int32Array(53)
        for (let n = 0; n < count; n++) {
          const at = [0, 0, 0, 0].with(axis ^ 1, n)
          const [a, b] = [noise(...at), noise(...at.with(axis, 2 ** bit))]
          for (let k = 0, scale = 2; k < 53; k++, scale *= 2) flips[k] += ((a * scale) ^ (b * scale)) & 1
        }
        // A fifth more than the allowance of one share keeps the false alarm as rare for 53.
        expect(_.max(Array.from(flips, (n) => Math.abs(n / count - 0.5)))).toBeLessThan(1.2 * allowance(count))
      }
    }
  })

  test('along a row, the top 32 bits repeat as often as by chance, and whole values do not', () => {
    // 2^20 words have 128 repeats on average. A hash with one word of state has none.
    for (const valueAt of [(n) => noise(n, 7), (n) => noise(7, n)]) {
      const values = new Float64Array(2 ** 20).map((_, n) => valueAt(n)).sort()
      const repeats = (scale) => values.filter((x, i) => Math.floor(x * scale) === Math.floor(values[i - 1] * scale))
      expect(repeats(2 ** 32).length).toSatisfy((n) => n > 65 && n < 200)
      expect(repeats(2 ** 53).length).toBe(0)
    }
  })

  test('mirror images, swapped coordinates and other seeds are unrelated', () => {
    const other = R.evaluate(whiteNoise, R.seed('other'))
    for (const twin of [(x, y) => noise(y, x), (x, y) => noise(-x, -y), (x, y) => noise(0, 0, x, y), other]) {
      const gaps = _.times(COUNT, (n) => [1 + (n % 100), 101 + Math.floor(n / 100)]).map(([x, y]) =>
        difference(noise(x, y), twin(x, y)),
      )
      expect(isUniform(gaps)).toBe(true)
    }
    expect(isUniform(drawMany(whiteNoise, COUNT).map((f) => f(0, 0)))).toBe(true)
  })

  test('it is pure, and a coordinate that is left out is 0, as is -0', () => {
    const [near, far] = [noise(3), noise(2 ** 53 - 1, 1 - 2 ** 53)]
    R.evaluate(whiteNoise, R.seed(1))(2 ** 40, 5, 6, 7)
    expect([noise(3, 0, 0, 0), noise(3, -0, -0, -0), noise(2 ** 53 - 1, 1 - 2 ** 53, 0)]).toEqual([near, near, far])
    expect(noise()).toBe(noise(0))
  })

  test('it refuses a coordinate that is not a safe integer', () => {
    for (const [axis, name] of [...'xyzw'].entries()) {
      for (const bad of [0.5, Number.NaN, Infinity, 2 ** 53, '1', 1n, null]) {
        expect(() => noise(...[1, 2, 3, 4].with(axis, bad))).toThrow(`whiteNoise: ${name} must be a whole number`)
      }
    }
  })
})
