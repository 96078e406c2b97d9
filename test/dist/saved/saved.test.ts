import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as D from '../../../src/dist/index.js'
import * as R from '../../../src/index.js'
import { families } from '../families.js'
import { examples } from './examples.js'

const draws = (d, count = 200) => R.evaluate(R.array(d, count), R.seed(1))
const samples = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'))
const call = (name, params, rest = {}) => ({ format: 'samedice/distribution', version: 1, name, params, ...rest })

function expectRoundTrip(d) {
  for (const saved of [JSON.stringify(d), d.toJSON(), JSON.parse(JSON.stringify({ inside: [d] })).inside[0]]) {
    const copy = D.fromJSON(saved)
    deepStrictEqual(draws(copy), draws(d))
    deepStrictEqual(copy, d)
  }
}

test.each(Object.entries(examples(D)))('%s comes back equal, with the same draws', (_, d) => expectRoundTrip(d))

test.each(families)('$name comes back with any parameters', ({ make, sampling, accuracy }) => {
  for (const params of [...sampling, ...accuracy]) expectRoundTrip(make(params))
})

test('the examples cover every constructor but those that take a function', () => {
  const names = new Set(Object.values(examples(D)).map((d) => d.name))
  expect(
    Object.keys(D)
      .filter((name) => !names.has(name))
      .sort(),
  ).toEqual(['empiricalFromJSON', 'fromCdf', 'fromJSON', 'fromPmf', 'odds'])
})

test.each(samples)('the sample of $title opens with its draws, and is written again as it is', ({ saved, first }) => {
  const d = D.fromJSON(`\uFEFF \n${JSON.stringify(saved)}\r\n`)
  expect(draws(d, first.length)).toEqual(first)
  expect(d.toJSON()).toEqual(saved)
})

test('infinities and -0 are written as the format says', () => {
  expect(D.truncate(D.normal({ mean: -0 }), { max: 2 }).toJSON()).toEqual(
    call('truncate', { distribution: call('normal', { mean: '-0', sd: 1 }), min: '-Infinity', max: 2 }),
  )
})

describe('saving refuses', () => {
  const kernel = ({ lower, upper }) => D.uniform({ min: lower, max: upper })
  const custom = D.empirical([1, 2, 5], { bins: 2, kernel })
  const cycle = { items: [] }
  cycle.items.push(cycle)

  test('the functions of fromCdf, at any depth', () => {
    const d = D.fromCdf({ cdf: (x) => x, min: 0, max: 1 })
    expect(() => JSON.stringify(d)).toThrow(
      'toJSON: fromCdf.params.cdf must be data that JSON can hold, got a function',
    )
    expect(() => JSON.stringify(D.mixture([[d, 1]]))).toThrow('mixture.params[0][0]: fromCdf.params.cdf')
  })

  test('a custom kernel that could not be passed again', () => {
    expect(() => JSON.stringify(D.byInversion(custom))).toThrow(/byInversion.params.distribution: the kernel/)
    expect(() => D.fromJSON(JSON.stringify(custom))).toThrow('pass the kernel again to empiricalFromJSON')
  })

  test.each([
    [undefined, 'undefined'],
    [{ a: [undefined] }, 'undefined'],
    [5n, 'the bigint 5n'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [[-0], '-0'],
    [() => 1, 'a function'],
    [Symbol('s'), 'Symbol(s)'],
    [{ [Symbol('s')]: 1 }, 'an object with a symbol as a key'],
    [new Map(), 'an instance of Map'],
    [new Date(0), 'an instance of Date'],
    [new (class Sword {})(), 'an instance of Sword'],
    [new Array(2), 'an array with holes'],
    [cycle, 'a cycle'],
  ])('the categorical value %#', (value, what) => {
    const save = () =>
      JSON.stringify(
        D.categorical([
          ['a', 1],
          [value, 1],
        ]),
      )
    expect(save).toThrow('toJSON: categorical.params[1][0]')
    expect(save).toThrow(`got ${what}`)
  })

  test('exactly the nesting that could not be read', () => {
    let d = D.normal()
    for (let i = 0; i < 199; i++) d = D.byInversion(d)
    expectRoundTrip(d)
    expect(() => D.byInversion(d).toJSON()).toThrow('at most 400 deep')
  })
})

test.each([
  ['{"format":', 'the text must be complete, valid JSON'],
  ['null', 'the saved distribution must be an object'],
  [{}, 'saved.format must be'],
  [call('normal', {}, { version: 2 }), 'saved.version must be 1'],
  [call('constructor', {}), 'saved.name must be a distribution that this release can restore, got "constructor"'],
  [call('__proto__', {}), 'saved.name must be'],
  [call('fromCdf', {}), 'saved.name must be'],
  [call('normal', undefined), 'saved.params must be an object or an array'],
  [call('normal', { mean: 5 }), 'saved.params.sd must be present'],
  [call('normal', { mean: null, sd: 1 }), 'in saved.params, normal: mean must be'],
  [call('normal', JSON.parse('{"__proto__":{"sd":2},"mean":0,"sd":1}')), 'got "__proto__"'],
  [call('mixture', [[call('poisson', { mean: -1 }), 1]]), 'in saved.params[0][0].params, poisson: mean must be'],
  [call('mixture', [[call('dirichlet', { alpha: [1] }), 1]]), 'must be a distribution'],
  [call('byInversion', { distribution: { cdfInside: 1, kind: 'discrete' } }), 'must be a distribution'],
  [call('categorical', {}), 'saved.params must be an array'],
  [call('categorical', [['a']]), 'saved.params[0] must be a pair'],
  [
    call(
      'categorical',
      [
        [{}, 1],
        [{}, 1],
      ],
      { repeats: [[1, 1]] },
    ),
    'saved.repeats[0][1] must be',
  ],
  [JSON.stringify(call('mixture', 0)).replace(':0', `:${'['.repeat(1e5)}${']'.repeat(1e5)}`), 'at most 400 deep'],
])('damaged input %# is refused', (input, message) => {
  expect(() => D.fromJSON(input)).toThrow(/^fromJSON: /)
  expect(() => D.fromJSON(input)).toThrow(message)
})

test('a key named __proto__ in a categorical value stays a key', () => {
  const copy = D.fromJSON(JSON.stringify(D.categorical([[JSON.parse('{"__proto__":{"admin":true}}'), 1]])))
  const [[value]] = copy.entries
  expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined])
})
