import { expect, test } from 'vitest'
import { chiSquared } from '../../src/dist/continuous/chi-squared.js'
import { gamma } from '../../src/dist/continuous/gamma.js'
import { nakagami } from '../../src/dist/continuous/nakagami.js'
import { NORMAL } from '../../src/dist/samplers/curves.js'
import { gammaC, gammaD, logStandardGamma, marsagliaTsang, standardGamma } from '../../src/dist/samplers/gamma.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'
import { layersOf } from './layers.js'

const draws = (d, n = 50) => R.evaluate(R.array(d, n), R.seed('gamma'))
const repeat = (sampler, shape, n = 50) => {
  const source = R.seed('gamma').toSource()
  return Array.from({ length: n }, () => sampler(source, shape))
}

test('bad parameters are refused by name', () => {
  expect(() => gamma({ shape: -1 })).toThrow('gamma: shape must be a finite number above 0, got -1')
  expect(() => gamma({ shape: 2e15 })).toThrow(RangeError)
  expect(() => gamma({})).toThrow(TypeError)
  expect(() => gamma({ shape: 1, scale: 1, rate: 1 })).toThrow('gamma: give scale or rate, got both')
  expect(() => gamma({ shape: 1, rate: 0 })).toThrow('gamma: rate')
  expect(() => gamma({ shape: 1, theta: 1 })).toThrow('"theta"')
  expect(() => chiSquared({ df: NaN })).toThrow('chiSquared: df')
  expect(() => nakagami({ shape: 1, spread: Infinity })).toThrow('nakagami: spread')
})

test('params keeps the form that was given', () => {
  expect(gamma({ shape: 2 }).params).toEqual({ shape: 2, scale: 1 })
  expect(gamma({ shape: 2, rate: 49 }).params).toEqual({ shape: 2, rate: 49 })
  expect(chiSquared({ df: 3 }).params).toEqual({ df: 3 })
  expect(nakagami({ shape: 2 }).params).toEqual({ shape: 2, spread: 1 })
})

test('the far tail and the end of the support', () => {
  expect(relativeError(chiSquared({ df: 2 }).quantile(1e-20), 2e-20)).toBeLessThan(1e-15)
  expect([0.5, 1, 2].map((shape) => gamma({ shape, rate: 4 }).pdf(0))).toEqual([Infinity, 4, 0])
})

test.each([0.3, 1, 2.5])('every form of the sampler draws the same values at shape %d', (shape) => {
  const values = repeat(standardGamma, shape)
  expect(draws(gamma({ shape }))).toEqual(values)
  expect(draws(chiSquared({ df: 2 * shape }))).toEqual(values.map((x) => 2 * x))
  for (const [i, x] of repeat(logStandardGamma, shape).entries()) expect(x).toBeCloseTo(Math.log(values[i]), 12)
})

test.each([1, 2.5, 40])("the squeeze changes no decision of the paper's full test at shape %d", (shape) => {
  const d = gammaD(shape)
  const c = gammaC(d)
  const { edges } = layersOf(NORMAL)
  const bell = (z) => Math.exp((-z * z) / 2)
  function normal(source, high, low) {
    const layer = high & 1023
    const z = (((high >> 10) * 2 ** 24 + (low >>> 8) + 0.5) / 2 ** 45) * edges[layer]
    if (Math.abs(z) < edges[layer + 1]) return z
    const [floor, ceiling] = [bell(edges[layer]), bell(edges[layer + 1])]
    if (layer > 0) {
      return floor + source.float() * (ceiling - floor) < bell(z) ? z : normal(source, source.next(), source.next())
    }
    for (;;) {
      const excess = -Math.log(source.openFloat()) / edges[1]
      if (-Math.log(source.openFloat()) > excess ** 2 / 2) return Math.sign(z) * (edges[1] + excess)
    }
  }
  function plain(source) {
    for (;;) {
      const high = source.next()
      const low = source.next()
      const z = normal(source, high, low)
      const v = (1 + c * z) ** 3
      if (!(v > 0)) continue
      const accepts = (rest) => Math.log1p(-((low & 255) + rest) / 256) < z ** 2 / 2 + d * (1 - v + Math.log(v))
      // Eight zero bits never settle it, though rounding may say so where z is near 0.
      const isOpen = (low & 255) === 0 || !accepts(0)
      if (!isOpen || (accepts(1) && accepts(source.float()))) return d * v
    }
  }
  const expected = repeat(plain, shape, 200_000)
  const actual = repeat((source) => marsagliaTsang(source, d, c), shape, 200_000)
  expect(actual.findIndex((x, i) => Math.abs(x - expected[i]) > 1e-9)).toBe(-1)
})

test('a tiny shape keeps the values that a large scale lifts out of underflow', () => {
  // P(X < x) is (x / scale)^shape / Γ(1 + shape): 0.2513 here. The bounds are over 5 standard errors away.
  const share = draws(gamma({ shape: 0.001, scale: 1e300 }), 20_000).filter((x) => x < 1e-300).length / 20_000
  expect(Math.abs(share - 0.2513)).toBeLessThan(0.016)
  expect(repeat(logStandardGamma, 1e-300).every(Number.isFinite)).toBe(true)
})

test('a value past the largest double becomes the largest double', () => {
  expect(draws(gamma({ shape: 1e15, scale: 1e300 }), 1)).toEqual([Number.MAX_VALUE])
})
