import { inspect } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { algorithms, mt19937, pcg32 } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { arbitrary } from '../../src/interop/fast-check/index.js'
import { safe } from '../../src/interop/fp-ts/index.js'
import { walk } from '../support/arbitraries.js'

const state = R.seed(1)
const text = R.encode(state)

test('isState knows states alone', () => {
  expect(algorithms.map((algorithm) => R.isState(R.seed(1, algorithm)))).not.toContain(false)
  const others = [null, undefined, 1, text, R.thaw(state), R.float, { ...state }, structuredClone(state), pcg32]
  expect([...others, { toSource() {} }].filter(R.isState)).toEqual([])
})

describe('reviver', () => {
  test('restores each state and generator at any depth, and nothing else', () => {
    const game = {
      dice: algorithms.map((a) => R.seed(1, a)),
      names: ['sd1.example.com', 'sd1', ` ${text}`],
      n: 1,
      x: null,
    }
    expect(JSON.parse(JSON.stringify(game), R.reviver)).toEqual(game)
    expect(JSON.parse(JSON.stringify(R.thaw(state)), R.reviver)).toEqual(state)
  })

  test.each([
    [text.replace(/.$/, (digit) => (digit === '0' ? '1' : '0')), /altered/],
    [text.replace('sd1', 'sd2'), /version 2/],
    [text.replace('xoshiro', 'other'), /unknown algorithm/],
  ])('refuses %s', (damaged, message) => {
    expect(() => JSON.parse(JSON.stringify([damaged]), R.reviver)).toThrow(message)
  })
})

test('restore takes a generator back, or to another algorithm, and leaves the state as it is', () => {
  const g = R.thaw(state)
  for (const start of [...algorithms.map((algorithm) => R.seed(2, algorithm)), state]) {
    const [words] = walk(start, 1500)
    for (let again = 0; again < 2; again++) {
      g.restore(start)
      expect(g.fill(new Array(1500), R.uint32)).toEqual(words)
    }
  }
  expect(() => g.restore(text)).toThrow(/^restore: .*call decode/)
})

test('console.log shows a state or a generator in one short line', () => {
  expect(inspect({ state }, { breakLength: 200 })).toBe(`{ state: RandomState(${text}) }`)
  expect(inspect(R.thaw(state))).toBe(`MutableGenerator(${text})`)
  expect(inspect(R.seed(1, mt19937))).toMatch(/^RandomState\(sd1\.mt19937\.[\w-]{16}\.{4}[\da-f]{8}\)$/)
})

test.each([
  ['a final newline', (saved) => `${saved}\r\n`],
  ['quotes', (saved) => `"${saved}"\n`],
  ['single quotes', (saved) => `'${saved}'`],
  ['a byte-order mark', (saved) => `\ufeff${saved}`],
  ['wrapped, indented lines', (saved) => saved.replace(/.{10}/g, '$&\r\n  ')],
])('decode reads text with %s', (_, change) => {
  for (const saved of [text, R.encode(R.seed(1, mt19937))]) expect(R.encode(R.decode(change(saved)))).toBe(saved)
})

test("a list given to decode wins over a built-in's name, and equals tells the two apart", () => {
  const namesake = R.defineAlgorithm({ name: 'xoshiro128plusplus', stateSize: 4, next: (s) => s[0]++ })
  const other = R.decode(text, [namesake])
  expect([other.algorithm === namesake, R.encode(other), R.equals(other, state)]).toEqual([true, text, false])
})

test('an algorithm that is defined twice, as after a hot reload, has equal states', () => {
  const define = () => R.defineAlgorithm({ name: 'counter', stateSize: 1, next: (s) => s[0]++ })
  expect(R.equals(R.seed(1, define()), R.seed(1, define()))).toBe(true)
})

test.each([
  [() => R.run(R.float, R.thaw(state)), /generator\.freeze\(\) or generator\.draw/],
  [() => R.run(state, R.float), /Random comes before the state/],
  [() => R.run(R.float, text), /call decode/],
  [() => R.run(R.float, structuredClone(state)), /encode\(state\) and call decode/],
  [() => R.step({ ...R.seed(1, pcg32) }), /encode\(state\) and call decode/],
  [() => R.step(Object.assign(Object.create(R.seed(1, pcg32).constructor.prototype), { cursor: {} })), /call decode/],
  [() => R.array(R.int, 3), /call it/],
  [() => arbitrary(fc.nat()), /Arbitrary/],
  [() => R.shuffle(R.array(R.int(1, 6), 3)), /^shuffle: .*flatMap/],
  [() => R.pick(R.array(R.int(1, 6), 3)), /^pick: .*flatMap/],
  [() => D.frequencies(D.normal()), /^frequencies: .*odds\(random\)/],
])('a mix-up is a TypeError that says what to call (%#)', (call, message) => {
  expect(call).toThrow(message)
  expect(call).toThrow(TypeError)
})

test('safe knows our errors by a mark, and not by their words', () => {
  const failing = () => {
    throw new TypeError('db: connection is null')
  }
  expect(safe(failing)).toThrow('db: connection is null')
  const mine = R.defineAlgorithm({ name: 'my-rng', stateSize: 2, next: (s) => s[0]++ })
  expect(safe(mine.referenceSeed)([1])._tag).toBe('Left')
})
