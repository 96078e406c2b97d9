import fc from 'fast-check'
import { apFirst, apSecond, sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import * as F from 'fp-ts/lib/Functor.js'
import { identity, pipe } from 'fp-ts/lib/function.js'
import { concatAll } from 'fp-ts/lib/Monoid.js'
import * as O from 'fp-ts/lib/Option.js'
import * as OT from 'fp-ts/lib/OptionT.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as S from 'fp-ts/lib/State.js'
import * as Str from 'fp-ts/lib/string.js'
import { describe, expect, it } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import * as RF from '../../src/interop/fp-ts/index.js'
import { secureGenerator } from '../../src/io/entropy/index.js'
import { walk } from '../support/arbitraries.js'

const start = R.seed('fp-ts')
const die = R.int(1, 6)
const outcome = (random, state = start) => {
  const [value, next] = R.run(random, state)
  return [value, R.encode(next)]
}
/** The outcome of drawing by hand. */
const byHand = (program) => outcome(R.fromGenerator(program))
/** `random` under enough combinators to be drawn by the heap interpreter. */
const buried = (random) => Array.from({ length: 100 }).reduce((inner: R.Random<unknown>) => inner.map(identity), random)

const states = fc.tuple(fc.integer(), fc.constantFrom(...algorithms)).map(([n, algorithm]) => R.seed(n, algorithm))
const randoms = fc.oneof(
  fc.integer().map(R.of),
  fc.nat(1000).map((n) => R.int(-n, n)),
  fc.nat(4).map((n) => R.array(R.uint16, n).map((words) => words.reduce((a, b) => a + b, 0))),
  fc.constant(R.uint32.filter((n) => n % 3 === 0)),
)
const functions = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(99)).map(
  ([a, b]) =>
    (x) =>
      a * x + b,
)
const arrows = fc.tuple(randoms, randoms).map(
  ([a, b]) =>
    (x) =>
      (x % 2 ? a : b).map((y) => 2 * x - y),
)
const drawnFunctions = fc.tuple(randoms, functions).map(([random, f]) => random.map((y) => (x) => f(x) - y))
const texts = randoms.map((random) => random.map((n) => `${n};`))

/** Both sides must give the same value and leave the same state. */
function law(name, arbitraries, sides) {
  it(name, () => {
    const property = fc.property(states, fc.tuple(...arbitraries), (state, args) => {
      const [left, right] = sides(...args)
      expect(outcome(left, state)).toEqual(outcome(right, state))
    })
    fc.assert(property, { seed: 1, numRuns: 50 })
  })
}

describe('laws', () => {
  const { map } = RF.Functor
  const { ap } = RF.Apply
  const { of } = RF.Pointed
  const { chain } = RF.Chain
  const M = RF.getMonoid(Str.Monoid)
  const compose = (g) => (f) => (x) => g(f(x))

  law('functor identity', [randoms], (a) => [map(a, identity), a])
  law('functor composition', [randoms, functions, functions], (a, f, g) => [map(a, compose(g)(f)), map(map(a, f), g)])
  law('apply composition', [drawnFunctions, drawnFunctions, randoms], (g, f, a) => [
    ap(ap(map(g, compose), f), a),
    ap(g, ap(f, a)),
  ])
  law('applicative identity', [randoms], (a) => [ap(of(identity), a), a])
  law('homomorphism', [functions, fc.integer()], (f, x) => [ap(of(f), of(x)), of(f(x))])
  law('interchange', [drawnFunctions, fc.integer()], (f, x) => [
    ap(f, of(x)),
    ap(
      of((g) => g(x)),
      f,
    ),
  ])
  law('associativity', [randoms, arrows, arrows], (a, f, g) => [chain(chain(a, f), g), chain(a, (x) => chain(f(x), g))])
  law('left identity', [fc.integer(), arrows], (x, f) => [chain(of(x), f), f(x)])
  law('right identity', [randoms], (a) => [chain(a, of), a])
  law('ap follows from chain', [drawnFunctions, randoms], (f, a) => [ap(f, a), chain(f, (g) => map(a, g))])
  law('chainRec is recursion', [fc.nat(200), randoms], (n, a) => {
    const f = ([left, sum]) => a.map((x) => (left === 0 ? E.right(sum) : E.left([left - 1, sum + x])))
    const recur = (x) => chain(f(x), E.match(recur, of))
    return [R.tuple(RF.ChainRec.chainRec([n, 0], f), buried(RF.chainRec([n, 0], f))), R.array(recur([n, 0]), 2)]
  })
  law('monoid associativity', [texts, texts, texts], (a, b, c) => [
    M.concat(M.concat(a, b), c),
    M.concat(a, M.concat(b, c)),
  ])
  law('monoid identities', [texts], (a) => [M.concat(M.empty, M.concat(a, M.empty)), a])
  law('fromState undoes toState', [randoms], (a) => [RF.fromState(RF.toState(a)), a])
  law('toState keeps flatMap', [randoms, arrows], (a, f) => [
    RF.fromState(S.flatMap(RF.toState(a), (x) => RF.toState(f(x)))),
    chain(a, f),
  ])
  law('traverseArray is traverse', [fc.array(fc.integer()), arrows], (items, f) => [
    RF.traverseArray(f)(items),
    RA.traverse(RF.Applicative)(f)(items),
  ])
  law('sequenceArray is sequence', [fc.array(randoms)], (all) => [
    RF.sequenceArray(all),
    RA.sequence(RF.Applicative)(all),
  ])
})

