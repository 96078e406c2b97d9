import { expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import { drawMany, extremeStates } from '../../support/sources.js'
import { expectFairBits, expectShare, scripted } from './stubs.js'

const ULP = 2 ** -53
const byName = { ...R }

test.each([
  ['uint16', 0, 65535, 0x89ab],
  ['uint32', 0, 2 ** 32 - 1, 0x89abcdef],
  ['int32', 0, -1, 0x89abcdef - 2 ** 32],
  ['uint64', 0n, 2n ** 64n - 1n, 0x89abcdef_fedcba98n],
  ['int64', 0n, -1n, 0x89abcdef_fedcba98n - 2n ** 64n],
  ['boolean', false, true, true],
  ['float32', 0, 1 - 2 ** -24, 0x89abcd / 2 ** 24],
])('%s on zero, one and mixed words', (name, ...expected) => {
  const inputs = [
    [0, 0],
    [-1, -1],
    [0x89abcdef, 0xfedcba98],
  ]
  expect(inputs.map((words) => byName[name].drawFrom(scripted(words)))).toEqual(expected)
})

test.each([
  ['float', 0, 0.5, 1 - ULP],
  ['openFloat', ULP, 0.5 + ULP, 1 - ULP],
  ['signedFloat', ULP - 1, ULP, 1 - ULP],
])('the least, middle and greatest %s', (name, ...expected) => {
  const inputs = [
    [0, 0],
    [2 ** 31, 0],
    [-1, -1],
  ]
  expect(inputs.map((words) => byName[name].drawFrom(scripted(words)))).toEqual(expected)
})

test('signedFloat changes sign when every bit is flipped', () => {
  for (const [a, b] of drawMany(R.tuple(R.int32, R.int32), 500)) {
    expect(R.signedFloat.drawFrom(scripted([a, b]))).toBe(-R.signedFloat.drawFrom(scripted([~a, ~b])))
  }
})

test.each([
  ['uint16', 16, 1],
  ['uint32', 32, 1],
  ['int32', 32, 1],
  ['uint64', 64, 1n],
  ['int64', 64, 1n],
  ['float', 53, 2 ** 53],
  ['float32', 24, 2 ** 24],
])('%s has %d fair bits', (name, bits, scale) => {
  expectFairBits(
    drawMany(
      byName[name].map((value) => BigInt(value * scale)),
      3000,
    ),
    bits,
  )
})

test.each([
  [-3, 7],
  [-1e308, 1e308],
  [-Number.MAX_VALUE, Number.MAX_VALUE],
  [1, 1 + Number.EPSILON],
  [0, Number.MIN_VALUE],
])('floatBetween(%d, %d) stays inside', (min, max) => {
  const random = R.floatBetween(min, max)
  const values = [...drawMany(random, 1000), ...extremeStates.map((state) => R.evaluate(random, state))]
  expect(values.filter((value) => !(value >= min && value < max))).toEqual([])
})

test('floatBetween is uniform, also where the width overflows', () => {
  expectShare(drawMany(R.floatBetween(-3, 7), 5000), (value) => value < 0, 0.3)
  expectShare(drawMany(R.floatBetween(-1e308, 1e308), 5000), (value) => value > 5e307, 0.25)
})

test('floatBetween refuses bad bounds', () => {
  expect(() => R.floatBetween(100, -100)).toThrow('floatBetween: max must be above min (100), got -100')
  for (const max of [0, Number.NaN, Infinity]) expect(() => R.floatBetween(0, max)).toThrow(RangeError)
  expect(() => R.floatBetween('0', 1)).toThrow(TypeError)
})
