import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'
import { chainRec } from '../../src/interop/fp-ts/chain-rec.js'

const { array, gen, int, iterate, lazy, of, pick } = R
const { odds } = D
const die = int(1, 6)
const step = pick([-1, 1])
const sum = (xs) => xs.reduce((a, b) => a + b, 0)
const range = (n) => Array.from({ length: n }, (_, i) => i)
const choose = (n, k) => Number(range(k).reduce((c, i) => (c * BigInt(n - i)) / BigInt(i + 1), 1n))
const chain = (n, start, next) => range(n).reduce((random) => random.flatMap(next), of(start))
const fairWalk = (n) => range(n + 1).map((k) => [2 * k - n, choose(n, k) / 2 ** n])

/** Each listed outcome has its probability, and they are all that there is. */
function expectOdds(found, expected) {
  for (const [value, p] of expected) expect(Math.abs(found.pmf(value) - p), `${value}`).toBeLessThan(1e-12)
  expect(sum(expected.map(([, p]) => p))).toBeCloseTo(1, 11)
  expect(found.unreached).toBeLessThanOrEqual(1e-12)
}

describe('closed forms', () => {
  const exploding = die.flatMap((x) => (x === 6 ? lazy(() => exploding).map((y) => y + 6) : of(x)))
  const untilSix = range(200).map((k) => [k + 1, (5 / 6) ** k / 6])
  const poisson = (mean) => range(40).map((k) => [k, range(k).reduce((p, i) => (p * mean) / (i + 1), Math.exp(-mean))])
  const twoDice = range(11).map((i) => [i + 2, (6 - Math.abs(i - 5)) / 36])

  // biome-ignore format: one case a line
  test.each([
    ['a mapped die', D.dice('d20').map((x) => x + 1), range(20).map((i) => [i + 2, 1 / 20])],
    ['dice with gaps', D.dice('2d6*3'), twoDice.map(([x, p]) => [3 * x, p])],
    ['fromGenerator', R.fromGenerator((g) => g.int(1, 6) + g.draw(die)), twoDice],
    ['a fill', R.fromGenerator((g) => sum(g.fill([0, 0], R.weighted([[0, 1], [1, 3]])))), [[0, 1 / 16], [1, 6 / 16], [2, 9 / 16]]],
    ['weighted', R.weighted([['a', 1], ['b', 0], ['c', 3], ['a', 1]]), [['a', 0.4], ['b', 0], ['c', 0.6]]],
    ['categorical', D.categorical([[null, 1], ['x', 4]]), [[null, 0.2], ['x', 0.8]]],
    ['optional', R.optional(R.chance(0.1), 0.7), [[undefined, 0.3], [true, 0.07], [false, 0.63]]],
    ['frequency', R.frequency([[int(1, 2), 3], [of(2), 1]]), [[1, 3 / 8], [2, 5 / 8]]],
    ['weightedSample', R.weightedSample([['a', 1], ['b', 2], ['c', 7]], 2).map((xs) => xs[1]), [['a', 0.2 / 8 + 0.7 / 3], ['b', 0.2 / 9 + 1.4 / 3], ['c', 0.7 / 9 + 1.4 / 8]]],
    ['record', I.record({ a: of(1) }, { optional: ['a'] }), [[{}, 0.5], [{ a: 1 }, 0.5]]],
    ['text', I.text({ alphabet: 'ab', max: 1 }), [['', 0.5], ['a', 0.25], ['b', 0.25]]],
    ['recursive', R.recursive(of(0), (c) => R.tuple(c, c), { maxDepth: 1 }), [[0, 0.25], [[0, 0], 0.75]]],
    ['recursive, over its leaves', R.recursive(of(0), (c) => R.tuple(c, c), { maxLeaves: 1, maxDepth: 2 }), [[0, 1]]],
    ['a unique list that may end early', R.list(int(0, 1), { min: 0, max: 2, unique: true }).map((xs) => xs.length), [[0, 1 / 3], [1, (1 + 2 ** -12) / 3], [2, (1 - 2 ** -12) / 3]]],
    ['a unique list that runs out', R.list(of(1), { min: 1, max: 3, unique: true }), [[[1], 1]]],
    ['multinomial', D.multinomial({ n: 2, weights: [3, 0, 1] }), [[[2, 0, 0], 9 / 16], [[1, 0, 1], 6 / 16], [[0, 0, 2], 1 / 16]]],
    ['mixture', D.mixture([[D.constant({ value: 0.5 }), 1], [D.uniformInt({ min: 1, max: 2 }), 1]]), [[0.5, 0.5], [1, 0.25], [2, 0.25]]],
    ['affine', D.affine(D.poisson({ mean: 2 }), { scale: 0.5 }), poisson(2).map(([k, p]) => [k / 2, p])],
    ['a thinned Poisson count', D.poisson({ mean: 4 }).flatMap((n) => D.binomial({ n, p: 0.5 })), poisson(2)],
    ['an exploding die', exploding, range(120).map((i) => [i + 1, i % 6 === 5 ? 0 : 6 ** -(1 + Math.floor(i / 6))])],
    ['a loop in gen', gen(function* () { let n = 1; while (!(yield* R.chance(1 / 6))) n++; return n }), untilSix],
    ['chainRec', chainRec(1, (n) => R.chance(1 / 6).map((six) => (six ? E.right(n) : E.left(n + 1)))), untilSix],
    ['unfold', R.unfold(0, () => R.optional(of([0, 0]), 5 / 6)).map((xs) => xs.length + 1), untilSix],
    ["Bayes' rule", R.chance(0.01).flatMap((ill) => R.tuple(of(ill), R.chance(ill ? 0.9 : 0.05))).filter((x) => x[1]).map((x) => x[0]), [[true, 9 / 58.5], [false, 49.5 / 58.5]]],
    ['a filter conditions only its own part', int(1, 2).flatMap((n) => die.filter((x) => x <= n)), [[1, 0.75], [2, 0.25]]],
    ['nested filters', R.tuple(die.filter((x) => x > 4), die).filter(([a, b]) => b >= a).map((x) => x[0]), [[5, 2 / 3], [6, 1 / 3]]],
    ['rare evidence in an endless tail', exploding.filter((x) => x > 120).map((x) => x < 126), [[true, 5 / 6], [false, 1 / 6]]],
    ['a caught error', gen(function* () { try { return yield* die.filter((x) => { if (x === 1) throw new Error('one'); return x === 6 }) } catch { return 0 } }), [[0, 0.5], [6, 0.5]]],
    ['a chain too deep for the stack', range(30_000).reduce((r) => r.map((x) => x + 1), int(0, 1)), [[30_000, 0.5], [30_001, 0.5]]],
  ])('%s', (_, random, expected) => expectOdds(odds(random), expected))

  test('a wide tolerance leaves more, and says how much', () => {
    const found = odds(exploding, { tolerance: 0.01 })
    const reached = sum(found.entries.map(([x]) => 6 ** -Math.ceil(x / 6)))
    expect(found.unreached).toBeGreaterThan(1e-6)
    expect(found.unreached).toBeCloseTo(1 - reached, 14)
  })
})

