import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'

// With the default algorithm these run in loops of their own, which stop at 2048 values and before each slow draw.
const randoms = {
  float: R.float,
  die: R.int(1, 6),
  'a count of 2^21 + 1': R.int(-5, 2 ** 21 - 5),
  'a count that rejects a quarter of the words': R.int(0, 3 * 2 ** 30 - 1),
  'a count of 2^32': R.int(-(2 ** 31), 2 ** 31 - 1),
  'a count above 2^32': R.int(0, 2 ** 40),
  normal: D.normal({ mean: -3, sd: 0.7 }),
  exponential: D.exponential({ rate: 3 }),
}

describe.each([0, 1, 2, 2048, 2049, 2050, 50_000])('at length %d', (length) => {
  test.each(Object.keys(randoms))('fill gives the values and the state of single draws: %s', (name) => {
    const bulk = R.thaw(R.seed(length))
    const single = bulk.clone()
    const values = bulk.fill(new Float64Array(length), randoms[name])
    expect(values.findIndex((value) => !Object.is(value, single.draw(randoms[name])))).toBe(-1)
    expect(R.encode(bulk.freeze())).toBe(R.encode(single.freeze()))
  })
})

// 300,000 items make about ten words that need the exact test for bias.
test.each([2, 3, 2049, 2050, 2051, 300_000])('a shuffle of %d items is the swaps of single draws', (length) => {
  const items = Array.from({ length }, (_, i) => i)
  const [shuffled, after] = R.run(R.shuffle(items), R.seed(length))
  const g = R.thaw(R.seed(length))
  for (let i = 0; i < length - 1; i++) {
    const j = g.int(i, length - 1)
    ;[items[i], items[j]] = [items[j], items[i]]
  }
  expect(shuffled.findIndex((item, i) => item !== items[i])).toBe(-1)
  expect(R.encode(after)).toBe(R.encode(g.freeze()))
})
