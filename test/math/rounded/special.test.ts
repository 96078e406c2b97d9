import { describe, expect, test } from 'vitest'
import * as M from '../../../src/math/index.js'
import { slow } from './slow.js'

const { PI } = Math
const INF = Infinity
const AT = [0, -0, INF, -INF]
const HUGE = Number.MAX_VALUE

/** From ECMA-262, 21.3.2: the values at +0, -0, +∞ and -∞, then further pairs of an argument and its value. */
const UNARY = {
  acos: [PI / 2, PI / 2, NaN, NaN, [1, 0], [1.5, NaN], [-1.5, NaN]],
  acosh: [NaN, NaN, INF, NaN, [1, 0], [0.5, NaN], [-2, NaN], [-HUGE, NaN]],
  asin: [0, -0, NaN, NaN, [1.5, NaN], [-1.5, NaN]],
  asinh: [0, -0, INF, -INF],
  atan: [0, -0, PI / 2, -PI / 2],
  atanh: [0, -0, NaN, NaN, [1, INF], [-1, -INF], [1.5, NaN], [-1.5, NaN]],
  cbrt: [0, -0, INF, -INF],
  cos: [1, 1, NaN, NaN],
  cosh: [1, 1, INF, INF, [-HUGE, INF]],
  exp: [1, 1, INF, 0, [HUGE, INF], [-HUGE, 0]],
  expm1: [0, -0, INF, -1, [HUGE, INF], [-HUGE, -1]],
  log: [-INF, -INF, INF, NaN, [1, 0], [-1, NaN]],
  log10: [-INF, -INF, INF, NaN, [1, 0], [-1, NaN]],
  log1p: [0, -0, INF, NaN, [-1, -INF], [-1.5, NaN]],
  log2: [-INF, -INF, INF, NaN, [1, 0], [-1, NaN]],
  sin: [0, -0, NaN, NaN],
  sinh: [0, -0, INF, -INF, [-HUGE, -INF]],
  tan: [0, -0, NaN, NaN],
  tanh: [0, -0, 1, -1, [-HUGE, -1]],
}

test.each(Object.entries(UNARY))('%s has the special cases of the specification', (name, values) => {
  const pairs = [[NaN, NaN], ...values.map((value, i) => (i < AT.length ? [AT[i], value] : value))]
  for (const f of [M[name], slow[name]]) expect(pairs.map(([x]) => [x, f(x)])).toEqual(pairs)
})

// Where an argument is 0, infinite or NaN, the specification fixes these three, so the engine can stand in for it.
test.each(['atan2', 'pow', 'hypot'])('%s has the special cases of the specification', (name) => {
  const special = [...AT, NaN]
  const others = [5e-324, 0.5, 1, 2, 2.5, 3, 2 ** 53 - 1, 2 ** 53, HUGE].flatMap((x) => [x, -x])
  const pairs = special.flatMap((a) => [...special, ...others].map((b) => [a, b]))
  const calls = pairs.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ])
  const table = (f) => calls.map((args) => [...args, f(...args)])
  for (const f of [M[name], slow[name]]) expect(table(f)).toEqual(table(Math[name]))
})

test.each([
  [-8, 1 / 3, NaN],
  [-1, 0.5, NaN],
  [-1, 2 ** 53 - 1, -1],
  [-1, HUGE, 1],
  [1, -HUGE, 1],
  [-0.5, 2001, -0],
  [-2, 2001, -INF],
  [-2, HUGE, INF],
  [0.5, HUGE, 0],
])('pow(%d, %d) is %d', (x, y, expected) => {
  expect(M.pow(x, y)).toBe(expected)
})

test('hypot takes any number of values', () => {
  expect([M.hypot(), M.hypot(-0), M.hypot(-3), M.hypot(1, NaN, -INF), M.hypot(1, 2, NaN)]).toEqual([0, 0, 3, INF, NaN])
  expect(M.hypot(...new Array(10_000).fill(0.1))).toBe(0.1 * 100)
})

describe.each(Object.keys(slow))('%s', (name) => {
  const arity = Math[name].length

  test('converts its arguments as Math does', () => {
    for (const value of ['0.5', ' 2 ', '', 'x', null, undefined, true, [0.25], {}]) {
      const args = new Array(arity).fill(value)
      expect(M[name](...args)).toBe(M[name](...args.map(Number)))
    }
    for (const value of [1n, Symbol()]) expect(() => M[name](value, value)).toThrow(TypeError)
  })

  test('converts each once and in order, even if that calls it again', () => {
    for (const numbers of [
      [0.5, 1.5],
      [NaN, 1],
      [INF, 0],
    ]) {
      const seen = []
      const args = numbers.slice(0, arity)
      const boxes = args.map((x, i) => ({
        valueOf() {
          seen.push(i)
          M[name](0.3, 0.7)
          return x
        },
      }))
      expect(M[name](...boxes)).toBe(M[name](...args))
      expect(seen).toEqual(args.map((_, i) => i))
    }
  })
})

test('every other name of Math but random is the same value', () => {
  const ours = [...Object.keys(slow), 'f16round', 'sumPrecise', 'random']
  const names = Object.getOwnPropertyNames(Math).filter((name) => !ours.includes(name))
  expect(names).toContain('SQRT1_2')
  for (const name of names) expect(M[name], name).toBe(Math[name])
  expect(M).not.toHaveProperty('random')
})

test('f16round keeps each 16-bit float, and rounds what lies between two to the nearest, ties to even', () => {
  const decode = (bits) => (bits < 1024 ? bits * 2 ** -24 : (1024 + (bits & 1023)) * 2 ** ((bits >> 10) - 25))
  const wrong = []
  for (let bits = 0; bits < 0x7c00; bits++) {
    const [low, high] = [decode(bits), bits === 0x7bff ? INF : decode(bits + 1)]
    const tie = (low + decode(bits + 1)) / 2
    const pairs = [
      [low, low],
      [tie * (1 - 2 ** -52), low],
      [tie, bits & 1 ? high : low],
      [tie * (1 + 2 ** -52), high],
    ]
    wrong.push(...pairs.filter(([x, y]) => !Object.is(M.f16round(x), y) || !Object.is(M.f16round(-x), -y)))
  }
  expect(wrong).toEqual([])
  expect([NaN, -INF, '1.337', -5e-324].map(M.f16round)).toEqual([NaN, -INF, 1.3369140625, -0])
})

test.each([
  [[], -0],
  [[-0, -0], -0],
  [[-0, 0], 0],
  [[-1, 1], 0],
  [[1e20, 0.1, -1e20], 0.1],
  [[HUGE, HUGE, -HUGE], HUGE],
  [[-HUGE, -HUGE], -INF],
  [[1, 2 ** -53], 1],
  [[1, 2 ** -53, 5e-324], 1 + 2 ** -52],
  [[INF, -HUGE], INF],
  [[INF, -INF], NaN],
  [[1, NaN], NaN],
])('sumPrecise(%j) is %d', (values, expected) => {
  expect(M.sumPrecise(values.values())).toBe(expected)
})

test('sumPrecise converts nothing', () => {
  expect(() => M.sumPrecise([1, '2'])).toThrow(new TypeError('sumPrecise: each value must be a number, got "2"'))
  expect(() => M.sumPrecise(1)).toThrow(TypeError)
})
