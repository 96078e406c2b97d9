import { expect, it } from 'vitest'
import * as R from '../../../src/index.js'

const start = R.seed(42)
function* upTo(n) {
  for (let i = 0; i < n; i++) yield i
}
async function* later(items) {
  yield* items
}

/** Pearson's statistic for `cells` equally likely keys. */
function chiSquared(keys, cells) {
  const counts = new Map()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  expect(counts.size).toBe(cells)
  const mean = keys.length / cells
  return [...counts.values()].reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0)
}

// Each limit has a false-alarm rate under 1e-4.
it('gives every ordered sample equally often', () => {
  const samples = R.evaluate(R.array(R.reservoir('abcdef', 2), 30_000), start)
  expect(chiSquared(samples.map(String), 30)).toBeLessThan(67)
})

it('favours no part of a long stream', () => {
  const fresh = R.lazy(() => R.reservoir(upTo(2000), 5))
  const tenths = R.evaluate(R.array(fresh, 2000), start).flatMap((items) => items.map((i) => Math.floor(i / 200)))
  expect(chiSquared(tenths, 10)).toBeLessThan(34)
})

it('skips ahead: about 3 k ln(n / k) words, which is 183 for 5 of a million', () => {
  expect(R.distance(start, R.run(R.reservoir(upTo(1e6), 5), start)[1])).toBeLessThan(300)
})

it('gives all the items if there are too few, and none for k = 0', () => {
  expect(R.run(R.reservoir('abc', 2 ** 25), start)).toEqual(R.run(R.shuffle('abc'), start))
  expect(R.run(R.reservoir('abc', 0), start)).toEqual([[], start])
  expect(R.run(R.reservoir(upTo(0), 3), start)).toEqual([[], start])
})

it.each([0, 3, 4, 1000])('gives the same for %i items that are async, and the same state', async (n) => {
  const expected = R.run(R.reservoir(upTo(n), 3), start)
  expect(await R.reservoirAsync(later(upTo(n)), 3, start)).toEqual(expected)
  expect(await R.reservoirAsync([...upTo(n)], 3, start)).toEqual(expected)
})

it('refuses an iterator that an earlier draw used up', async () => {
  const once = R.reservoir(upTo(9), 2)
  R.run(once, start)
  expect(() => R.run(once, start)).toThrow('reservoir: items is an iterator that an earlier draw has used up')
  const rows = later('abc')
  await R.reservoirAsync(rows, 2, start)
  await expect(R.reservoirAsync(rows, 2, start)).rejects.toThrow('has used up')
})

it('passes on an error of the stream', async () => {
  await expect(R.reservoirAsync(later([1, Promise.reject(new Error('lost'))]), 1, start)).rejects.toThrow('lost')
})

it('refuses bad arguments', async () => {
  expect(() => R.reservoir(null, 1)).toThrow('reservoir: items must be an iterable, got null')
  expect(() => R.reservoir(upTo, 1)).toThrow('got a function; call it')
  expect(() => R.reservoir(later([]), 1)).toThrow('use reservoirAsync')
  expect(() => R.reservoir(R.float, 1)).toThrow('use array(random, k)')
  expect(() => R.reservoir([], 1.5)).toThrow('reservoir: k must be a whole number from 0 to 33554432, got 1.5')
  await expect(R.reservoirAsync([], 1, 42)).rejects.toThrow('reservoirAsync: state must be a RandomState')
})
