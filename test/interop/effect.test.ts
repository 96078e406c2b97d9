import { Effect, Random } from 'effect'
import * as Three from 'effect-3'
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { toEffectRandom } from '../../src/interop/adapters/index.js'

const start = R.seed(42)
const floats = R.evaluate(R.array(R.float, 3), start)
const sorted = (items) => [...new Set(items)].sort()

describe('Effect 4', () => {
  const run = (program, from = start) => Effect.provideService(program, Random.Random, toEffectRandom(from))

  it('draws our floats, across asynchronous steps too', async () => {
    const program = Effect.all([Random.next, Effect.delay(Random.next, 1), Random.next])
    expect(await Effect.runPromise(run(program))).toEqual(floats)
  })

  it('advances a generator', () => {
    const generator = R.thaw(start)
    const [expected, after] = R.run(R.int(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER), start)
    expect(Effect.runSync(run(Random.nextInt, generator))).toBe(expected)
    expect(generator.freeze()).toEqual(after)
  })

  it('serves the derived functions', () => {
    expect(sorted(Effect.runSync(run(Effect.replicateEffect(Random.nextIntBetween(1, 3), 99))))).toEqual([1, 2, 3])
    expect(sorted(Effect.runSync(run(Random.shuffle('abc'))))).toEqual(['a', 'b', 'c'])
  })
})

describe('Effect 3', () => {
  const { Effect, Random, Chunk } = Three
  const run = (program) => Effect.runSync(Effect.withRandom(program, toEffectRandom(start, Three)))
  const many = (program) => run(Effect.replicateEffect(program, 99))

  it('draws when an effect runs, and not when it is built', () => {
    expect(run(Effect.replicateEffect(Random.next, 3))).toEqual(floats)
    expect(run(Random.nextRange(10, 20))).toBe(10 + 10 * floats[0])
  })

  it('has the ranges of its own service', () => {
    for (const program of [Random.nextIntBetween(1, 4), Random.nextBoolean]) {
      const own = Effect.runSync(Effect.withRandom(Effect.replicateEffect(program, 99), Random.make(1)))
      expect(sorted(many(program))).toEqual(sorted(own))
    }
    expect(many(Random.nextInt).every((n) => Number.isSafeInteger(n) && n >= 0)).toBe(true)
    expect(sorted(many(Random.choice(['a', 'b'])))).toEqual(['a', 'b'])
  })

  it.each([
    [5, 1],
    [-2, -5],
  ])('gives the values of its own service from %i down to %i', (min, max) => {
    const program = Effect.replicateEffect(Random.nextIntBetween(min, max), 99)
    expect(sorted(run(program))).toEqual(sorted(Effect.runSync(Effect.withRandom(program, Random.make(1)))))
  })

  it('takes a bound that is no safe integer, and then spans the safe ones as its own service does', () => {
    for (const max of [1e18, Infinity]) {
      const values = many(Random.nextIntBetween(0, max))
      expect(values.every((n) => Number.isSafeInteger(n) && n >= 0)).toBe(true)
      expect(Math.max(...values)).toBeGreaterThan(2 ** 52)
    }
  })

  it('shuffles into a Chunk', () => {
    const chunk = run(Random.shuffle('abcdef'))
    expect(Chunk.isChunk(chunk)).toBe(true)
    expect([...chunk]).toEqual(R.evaluate(R.shuffle('abcdef'), start))
  })
})

it('refuses bad arguments', () => {
  expect(() => toEffectRandom(42)).toThrow('toEffectRandom: from must be a RandomState or a MutableGenerator, got 42')
  expect(() => toEffectRandom(start, { Effect, Random })).toThrow('Effect 4 needs none')
  expect(() => toEffectRandom(start, { Random: Three.Random })).toThrow('effect.Effect.sync must be a function')
})