describe('pipeable functions', () => {
  const upTo = (n) => R.int(0, n)
  const dependent = (g) => g.int(0, g.int(1, 6))
  const tapped = (g) => {
    const n = g.int(1, 6)
    g.uint32()
    return n
  }
  const word = () => R.uint32

  it.each([
    ['map', pipe(die, RF.map(String)), (g) => String(g.int(1, 6))],
    ['chain', pipe(die, RF.chain(upTo)), dependent],
    ['flatMap in a pipe', pipe(die, RF.flatMap(upTo)), dependent],
    ['flatMap with the data first', RF.flatMap(die, upTo), dependent],
    ['flatten', RF.flatten(die.map(upTo)), dependent],
    ['tap in a pipe', pipe(die, RF.tap(word)), tapped],
    ['tap with the data first', RF.tap(die, word), tapped],
    ['ap', RF.ap(R.float)(die.map((a) => (b) => [a, b])), (g) => [g.int(1, 6), g.float()]],
    ['sequenceS', sequenceS(RF.Apply)({ z: die, a: R.float }), (g) => ({ z: g.int(1, 6), a: g.float() })],
    ['sequenceT', sequenceT(RF.Apply)(die, R.float), (g) => [g.int(1, 6), g.float()]],
    ['bindTo', pipe(die, RF.bindTo('n')), (g) => ({ n: g.int(1, 6) })],
    ['concat', RF.getSemigroup(Str.Semigroup).concat(R.hex(3), R.uuid), (g) => g.draw(R.hex(3)) + g.draw(R.uuid)],
  ])('%s draws in order', (_, random, program) => {
    expect(outcome(random)).toEqual(byHand(program))
  })

  it('builds records in do notation', () => {
    const record = pipe(
      RF.Do,
      RF.apS('n', die),
      RF.bind('k', ({ n }) => upTo(n)),
      RF.let('rest', ({ n, k }) => n - k),
      RF.apS('__proto__', R.of({ polluted: true })),
    )
    const g = R.thaw(start)
    const n = g.int(1, 6)
    const k = g.int(0, n)
    expect(Object.entries(R.evaluate(record, start))).toEqual(
      Object.entries({ n, k, rest: n - k, ['__proto__']: { polluted: true } }),
    )
    expect(R.evaluate(RF.Do, start)).toEqual({})
  })

  it('passes no index to the function of traverseArray', () => {
    expect(R.evaluate(RF.traverseArray((...args) => R.of(args))(['a']), start)).toEqual([['a']])
  })

  it.each([
    [() => RF.map(1), 'map: f must be a function, got 1'],
    [() => RF.flatMap(die, undefined), 'flatMap: f must be a function, got undefined'],
    [() => RF.tap(word)(3), 'tap: self must be a Random, got 3'],
    [() => outcome(RF.tap(die, identity)), 'tap: the result of f must be a Random'],
    [() => outcome(RF.ap(die)(die)), 'ap: the value of self must be a function'],
    [() => outcome(RF.flatten(die)), 'flatten: the value of self must be a Random'],
    [() => outcome(RF.chainRec(0, () => die)), 'chainRec: each drawn value must be an Either'],
    [() => outcome(RF.bind('a', () => 1)(RF.Do)), 'bind: the result of f must be a Random, got 1'],
    [() => RF.bindTo(1), 'bindTo: name must be a string, got 1'],
    [() => RF.sequenceArray([1]), 'sequenceArray: each item must be a Random, got 1'],
    [() => RF.getMonoid(Str.Semigroup), 'getMonoid: monoid must be a Monoid'],
    [() => RF.toIO(die), 'toIO: from must be a RandomState or a MutableGenerator'],
  ])('refuses bad input %#', (call, message) => {
    expect(call).toThrow(message)
  })
})

