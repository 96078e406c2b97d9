import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { nextCarry } from '../../src/algorithms/arithmetic/multiply-with-carry.js'
import * as A from '../../src/algorithms/index.js'
import { isHealthy } from '../../src/core/state/algorithm.js'
import { formatState } from '../../src/core/state/format.js'
import * as R from '../../src/index.js'

const filled = (length, word) => new Array(length).fill(word)
const degenerate19937 = [filled(624, 0), [1, ...filled(623, 0)], filled(624, -1)]
const degenerate = {
  xoshiro128plusplus: [[0, 0, 0, 0]],
  mt19937: degenerate19937,
  well19937c: degenerate19937,
  mwc8222: [filled(257, 0), [...filled(256, -1), 809430659], [...filled(256, 7), 809430660], filled(257, -1)],
  jkiss127: [
    [1, 0, 1, 1],
    [1, 1, 0, 0],
    [1, 1, -1, 4294584392],
    [1, 1, 0, 4294584393],
    [1, 1, 1, -1],
  ],
  pcg32: [filled(4, 0), [1, 1, 1, 2]],
  pcg64: [filled(9, 0), [...filled(7, 1), 2, 0], [...filled(8, 1), 2], filled(9, -1)],
  philox4x32: [[...filled(6, 0), 4], filled(7, -1)],
  chacha20: [[...filled(10, 0), 16], filled(11, -1)],
  xoroshiro128plus: [[0, 0, 0, 0]],
  lcg48: [[0x10000, 0], filled(2, -1)],
  alea: [filled(4, 0), [-1, -1, -1, 2091638], [1, 1, 1, 2091639]],
  mulberry32: [],
}

describe.each(A.algorithms)('$name', (algorithm) => {
  const { name, engine } = algorithm

  test('is exported and found by name', () => {
    expect(A).toHaveProperty(name, algorithm)
    expect(A.algorithmByName(name)).toBe(algorithm)
  })

  test('generate gives the same however the count is cut, and leaves a healthy state', () => {
    fc.assert(
      fc.property(fc.integer(), fc.nat(5000), fc.nat(5000), (seed, a, b) => {
        const whole = R.seed(seed, algorithm).toWords()
        const cut = whole.slice()
        const [wholeOut, cutOut] = [new Int32Array(a + b), new Int32Array(a + b)]
        engine.generate(whole, wholeOut, 0, a + b)
        engine.generate(cut, cutOut, 0, a)
        engine.generate(cut, cutOut, a, a + b)
        return `${cut};${cutOut}` === `${whole};${wholeOut}` && isHealthy(engine, cut)
      }),
    )
  })

  test('degenerate states are refused by decode, and repaired to ones that move', () => {
    for (const list of degenerate[name]) {
      const words = Int32Array.from(list)
      expect(() => R.decode(formatState(name, words))).toThrow(`degenerate state of ${name}`)
      engine.repair(words)
      const state = R.decode(formatState(name, words))
      expect(R.equals(R.step(state)[1], state)).toBe(false)
    }
  })

  test('referenceSeed refuses what is not 32-bit words', () => {
    const seeds = [Number.NaN, 0.5, [], [1, 2 ** 32], [1, 2, 3, 0.5], [1, 2, 3, '4'], '1234', 1n, null, {}]
    seeds.push(...(name === 'lcg48' ? [2 ** 53, -(2 ** 53), [1], [1, 2, 3]] : [2 ** 32, -(2 ** 31) - 1]))
    for (const seed of seeds) expect(() => algorithm.referenceSeed(seed)).toThrow(`${name}.referenceSeed: `)
  })
})

test('referenceSeed refuses seeds that give an all-zero state', () => {
  expect(() => A.xoshiro128plusplus.referenceSeed([0, 0, 0, 0])).toThrow('degenerate')
  expect(() => A.xoroshiro128plus.referenceSeed([0, 0, 0, 0])).toThrow('degenerate')
  expect(() => A.well19937c.referenceSeed(filled(624, 0))).toThrow('degenerate')
})

test('the default comes first, and an unknown name lists the known ones', () => {
  expect(A.algorithms[0]).toBe(A.xoshiro128plusplus)
  expect(() => A.algorithmByName('mt')).toThrow(/^algorithmByName: name must be one of .*mt19937.*, got "mt"$/)
  expect(() => A.algorithmByName('constructor')).toThrow(RangeError)
  expect(() => A.algorithmByName(1)).toThrow(TypeError)
})

test('nextCarry agrees with BigInt', () => {
  const word = fc.oneof(fc.integer(), fc.constantFrom(0, -1, 0xffff, -0x10000))
  fc.assert(
    fc.property(word, word, word, (a, b, c) => {
      expect(BigInt(nextCarry(a, b, c) >>> 0)).toBe((BigInt(a >>> 0) * BigInt(b >>> 0) + BigInt(c >>> 0)) >> 32n)
    }),
    { numRuns: 2000 },
  )
})

test('every state of 100,000 Mersenne Twister steps fits in 20 MB', { timeout: 60_000 }, () => {
  const script = `
    const { mt19937 } = await import(${JSON.stringify(new URL('../../src/algorithms/mt19937.ts', import.meta.url))})
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers)
    const before = used()
    const states = [mt19937.referenceSeed(42)]
    for (let i = 0; i < 100000; i++) states.push(mt19937.step(states[i])[1])
    console.log(JSON.stringify([used() - before, states.length]))`
  const flags = ['--expose-gc', '--import', 'tsx', '--input-type=module', '--eval', script]
  const [bytes, count] = JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' }))
  expect(count).toBe(100_001)
  expect(bytes).toBeGreaterThan(1e6)
  expect(bytes).toBeLessThan(20e6)
})