// biome-ignore format: one case a line
test.each([
  ['shuffle', R.shuffle('abcde'), 120], ['sample', R.sample('abcde', 2), 20], ['permutation', R.permutation(6, 3), 120],
  ['partition', R.partition(5, 3), 21], ['bigInt', R.bigInt(10n ** 30n, 10n ** 30n + 6n), 7], ['hex', R.hex(2), 256],
  ['bytes', R.bytes(1), 256], ['string', R.string('abc', 3), 27], ['boolean', R.boolean, 2], ['date', I.date({ min: 0, max: 9 }), 10],
  ['struct', R.struct({ a: die, b: R.boolean }), 12], ['oneOf', R.oneOf(of(1), of(2), of(3)), 3],
  ['a unique list', R.list(int(1, 4), { min: 3, max: 3, unique: true }), 24], ['sets', R.sample('abcde', 2).map((xs) => new Set(xs)), 10],
  ['a bag that is emptied', R.shuffle('abc').flatMap((bag) => array(R.boolean.map((top) => (top ? bag.pop() : bag.shift())), 2)), 6],
])('%s is unbiased', (_, random, count) => {
  const { entries, unreached } = odds(random)
  expect([entries.length, unreached]).toEqual([count, 0])
  for (const [, p] of entries) expect(p).toBeCloseTo(1 / count, 14)
})

