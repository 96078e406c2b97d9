import { expect, test } from 'vitest'
import { algorithms } from '../../../src/algorithms/index.js'
import * as R from '../../../src/index.js'
import { walk } from '../../support/arbitraries.js'

const state = R.seed('combinators')
const [[w0, w1, w2]] = walk(state, 3)
const word = R.uint32

test('parts are drawn in order', () => {
  const both = R.gen(function* () {
    return [yield* word, yield* word]
  })
  const indexed = R.traverse('ab', (item, i) => word.map((w) => [item, i, w]))
  expect(R.evaluate(R.tuple(word, R.of('x'), word), state)).toEqual([w0, 'x', w1])
  expect(R.evaluate(R.struct({ z: word, a: word }), state)).toEqual({ z: w0, a: w1 })
  expect(R.evaluate(R.array(word, 3), state)).toEqual([w0, w1, w2])
  expect(R.evaluate(indexed, state).flat()).toEqual(['a', 0, w0, 'b', 1, w1])
  expect([R.evaluate(both, state), R.evaluate(both, state)].flat()).toEqual([w0, w1, w0, w1])
  expect(R.run(R.tuple(R.tuple(), R.struct({}), R.array(word, 0)), state)).toEqual([[[], {}, []], state])
})

test('struct takes symbols and a field named __proto__', () => {
  const key = Symbol('key')
  const value = R.evaluate(R.struct({ ['__proto__']: R.of({ x: 1 }), [key]: word }), state)
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
  expect(Object.entries(value)).toEqual([['__proto__', { x: 1 }]])
  expect(value[key]).toBe(w0)
})

test('a stream starts again for each loop', () => {
  const words = R.stream(word, state)
  const [a, b] = words
  const [c] = words
  expect([a, b, c]).toEqual([w0, w1, w0])
})

test('a rare filter finds a value, and an impossible one says so', () => {
  const rare = R.int(1, 1e5).filter((n) => n === 7)
  expect(R.evaluate(R.array(rare, 10), state)).toEqual(new Array(10).fill(7))
  const never = word.filter(() => false)
  expect(() => R.run(never, state)).toThrow(/filter: no value passed the test in 10000000 tries/)
})

test.each(algorithms)('callbacks cannot corrupt a $name state', (algorithm) => {
  const start = R.seed(3, algorithm)
  const [expected] = walk(R.seed(3, algorithm), 3000)
  let kept
  const keep = R.fromGenerator((g) => {
    kept = g
    return g.uint32()
  })
  const meddle = word.map((w) => {
    R.run(R.array(word, 700), start)
    kept.fill(new Uint32Array(700), word)
    return w
  })
  const [values, end] = R.run(R.tuple(keep, meddle, word), start)
  const g = R.thaw(start)
  expect([values, g.draw(R.tuple(keep, meddle, word))]).toEqual([expected.slice(0, 3), expected.slice(0, 3)])
  const throwing = R.fromGenerator((lent) => {
    kept = lent
    lent.fill(new Uint32Array(2000), word)
    throw new Error('from the callback')
  })
  expect(() => R.run(throwing, end)).toThrow('from the callback')
  expect(() => g.draw(throwing)).toThrow('from the callback')
  kept.discard(9)
  expect(g.uint32()).toBe(expected[2003])
  expect(walk(end, 2997)[0]).toEqual(expected.slice(3))
})

const forgotten = () => undefined

test.each([
  [() => R.array(word, 1e12), 'array: n must be a whole number from 0 to 33554432, got 1000000000000'],
  [() => R.array(word, -1), /array: n/],
  [() => R.array(5, word), /array: random must be a Random, got 5/],
  [() => R.tuple([word]), /tuple: each argument must be a Random/],
  [() => R.struct({ hp: 3 }), 'struct: field hp must be a Random, got 3'],
  [() => R.struct([word]), /struct: fields/],
  [() => R.oneOf(), /oneOf: the number of arguments/],
  [() => R.traverse([1], forgotten), /traverse: the result of f must be a Random/],
  [() => word.map(3), /map: f must be a function/],
  [() => word.filter(forgotten, 0), /filter: maxTries/],
  [() => R.run(word.flatMap(forgotten), state), /flatMap: the result of f must be a Random, got undefined/],
  [() => R.run(R.lazy(forgotten), state), /lazy: the result/],
  [() => R.run(R.gen(forgotten), state), /gen: the result of program must be a generator/],
  [() => R.run(R.fromStep(forgotten), state), /fromStep: the result of f must be a pair/],
])('a mistake is named (%#)', (call, message) => expect(call).toThrow(message))
