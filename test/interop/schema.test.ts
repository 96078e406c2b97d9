import { Arbitrary, FastCheck, Schema } from 'effect-3'
import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { fromArbitrary } from '../../src/interop/fast-check/index.js'
import { errorOf, quietForAll, valuesOf } from '../testing/support.js'

const Order = Schema.Struct({
  id: Schema.UUID,
  count: Schema.Int.pipe(Schema.between(1, 99)),
  extra: Schema.optional(Schema.Unknown),
})
const order = fromArbitrary(Arbitrary.make(Order))

it("draws values that pass a schema, from its library's arbitrary", () => {
  expect(R.evaluate(R.array(order, 300), R.seed(1)).every(Schema.is(Order))).toBe(true)
})

it('shrinks them', () => {
  const error = errorOf(() => quietForAll(order, ({ count }) => count < 40))
  expect(valuesOf(error)[0][0].count).toBe(40)
})

it('draws the doubles of fast-check 3', () => {
  const draws = (min, max) =>
    R.evaluate(R.array(fromArbitrary(FastCheck.double({ min, max, noNaN: true })), 100), R.seed(1))
  expect(new Set(draws(-1 - Number.EPSILON, -1))).toEqual(new Set([-1 - Number.EPSILON, -1]))
  expect(new Set(draws(-2, 3).map((x) => (x < -2 || x > 3 ? 'outside' : Math.sign(x))))).toEqual(new Set([-1, 1]))
})
