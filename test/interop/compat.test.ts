import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import { pcg64 } from '../../src/algorithms/pcg64.js'
import * as R from '../../src/index.js'
import * as compat from '../../src/interop/compat/index.js'
import { compatCases } from '../support/compat-cases.js'
import { extremeStates, startingWith } from '../support/sources.js'

const { commonsMath, java, numpy, python } = compat

/** The tables write a bigint as a string and 0, 1, ..., n - 1 as { range: n }. scripts/compat prints the last two. */
const cases = ['vectors', 'jvm', 'python'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`compat/${name}.json`, import.meta.url), 'utf8'), (_, value) => {
    if (typeof value === 'string' && /^-?\d+$/.test(value)) return BigInt(value)
    return value?.range === undefined ? value : Array.from({ length: value.range }, (_, i) => i)
  }),
)

describe.each(cases.map((entry) => [`${entry.module} (${entry.source}), seed ${`${entry.seed}`.slice(0, 40)}`, entry]))(
  '%s',
  (_, { module, seed, calls, words }) => {
    const replay = (draw) => {
      for (const [name, args, results] of calls) {
        const random = compat[module][name](...args)
        const label = `${name}(${`${args}`.slice(0, 60)})`
        const values = results.map(() => draw(random))
        if (name === 'nextGaussianPair') {
          const errors = results.flat().map((expected, i) => Math.abs(values.flat()[i] - expected))
          expect(Math.max(...errors), label).toBeLessThan(1e-14)
        } else expect(name === 'nextBytes' ? values.map((bytes) => [...bytes]) : values, label).toEqual(results)
      }
    }

    it('replays on a mutable generator', () => {
      const generator = R.thaw(compat[module].seed(...seed))
      replay((random) => generator.draw(random))
      if (words) expect([...new Uint32Array(generator.freeze().toWords().buffer)]).toEqual(words)
    })

    it('replays on states, saved and restored on the way', () => {
      // Saving a 624-word state is slow, so those are saved at every twentieth value and the others at each.
      const period = module === 'java' || module === 'numpy' ? 1 : 20
      let drawn = 0
      let state = compat[module].seed(...seed)
      replay((random) => {
        const [value, next] = R.run(random, state)
        state = ++drawn % period === 0 ? R.decode(R.encode(next)) : next
        return value
      })
    })
  },
)

describe('the state of numpy', () => {
  const start = numpy.seed(42)
  const after = (...randoms) => R.run(R.tuple(...randoms), start)[1]
  const states = [start, after(R.uint32), after(R.uint32, numpy.random()), after(R.uint32, numpy.random(), R.uint32)]

  it('is not among the listed algorithms', () => {
    expect(start.algorithm.name).toBe('numpy-pcg64')
    expect(algorithms).not.toContain(start.algorithm)
  })

  it('has the words and the jump of pcg64', () => {
    const key = [1, 2, 3, 4, 5, 6, 7, 8]
    const [ours, plain] = [start.algorithm, pcg64].map((algorithm) => algorithm.referenceSeed(key))
    const words = R.array(R.uint32, 600)
    expect(R.evaluate(words, ours)).toEqual(R.evaluate(words, plain))
    expect(R.evaluate(words, R.jump(ours))).toEqual(R.evaluate(words, R.jump(plain)))
  })

  it.each([0, 1, 2, 3, 256, 513])('skips %i words as steps do, with and without a kept half', (count) => {
    for (const state of states) {
      const [words, stepped] = R.run(R.array(R.int32, count), state)
      expect(R.discard(state, count)).toEqual(stepped)
      const [inPlace, out] = [state.toWords(), new Int32Array(count)]
      state.algorithm.engine.generate(inPlace, out, 0, count)
      expect([[...out], inPlace]).toEqual([words, stepped.toWords()])
    }
  })

  it('tells states apart by their kept half', () => {
    const [early, late] = [after(R.uint32, numpy.random()), after(numpy.random(), R.uint32)]
    expect(R.equals(early, late)).toBe(false)
    expect(early).not.toEqual(late)
    expect(R.decode(R.encode(early))).toEqual(early)
  })

  it('splits and derives into states that can be saved', () => {
    const children = states.flatMap((state) => [...R.split(state), R.derive(state, 1), R.reseed(state, 1)])
    for (const child of children) expect(R.step(R.decode(R.encode(child)))).toEqual(R.step(child))
    expect(new Set(children.map(R.encode)).size).toBe(children.length)
  })
})

