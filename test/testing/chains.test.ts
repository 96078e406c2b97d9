import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { forAll } from '../../src/testing/index.js'

const chain = (start, next) => R.int(0, 60).flatMap((n) => R.iterate(start, next, n))
const onGraph = (edges) => chain(0, (node) => (edges[node].length === 1 ? R.of(edges[node][0]) : R.pick(edges[node])))

/** The shrunk value, or undefined if no case failed. */
function shrunk(random, property, seed) {
  try {
    forAll(random, property, { seed, saved: false, runs: 500 })
  } catch (error) {
    return error.report.failures[0].values[0]
  }
}

const under = (limit) => (values) => values.every((x) => x < limit)
const sometimes = (next) => (rest) => R.optional(next(rest), 0.9)
const pay = (owed) => (owed === 0 ? R.of(undefined) : R.int(1, owed).map((paid) => [paid, owed - paid]))
const sum = (total) => R.int(-3, 3).map((step) => [total + step, total + step])

it.each([
  ['a walk by ones', chain(0, (x) => R.pick([x - 1, x + 1])), under(4), [0, 1, 2, 3, 4]],
  ['a walk by amounts', chain(0, (x) => R.int(-3, 3).map((step) => x + step)), under(7), [0, 1, 4, 7]],
  ['a walk in moving ranges', chain(0, (x) => R.int(x - 3, x + 3)), under(7), [0, 1, 4, 7]],
  ['a chain with a detour', onGraph([[1, 3], [2], [0], [0, 4], [5], [5]]), under(5), [0, 3, 4, 5]],
  ['an unfold that ends by chance', R.unfold(0, sometimes(sum)), under(7), [1, 4, 7]],
  ['an unfold that ends with its budget', R.unfold(100, pay), (paid) => !paid.includes(7), [7, 93]],
])('%s shrinks to the shortest that fails', (_, random, property, expected) => {
  for (let seed = 0; seed < 10; seed++) expect(shrunk(random, property, seed), `seed ${seed}`).toEqual(expected)
})

it('a path through a drawn graph shrinks to one with no cycle', () => {
  const graphs = R.array(R.permutation(8, 2), 8)
  const paths = R.evaluate(R.array(graphs, 40), R.seed(1))
    .map((edges, seed) => shrunk(onGraph(edges), under(7), seed))
    .filter((path) => path !== undefined)
  expect(paths.length).toBeGreaterThan(20)
  expect(paths.filter((path) => new Set(path).size < path.length || path.at(-1) !== 7)).toEqual([])
})

it('a draw after a fork still shrinks', () => {
  expect(shrunk(R.tuple(R.fork, R.int(0, 1000)), ([, n]) => n < 500, 1)[1]).toBe(500)
})
