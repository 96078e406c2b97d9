import { describe, expect, test } from 'vitest'
import { mt19937, pcg32 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import * as wasm from '../../src/wasm/index.js'
import { walk } from '../support/arbitraries.js'
import { everyAlgorithm } from '../values/subjects.js'

describe.each(everyAlgorithm)('%s', (_, algorithm) => {
  const start = walk(R.seed(1, algorithm), 3)[1]

  test('counts the steps between two states, with a sign', () => {
    for (const n of [0, 1, 2, 15, 16, 17, 255, 256, 257, 624, 65_537]) {
      const later = walk(start, n)[1]
      expect([R.distance(start, later), R.distance(later, start)]).toEqual([n, 0 - n])
    }
  })

  test('looks as far as max, and no further', () => {
    for (const max of [0, 1, 10, 1000]) {
      const [last, past] = [max, max + 1].map((n) => walk(start, n)[1])
      const found = [
        R.distance(start, last, { max }),
        R.distance(start, past, { max }),
        R.distance(past, start, { max }),
      ]
      expect(found).toEqual([max, undefined, undefined])
    }
  })
})

test.each([undefined, pcg32, mt19937])('the default limit is 2^24 (%#)', (algorithm) => {
  const start = R.seed(1, algorithm)
  expect(R.distance(R.discard(start, 2 ** 24), start)).toBe(-(2 ** 24))
  expect(R.distance(start, R.discard(start, 2 ** 24 + 1))).toBe(undefined)
})

test('states of other streams or algorithms have no distance, but those of two implementations do', () => {
  const start = R.seed(1, pcg32)
  const namesake = R.defineAlgorithm({ name: 'pcg32', stateSize: 4, next: (s) => s[0]++ })
  const others = [R.seed(2, pcg32), R.seed(1), R.seed(1, mt19937), R.decode(R.encode(start), [namesake])]
  expect(others.map((other) => R.distance(start, other))).toEqual(others.map(() => undefined))
  expect(R.distance(start, walk(R.seed(1, wasm.pcg32), 9)[1])).toBe(9)
})

test('on a short cycle it takes the shorter way, even if every word is the same', () => {
  const clock = R.defineAlgorithm({
    name: 'clock',
    stateSize: 1,
    next(s) {
      s[0] = (s[0] + 1) % 12
      return 0
    },
  })
  const hours = [1, 5, 6, 7, 11].map((hour) => R.distance(clock.referenceSeed(0), clock.referenceSeed(hour)))
  expect(hours).toEqual([1, 5, 6, -5, -1])
})

test.each([
  [() => R.distance(R.seed(1), R.encode(R.seed(1))), /^distance: b must be a RandomState.*call decode/],
  [() => R.distance(R.seed(1), R.seed(1), { max: -1 }), /^distance: max must be a whole number from 0 to 4294967296/],
  [() => R.distance(R.seed(1), R.seed(1), { limit: 9 }), /limit/],
  [() => R.distance(R.seed(1), R.seed(1), 9), /an object like { max }/],
])('bad arguments are refused (%#)', (call, message) => expect(call).toThrow(message))
