import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { algorithmByName, algorithms } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { arbitrary, randomType, states } from '../../src/interop/fast-check/index.js'

/** The counterexample that each of the first seeds ends at. */
function ends<A>(random: R.Random<A>, holds: (value: A) => boolean, seeds = 10): A[] {
  return Array.from({ length: seeds }, (_, seed) => {
    const { counterexample } = fc.check(fc.property(arbitrary(random), holds), { seed, numRuns: 5000 })
    if (counterexample === null) throw new Error(`seed ${seed} found no failure`)
    return counterexample[0]
  })
}

function expectEnd<A>(random: R.Random<A>, holds: (value: A) => boolean, least: A, seeds = 10): void {
  expect(ends(random, holds, seeds)).toEqual(Array(seeds).fill(least))
}

const never = () => false
const list = <A>(item: R.Random<A>, min: number, max: number) => R.int(min, max).flatMap((n) => R.array(item, n))
const allBelow900 = (values: number[]) => values.every((x) => x < 900)
const thousand = R.int(0, 1000)

describe('numbers', () => {
  it('shrinks an integer to the exact boundary', () => {
    expectEnd(R.int(0, 1e6), (x) => x < 1000, 1000, 100)
    expectEnd(R.int(-1e15, 1e15), (x) => x > -1e12, -1e12)
    expectEnd(R.int(-1e6, 1e6), (x) => Math.abs(x) < 77, 77)
    expectEnd(R.uint32, (x) => x < 3e9, 3e9)
    expectEnd(R.int32, (x) => x > -1000, -1000)
    expectEnd(R.uint16, (x) => x < 1000, 1000)
  })

  it.each([
    [-50, 50, 0],
    [5, 50, 5],
    [-50, -5, -5],
  ])('shrinks int and bigInt from %i to %i toward %i', (min, max, least) => {
    expectEnd(R.int(min, max), never, least)
    for (const scale of [1n, 10n ** 30n]) {
      expectEnd(R.bigInt(BigInt(min) * scale, BigInt(max) * scale), never, BigInt(least) * scale)
    }
  })

  it('shrinks a bigint of several words as one number', () => {
    expectEnd(R.bigInt(-(10n ** 30n), 10n ** 30n), (x) => x > -(10n ** 20n), -(10n ** 20n))
    expectEnd(R.int64, (x) => x > -5n, -5n)
    expectEnd(R.uint64, (x) => x < 2n ** 63n + 5n, 2n ** 63n + 5n)
  })

  it('does not take a pick of bigints for a range', () => {
    const values = fc.sample(arbitrary(R.pick([-1n, 70n, 1n])), { seed: 1, numRuns: 100 })
    expect(new Set(values)).toEqual(new Set([-1n, 70n, 1n]))
  })

  it('shrinks a float to few digits', () => {
    expectEnd(R.float, never, 0)
    expectEnd(R.float, (x) => x < 0.3, 0.5)
    expectEnd(R.floatBetween(0, 80), (x) => x < 25 || x > 35, 25)
  })

  it('shrinks distributions toward plain values', () => {
    const normal = D.normal({ mean: 30, sd: 4 })
    for (const x of ends(normal, never)) expect(x).toBeCloseTo(30, 9)
    for (const x of ends(normal, (x) => x > 25)) expect(x).toBeCloseTo(25, 1)
    for (const x of ends(D.exponential({ mean: 1 }), (x) => x < 2)) expect(x).toBeCloseTo(2, 1)
    expectEnd(D.poisson({ mean: 4 }), never, 0)
    expectEnd(D.poisson({ mean: 4 }), (k) => k < 7, 7)
  })

  it('draws with the distribution of the Random', () => {
    const values = fc.sample(arbitrary(R.tuple(D.normal(), R.openFloat, R.int64)), { seed: 1, numRuns: 4000 })
    // Each share has a standard deviation under 0.008.
    const share = (test: (value: [number, number, bigint]) => boolean) => values.filter(test).length / 4000
    expect(share(([x]) => x < -1)).toBeCloseTo(0.1587, 1)
    expect(share(([, u]) => u < 0.25)).toBeCloseTo(0.25, 1)
    expect(share(([, , n]) => n < -(2n ** 62n))).toBeCloseTo(0.25, 1)
  })
})

