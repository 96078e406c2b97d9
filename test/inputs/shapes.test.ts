import { isDeepStrictEqual } from 'node:util'
import { describe, expect, expectTypeOf, it } from 'vitest'
import * as R from '../../src/index.js'
import { json, record, text } from '../../src/inputs/index.js'
import { errorOf, quietForAll, seeds, valuesOf } from '../testing/support.js'

const draws = (random, n) => R.evaluate(R.array(random, n), R.seed('shapes'))
const least = (random, property, seed) => valuesOf(errorOf(() => quietForAll(random, property, { seed })))[0][0]
const die = R.int(1, 6)

describe('record', () => {
  it('leaves out each optional key by itself, and keeps the order of the rest', () => {
    const values = draws(record({ a: die, b: die, c: R.of(undefined) }, { optional: ['c', 'a'] }), 100)
    expect(new Set(values.map((value) => Object.keys(value).join('')))).toEqual(new Set(['b', 'ab', 'bc', 'abc']))
  })

  it('is a struct if no key is optional', () => {
    expect(draws(record({ a: die, b: die }), 20)).toStrictEqual(draws(R.struct({ a: die, b: die }), 20))
  })

  it.each([7, Symbol('key'), '__proto__'])('takes the key %s', (key) => {
    const values = draws(record({ [key]: R.of([1]) }, { optional: [key] }), 20)
    expect(new Set(values.map((value) => Object.getOwnPropertyDescriptor(value, key)?.value[0]))).toEqual(
      new Set([1, undefined]),
    )
    expect(values.every((value) => Object.getPrototypeOf(value) === Object.prototype)).toBe(true)
  })

  it.each(seeds(10))('shrinks to the keys that a failure needs, with seed %i', (seed) => {
    const random = record({ a: die, b: die, c: die, d: die }, { optional: ['a', 'b', 'c'] })
    expect(least(random, ({ b = 0 }) => b < 3, seed)).toStrictEqual({ b: 3, d: 1 })
  })

  it('types its optional keys', () => {
    expectTypeOf(record({ a: die, b: text() }, { optional: ['b'] })).toEqualTypeOf<
      R.Random<{ a: number; b?: string }>
    >()
  })

  it.each([
    [() => record([die]), 'fields must be an object of Random values'],
    [() => record({ a: 1 }), 'field a must be a Random, got 1'],
    [() => record({ a: die }, { optional: 'a' }), 'optional must be an array of keys, got "a"'],
    [() => record({ a: die }, { optional: ['b'] }), 'each optional key must be a key of fields, got "b"'],
    [() => record({ a: die }, { required: [] }), 'a parameter name must be one of optional'],
  ])('refuses %s', (build, message) => {
    expect(build).toThrow(`record: ${message}`)
  })
})

describe('text that need not be well formed', () => {
  it('has lone surrogates of both kinds and whole pairs, and keeps its count of code points', () => {
    const texts = draws(text({ min: 30, max: 30, wellFormed: false }), 200)
    expect(new Set(texts.map((text) => [...text].length))).toEqual(new Set([30]))
    for (const kind of [/[\ud800-\udbff]/u, /[\udc00-\udfff]/u, /[\u{10000}-\u{10ffff}]/u])
      expect(texts.join(' ')).toMatch(kind)
  })

  it('keeps to an alphabet of surrogates', () => {
    const texts = draws(text({ min: 2, max: 2, alphabet: '\udc00\ud800', wellFormed: false }), 50)
    expect(new Set(texts)).toEqual(new Set(['\udc00\udc00', '\udc00\ud800', '\ud800\ud800']))
  })

  it.each(seeds(10))('shrinks to one lone surrogate, with seed %i', (seed) => {
    expect(least(text({ wellFormed: false }), (text) => Buffer.from(text).toString() === text, seed)).toBe('\ud800')
  })

  it('refuses anything but a boolean', () => {
    expect(() => text({ wellFormed: 'no' })).toThrow('text: wellFormed must be a boolean, got "no"')
  })
})

describe("a list with unique: 'deep'", () => {
  const pairs = R.tuple(R.int(0, 1), R.int(0, 1))
  /** Whether a list keeps both. */
  const differ = (a, b) =>
    draws(R.list(R.pick([a, b]), { max: 2, unique: 'deep' }), 30).some(({ length }) => length === 2)

  it('has four different pairs, where a Set lets equal ones in', () => {
    const countsOf = (unique) =>
      draws(R.list(pairs, { min: 4, max: 4, unique }), 50).map((list) => new Set(list.map(String)).size)
    expect(new Set(countsOf('deep'))).toEqual(new Set([4]))
    expect(Math.min(...countsOf(true))).toBeLessThan(4)
    expect(() => draws(R.list(pairs, { min: 5, unique: 'deep' }), 1)).toThrow(
      'list: found only 4 of the 5 unique items',
    )
  })

  it("tells values apart as Node's isDeepStrictEqual does", () => {
    class Point {
      x = 1
    }
    const symbol = Symbol('a')
    const make = () => [
      ...[1, '1', 1n, Number.NaN, null, 'null', undefined, true, symbol, Math.abs, Math.max, Object(1), Object(2)],
      ...[[], {}, [[]], [1, 2], [2, 1], ['1,2'], [undefined], { 0: 1 }, { x: 1 }, { x: undefined }, { [symbol]: 1 }],
      ...[new Point(), new Date(0), new Date(1), /a/, /a/i, new Error('a'), new Error('b'), new TypeError('a')],
      ...[{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }, new Set([1, [2]]), new Set([[2], 1]), new Set([['x', 1]])],
      ...[new Map([['x', 1]]), new Map([[1, 'x']]), Uint8Array.of(1, 2), Uint8Array.of(2, 1), Int8Array.of(1, 2)],
      ...[
        Uint8Array.of(1, 2).buffer,
        Uint8Array.of(2, 1).buffer,
        new DataView(new ArrayBuffer(1)),
        new DataView(new ArrayBuffer(2)),
      ],
      ...[new URL('a:b'), new URL('a:c'), R.seed(1), R.seed(2), ...draws(json(), 10)],
    ]
    for (const a of make())
      for (const b of make()) expect([a, b, differ(a, b)]).toEqual([a, b, !isDeepStrictEqual(a, b)])
  })

  it('compares by identity what shows no contents', () => {
    class Secret {
      #value = 1
      value = () => this.#value
    }
    expect(differ(new Secret(), new Secret())).toBe(true)
    expect(differ(Promise.resolve(1), Promise.resolve(1))).toBe(true)
  })

  it('takes cycles, and any depth', () => {
    const ring = (x) => {
      const node = { x, next: null }
      return Object.assign(node, { next: [node] })
    }
    expect([differ(ring(1), ring(1)), differ(ring(1), ring(2))]).toEqual([false, true])
    const chain = R.int(0, 1).map((end) => Array.from({ length: 20_000 }).reduce((next) => ({ next }), end))
    expect(draws(R.list(chain, { min: 2, max: 2, unique: 'deep' }), 1)[0].length).toBe(2)
  })

  it('shrinks to the least different items', () => {
    const found = least(R.list(pairs, { unique: 'deep' }), ({ length }) => length < 2, 1)
    expect(found).toEqual([
      [0, 0],
      [0, 1],
    ])
  })
})