describe('long programs', () => {
  const n = 33_000
  const [words, end] = walk(start, n)
  const items = RA.range(0, n - 1)

  it("run through fp-ts's traverse", () => {
    // fp-ts copies the array twice for each item. Small integers make the cheapest array to copy.
    const top = (word) => word >>> 24
    const all = RA.traverse(RF.Applicative)(() => R.uint32.map(top))(items)
    expect(outcome(all)).toEqual([words.map(top), R.encode(end)])
  })

  it('run through traverseArray and concatAll', () => {
    expect(R.evaluate(RF.traverseArray(() => R.uint32)(items), start)).toEqual(words)
    const text = concatAll(RF.getMonoid(Str.Monoid))(items.map(() => R.uint32.map(String)))
    expect(R.evaluate(text, start)).toBe(words.join(''))
  })

  it('run through nested sequenceS', () => {
    const add = (sum) => sequenceS(RF.Apply)({ sum, word: R.uint32 }).map(({ sum, word }) => sum + word)
    expect(R.evaluate(items.reduce(add, R.of(0)), start)).toBe(words.reduce((a, b) => a + b))
  })

  it('run through OptionT, nested to either side, and stop drawing at None', () => {
    const chain = OT.chain(RF.Monad)
    const word = OT.fromF(RF.Functor)(R.uint32)
    const left = items.reduce((self) => chain(() => word)(self), OT.some(RF.Pointed)(0))
    const right = (k) => (k === 1 ? word : chain(() => right(k - 1))(word))
    expect(outcome(left)).toEqual([O.some(words[n - 1]), R.encode(end)])
    expect(outcome(right(n))).toEqual([O.some(words[n - 1]), R.encode(end)])
    expect(outcome(chain(() => word)(R.of(O.none)))).toEqual([O.none, R.encode(start)])
  })

  it('run through chainRec nested in itself', () => {
    const nest = (k) => RF.chainRec(k, () => (k === 0 ? R.uint32 : nest(k - 1)).map(E.right))
    expect(R.evaluate(nest(n), start)).toBe(words[0])
  })
})

describe('toIO', () => {
  const [words, end] = walk(start, 3)

  it('draws only when called, and advances a generator', () => {
    const g = R.thaw(start)
    const next = RF.toIO(R.uint32, g)
    expect(R.equals(g.freeze(), start)).toBe(true)
    expect([next(), next(), next()]).toEqual(words)
    expect(R.equals(g.freeze(), end)).toBe(true)
  })

  it('shares one stream between the actions from one toIO(state)', () => {
    const lift = RF.toIO(start)
    const [a, b] = [lift(R.uint32), lift(R.uint32)]
    expect([a(), b(), a(), RF.toIO(R.uint32, start)()]).toEqual([...words, words[0]])
  })

  it('takes a secure generator', () => {
    expect(RF.toIO(R.hex(32), secureGenerator())()).toMatch(/^[0-9a-f]{32}$/)
  })
})

it('has an Eq that compares positions', () => {
  const property = fc.property(states, fc.nat(3), fc.nat(3), (state, i, j) => {
    expect(RF.Eq.equals(walk(state, i)[1], R.discard(state, j))).toBe(i === j)
  })
  fc.assert(property, { seed: 1 })
})