it('draws the same 64-bit numpy.integers for numbers as for bigints, rejections included', () => {
  const word = fc.oneof(fc.constantFrom(0, 1, 0x80000000, 0xffffffff), fc.nat(0xffffffff))
  const count = fc.bigInt(2n ** 32n + 1n, 2n ** 53n - 1n)
  const property = fc.property(count, fc.array(word, { maxLength: 6 }), (high, words) => {
    const state = startingWith(words)
    const [value, next] = R.run(numpy.integers(Number(high)), state)
    expect([BigInt(value), next]).toEqual(R.run(numpy.integers(high), state))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

it('reads a Commons Math seed past the int range as a long', () => {
  for (const name of ['mt19937', 'well19937c'] as const) {
    expect(commonsMath.seed(2 ** 31, name)).toEqual(commonsMath.seed(2n ** 31n, name))
    expect(commonsMath.seed(42, name)).not.toEqual(commonsMath.seed(42n, name))
  }
})

it.each(Object.entries(compatCases))('%s ends and is finite on extreme words', (_, random) => {
  for (const state of extremeStates) expect(String(R.evaluate(random, state))).not.toMatch(/NaN|Infinity|undefined/)
})

it.each([java.shuffle, python.shuffle, python.choice, numpy.choice, numpy.permutation, (xs) => python.sample(xs, 3)])(
  'neither changes nor keeps its items (%#)',
  (build) => {
    const items = [1, 2, 3, 4, 5]
    const random = build(items)
    const first = R.evaluate(random, R.seed(1))
    expect(items).toEqual([1, 2, 3, 4, 5])
    items.fill(0)
    expect(R.evaluate(random, R.seed(1))).toEqual(first)
  },
)

it.each([
  ['java.seed', [2n ** 63n], RangeError, 'value'],
  ['java.seed', [2 ** 53], RangeError, 'value'],
  ['java.seed', ['1'], TypeError, 'value'],
  ['java.nextInt', [0], RangeError, 'bound'],
  ['java.nextInt', [undefined], TypeError, 'bound'],
  ['java.nextInt', [2 ** 31], RangeError, 'bound'],
  ['java.nextInt', [3, 3], RangeError, 'bound'],
  ['java.nextLong', [0n], RangeError, 'bound'],
  ['java.nextLong', [0.5, 2], RangeError, 'origin'],
  ['java.nextBytes', [-1], RangeError, 'length'],
  ['java.shuffle', [5], TypeError, 'items'],
  ['commonsMath.seed', [1, 'pcg64'], RangeError, 'algorithm'],
  ['commonsMath.seed', [1], TypeError, 'algorithm'],
  ['commonsMath.seed', [0.5, 'mt19937'], RangeError, 'value'],
  ['commonsMath.seed', [null, 'mt19937'], TypeError, 'value'],
  ['commonsMath.seed', [[], 'mt19937'], RangeError, 'value.length'],
  ['commonsMath.seed', [[2 ** 32], 'well19937c'], RangeError, 'each seed word'],
  ['commonsMath.nextInt', [Number.NaN], RangeError, 'bound'],
  ['commonsMath.nextLong', [2n ** 63n], RangeError, 'bound'],
  ['python.seed', [NaN], RangeError, 'value'],
  ['python.seed', [undefined], TypeError, 'value'],
  ['python.getrandbits', [54], RangeError, 'k'],
  ['python.getrandbits', [-1n], RangeError, 'k'],
  ['python.randint', [2, 1], RangeError, 'b'],
  ['python.randrange', [0], RangeError, 'stop'],
  ['python.randrange', [0, 1, -5], RangeError, 'stop'],
  ['python.randrange', [0, 5, 0], RangeError, 'step'],
  ['python.uniform', [-1e308, 1e308], RangeError, 'b - a'],
  ['python.choice', [[]], RangeError, 'items.length'],
  ['python.sample', [[1], 2], RangeError, 'k'],
  ['numpy.seed', [-1], RangeError, 'value'],
  ['numpy.seed', [[1, -1n]], RangeError, 'each item of value'],
  ['numpy.integers', [0], RangeError, 'high'],
  ['numpy.integers', [0n, 2n ** 63n + 1n], RangeError, 'high'],
  ['numpy.integers', [0, 5, 3], RangeError, 'the number of arguments'],
  ['numpy.random', [5], RangeError, 'the number of arguments'],
  ['numpy.uniform', [0, 1, 5], RangeError, 'the number of arguments'],
  ['numpy.choice', [[1, 2], 5], RangeError, 'the number of arguments'],
  ['java.nextDouble', [1, 10, 2], RangeError, 'the number of arguments'],
  ['java.nextFloat', [1, 10], RangeError, 'the number of arguments'],
  ['java.nextGaussianPair', [170, 10], RangeError, 'the number of arguments'],
  ['commonsMath.nextInt', [1, 6], RangeError, 'the number of arguments'],
  ['commonsMath.nextLong', [1, 6], RangeError, 'the number of arguments'],
  ['commonsMath.nextGaussianPair', [170, 10], RangeError, 'the number of arguments'],
  ['python.sample', [[1, 2], 1, { counts: [9, 1] }], RangeError, 'the number of arguments'],
  ['numpy.uniform', [1, 0], RangeError, 'high'],
  ['numpy.permutation', [1.5], RangeError, 'n'],
])('%s refuses a bad argument (%#)', (fn, args, kind, name) => {
  const [module, method] = fn.split('.')
  const call = () => compat[module][method](...args)
  expect(call).toThrow(kind)
  expect(call).toThrow(`${fn}: ${name} must be `)
})