describe('merging', () => {
  const move = (x) => step.map((d) => x + d)
  const path = iterate(0, move, 101)

  test('a walk of 100 steps, to its rarest end', () => {
    for (const walk of [
      chain(100, 0, move),
      path.map((xs) => xs.at(-1)),
      gen(function* () {
        return (yield* path)[100]
      }),
    ]) {
      const found = odds(walk, { maxPaths: 30_000 })
      expectOdds(found, fairWalk(100))
      expect(found.pmf(100) * 2 ** 100).toBeCloseTo(1, 14)
      expect(found.unreached).toBe(0)
    }
  })

  test('with a key, a real path stands for each end', () => {
    const { entries } = odds(path, { key: (xs) => xs.at(-1) })
    expectOdds(odds(D.categorical(entries.map(([xs, p]) => [xs[100], p]))), fairWalk(100))
    for (const [xs] of entries)
      expect(structuredClone(xs).every((x, i) => i === 0 || Math.abs(x - xs[i - 1]) === 1)).toBe(true)
  })

  test('items of a chain that are read stay apart', () => {
    expectOdds(odds(iterate(0, move, 41).map((xs) => xs[40] - xs[25])), fairWalk(15))
    // A walk of 2n steps stays at or above 0 as often as it ends at 0.
    expect(odds(iterate(0, move, 17).map((xs) => Math.min(...xs))).pmf(0)).toBeCloseTo(choose(16, 8) / 2 ** 16, 14)
    expect(() => odds(path.map((xs) => () => xs[50]))).toThrow('more paths than maxPaths')
  })

  test('plain objects merge by their contents, and instances by key', () => {
    class At {
      constructor(readonly x) {}
    }
    expectOdds(
      odds(chain(40, { at: [0] }, (s) => step.map((d) => ({ at: [s.at[0] + d] }))).map((s) => s.at[0])),
      fairWalk(40),
    )
    const walk = chain(40, new At(0), (s) => step.map((d) => new At(s.x + d)))
    expectOdds(
      odds(walk, { key: (s) => s.x }),
      fairWalk(40).map(([x, p]) => [new At(x), p]),
    )
    expect(() => odds(walk, { maxPaths: 5000 })).toThrow('more paths than maxPaths')
  })

  test('objects that outlive a path, and the two zeros, stay apart', () => {
    const twins = [{ hp: 1 }, { hp: 1 }]
    const last = (values) => chain(30, 0, () => int(0, 1).map((i) => values[i]))
    expect(odds(last(twins).flatMap((x) => of(x === twins[0]))).pmf(true)).toBe(0.5)
    expect(odds(last([0, -0]).flatMap((x) => of(1 / x))).pmf(Infinity)).toBe(0.5)
  })

  test('hidden state gets the right odds or a refusal', () => {
    let hidden = 0
    const programs = (n) => [
      lazy(() => {
        let x = 0
        return chain(n, 0, () =>
          step.map((d) => {
            x += d
            return 0
          }),
        ).map(() => x)
      }),
      chain(n, 0, (x) =>
        step
          .map((d) => {
            hidden = x + d
            return 0
          })
          .flatMap(() => of(hidden)),
      ),
      lazy(() => chain(n, { x: 0 }, (s) => step.map((d) => Object.assign(s, { x: s.x + d })))).map((s) => s.x),
    ]
    for (const n of [6, 15]) for (const program of programs(n)) expectOdds(odds(program), fairWalk(n))
    for (const program of programs(60)) expect(() => odds(program)).toThrow('make them pure')
  })

  test('state that only a rare branch sets is found', () => {
    const reaches45 = lazy(() => {
      let hasReached = false
      const watched = (x) => {
        hasReached ||= x === 45
        return move(x)
      }
      return chain(60, 0, watched).map(() => hasReached)
    })
    expect(() => odds(reaches45)).toThrow('make them pure')
  })

  test('generated chains agree with products of their matrices', () => {
    const matrices = array(array(int(1, 9), 4), 4)
    for (let i = 0; i < 10; i++) {
      const rows = R.evaluate(matrices, R.seed(i))
      const banned = (x) => (x + i) % 4
      const next = (x) => R.weighted(rows[x].map((w, y) => [y, w])).filter((y) => y !== banned(x))
      const share = (x, y) => (y === banned(x) ? 0 : rows[x][y] / (sum(rows[x]) - rows[x][banned(x)]))
      const n = 3 * i + 1
      const expected = range(n).reduce(
        (ps) => range(4).map((y) => sum(ps.map((p, x) => p * share(x, y)))),
        [1, 0, 0, 0],
      )
      expectOdds(odds(chain(n, 0, next)), [...expected.entries()])
      expectOdds(odds(iterate(0, next, n + 1).map((xs) => xs[n])), [...expected.entries()])
    }
  })
})

