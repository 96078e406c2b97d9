import { runInNewContext } from 'node:vm'
import { enableMapSet, produce } from 'immer'
import { observable } from 'mobx'
import { proxy } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { mt19937 } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { containers } from '../values/containers.js'

// test/format/vectors.test.ts has the values, and checks them against an implementation in Python.

const { checksum } = R
const mapOf = (object) => new Map(Object.entries(object))

class Point {
  x = 1
  y = 2
}

class Purse {
  #coins = 3
  toJSON() {
    return { coins: this.#coins }
  }
}

test('values that differ have different checksums', () => {
  const state = R.seed(1)
  const values = [
    [0, -0, 0n, '0', '', NaN, 5e-324, null, undefined, false, true, 1, 1n, -1n, '1', 'a', 'a\0', '\ud800', '\ufffd'],
    [[], [[]], [[], []], [[[]]], [undefined], [1, 2], [2, 1], ['ab', 'c'], ['a', 'bc']],
    [
      {},
      { a: undefined },
      { a: 1, b: 2 },
      { a: 2, b: 1 },
      { ab: 1, '': 2 },
      { 0: 1, 1: 2 },
      JSON.parse('{"__proto__":1}'),
    ],
    [
      new Map(),
      mapOf({ a: 1, b: 2 }),
      mapOf({ a: 2, b: 1 }),
      new Set(),
      new Set([[]]),
      new Set([[], []]),
      new Set([1, 2]),
    ],
    [new Date(0), new Date(1), new Date(NaN), new ArrayBuffer(1), new DataView(new ArrayBuffer(1))],
    [
      new Uint8Array(1),
      new Uint8Array(2),
      new Int8Array(1),
      Float32Array.of(0),
      Float32Array.of(-0),
      Float64Array.of(0),
    ],
    [state, R.encode(state), R.discard(state, 1), R.seed(1, mt19937), D.normal(), D.normal({ sd: 2 })],
  ].flat()
  expect(new Set(values.map(checksum)).size).toBe(values.length)
})

test('every bit of a long array counts', () => {
  const words = new Int32Array(2100)
  const sums = new Set([checksum(words)])
  for (let i = 0; i < words.length; i++) {
    words[i] = 1 << i
    sums.add(checksum(words))
    words[i] = 0
  }
  expect(sums.size).toBe(2101)
})

const shared = { x: 1 }
const oddNaNs = new Int32Array([-1, -1]).buffer

test.each([
  ['keys in any order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['entries in any order', mapOf({ a: [1], b: new Set([1, {}]) }), mapOf({ b: new Set([{}, 1]), a: [1] })],
  ['all NaNs', [new Float64Array(oddNaNs)[0], new Float32Array(oddNaNs)], [NaN, Float32Array.of(NaN, NaN)]],
  ['a hole and undefined', new Array(1), [undefined]],
  ['a shared object and its copies', [shared, [shared]], [{ x: 1 }, [{ x: 1 }]]],
  ['an instance and its fields', new Point(), { y: 2, x: 1 }],
  ['an instance and its toJSON', new Set([new Purse()]), new Set([{ coins: 3 }])],
  ['an object with no prototype', Object.assign(Object.create(null), shared), shared],
  ['hidden and symbol keys', Object.defineProperty({ [Symbol()]: 1 }, 'a', { value: 1 }), {}],
  ['a class with a tag', Object.assign(Object.create({ [Symbol.toStringTag]: 'Map' }), shared), shared],
  ['a Buffer and its bytes', Buffer.from([1, 2, 3]).subarray(1), Uint8Array.of(2, 3)],
  ['a generator and its state', R.thaw(R.seed(1, mt19937)), R.seed(1, mt19937)],
  ['one position, however reached', R.run(R.float, R.seed(1, mt19937))[1], R.discard(R.seed(1, mt19937), 2)],
  [
    'a getter that calls checksum',
    [
      1,
      {
        get a() {
          return checksum(2)
        },
      },
    ],
    [1, { a: checksum(2) }],
  ],
])('alike: %s', (_, a, b) => {
  expect(checksum(a)).toBe(checksum(b))
})

test('values of another realm and of another copy of the library', async () => {
  const code =
    '({ a: [1], m: new Map([[1, new Set([2])]]), d: new Date(5), f: Float32Array.of(1), b: new ArrayBuffer(3) })'
  expect(checksum(runInNewContext(code))).toBe(checksum(new Function(`return ${code}`)()))
  vi.resetModules()
  const other = await import('../../src/index.js')
  expect(other.seed).not.toBe(R.seed)
  expect(checksum([other.seed(1), other.thaw(other.seed(2))])).toBe(checksum([R.seed(1), R.seed(2)]))
})

const game = () => ({ units: [new Point(), { hp: 1 }], dice: R.seed(1), slow: R.seed(1, mt19937), damage: D.normal() })
const collections = () => ({
  map: mapOf({ a: { x: 1 } }),
  set: new Set([1]),
  date: new Date(5),
  bytes: Uint8Array.of(1),
})

test.each(Object.entries(containers))('a game in %s', (_, contain) => {
  expect(checksum(contain(game()))).toBe(checksum(game()))
})

test('collections behind proxies', () => {
  const expected = checksum(collections())
  const forwarding = (value) =>
    new Proxy(value, {
      get: (target, key) => (typeof target[key] === 'function' ? target[key].bind(target) : target[key]),
    })
  const forwarded = Object.fromEntries(Object.entries(collections()).map(([key, value]) => [key, forwarding(value)]))
  const valtio = proxy({ ...collections(), map: proxyMap(collections().map), set: proxySet([1]) })
  for (const store of [reactive(collections()), observable(collections()), valtio, forwarded]) {
    expect(checksum(store)).toBe(expected)
  }
  enableMapSet()
  produce(collections(), (draft) => void expect(checksum(draft)).toBe(expected))
  expect(checksum(forwarding(Uint8Array.of(7).buffer))).toBe(checksum(Uint8Array.of(7).buffer))
  // A bare proxy cannot reach the content of these, and must not pass for an empty object.
  for (const value of [new Map(), new Date(0), new ArrayBuffer(1)])
    expect(() => checksum(new Proxy(value, {}))).toThrow(TypeError)
})

test.each([(next) => [next], (next) => ({ next }), (next) => new Set([next])])('deep nesting %#', (wrap) => {
  const nest = (value) => Array.from({ length: 100_000 }).reduce(wrap, value)
  expect(checksum(nest(1))).not.toBe(checksum(nest(2)))
  expect(() => checksum(nest(Symbol()))).toThrow('(99976 more steps)')
})

test('a checksum does not depend on the shapes that were met before', () => {
  const objects = Array.from({ length: 3000 }, (_, i) => ({ [`${i}`.padEnd(200, 'k')]: 1, [`last${i % 50}`]: 2 }))
  const first = objects.map(checksum)
  expect(new Set(first).size).toBe(3000)
  expect(objects.reverse().map(checksum).reverse()).toEqual(first)
})

test.each([
  [() => 1, 'value must be data, got a function'],
  [{ units: [1, { onHit() {} }] }, 'value.units[1].onHit must be data, got a function'],
  [{ 'a b': mapOf({ k: Symbol() }) }, 'value["a b"].get("k") must be data, got a symbol'],
  [new Map([[Math.abs, 1]]), 'value.keys()[0] must be data'],
  [new Set([1, { toJSON: () => [Math.abs] }]), 'value.values()[1].toJSON()[0] must be data'],
  [[R.int(1, 6)], 'value[0] must be data, got a Random'],
  [[new WeakMap()], 'kind WeakMap'],
  [[/a/], 'kind RegExp'],
  [[Object(1)], 'kind Number'],
  [[Promise.resolve()], 'kind Promise'],
  [[Object.assign(new Error('a'), { code: 1 })], 'kind Error'],
])('refusal %# names the path, and leaves nothing behind', (value, message) => {
  const before = checksum([1])
  expect(() => checksum(value)).toThrow(message)
  expect(checksum([1])).toBe(before)
})

test('a cycle of any length, at any depth, is refused at its first repeat', () => {
  for (let lead = 0; lead < 10; lead++) {
    for (let length = 1; length < 10; length++) {
      const nodes = Array.from({ length: lead + length }, () => ({ a: [shared] }))
      for (const [i, node] of nodes.entries()) node.n = nodes[i + 1] ?? nodes[lead]
      expect(() => checksum(nodes[0])).toThrow(
        `got value${'.n'.repeat(lead + length)}, which is value${'.n'.repeat(lead)};`,
      )
    }
  }
  const map = new Map()
  expect(() => checksum(map.set('me', { toJSON: () => map }))).toThrow('got value.get("me").toJSON(), which is value;')
})
