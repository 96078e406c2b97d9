import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { pcg32 } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import * as L from '../../src/lite/index.js'

const seeds = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.nat(), fc.string({ unit: 'binary' }))
const real = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: 1, max: 1000 }).map((n) => Math.min(n / 10, max)),
  )
const scale = real(1e-300, 1e300)
const probability = fc.oneof(
  fc.double({ min: 0, max: 1, noNaN: true }),
  fc.nat(100).map((n) => n / 100),
  fc.constant(-0),
)
const near = (x) => fc.integer({ min: x - 3, max: x + 3 })
const bound = fc.oneof(fc.maxSafeInteger(), fc.integer(), ...[0, 2 ** 21, 2 ** 31, -(2 ** 31), 2 ** 32].map(near))
const items = fc.oneof(
  fc.array(fc.nat(), { minLength: 1 }),
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.uint8Array({ minLength: 1 }),
  fc.constant(new Set('abc')),
)

/** For each function: its arguments, and the full library's `Random` for them. */
const draws = {
  uint32: [fc.tuple(), () => R.uint32],
  float: [fc.tuple(), () => R.float],
  int: [fc.tuple(bound, bound).map((pair) => pair.sort((a, b) => a - b)), R.int],
  chance: [fc.tuple(probability), R.chance],
  pick: [fc.tuple(items), R.pick],
  shuffle: [fc.tuple(items), R.shuffle],
  normal: [fc.tuple(real(-1e300, 1e300), scale), (mean, sd) => D.normal({ mean, sd })],
  exponential: [fc.tuple(scale), (mean) => D.exponential({ mean })],
  gamma: [fc.tuple(real(1e-300, 1e15), scale), (shape, scale) => D.gamma({ shape, scale })],
  poisson: [fc.tuple(real(-0, 9e15)), (mean) => D.poisson({ mean })],
  binomial: [
    fc.tuple(fc.oneof(fc.nat(200), fc.maxSafeNat(), fc.constant(-0)), probability),
    (n, p) => D.binomial({ n, p }),
  ],
}

const errorOf = (f) => {
  try {
    f()
  } catch (error) {
    return error
  }
}

describe.each(Object.entries(draws))('%s', (name, [args, randomOf]) => {
  test('it gives the values and the saved text of the full library', () => {
    const property = fc.property(seeds, args, (seed, given) => {
      const g = L.seed(seed)
      const values = Array.from({ length: 30 }, () => L[name](g, ...given))
      const [expected, state] = R.run(R.array(randomOf(...given), 30), R.seed(seed))
      expect([values, L.encode(g)]).toEqual([expected, R.encode(state)])
    })
    fc.assert(property, { numRuns: 300 })
  })

  test('it takes and refuses what the full library does, and a refusal draws nothing', () => {
    const [valid] = fc.sample(args, { numRuns: 1, seed: 1 })
    for (const at of valid.keys()) {
      for (const value of [undefined, null, '1', '', {}, [], NaN, Infinity, -1, 0, 1.5, 1e-301, 1e16, 1e301, R.float]) {
        const [g, given] = [L.seed(1), valid.with(at, value)]
        const expected = errorOf(() => randomOf(...given))
        if (expected === undefined) expect(L[name](g, ...given)).toEqual(R.evaluate(randomOf(...given), R.seed(1)))
        else {
          const error = errorOf(() => L[name](g, ...given))
          expect([error?.name, error?.message.split(':')[0], g]).toEqual([expected.name, name, L.seed(1)])
        }
      }
    }
  })

  test('it refuses a state or a generator of the full library, and leaves it alone', () => {
    const [valid] = fc.sample(args, { numRuns: 1, seed: 1 })
    for (const make of [() => R.seed(1), () => R.thaw(R.seed(1)), () => ({})]) {
      const wrong = make()
      expect(() => L[name](wrong, ...(name === 'int' ? [1, 6] : valid))).toThrow(/^g must be from seed/)
      expect(Object.keys(wrong)).toEqual(Object.keys(make()))
    }
  })
})

test('seed and derive give the states of the full library, and derive leaves its generator alone', () => {
  fc.assert(
    fc.property(seeds, fc.array(seeds, { maxLength: 4 }), (seed, keys) => {
      const g = L.seed(seed)
      expect(L.encode(L.derive(g, ...keys))).toBe(R.encode(R.derive(R.seed(seed), ...keys)))
      expect(L.encode(g)).toBe(R.encode(R.seed(seed)))
    }),
    {
      examples: [
        [-0, ['\ud800', -0]],
        ['long'.repeat(1e5), []],
      ],
    },
  )
})

test.each([
  [NaN, RangeError],
  [Infinity, RangeError],
  [undefined, TypeError],
  [1n, TypeError],
  [[1], TypeError],
])('%s is no seed and no key', (value, type) => {
  expect(() => L.seed(value)).toThrow(type)
  expect(() => L.derive(L.seed(1), 'a', value)).toThrow(type)
})

test('a clone, a deep copy and decoded text each go on alone', () => {
  const g = L.seed('copies')
  const copies = [L.clone(g), structuredClone(g), JSON.parse(JSON.stringify(g)), new Proxy({ ...g }, {})]
  copies.push(L.decode(L.encode(g)), L.decode(`\ufeff "${R.encode(R.seed('copies'))}"\r\n`))
  const value = L.float(g)
  expect(copies.map(L.float)).toEqual(copies.map(() => value))
})

test('a frozen generator throws, and does not repeat itself', () => {
  expect(() => L.int(Object.freeze(L.seed(1)), 1, 6)).toThrow(TypeError)
})

test('an iterator that draws does not disturb shuffle', () => {
  const [g, twin] = [L.seed(1), L.seed(1)]
  function* rolls(from) {
    for (let i = 0; i < 5; i++) yield L.uint32(from)
  }
  expect([L.shuffle(g, rolls(g)), g]).toEqual([L.shuffle(twin, [...rolls(twin)]), twin])
})

test('decode refuses truncated, altered, degenerate and foreign text', () => {
  const text = L.encode(L.seed(1))
  const cut = Array.from(text, (_, i) => text.slice(0, i))
  const altered = Array.from(text, (digit, i) => text.slice(0, i) + (digit === 'a' ? 'b' : 'a') + text.slice(i + 1))
  const others = [`${text}.`, L.encode({ a: 0, b: 0, c: 0, d: 0 }), R.encode(R.seed(1, pcg32))]
  for (const wrong of [...cut, ...altered, ...others]) expect(() => L.decode(wrong)).toThrow(RangeError)
  expect(() => L.decode(null)).toThrow(TypeError)
})