let counter = 0
// biome-ignore format: one case a line
test.each([
  [R.float.map((x) => x < 0.5), /float, in map\(.*x < 0?\.5.*is continuous.*chance\(p\)/],
  [R.chance(1e-6).flatMap((rare) => (rare ? D.normal() : die)), /normal\(.*is continuous/],
  [I.double(), /is continuous/], [D.dirichlet({ alpha: [1, 1] }), /dirichlet/],
  [R.fromGenerator((g) => { try { return g.float() } catch { return 0 } }), /is continuous/],
  [R.fromGenerator((g) => g.uint32() & 1), /raw words/], [R.fork, /reads the state/],
  [R.permutation(1e6, 1000), /more paths/], [array(die, 1e5), /more paths/], [gen(function* () { for (;;) yield* of(0) }), /make sure that it ends/],
  [R.uint32, /a choice among 4294967296 values/], [R.uuid, /more paths/], [R.shuffle(range(52)), /more paths/],
  [array(die, 30), /an array of 30 has more paths/], [D.geometric({ p: 1e-9 }), /geometric\(.*truncate it/],
  [die.filter((x) => x > 6), /no value passes filter/], [die.filter((x) => x > 5, 3), /throws after 3 tries with a probability of 0.58/],
  [R.list(die, { min: 7, max: 7, unique: true }), /falls short of min/],
  [die.map((x) => x + counter++), /keeps state/],
  [lazy(() => { let tries = 0; return die.filter((x) => ++tries > 1 || x > 3) }), /keeps state/],
  [R.recursive(die, (c) => R.tuple(c.filter((x) => x !== 1), c)), /filter the whole tree/],
])('refusal %#', (random, message) => expect(() => odds(random)).toThrow(message))

test('bad arguments', () => {
  expect(() => odds(6)).toThrow('odds: random must be a Random, got 6')
  expect(() => odds(die, { tolerance: 1 })).toThrow('odds: tolerance must be')
  expect(() => odds(die, { maxPaths: 0 })).toThrow('odds: maxPaths must be')
  expect(() => odds(die, { key: 'x' })).toThrow('odds: key must be a function')
  expect(() => odds(die, { limit: 1 })).toThrow('one of key, tolerance, maxPaths')
})

test('the result draws, saves and prints', () => {
  const found = odds(R.tuple(R.chance(0.25)))
  expect(String(found)).toBe('[false]  75.0000%\n [true]  25.0000%')
  const count = odds(D.poisson({ mean: 3 }))
  expect(String(count)).toMatch(/\nunreached +\d\.\d\de-\d+%$/)
  for (const original of [found, count]) {
    const copy = D.fromJSON(JSON.stringify(original))
    expect([copy.unreached, copy.pmf([true])]).toEqual([original.unreached, original.pmf([true])])
    expect(R.evaluate(array(copy, 20), R.seed(1))).toEqual(R.evaluate(array(original, 20), R.seed(1)))
  }
})

test('a Random in place of data or a distribution gets advice that works', () => {
  expect(() => D.frequencies(die)).toThrow('use odds(random)')
  expect(() => D.mixture([[int(1, 8), 1]])).toThrow('use uniformInt({ min: 1, max: 8 })')
  expect(() => D.mixture([[step, 1]])).toThrow('enumerated(odds(random).entries)')
  expect(D.mixture([[D.enumerated(odds(step).entries), 1]]).cdf(0)).toBe(0.5)
})