describe('smart constructors', () => {
  const pairs = Object.entries({ a: 1, b: 2 })
  const cases = {
    int: [
      [1, 6],
      [6, 1],
    ],
    bigInt: [
      [1n, 6n],
      [1, 6],
    ],
    floatBetween: [
      [0, 2],
      [0, Number.NaN],
    ],
    bytes: [[3], [-1]],
    hex: [[3], [0.5]],
    string: [
      ['ab', 9],
      ['', 1],
    ],
    array: [
      [die, 2],
      [1, 2],
    ],
    pick: [['abc'], [[]]],
    weighted: [[pairs], [[['a', -1]]]],
    shuffle: [['abc'], [null]],
    sample: [
      ['abc', 2],
      ['abc', 4],
    ],
    weightedSample: [
      [pairs, 1],
      [pairs, 3],
    ],
    permutation: [
      [5, 2],
      [2, 5],
    ],
    partition: [
      [9, 3],
      [-1, 3],
    ],
  }

  it.each(Object.entries(cases))('%s gives Right or Left', (name, [good, bad]) => {
    const build = RF[`safe${name[0].toUpperCase()}${name.slice(1)}`]
    expect(E.map(outcome)(build(...good))).toEqual(E.right(outcome(R[name](...good))))
    expect(build(...bad).left.message).toMatch(new RegExp(`^${name}: `))
  })

  it('cover seed, decode and distributions', () => {
    expect(RF.safeSeed('fp-ts')).toEqual(E.right(start))
    expect(RF.safeDecode(R.encode(start))).toEqual(E.right(start))
    expect(RF.safeSeed(null).left).toBeInstanceOf(TypeError)
    expect(RF.safeDecode(R.encode(start).slice(0, -1)).left).toBeInstanceOf(RangeError)
    expect(RF.safe(D.gamma)({ shape: 2 }).right.mean).toBe(2)
    expect(RF.safe(D.gamma)({ shape: -1 })).toEqual(
      E.left(new RangeError('gamma: shape must be a finite number above 0, got -1')),
    )
  })

  it("let a callback's bugs through", () => {
    const traverse = RF.safe(R.traverse)
    const failing = () => {
      throw new Error('load: no such file')
    }
    expect(() => traverse([null], (item) => item.random)).toThrow(TypeError)
    expect(() => traverse([-1], (n) => R.of(new Array(n)))).toThrow(RangeError)
    expect(() => traverse([1], failing)).toThrow('no such file')
  })
})

describe('the helpers', () => {
  const [roll, other] = [R.int(1, 6), R.float]
  const adder = roll.map((n) => (m) => n + m)
  const indexed = (i, sides) => R.int(i, sides)
  const isEven = (n) => n % 2 === 0

  it.each([
    ['as', RF.as('a')(roll), F.as(RF.Functor)(roll, 'a')],
    ['as, data first', RF.as(roll, undefined), F.as(RF.Functor)(roll, undefined)],
    ['as, with a Random for its value', RF.as(other)(roll), F.as(RF.Functor)(roll, other)],
    ['asUnit', RF.asUnit(roll), F.asUnit(RF.Functor)(roll)],
    ['flap', RF.flap(10)(adder), F.flap(RF.Functor)(10)(adder)],
    ['apFirst', RF.apFirst(other)(roll), apFirst(RF.Apply)(other)(roll)],
    ['apSecond', RF.apSecond(other)(roll), apSecond(RF.Apply)(other)(roll)],
    ['ApT', RF.ApT, RF.of([])],
    ['filter', RF.filter(isEven)(roll), roll.filter(isEven)],
    [
      'traverseArrayWithIndex',
      RF.traverseArrayWithIndex(indexed)([4, 20]),
      RA.traverseWithIndex(RF.Applicative)(indexed)([4, 20]),
    ],
  ])('%s gives the value and the state of its model', (_, ours, model) => {
    for (let i = 0; i < 10; i++) expect(R.run(ours, R.seed(i))).toEqual(R.run(model, R.seed(i)))
  })

  it('refuse bad arguments', () => {
    expect(() => RF.as(1)(2)).toThrow('as: self must be a Random, got 2')
    expect(() => RF.apFirst(1)).toThrow('apFirst: second must be a Random, got 1')
    expect(() => RF.filter(isEven, 0)).toThrow('filter: maxTries must be a whole number')
    expect(() => R.run(RF.filter(isEven, 3)(R.of(1)), R.seed(1))).toThrow('in 3 tries')
    expect(() => R.run(RF.flap(1)(roll), R.seed(1))).toThrow('flap: the value of self must be a function')
    expect(() => RF.traverseArrayWithIndex(Number)([1])).toThrow('traverseArrayWithIndex: the result of f must be')
  })
})
