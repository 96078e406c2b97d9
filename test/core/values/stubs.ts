import { expect } from 'vitest'
import { Source } from '../../../src/core/state/source.js'

/** A `Source` whose words come from `next`, with the real `below`, `int` and `float` on top. */
export const sourceOf = (next) => new Source({ next: () => next() | 0 }, 0, 0, 0, 0)

/** A `Source` that holds just `words`, and counts in `used` how many were read. */
export function scripted(words) {
  const source = sourceOf(() => {
    if (source.used === words.length) throw new Error('out of words')
    return words[source.used++]
  })
  source.used = 0
  return source
}

/** A `Source` whose bounded integers come from `below`, and which has no words. */
export const choosing = (below) => ({ below, int: (min, max) => min + below(max - min + 1) })

/** Runs `random` on every sequence of bounded choices. Maps each outcome, as JSON, to the odds of each path to it. */
export function enumerate(random) {
  const outcomes = new Map()
  const path = []
  do {
    let depth = 0
    const source = choosing((count) => {
      path[depth] ??= { choice: 0, count }
      return path[depth++].choice
    })
    const key = JSON.stringify(random.drawFrom(source))
    if (!outcomes.has(key)) outcomes.set(key, [])
    outcomes.get(key).push(path.reduce((odds, { count }) => odds * count, 1))
    while (path.length > 0 && ++path.at(-1).choice === path.at(-1).count) path.pop()
  } while (path.length > 0)
  return outcomes
}

/** Expects exactly `size` outcomes, each with a probability of exactly 1 / size, and returns them. */
export function expectExactlyUniform(random, size) {
  const outcomes = enumerate(random)
  expect(outcomes.size).toBe(size)
  for (const paths of outcomes.values()) expect(new Set(paths)).toEqual(new Set([paths.length * size]))
  return [...outcomes.keys()].map((key) => JSON.parse(key))
}

/** Expects the share of `values` that pass `test` within 5 standard deviations of `p`: 6e-7 false alarms a call. */
export function expectShare(values, test, p) {
  const n = values.length
  expect(Math.abs(values.filter(test).length - n * p)).toBeLessThanOrEqual(5 * Math.sqrt(n * p * (1 - p)))
}

/** Expects each of the lowest `bits` bits to be set in half of the bigints. */
export function expectFairBits(values, bits) {
  for (let bit = 0n; bit < bits; bit++) expectShare(values, (value) => (value >> bit) & 1n, 0.5)
}

export const range = (n) => Array.from({ length: n }, (_, i) => i)
