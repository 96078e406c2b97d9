import { afterEach, expect, test, vi } from 'vitest'
import { algorithms, mt19937 } from '../../../src/algorithms/index.js'
import * as R from '../../../src/index.js'
import * as E from '../../../src/io/entropy/index.js'

afterEach(() => {
  vi.unstubAllGlobals()
  delete globalThis[Symbol.for('samedice.defaultGenerator')]
})

/** Replaces Web Crypto with one that writes 1, 2, 3 and so on. */
function stubCounter(): void {
  let count = 0
  vi.stubGlobal('crypto', {
    getRandomValues(array: Uint32Array) {
      for (let i = 0; i < array.length; i++) array[i] = ++count
    },
  })
}

test.each([0, 1, 16_384, 16_385, 40_000])('systemEntropy(%i) fills every word within the Web Crypto limit', (n) => {
  expect(E.systemEntropy(n)).toHaveLength(n)
  stubCounter()
  expect(E.systemEntropy(n).findIndex((word, i) => word !== i + 1)).toBe(-1)
})

test('bad arguments are refused', () => {
  for (const n of [-1, 0.5, Number.NaN, '4', undefined, 2 ** 40]) {
    expect(() => E.systemEntropy(n)).toThrow('systemEntropy: words must be a whole number')
  }
  expect(() => E.systemSeed('mt19937')).toThrow('systemSeed: algorithm must be')
  expect(() => E.seedDefaultGenerator(undefined)).toThrow(TypeError)
  expect(() => E.defaultGenerator(null)).toThrow(TypeError)
})

test.each(algorithms)('systemSeed gives healthy, different states of $name', (algorithm) => {
  const state = E.systemSeed(algorithm)
  expect(R.decode(R.encode(state)).algorithm).toBe(algorithm)
  expect(R.equals(state, E.systemSeed(algorithm))).toBe(false)
})

test('systemSeed takes the whole state from the system, unhashed', () => {
  stubCounter()
  expect([...E.systemSeed().toWords()]).toEqual([1, 2, 3, 4])
  expect([...E.systemSeed(mt19937).toWords().subarray(1)]).toEqual(Array.from({ length: 623 }, (_, i) => i + 6))
})

test('without Web Crypto nothing falls back, and a seeded default generator still works', () => {
  vi.stubGlobal('crypto', undefined)
  expect(() => E.systemEntropy(1)).toThrow('systemEntropy: this runtime has no Web Crypto')
  for (const name of ['systemSeed', 'defaultGenerator', 'secureGenerator']) {
    expect(() => E[name]()).toThrow(`${name}: this runtime has no Web Crypto`)
  }
  expect(E.defaultGenerator(0).uint32()).toBe(R.step(R.seed(0))[0])
})

test('the default generator saves as JSON, and is restored', () => {
  const generator = E.defaultGenerator()
  const saved = R.decode(JSON.parse(JSON.stringify(generator)))
  const word = generator.uint32()
  generator.restore(saved)
  expect(E.defaultGenerator().uint32()).toBe(word)
})

test('the default generator is seeded from the system once, and earlier references follow a new seed', () => {
  stubCounter()
  const early = E.defaultGenerator()
  expect([...E.defaultGenerator().freeze().toWords()]).toEqual([1, 2, 3, 4])
  expect(E.defaultGenerator('test')).toBe(early)
  expect(early.freeze()).toEqual(R.seed('test'))
  expect(E.seedDefaultGenerator(mt19937.referenceSeed(5489))).toBe(early)
  expect(early.uint32()).toBe(3499211612)
})
