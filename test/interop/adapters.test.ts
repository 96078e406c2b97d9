import { en, Faker } from '@faker-js/faker'
import { randomNormal, randomUniform } from 'd3-random'
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { purify } from 'pure-rand/utils/purify'
import { describe, expect, it } from 'vitest'
import { algorithms, pcg32 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import { toFakerRandomizer, toMathRandom, toPureRand } from '../../src/interop/adapters/index.js'
import { secureGenerator } from '../../src/io/entropy/index.js'
import { walk } from '../support/arbitraries.js'

const start = R.seed('adapters')
const times = (n, f) => Array.from({ length: n }, () => f())
const mean = (values) => values.reduce((a, b) => a + b) / values.length
const nextOf = (rng) => () => rng.next()

describe.each([
  ['toMathRandom', toMathRandom, R.float],
  ['toFakerRandomizer', (from) => nextOf(toFakerRandomizer(from)), R.float],
  ['toPureRand', (from) => nextOf(toPureRand(from)), R.int32],
])('%s', (name, adapt, random) => {
  it.each(algorithms)('gives the stream of $name, and advances a generator but no state', (algorithm) => {
    const state = R.seed(1, algorithm)
    const saved = R.encode(state)
    const [values, end] = R.run(R.array(random, 700), state)
    const g = R.thaw(state)
    expect(times(700, adapt(state))).toEqual(values)
    expect(times(700, adapt(g))).toEqual(values)
    expect(R.equals(g.freeze(), end)).toBe(true)
    expect(R.encode(state)).toBe(saved)
  })

  it.each([42, null, undefined, {}, R.float])('refuses what is neither: %#', (from) => {
    expect(() => adapt(from)).toThrow(`${name}: from must be a RandomState or a MutableGenerator`)
  })
})

describe('d3-random', () => {
  it('takes toMathRandom as its source', () => {
    expect(randomUniform.source(toMathRandom(start))(0, 8)()).toBe(8 * R.evaluate(R.float, start))
    const values = times(10_000, randomNormal.source(toMathRandom(start))())
    // Five standard errors each: a false alarm for about one seed in a million.
    expect(Math.abs(mean(values))).toBeLessThan(0.05)
    expect(Math.abs(mean(values.map((x) => x * x)) - 1)).toBeLessThan(0.071)
  })

  it('can draw from a secure generator', () => {
    expect(new Set(times(10, randomUniform.source(toMathRandom(secureGenerator()))())).size).toBe(10)
  })
})

describe('faker', () => {
  const fakerOn = (from) => new Faker({ locale: [en], randomizer: toFakerRandomizer(from) })
  const people = (faker) => times(5, () => faker.person.fullName())

  it('follows the state', () => {
    expect(people(fakerOn(start))).toEqual(people(fakerOn(start)))
    expect(people(fakerOn(start))).not.toEqual(people(fakerOn(R.seed(2))))
  })

  it.each([[42], [2 ** 53 - 1], [[1, 2, 3]]])('restarts at seed(%j) in the same algorithm', (value) => {
    const g = R.thaw(R.seed(0, pcg32))
    const faker = fakerOn(g)
    people(faker)
    faker.seed(value)
    expect(R.equals(g.freeze(), R.seed(value, pcg32))).toBe(true)
    expect(people(faker)).toEqual(people(fakerOn(R.seed(value, pcg32))))
  })

  it('takes arrays of numbers that are no words', () => {
    const faker = fakerOn(start)
    const after = (value) => {
      faker.seed(value)
      return people(faker).join()
    }
    const seeds = [[2 ** 40, 1], [1, 2 ** 40], [0, 1], [-1], [2 ** 32 - 1], [0.5], [0]]
    expect(new Set([...seeds, ...seeds].map(after)).size).toBe(seeds.length)
    expect(() => faker.seed([Number.NaN])).toThrow('seed: each item of value must be a finite number, got NaN')
  })

  it("seeds on a generator of the user's own making", () => {
    const g = R.thaw(start)
    const randomizer = toFakerRandomizer({ float: () => g.float(), freeze: () => g.freeze() })
    randomizer.seed(7)
    expect(randomizer.next()).toBe(R.evaluate(R.float, R.seed(7)))
  })

  it('never makes a secure generator predictable', () => {
    expect(() => fakerOn(secureGenerator()).seed(1)).toThrow('a secure generator cannot be frozen')
  })
})

describe('pure-rand', () => {
  it('draws from its distributions', () => {
    const rng = toPureRand(start)
    const offsets = walk(start, 100)[0].map((word) => (word + 2 ** 31) % 2 ** 32)
    expect(times(100, () => uniformInt(rng, 0, 2 ** 32 - 1))).toEqual(offsets)
    expect(new Set(times(200, () => uniformInt(rng, 1, 6)))).toEqual(new Set([1, 2, 3, 4, 5, 6]))
    expect(new Set(times(200, () => uniformBigInt(rng, -1n, 1n)))).toEqual(new Set([-1n, 0n, 1n]))
    // Five standard errors.
    expect(Math.abs(mean(times(10_000, () => uniformFloat64(rng))) - 0.5)).toBeLessThan(0.0145)
  })

  it('stays in place under purify', () => {
    const g = R.thaw(start)
    const draw = purify(uniformInt)
    const [first, next] = draw(toPureRand(g), 0, 1e9)
    const mutable = toPureRand(start)
    expect([first, draw(next, 0, 1e9)[0]]).toEqual(times(2, () => uniformInt(mutable, 0, 1e9)))
    expect(R.equals(g.freeze(), start)).toBe(true)
  })

  it.each(algorithms)('jumps as $name does', (algorithm) => {
    const g = R.thaw(R.seed(1, algorithm))
    toPureRand(g).jump()
    expect(R.equals(g.freeze(), R.jump(R.seed(1, algorithm)))).toBe(true)
  })

  it('refuses to jump without a jump distance', () => {
    const counter = R.defineAlgorithm({ name: 'counter', stateSize: 1, next: (s) => s[0]++ })
    expect(() => toPureRand(R.seed(1, counter)).jump()).toThrow(/^jump: .* jumpDistance, got "counter"/)
  })

  it('shows a copy of the state words', () => {
    const rng = toPureRand(algorithms[0].referenceSeed([1, 2, 3, 2 ** 32 - 1]))
    rng.getState().fill(0)
    expect(rng.getState()).toEqual([1, 2, 3, -1])
    rng.next()
    expect(rng.getState()).not.toEqual([1, 2, 3, -1])
  })
})
