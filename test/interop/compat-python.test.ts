import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import * as compat from '../../src/interop/compat/index.js'
import { sha512 } from '../../src/interop/compat/sha512.js'
import { pythonCases } from '../support/python-cases.js'
import { parseStreams, replay, startOf } from '../support/python-replay.js'
import { extremeStates } from '../support/sources.js'

const { numpy, numpyLegacy, python } = compat
const streams = parseStreams(readFileSync(new URL('compat/python-mixed.json', import.meta.url), 'utf8'))

describe.each(['python', 'numpy', 'numpyLegacy'])('%s gives the values and the refusals of its original', (module) => {
  const own = streams.filter((stream) => stream.module === module)
  const misses = (stream, draw) => replay(stream, draw).filter(({ ulps }) => ulps > 2)

  it('in a table that has every call', () => {
    const names = new Set(own.flatMap(({ calls }) => calls.map(([name]) => name)))
    expect(Object.keys(compat[module]).filter((name) => !names.has(name) && !/^(seed|spawn)$/.test(name))).toEqual([])
  })

  it('on a mutable generator', () => {
    for (const stream of own) {
      const generator = R.thaw(startOf(stream))
      expect(misses(stream, (random) => generator.draw(random))).toEqual([])
    }
  })

  it('on states that are saved after every call', () => {
    for (const stream of own) {
      let state = startOf(stream)
      const draw = (random) => {
        const [value, next] = R.run(random, state)
        state = JSON.parse(JSON.stringify(next), R.reviver)
        return value
      }
      expect(misses(stream, draw)).toEqual([])
    }
  })
})

it('hashes as node:crypto does, at every length over three blocks', () => {
  for (let length = 0; length <= 384; length++) {
    const bytes = R.evaluate(R.bytes(length), R.seed(length))
    const digits = Array.from(sha512(bytes), (word) => (word >>> 0).toString(16).padStart(8, '0'))
    expect(digits.join('')).toBe(createHash('sha512').update(bytes).digest('hex'))
  }
})

it('seeds Python alike from a string, its UTF-8, a view into a buffer, and with version 2', () => {
  const state = python.seed('wörld 🎲')
  expect(python.seed(Buffer.from('> wörld 🎲').subarray(2))).toEqual(state)
  expect(python.seed('wörld 🎲', 2)).toEqual(state)
  expect(python.seed(7, 1)).toEqual(python.seed(7))
})

it('follows the binomial of NumPy 2.5, where 2.4 gives 113', () => {
  // default_rng(253).binomial(200, 0.45, 36)[-1]
  expect(R.evaluate(R.array(numpy.binomial(200, 0.45), 36), numpy.seed(253))[35]).toBe(93)
})

it.each([
  // r = random.Random(1); r.gauss(); r.getrandbits(32 * 1000); r.gauss()
  ['python', python.seed(1), python.gauss(), 1.449445608699771],
  // r = RandomState(1); r.randn(); r.bytes(4 * 1000); r.randn()
  ['numpyLegacy', numpyLegacy.seed(1), numpyLegacy.randn(), -0.6117564136500754],
])('%s keeps its spare through a fill and a discard', (_, start, normal, second) => {
  const generator = R.thaw(start)
  generator.draw(normal)
  generator.fill(new Uint32Array(700), R.uint32)
  const [value, next] = R.run(normal, R.discard(generator.freeze(), 300))
  expect(value).toBe(second)
  expect(next.algorithm.name).toBe('mt19937')
})

it.each(Object.entries(pythonCases))('%s ends and is finite on extreme words', (_, random) => {
  for (const state of extremeStates) expect(String(R.evaluate(random, state))).not.toMatch(/NaN|Infinity|undefined/)
})

it.each([
  (items, p) => python.choices(items, { weights: p, k: 9 }),
  (items, p) => numpy.choice(items, { p, size: 9 }),
  (items, p) => numpyLegacy.choice(items, { p, size: 3, replace: false }),
])('neither changes nor keeps its items and weights (%#)', (build) => {
  const [items, p] = [[...'abc'], [0.2, 0.3, 0.5]]
  const random = build(items, p)
  const first = R.evaluate(random, R.seed(1))
  expect([items, p]).toEqual([[...'abc'], [0.2, 0.3, 0.5]])
  items.reverse()
  p.reverse()
  expect(R.evaluate(random, R.seed(1))).toEqual(first)
})

