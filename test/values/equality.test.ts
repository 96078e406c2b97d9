import { isDeepStrictEqual } from 'node:util'
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import { mt19937, pcg32 } from '../../src/algorithms/index.js'
import { walk } from '../support/arbitraries.js'
import { plain } from './copies.js'

const { R, D, everyAlgorithm, randoms } = plain

const passes = (matcher) => (a, b) => {
  try {
    expect(a)[matcher](b)
    return true
  } catch {
    return false
  }
}

const holdsFunction = (name) => /fromCdf|fromPmf|custom kernel|discrete kernel/.test(name)
const isDistribution = ([name, random]) => ('pmf' in random || 'pdf' in random) && !holdsFunction(name)

describe.each([
  ['node:assert', isDeepStrictEqual],
  ["Vitest's toEqual", passes('toEqual')],
  ["Vitest's toStrictEqual", passes('toStrictEqual')],
  ["lodash's isEqual", _.isEqual],
])('%s', (judge, equal) => {
  test.each(everyAlgorithm)('agrees with equals on states of %s, however they were reached', (_name, algorithm) => {
    const start = R.seed(1, algorithm)
    const stepped = walk(start, 700)[1]
    const routes = [
      walk(R.seed(1, algorithm), 700)[1],
      R.discard(start, 700),
      R.run(R.array(R.uint32, 700), start)[1],
      R.decode(R.encode(stepped), [algorithm]),
      _.cloneDeep(stepped),
    ]
    expect(routes.map((state) => equal(state, stepped))).toEqual(routes.map(() => true))
    const others = [start, R.step(stepped)[1], walk(R.seed(2, algorithm), 700)[1]]
    expect(others.map((state) => equal(state, stepped))).toEqual([false, false, false])
  })

  test('tells apart states whose first hundreds of words are the same', () => {
    const [a, b] = [1, 2].map((word) =>
      mt19937.engine.toState(mt19937, R.seed(1, mt19937).toWords().fill(word, 390, 391)),
    )
    expect(walk(a, 300)[0]).toEqual(walk(b, 300)[0])
    expect(equal(a, b)).toBe(false)
  })

  test("tells a user's algorithm from another of its name", () => {
    const named = (step) =>
      R.defineAlgorithm({ name: 'pcg32', stateSize: 4, next: (s) => Math.floor((s[0]++ * step) / 256) })
    const [a, b, c] = [pcg32, named(1), named(3)].map((algorithm) => R.decode(R.encode(R.seed(1, pcg32)), [algorithm]))
    expect([equal(a, b), equal(b, c), R.equals(a, b), R.equals(b, c)]).toEqual([false, false, false, false])
  })

  test('holds for distributions built alike, used or not', () => {
    const used = randoms().filter(isDistribution)
    expect(used.length).toBeGreaterThan(100)
    for (const [i, [name, fresh]] of randoms().filter(isDistribution).entries()) {
      const d = used[i][1]
      const [x] = R.thaw(R.seed(1)).fill(new Array(200), d)
      void [d.mean, d.variance, d.support, d.bins, d.cdf?.(x), d.sf?.(x), d.pmf?.(x), d.quantile?.(0.4)]
      expect(equal(d, fresh), name).toBe(true)
    }
  })

  test('never holds for two values that draw differently', () => {
    const alike = [
      ...['cauchy', 'gumbel', 'laplace', 'levy', 'logistic'].map((name) => D[name]({ location: 0, scale: 1 })),
      ...[R.int(1, 6), R.int(1, 7), R.floatBetween(1, 6), D.uniform({ min: 1, max: 6 }), R.of(1), R.of(2)],
      ...['a', 'b'].flatMap((x) => [D.categorical([[x, 1]]), R.weighted([[x + x, 1]]), R.pick([[x]])]),
      ...[1, 2].flatMap((x) => [D.dirichlet({ alpha: [1, x] }), D.multinomial({ n: 9, weights: [1, x] })]),
      ...[1, 2].flatMap((x) => [D.multivariateNormal({ covariance: [[x]] }), D.frequencies([0, x])]),
    ]
    const drawsOf = (random) => R.evaluate(R.array(random, 20), R.seed(1))
    const all = [...alike.map((random, i) => [`alike ${i}`, random]), ...randoms()]
    const lies = []
    for (const [i, [name, a]] of all.entries()) {
      // Vitest is slow to fail, so it meets only the near pairs, which are the likely ones.
      for (const [other, b] of all.slice(i + 1, judge.startsWith('Vitest') ? i + 10 : undefined)) {
        if (equal(a, b) && !isDeepStrictEqual(drawsOf(a), drawsOf(b))) lies.push(`${name} and ${other}`)
      }
    }
    expect(lies).toEqual([])
  })
})
