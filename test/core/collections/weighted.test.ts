import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildAlias, drawAlias } from '../../../src/core/collections/alias.js'
import { normalizeWeights } from '../../../src/core/collections/weights.js'
import * as R from '../../../src/index.js'
import { drawMany, extremeStates } from '../../support/sources.js'
import { expectShare, range, scripted } from '../values/stubs.js'

const pairs = (weights) => weights.map((weight, i) => [i, weight])
const anyWeights = fc
  .array(fc.oneof(fc.nat(3), fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true })), {
    minLength: 1,
    maxLength: 40,
  })
  .filter((weights) => weights.some((weight) => weight > 0))

/** A finite x ≥ 0 in units of 2^-1074. */
function units(x) {
  const [bits] = new BigUint64Array(Float64Array.of(x).buffer)
  const exponent = bits >> 52n
  return exponent === 0n ? bits : (BigInt.asUintN(52, bits) | (1n << 52n)) << (exponent - 1n)
}

/** Expects the table's exact probabilities within 2^-51 of the true ones, and those of zero weights to be 0. */
function expectFaithful(weights, exact = units) {
  const table = buildAlias(normalizeWeights(weights))
  const column = exact(2 ** 32)
  const masses = weights.map(() => 0n)
  for (const i of weights.keys()) {
    const kept = exact(table[2 * i])
    masses[i] += kept
    masses[table[2 * i + 1]] += column - kept
  }
  const whole = column * BigInt(weights.length)
  const sum = weights.reduce((total, weight) => total + exact(weight), 0n)
  const bound = (whole * sum) >> 51n
  const wrong = weights.findIndex((weight, i) => {
    const error = masses[i] * sum - exact(weight) * whole
    return weight === 0 ? masses[i] !== 0n : error > bound || -error > bound
  })
  expect(wrong).toBe(-1)
}

describe('the alias table', () => {
  test('holds the probabilities of any weights', () => {
    fc.assert(
      fc.property(anyWeights, (weights) => expectFaithful(weights)),
      { numRuns: 500 },
    )
    for (const n of [3, 49, 1000]) expectFaithful(new Array(n).fill(0.1))
  })

  test('gathers no rounding error over 100,000 columns', () => {
    const fixedPoint = (x) => BigInt(x * 2 ** 100)
    expectFaithful([1e5, ...new Array(100_000).fill(0.1), 0, 1e4], fixedPoint)
    expectFaithful(drawMany(R.float, 100_000), fixedPoint)
  })

  test('compares further words with a share until they differ', () => {
    // Column 0 keeps 2 × 2^-70 = 2^27 / 2^96.
    const table = buildAlias(normalizeWeights([2 ** -70, 1]))
    const draw = (...words) => drawAlias(scripted([0, ...words]), table)
    expect([draw(0, 0, 2 ** 27 - 1), draw(0, 0, 2 ** 27), draw(0, 1), draw(1)]).toEqual([0, 1, 1, 1])
  })
})

describe('weighted', () => {
  test.each([
    [
      [8, 1, 0, 3],
      [8 / 12, 1 / 12, 0, 3 / 12],
    ],
    [
      [1e308, 1e308, 1e308],
      [1 / 3, 1 / 3, 1 / 3],
    ],
    [
      [5e-324, 1.5e-323],
      [0.25, 0.75],
    ],
  ])('draws %j in proportion', (weights, expected) => {
    const draws = drawMany(R.weighted(new Map(pairs(weights))), 20_000)
    for (const [i, p] of expected.entries()) expectShare(draws, (value) => value === i, p)
  })

  test('draws from a large table in proportion', () => {
    const draws = drawMany(R.weighted(pairs(range(1000))), 20_000)
    expectShare(draws, (value) => value < 500, (499 * 500) / (999 * 1000))
  })

  test.each([
    [[100, 0], 0],
    [[0, 1, 0], 1],
    [[0, 0, 5e-324], 2],
  ])('never draws a zero of %j', (weights, expected) => {
    for (const state of extremeStates) {
      expect(R.evaluate(R.weighted(pairs(weights)), state)).toBe(expected)
      expect(R.evaluate(R.weightedSample(pairs(weights), 1), state)).toEqual([expected])
    }
  })
})

describe('weightedSample', () => {
  test.each([1, 4e307, 5e-324])('gives each ordered pair its probability, with weights in units of %d', (unit) => {
    const weights = [1, 2, 0, 3, 4]
    const draws = drawMany(R.weightedSample(pairs(weights.map((weight) => weight * unit)), 2), 20_000)
    for (const [i, first] of weights.entries()) {
      for (const [j, second] of weights.entries()) {
        expectShare(draws, ([a, b]) => a === i && b === j, i === j ? 0 : (first / 10) * (second / (10 - first)))
      }
    }
  })

  test('keeps the ratio of tiny weights once huge ones are gone', () => {
    const draws = drawMany(R.weightedSample(pairs([1e308, 5e-324, 1e308, 1.5e-323]), 3), 10_000)
    expectShare(draws, (values) => values[2] === 1, 0.25)
  })

  test('can draw every positive weight and no other, and the same again', () => {
    const property = fc.property(anyWeights, fc.nat(extremeStates.length - 1), (weights, which) => {
      const positive = range(weights.length).filter((i) => weights[i] > 0)
      const random = R.weightedSample(pairs(weights), positive.length)
      for (const state of [extremeStates[which], R.seed(which)]) {
        const values = R.evaluate(random, state)
        expect(R.evaluate(random, state)).toEqual(values)
        expect(values.sort((a, b) => a - b)).toEqual(positive)
      }
    })
    fc.assert(property, { numRuns: 500 })
  })

  test('gives the first items on zero words, also after a source has thrown', () => {
    const random = R.weightedSample(pairs(range(1000)), 2)
    expect(() => random.drawFrom(scripted([0, 0]))).toThrow('out of words')
    expect(random.drawFrom(scripted([0, 0, 0, 0]))).toEqual([1, 2])
  })

  test('refuses more than there are positive weights', () => {
    expect(() => R.weightedSample(pairs([1, 0, 1]), 3)).toThrow(
      'weightedSample: k must be a whole number from 0 to 2, got 3',
    )
  })
})

describe.each([
  ['weighted', R.weighted],
  ['weightedSample', R.weightedSample],
])('the pairs of %s', (name, build) => {
  test('are copied and left unchanged', () => {
    const input = pairs([1, 2, 3])
    const random = build(input, 2)
    const expected = drawMany(random, 20)
    expect(input).toEqual(pairs([1, 2, 3]))
    for (const pair of input) pair.fill(9)
    expect(drawMany(random, 20)).toEqual(expected)
  })

  test('are checked', () => {
    for (const weight of [Number.NaN, Infinity, -1]) {
      const message = `${name}: the weight at index 0 must be a finite number of at least 0, got ${weight}`
      expect(() => build(pairs([weight, 1]), 1)).toThrow(new RangeError(message))
    }
    for (const weights of [[], [0, 0]]) expect(() => build(pairs(weights), 0)).toThrow('weights above 0')
    for (const input of [[1, 2], [['a']], [['a', '1']], { a: 1 }]) expect(() => build(input, 1)).toThrow(TypeError)
  })
})