it.each([
  ['python.seed', ['abc', 1], RangeError, 'the number of arguments'],
  ['python.seed', ['abc', { version: 1 }], RangeError, 'the number of arguments'],
  ['python.seed', ['\ud800'], RangeError, 'value'],
  ['python.seed', [new Uint16Array(2)], TypeError, 'value'],
  ['python.shuffle', [[1, 2], Math.random], RangeError, 'the number of arguments'],
  ['python.gauss', [{ mu: 1 }], TypeError, 'mu'],
  ['python.triangular', [0, 1, Number.NaN], RangeError, 'mode'],
  ['python.choices', ['ab', [1, 2]], TypeError, 'the parameters'],
  ['python.choices', ['ab', 3], RangeError, 'the number of arguments'],
  ['python.choices', ['ab', { cum_weights: [1, 2] }], TypeError, 'a parameter name'],
  ['python.choices', ['ab', { weights: [1e308, 1e308] }], RangeError, 'the sum of weights'],
  ['python.choices', ['ab', { weights: [1, '2'] }], TypeError, 'each item of weights'],
  ['numpy.spawn', [-1, 2], RangeError, 'seed'],
  ['numpy.spawn', [1, 2 ** 17 + 1], RangeError, 'n'],
  ['numpy.normal', [[0, 1]], TypeError, 'loc'],
  ['numpy.normal', [0, -0], RangeError, 'scale'],
  ['numpy.gamma', [], TypeError, 'shape'],
  ['numpy.binomial', [2.5, 0.5], RangeError, 'n'],
  ['numpy.permutation', [[[1, 2]], { axis: 1 }], RangeError, 'the number of arguments'],
  ['numpy.choice', ['ab', { axis: 1 }], TypeError, 'a parameter name'],
  ['numpy.choice', ['ab', { size: 2, replace: false, shuffle: false }], TypeError, 'a parameter name'],
  ['numpy.choice', ['ab', { size: [2, 2] }], TypeError, 'size'],
  ['numpy.choice', ['ab', { replace: 0 }], TypeError, 'replace'],
  ['numpy.choice', ['ab', { p: [1.5, -0.5] }], RangeError, 'each item of p'],
  ['numpy.choice', ['ab', undefined, false], RangeError, 'the number of arguments'],
  ['numpy.choice', [1e12, { size: 2 ** 25, replace: false }], RangeError, 'size'],
  ['numpyLegacy.seed', [-1], RangeError, 'value'],
  ['numpyLegacy.seed', [2 ** 32], RangeError, 'value'],
  ['numpyLegacy.seed', ['1'], TypeError, 'value'],
  ['numpyLegacy.seed', [[]], RangeError, 'value.length'],
  ['numpyLegacy.seed', [[1, 2 ** 32]], RangeError, 'each item of value'],
  ['numpyLegacy.choice', [[[1], [2]]], TypeError, 'each item'],
  ['numpyLegacy.choice', [1e12, { replace: false }], RangeError, 'n'],
])('%s refuses a bad argument (%#)', (fn, args, kind, name) => {
  const [module, method] = fn.split('.')
  const call = () => compat[module][method](...args)
  expect(call).toThrow(kind)
  expect(call).toThrow(`${fn}: ${name} must be `)
})

// random.Random(x).random() in CPython 3.11.
it.each([
  [0.5, 0.2794930785867423],
  [-0.5, 0.6833350889696508],
  [0.1, 0.8062579873336703],
  [1712345678.123456, 0.4000791225677601],
  [-4.336808689942018e-19, 0.13119521545503066],
  [4.336808689942018e-19, 0.13436424411240122],
  [5e-324, 0.4787190331584651],
  [4503599627370495.5, 0.05998687218511112],
  [Infinity, 0.19236379321481523],
  [-Infinity, 0.820833204760975],
])('python.seed(%d) hashes a float as Python does', (value, first) => {
  expect(R.evaluate(python.random(), python.seed(value))).toBe(first)
})

it.each([
  ['python.choices', [[1, 2, 3], { weights: null, k: 4 }], [[1, 2, 3], { k: 4 }]],
  ['python.triangular', [1, 5, null], [1, 5]],
  ['python.randrange', [10, null], [10]],
  ['python.randrange', [10n, null, 1], [10n]],
  ['numpy.choice', [9, { size: null, p: null }], [9]],
  ['numpyLegacy.choice', [9, { size: 3, p: null }], [9, { size: 3 }]],
  ['numpy.integers', [9, null, null], [9]],
  ['numpyLegacy.randint', [9, null], [9]],
  ...['numpy.random'].map((name) => [name, [null], []]),
  ...['numpy.exponential', 'numpy.poisson'].map((name) => [name, [3, null], [3]]),
  ...['uniform', 'integers', 'normal', 'lognormal', 'gamma', 'beta'].map((name) => [
    `numpy.${name}`,
    [2, 9, null],
    [2, 9],
  ]),
  ...['uniform', 'randint', 'normal'].map((name) => [`numpyLegacy.${name}`, [2, 9, null], [2, 9]]),
  ['numpy.binomial', [9, 0.5, null], [9, 0.5]],
])('%s takes null for None', (path, withNone, without) => {
  const [module, name] = path.split('.')
  const draws = (args) => R.evaluate(R.array(compat[module][name](...args), 20), compat[module].seed(1))
  expect(draws(withNone)).toEqual(draws(without))
})

it('refuses null where the original refuses None', () => {
  expect(() => python.randrange(10, null, 2)).toThrow('python.randrange: stop must be')
  expect(() => python.gauss(null)).toThrow('python.gauss: mu must be')
  expect(() => numpy.normal(0, null)).toThrow('numpy.normal: scale must be')
})

it.each([python, numpy, numpyLegacy])('a seed of null comes from the system: %#', ({ seed }) => {
  expect(seed(null).algorithm).toBe(seed(1).algorithm)
  expect(R.equals(seed(null), seed(null))).toBe(false)
})
