import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { MAX, scattered } from '../../bench/scattered-problems.js'
import { builderOf, problems } from '../../bench/shrinking-problems.js'
import * as R from '../../src/index.js'
import { explore } from '../../src/interop/fast-check/index.js'
import { errorOf, failing, quietForAll, seeds, valuesOf } from './support.js'

const n = R.int(0, MAX)
const SEEDS = 24

/**
 * Each gives the counterexample of `test(value, assume)`. It says how many further cases look for other errors before
 * it shrinks, and how often it runs the counterexample again at the end.
 */
const testers = {
  check: {
    further: 100,
    repeats: 2,
    end: (random, test, seed) =>
      valuesOf(errorOf(() => quietForAll(random, (value, t) => test(value, t.assume), { seed, runs: 10_000 })))[0][0],
  },
  explore: {
    further: 0,
    repeats: 0,
    end: (random, test, seed) =>
      fc.check(
        fc.property(explore(random), (value) => test(value, fc.pre)),
        { seed, numRuns: 10_000 },
      ).counterexample[0],
  },
}

/** Where a tester ends, and the cases that it ran from the first failure on. */
function shrunk({ end, repeats }, random, { keeps = (_value) => true, holds }, seed) {
  const calls = []
  const value = end(
    random,
    (drawn, assume) => {
      if (calls.length > 0 || (keeps(drawn) && !holds(drawn))) calls.push(JSON.stringify(drawn))
      assume(keeps(drawn))
      return holds(drawn)
    },
    seed,
  )
  return { value, calls: calls.slice(0, calls.length - repeats) }
}

describe.each(Object.entries(testers))('under %s', (_name, tester) => {
  it.each(Object.entries(scattered))('%s: ends within 2,000 calls, none twice, at a failure', (name, make) => {
    let least = 0
    for (const seed of seeds(SEEDS)) {
      const problem = make(R.thaw(R.seed(`test ${seed}`)))
      const { value, calls } = shrunk(tester, R.tuple(...problem.least.map(() => n)), problem, seed)
      expect(calls.length, problem.text).toBeLessThanOrEqual(2000)
      expect(new Set(calls).size, problem.text).toBe(calls.length)
      expect([problem.keeps(value), problem.holds(value)], problem.text).toEqual([true, false])
      if (`${value}` === `${problem.least}`) least++
    }
    // The benchmark reaches the least for about nine seeds in ten, and for half where a threshold hides a remainder.
    expect(least).toBeGreaterThanOrEqual(name === 'a threshold or a remainder' ? SEEDS / 4 : (3 * SEEDS) / 4)
  })

  it('ends within 2,000 calls where failures follow no rule at all', () => {
    for (const seed of seeds(5)) {
      const holds = (xs) => xs.some((x) => x < 1e6) || R.evaluate(R.float, R.seed(xs)) > 0.05
      const { calls } = shrunk(tester, R.array(n, 4), { holds }, seed)
      expect(calls.length).toBeLessThanOrEqual(2000)
      expect(new Set(calls).size).toBe(calls.length)
    }
  })

  it.each([
    ['an alignment', { holds: (x) => x < 1000 || x % 16 === 0 }, 1000, 150],
    ['discards', { keeps: (x) => x % 2 === 1, holds: (x) => x < 900 }, 901, 150],
    ['the last digits', { holds: (x) => x % 1000 < 990 }, 990, 2000],
  ])('is not misled by %s', (_name, problem, least, most) => {
    for (const seed of seeds(20)) {
      const { value, calls } = shrunk(tester, n, problem, seed)
      expect(value).toBe(least)
      expect(calls.length - tester.further).toBeLessThan(most)
    }
  })
})

it.each(Object.entries(problems))('check solves %s of the Shrinking Challenge', (_name, problem) => {
  for (const seed of seeds(4)) {
    expect(problem.isLeast(shrunk(testers.check, problem.input(builderOf(R)), problem, seed).value)).toBe(true)
  }
})

it('runs no case twice where draws rest on earlier ones', () => {
  for (const seed of seeds(20)) {
    const calls = []
    const body = (t) => {
      const items = Array.from({ length: t.draw(R.int(1, 8)) }, () => t.draw(n))
      const place = t.draw(R.int(0, items.length - 1))
      const holds = place === 0 || items[place] < 1000
      if (calls.length > 0 || !holds) calls.push(`${items} ${place}`)
      return holds
    }
    expect(valuesOf(failing(body, { seed }))).toEqual([[2, 0, 1000, 1]])
    expect(new Set(calls).size).toBe(calls.length - testers.check.repeats)
  }
})

it('keeps to the failure that it began with, though a simpler case fails in another way', () => {
  const kinds = Object.values(scattered).slice(0, 4)
  for (const seed of seeds(40)) {
    const g = R.thaw(R.seed(seed))
    const [first, second] = [0, 1].map(() => kinds[g.int(0, 3)](g))
    const thrown = []
    const kindOf = (x) => (!first.holds([x]) ? TypeError : !second.holds([x]) ? RangeError : undefined)
    const body = (t) => {
      const Kind = kindOf(t.draw(n))
      if (Kind !== undefined && thrown.push(Kind)) throw new Kind()
    }
    const { failures } = failing(body, { seed, runs: 10_000 }).report
    expect(new Set(failures.map(({ error }) => error.constructor))).toEqual(new Set(thrown))
    for (const { values, error } of failures) expect(error).toBeInstanceOf(kindOf(values[0]))
  }
})

it('moves a number together with those that it is a bound of', () => {
  const rising = R.int(-MAX, MAX).flatMap((a) => R.int(a, MAX).flatMap((b) => R.int(b, MAX).map((c) => [a, b, c])))
  for (const seed of seeds(20)) {
    expect(shrunk(testers.check, rising, { holds: ([a, b, c]) => a !== b || b === c }, seed).value).toEqual([0, 0, 1])
  }
})