describe('structure', () => {
  it('deletes elements together with their length', () => {
    expectEnd(list(thousand, 1, 50), allBelow900, [900], 100)
    expectEnd(list(list(thousand, 0, 8), 0, 8), (lists) => allBelow900(lists.flat()), [[900]])
    const text = R.int(0, 30).flatMap((n) => R.string('abcdefgh', n))
    expectEnd(text, (s) => !s.includes('g'), 'g')
  })

  it('deletes from two lists that share a length', () => {
    const pair = R.int(1, 20).flatMap((n) => R.tuple(R.array(thousand, n), R.array(thousand, n)))
    expectEnd(pair, ([a, b]) => a.every((x, i) => x < 500 || b[i] < 700), [[500], [700]])
  })

  it('deletes from loops in gen', () => {
    const counted = R.gen(function* () {
      const values: number[] = []
      for (let n = yield* R.int(0, 20); n > 0; n--) values.push(yield* thousand)
      return values
    })
    const open = R.gen(function* () {
      const values: number[] = []
      while ((yield* R.int(0, 9)) > 0) values.push(yield* thousand)
      return values
    })
    expectEnd(counted, allBelow900, [900])
    expectEnd(open, allBelow900, [900])
  })

  it('replaces a tree by a subtree', () => {
    type Tree = number | Tree[]
    const tree: R.Random<Tree> = R.lazy(() => R.oneOf(thousand, thousand, list(tree, 0, 4)))
    const holds = (t: Tree): boolean => (typeof t === 'number' ? t < 900 : t.every(holds))
    expectEnd(tree, holds, 900, 40)
  })

  it('keeps a sum, a difference or an equality', () => {
    const pair = R.tuple(thousand, thousand)
    expectEnd(pair, ([x, y]) => x + y < 1200, [200, 1000])
    expectEnd(pair, ([x, y]) => x < 10 || y - x < 3 || y - x > 9, [10, 13])
    expectEnd(list(R.int(0, 50), 0, 20), (values) => new Set(values).size === values.length, [0, 0])
  })

  it('merges lists', () => {
    expectEnd(list(list(thousand, 0, 6), 0, 6), (lists) => lists.flat().length < 5, [[0, 0, 0, 0, 0]])
  })

  it('records a deep recursion without using the stack', () => {
    const count = (n: number): R.Random<number> => (n === 0 ? R.int(0, 9) : R.lazy(() => count(n - 1)))
    expectEnd(count(5000), never, 0, 1)
  })
})

describe('rejection', () => {
  it('shrinks through a filter, and offers only what passes it', () => {
    const offered: number[] = []
    const sevens = R.int(1, 1e6).filter((x) => x % 7 === 0)
    expectEnd(list(sevens, 1, 5), (values) => offered.push(...values) > 0 && values.every((x) => x < 1000), [1001])
    expect(offered.filter((x) => x % 7 !== 0)).toEqual([])
  })

  it('ends for rejection samplers', () => {
    for (const d of [D.gamma({ shape: 0.3 }), D.poisson({ mean: 500 }), D.zipf({ n: 1000, exponent: 1.1 })]) {
      const median = d.quantile(0.5)
      for (const x of ends(d, (x) => x <= median, 3)) expect(x).toBeGreaterThan(median)
    }
  })

  it('drops a candidate that overruns, also inside a try', () => {
    const large = thousand.filter((x) => x > 500)
    let caught = 0
    const program = R.gen(function* () {
      try {
        return yield* large
      } catch {
        return --caught
      }
    })
    const stubborn = R.fromGenerator((g) => {
      for (;;) {
        try {
          const x = g.int(0, 1000)
          if (x > 500) return x
        } catch {}
      }
    })
    expectEnd(program, never, 501)
    expect(caught).toBe(0)
    expectEnd(stubborn, never, 501)
  })

  it('drops a candidate that throws or loops without choosing', () => {
    const endless: R.Random<number> = R.lazy(() => endless)
    const traps = R.int(0, 1e9).flatMap((n) => (n === 0 ? endless : n === 1 ? R.int(1, 0) : R.of(n)))
    expectEnd(traps, never, 2)
  })

  it("passes on the errors of a first draw, to a gen program's catch or to the user", () => {
    const failing = thousand.filter(never, 3)
    const program = R.gen(function* () {
      try {
        return yield* failing
      } catch {
        return yield* R.int(7, 9)
      }
    })
    expectEnd(program, never, 7)
    expect(() => fc.sample(arbitrary(failing), { seed: 1 })).toThrow('filter: no value passed')
  })

  it('reports a filter that nothing passes in ten million tries', () => {
    expect(() => fc.sample(arbitrary(thousand.filter(never)), { seed: 1 })).toThrow('in 10000000 tries')
  })

  it('gives a long draw the values that a short one starts with', () => {
    const first = (n) => fc.sample(arbitrary(R.array(thousand, n)), { seed: 1, numRuns: 1 })[0]
    const long = first(150_000)
    expect(long).toHaveLength(150_000)
    expect(long.slice(0, 50)).toEqual(first(50))
  })
})

