import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import { unlisted } from '../../src/algorithms/unlisted.js'
import * as R from '../../src/index.js'
import { thaw as thawVector, algorithms as wasm } from '../../src/wasm/index.js'
import { statesOf, walk } from '../support/arbitraries.js'
import { areSame, converted, edges, filled, targets } from '../support/fills.js'

const custom = R.defineAlgorithm({
  name: 'xorshift32',
  stateSize: 1,
  next(s) {
    s[0] ^= s[0] << 13
    s[0] ^= s[0] >>> 17
    s[0] ^= s[0] << 5
    return s[0]
  },
  repair(s) {
    s[0] ||= 1
  },
})

const check = (property, numRuns = 30) => fc.assert(property, { numRuns })
const outcome = (random, state) => {
  const [value, next] = R.run(random, state)
  return [value, R.encode(next)]
}

const rows = [
  ...[...algorithms, ...unlisted(), custom].map((algorithm) => [algorithm.name, algorithm, [custom]]),
  ...wasm.map((algorithm) => [`${algorithm.name} in WebAssembly`, algorithm, wasm]),
]

describe.each(rows)('%s', (_name, algorithm, known) => {
  const states = statesOf(algorithm)
  const span = 2 * algorithm.engine.blockSize + 150
  const decode = (text) => R.decode(text, known)

  test('an old state gives the same values, whatever was done with its descendants', () => {
    const actions = fc.array(fc.tuple(fc.nat(7), fc.nat(span)), { maxLength: 12 })
    check(
      fc.property(states, actions, (start, script) => {
        const seen = []
        const remember = (state) => seen.push([state, walk(decode(R.encode(state)), span)[0]])
        remember(start)
        let g = R.thaw(start)
        for (const [action, n] of script) {
          if (action === 0) g.fill(new Uint32Array(n), R.uint32)
          else if (action === 1) g.discard(n)
          else if (action === 2) g.reseed(n)
          else if (action === 3) g.clone().fill(new Float64Array(n), R.float)
          else if (action === 4) g = R.thaw(R.run(R.array(R.uint32, n), g.freeze())[1])
          else if (action === 5) R.split(R.derive(g.freeze(), n))
          else if (action === 6) g.draw(R.fromStep((state) => walk(state, n)))
          remember(g.freeze())
        }
        g.fill(new Float64Array(span), R.float)
        for (const [state, words] of seen) expect(walk(state, span)[0]).toEqual(words)
      }),
      15,
    )
  })

  test('step, the algorithm, the generator, its clone and discard walk one stream', () => {
    check(
      fc.property(states, fc.nat(span), (state, n) => {
        const [words, end] = walk(state, n)
        const g = R.thaw(state)
        const twin = g.clone()
        expect(words.map(() => g.uint32())).toEqual(words)
        expect([...twin.fill(new Uint32Array(n), R.uint32)]).toEqual(words)
        for (const other of [g.freeze(), twin.freeze(), R.discard(state, n), R.discard(state, BigInt(n))]) {
          expect(R.equals(other, end)).toBe(true)
          expect(R.encode(other)).toBe(R.encode(end))
        }
        expect(algorithm.step(state)).toEqual(R.step(state))
        expect([g.float(), g.int(-5, 1e12)]).toEqual(R.evaluate(R.tuple(R.float, R.int(-5, 1e12)), end))
      }),
    )
  })

  test("the vector path gives the core's values and state, around the edges of its batches and of a block", () => {
    const start = R.seed('edges', algorithm)
    const { blockSize } = algorithm.engine
    const offsets = [...new Set([0, 1, 2, blockSize - 1, blockSize, blockSize + 1])]
    const lengths = [...edges(1), 2 * blockSize - 1, 2 * blockSize, 2 * blockSize + 1]
    const [kinds, randoms] = [Object.keys(targets), Object.keys(converted)]
    // Each length meets each offset with words, and the other samplers and the kinds of target take turns.
    const jobs = offsets
      .flatMap((offset) => lengths.map((length) => [offset, length]))
      .flatMap(([offset, length], i) => [
        [offset, 'Uint32Array', length, 'uint32'],
        [offset, kinds[i % kinds.length], length, randoms[i % randoms.length]],
      ])
    const wrong = jobs.filter(([offset, kind, length, name]) => {
      const job = [start, offset, targets[kind], length, converted[name]]
      return !areSame(filled(thawVector, ...job), filled(R.thaw, ...job))
    })
    expect(wrong).toEqual([])
  })

  test('decode undoes encode at any position', () => {
    check(
      fc.property(states, (state) => {
        const text = R.encode(state)
        expect(encodeURIComponent(text)).toBe(text)
        expect(JSON.stringify({ state })).toBe(`{"state":"${text}"}`)
        expect(R.equals(decode(text), state)).toBe(true)
        expect(decode(text)).toEqual(state)
        expect(walk(decode(text), span)[0]).toEqual(walk(state, span)[0])
      }),
    )
  })

  test('truncated text is refused as truncated', () => {
    check(
      fc.property(states, fc.nat(), fc.boolean(), (state, n, nearEnd) => {
        const text = R.encode(state)
        const length = nearEnd ? text.length - 1 - (n % 12) : n % text.length
        expect(() => decode(text.slice(0, length))).toThrow(/truncated/)
      }),
    )
  })

  test('altered text is refused as altered', () => {
    check(
      fc.property(states, fc.nat(), fc.constantFrom(...'Aaz09-_ é'), (state, n, character) => {
        const text = R.encode(state)
        const start = `sd1.${algorithm.name}.`.length
        const at = start + (n % (text.length - start))
        fc.pre(text[at] !== character && text[at] !== '.')
        expect(() => decode(text.slice(0, at) + character + text.slice(at + 1))).toThrow(/altered/)
      }),
    )
  })

  test('an unknown version or algorithm is refused by name', () => {
    const text = R.encode(R.seed(1, algorithm))
    expect(() => decode(text.replace('sd1', 'sd2'))).toThrow(/unknown format version 2/)
    expect(() => decode(text.replace(algorithm.name, 'dice9000'))).toThrow(/unknown algorithm "dice9000"/)
  })

  test('split, derive and reseed give distinct states of the same algorithm', () => {
    check(
      fc.property(states, (state) => {
        const children = [state, ...R.split(state), R.derive(state), R.reseed(state, 0), R.reseed(state, 1)]
        children.push(R.derive(state, 0), R.derive(state, 1), R.derive(state, 0, 1), R.derive(state, 1, 0))
        children.push(R.derive(state, [0, 1]), R.derive(state, 'a', 'b'), R.derive(state, 'ab'))
        children.push(R.derive(R.step(state)[1], 0))
        expect(new Set(children.map((child) => walk(child, 3)[0].join())).size).toBe(children.length)
        expect(children.every((child) => child.algorithm === algorithm)).toBe(true)
        expect(R.derive(decode(R.encode(state)), 'a', 7)).toEqual(R.derive(R.derive(state, 'a'), 7))
      }),
      10,
    )
  })

  test('the functor and monad laws hold', () => {
    const randoms = fc.constantFrom(R.int(0, 9), R.uint32, R.float, R.of(3))
    const pure = fc.func(fc.integer())
    const effect = fc.func(fc.nat(5)).map((f) => (x) => R.array(R.uint16, f(x)).map((xs) => `${x}:${xs}`))
    check(
      fc.property(states, randoms, pure, pure, effect, effect, (state, r, f, g, k, h) => {
        const same = (left, right) => expect(outcome(left, state)).toEqual(outcome(right, state))
        const identity = (x) => x
        const composed = (x) => g(f(x))
        const chained = (x) => k(x).flatMap(h)
        same(r.map(identity), r)
        same(r.map(f).map(g), r.map(composed))
        same(R.of(7).flatMap(k), k(7))
        same(r.flatMap(R.of), r)
        same(r.flatMap(k).flatMap(h), r.flatMap(chained))
      }),
    )
  })
})
