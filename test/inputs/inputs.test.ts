import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'

const draws = (random, n = 3000) => R.evaluate(R.array(random, n), R.seed('inputs'))
const { MAX_VALUE, MIN_VALUE } = Number

describe('double', () => {
  it('gives every kind of double', () => {
    const values = draws(I.double())
    for (const x of [Number.NaN, Infinity, -Infinity, 0, -0]) expect(values.some((y) => Object.is(x, y))).toBe(true)
    expect(values.some((x) => x > 1e200 && x < Infinity) && values.some((x) => x < 0 && x > -1e-200)).toBe(true)
  })

  const bounds = [
    -Infinity,
    -MAX_VALUE,
    -1e308,
    -1.5,
    -MIN_VALUE,
    -0,
    0,
    MIN_VALUE,
    0.1,
    1,
    1 + 2 ** -52,
    1e308,
    Infinity,
  ]
  it('keeps and reaches any bounds, with -0 below 0', () => {
    for (const [i, min] of bounds.entries()) {
      for (const max of bounds.slice(i)) {
        const values = draws(I.double({ min, max }), 1000)
        expect([Math.min(...values), Math.max(...values)]).toEqual([min, max])
      }
    }
  })

  it('gives NaN as asked', () => {
    expect(draws(I.double({ nan: false })).includes(Number.NaN)).toBe(false)
    expect(draws(I.double({ min: 0, max: 1, nan: true })).includes(Number.NaN)).toBe(true)
  })
})

describe('text', () => {
  it('counts code points, and is well formed', () => {
    const texts = draws(I.text({ min: 2, max: 3 }))
    expect(new Set(texts.map((s) => [...s].length))).toEqual(new Set([2, 3]))
    expect(texts.filter((s) => /\p{Surrogate}/u.test(s))).toEqual([])
    for (const kind of [/[a-z]/, /\n/, /\p{Script=Han}/u, /[^\0-\uffff]/u]) expect(texts.join('')).toMatch(kind)
  })

  it('keeps to its alphabet', () => {
    expect(new Set(draws(I.text({ alphabet: 'z\u{1f600}a' })).join(''))).toEqual(new Set(['a', 'z', '\u{1f600}']))
  })
})

describe('date', () => {
  it.each([
    [-2, 1],
    [86_399_000, 4 * 86_400_000 + 5],
    [-8.64e15, 8.64e15],
  ])('spreads evenly from %i to %i', (min, max) => {
    const times = draws(I.date({ min: new Date(min), max })).map(Number)
    expect(times.filter((time) => !(time >= min && time <= max))).toEqual([])
    // 4.5 standard deviations of the count.
    expect(Math.abs(times.filter((time) => time < min / 2 + max / 2).length - 1500)).toBeLessThan(124)
  })

  it('has years of four digits unless a bound lies beyond them', () => {
    expect(draws(I.date()).filter((d) => !/^\d{4}-/.test(d.toISOString()))).toEqual([])
    expect(draws(I.date({ min: 1e15 })).every((d) => d >= 1e15)).toBe(true)
    expect(draws(I.date({ max: -1e15 })).every((d) => d <= -1e15)).toBe(true)
  })
})

it('dictionary counts its own keys, __proto__ among them', () => {
  for (const value of draws(I.dictionary(R.pick(['__proto__', 1, '1']), R.of({}), { min: 2 }), 20)) {
    expect(Object.keys(value)).toEqual(['1', '__proto__'])
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
  }
})

it.each([0, 1, 3])('json of depth %i survives its text', (maxDepth) => {
  const depthOf = (x) => (typeof x === 'object' && x !== null ? 1 + Math.max(0, ...Object.values(x).map(depthOf)) : 0)
  const values = draws(I.json({ maxDepth }), 1000)
  expect(JSON.parse(JSON.stringify(values))).toStrictEqual(values)
  expect(Math.max(...values.map(depthOf))).toBe(maxDepth)
})

it.each([
  [() => I.double({ min: Number.NaN }), 'double: min must be a number, got NaN'],
  [() => I.double({ min: 0, max: -0 }), '-0 is below 0'],
  [() => I.double({ nan: 1 }), 'double: nan must be a boolean'],
  [() => I.text({ alphabet: '' }), 'text: alphabet must be at least one character'],
  [() => I.text({ alphabet: 'a\ud800' }), 'free of lone surrogates'],
  [() => I.text({ min: 2, max: 1 }), 'text: max must be at least min (2), got 1'],
  [() => I.date({ min: '2020' }), 'date: min must be a Date or a number'],
  [() => I.date({ max: new Date(Number.NaN) }), 'date: max must be a valid Date'],
  [() => I.date({ min: 1, max: 0 }), 'date: max must be at least min'],
  [() => draws(I.dictionary(R.of('a'), R.float, { min: 2 })), 'dictionary: found only 1 of the 2 different keys'],
  [() => draws(I.dictionary(R.of({}), R.float)), 'dictionary: each key must be a string or a number'],
  [() => I.json({ maxDepth: -1 }), 'json: maxDepth must be'],
])('refuses %s', (build, message) => {
  expect(build).toThrow(message)
})