describe('extensions', () => {
  it('shrinks inside fromGenerator', () => {
    const filled = R.fromGenerator((g) => [...g.fill(new Uint32Array(g.int(1, 9)), R.uint32)])
    expectEnd(filled, allBelow900, [900])
    const drawn = R.fromGenerator((g) => g.draw(R.bigInt(-99n, 99n)))
    expectEnd(drawn, never, 0n)
  })

  it('keeps a clone in step, and cuts a kept generator loose', () => {
    let kept: R.MutableGenerator | undefined
    const twins = R.fromGenerator((g) => {
      kept = g
      return [g.clone().uint32(), g.uint32()]
    })
    for (const [a, b] of ends(twins, never)) expect(a).toBe(b)
    expect(new Set(kept?.draw(R.array(R.uint32, 50))).size).toBe(50)
  })

  it('gives fromStep real states, and shrinks what follows it', () => {
    const stepped = R.tuple(R.fromStep(R.step), thousand)
    expectEnd(stepped, ([, x]) => x < 900, [R.step(R.seed(0))[0], 900])
    expect(new Set(fc.sample(arbitrary(R.fromStep(R.step)), { seed: 1, numRuns: 50 })).size).toBe(50)
  })
})

describe('within fast-check', () => {
  const lists = arbitrary(list(thousand, 1, 20))

  it('is not disturbed by a property that empties its value', () => {
    const pair = arbitrary(R.array(list(thousand, 1, 20), 2))
    for (let seed = 0; seed < 10; seed++) {
      let last: number[][] = []
      const property = fc.property(pair, ([a, b]) => {
        const seen = [a.splice(0), b.splice(0)]
        if (seen.some(allBelow900)) return true
        last = seen
        return false
      })
      fc.check(property, { seed })
      expect(last).toEqual([[900], [900]])
    }
  })

  it('composes', () => {
    const nested = fc.record({ pair: fc.tuple(lists, fc.nat()), more: fc.array(lists) })
    const property = fc.property(nested, ({ pair, more }) => allBelow900(pair[0]) || more.every(allBelow900))
    expect(fc.check(property, { seed: 1 }).counterexample).toEqual([{ pair: [[900], 0], more: [[900]] }])
  })

  it('replays a failure from its seed and path', () => {
    const property = fc.property(lists, lists, (a, b) => a[0] + b[0] < 900)
    const { seed, counterexamplePath, counterexample } = fc.check(property, { seed: 5 })
    const again = fc.check(property, { seed, path: counterexamplePath as string, endOnFailure: true })
    expect(counterexamplePath).toContain(':')
    expect(again).toMatchObject({ counterexample, numRuns: 1 })
  })

  it('goes on with a search where it left off', () => {
    let calls = 0
    ends(R.int(0, 1e6), (x) => ++calls > 0 && x < 1000, 1)
    // Two bisections of 20 bits: one to find the boundary and one to confirm it.
    expect(calls).toBeLessThan(40)
  })

  it('reports an example as it is', () => {
    expect(fc.check(fc.property(lists, allBelow900), { examples: [[[5, 999]]] }).counterexample).toEqual([[5, 999]])
  })
})

describe('randomType', () => {
  it.each(algorithms)('drives fast-check with $name', (algorithm) => {
    expect(randomType(algorithm)(7).next()).toBe(R.evaluate(R.int32, R.seed(7, algorithm)))
    const parameters = { seed: 7, randomType: randomType(algorithm) }
    expect(new Set(fc.sample(fc.noBias(fc.integer()), parameters)).size).toBe(100)
    const property = fc.property(fc.noBias(fc.nat()), (n) => n % 10 !== 3)
    const { counterexample, counterexamplePath } = fc.check(property, parameters)
    const again = fc.check(property, { ...parameters, path: counterexamplePath as string, endOnFailure: true })
    expect(again).toMatchObject({ failed: true, counterexample, numRuns: 1 })
  })
})

describe('states', () => {
  it('gives different states of the algorithm', () => {
    const sample = fc.sample(states(algorithmByName('pcg32')), { seed: 1, numRuns: 50 })
    expect(new Set(sample.map(R.encode)).size).toBe(50)
    expect(sample[0].algorithm.name).toBe('pcg32')
  })

  it('prints as the call that makes the state', () => {
    const property = fc.property(states(), states(algorithmByName('mt19937')), never)
    expect(() => fc.assert(property, { seed: 1 })).toThrow('Counterexample: [seed(0),seed(0, mt19937)]')
    expect(fc.check(property, { seed: 1 }).counterexample?.[0]).toEqual(R.seed(0))
  })
})

it('names a wrong argument', () => {
  expect(() => arbitrary(3 as never)).toThrow('arbitrary: random must be a Random, got 3')
  expect(() => states('pcg32' as never)).toThrow('states: algorithm must be an Algorithm')
  expect(() => randomType(null as never)).toThrow('randomType: algorithm must be an Algorithm')
})
