import { readdirSync } from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { pcg64 } from '../../src/algorithms/index.js'
import { SHORTEST } from '../../src/core/random/generator.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { numpy } from '../../src/interop/compat/index.js'
import * as W from '../../src/wasm/index.js'
import { conversionOf } from '../../src/wasm/vector/conversions.js'
import { BATCH, WORDS } from '../../src/wasm/vector/layout.js'
import { idleMachine } from '../../src/wasm/vector/machine.js'
import { caseGroups } from '../support/cases.js'
import { areSame, converted, edges, filled, range, targets } from '../support/fills.js'

// The expected values come from the core's fill, which other tests pin. The conformance suite has every algorithm.

const start = R.seed('vector')
const agrees = (...job) => areSame(filled(W.thaw, ...job), filled(R.thaw, ...job))

/** Whether `use` makes words in WebAssembly's memory. */
function isVectorized(use) {
  const { ints } = idleMachine()
  ints[WORDS >> 2] = 0
  use()
  return ints[WORDS >> 2] !== 0
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

test('the lengths that are checked hold every edge', () => {
  expect(edges(0)).toEqual(expect.arrayContaining([SHORTEST, BATCH / 4, BATCH / 2, BATCH]))
})

test.each(['float', 'float32', 'uint32'])('takes the %s of a second copy of the library', async (name) => {
  vi.resetModules()
  const random = (await import('../../src/index.js'))[name]
  expect(random.drawFrom).not.toBe(R[name].drawFrom)
  expect(isVectorized(() => W.thaw(start).fill(new Float64Array(2 * BATCH), random))).toBe(true)
  expect(agrees(start, 0, targets.Float64Array, 2 * BATCH, random)).toBe(true)
})

describe.each(Object.entries(converted))('%s', (_, random) => {
  test('agrees at every length around an edge', () => {
    expect(edges(20).filter((n) => !agrees(R.seed(n), 0, targets.Float64Array, n, random))).toEqual([])
  })

  test.each(Object.keys(targets))('agrees in a target of the kind %s', (kind) => {
    const lengths = [...edges(1), 3 * BATCH + 5]
    expect(lengths.filter((n) => !agrees(start, n % 3, targets[kind], n, random))).toEqual([])
  })

  test('agrees over a long fill, which meets the rare cases', () => {
    expect(agrees(start, 0, targets.Float64Array, 500_000, random)).toBe(true)
  })

  test('takes the vector path', () => {
    expect(isVectorized(() => W.thaw(start).fill(new Float64Array(BATCH), random))).toBe(true)
  })

  test('an array of it is that of the core', () => {
    for (const n of [0, SHORTEST - 1, SHORTEST, 5000]) {
      const g = W.thaw(start)
      const [values, state] = R.run(R.array(random, n), start)
      expect(areSame([g.draw(R.array(random, n)), R.encode(g.freeze())], [values, R.encode(state)])).toBe(true)
    }
  })
})

test('a clone, a restored generator and an array keep the vector path', () => {
  const g = W.thaw(R.seed(1, pcg64))
  g.restore(start)
  expect(isVectorized(() => g.clone().fill(new Int32Array(BATCH), R.uint32))).toBe(true)
  expect(isVectorized(() => g.draw(R.array(converted.logNormal, BATCH)))).toBe(true)
  expect(isVectorized(() => g.fill(new Int32Array(SHORTEST - 1), R.uint32))).toBe(false)
})

const pairs = (n) => range(1, n).map((i) => [`item ${i}`, 1 + (i % 5)])

test.each([
  ...[
    [5, 5],
    [-0, 5],
    [-(2 ** 31), 2 ** 31 - 1],
    [-(2 ** 31), 0],
    [0, 2 ** 31],
    [0, 2 ** 26],
    [1, 3e9],
    [0, 2 ** 32],
    [-(2 ** 53) + 1, -(2 ** 53) + 99],
  ].map(([min, max]) => [`int(${min}, ${max})`, R.int(min, max)]),
  ['a range of two doubles', R.floatBetween(1, 1 + 2 ** -51)],
  ['a range that overflows', D.uniform({ min: -1e308, max: 1e308 })],
  ['a subnormal range', R.floatBetween(-5e-324, 1e-320)],
  ['a tiny exponential', D.exponential({ mean: 1e-300 })],
  ...[-694, 694, 706].map((mu) => [`logNormal at ${mu}`, D.logNormal({ mu })]),
  ['a narrow logNormal', D.logNormal({ mu: 30, sigma: 1e-14 })],
  ...[0.5, 1, 1.0001, 1e15].map((shape) => [`gamma(${shape})`, D.gamma({ shape })]),
  ['a gamma that overflows', D.gamma({ shape: 1.7976e8, scale: 1e300 })],
  ['a lopsided beta', D.beta({ alpha: 2000, beta: 1 })],
  ...[0, 31.9, 32, 1e6, 1e7].map((mean) => [`poisson(${mean})`, D.poisson({ mean })]),
  ...[2 ** 31 - 1, 2 ** 31].map((n) => [`binomial(${n})`, D.binomial({ n, p: 1 - 1e-7 })]),
  ...[1, 65_536, 65_537].map((n) => [`${n} weights`, R.weighted(pairs(n))]),
])('%s agrees', (_, random) => {
  for (const kind of ['Array', 'Float64Array', 'Int16Array'])
    expect(agrees(start, 0, targets[kind], 70_000, random), kind).toBe(true)
})

test('every pinned sampler that has a conversion agrees', () => {
  const cases = Object.values(caseGroups)
    .flatMap((group) => Object.entries(group))
    .filter(([, random]) => conversionOf(random) !== null)
  const state = R.seed(1, pcg64)
  expect(cases.length).toBeGreaterThan(40)
  expect(cases.filter(([, random]) => !agrees(state, 0, targets.Array, 5000, random)).map(([name]) => name)).toEqual([])
})

test('extreme words, which reach ties and tails, give the same values', () => {
  const extremes = [0, 1, -1, 0x7fffffff, 0x80000000, 1023, 1024, 0xfffffc00]
  const words = R.thaw(start).fill(new Int32Array(9973), R.oneOf(R.int32, R.pick(extremes)))
  const replay = R.defineAlgorithm({ name: 'replay', stateSize: 1, next: (s) => words[s[0]++ % words.length] })
  const tie = R.weighted([
    [0, 1e-12],
    [1, 1],
  ])
  for (const [name, random] of Object.entries({ ...converted, tie })) {
    expect(agrees(replay.referenceSeed(0), 0, targets.Float64Array, 20_000, random), name).toBe(true)
  }
})

test("NumPy's 64-bit draws leave a kept half where it is", () => {
  for (const random of [numpy.random(), numpy.normal()]) {
    for (const offset of [0, 1]) expect(agrees(numpy.seed(42), offset, targets.Float64Array, 5001, random)).toBe(true)
  }
})

test("a state of JavaScript's twin gets its words from the kernel, and keeps its algorithm", () => {
  for (const state of [R.seed(1, pcg64), numpy.seed(1)]) {
    const generate = vi.spyOn(W.pcg64.engine, 'generate')
    const g = W.thaw(state)
    g.fill(new Float64Array(10_000), R.float)
    expect(generate).toHaveBeenCalled()
    expect(g.freeze().algorithm).toBe(state.algorithm)
    generate.mockRestore()
  }
})

test('an array past a million values is that of the core', () => {
  const random = R.array(R.float, 2 ** 20 + 1)
  expect(areSame([W.thaw(start).draw(random), ''], [R.thaw(start).draw(random), ''])).toBe(true)
})

test('a fill may start another, and may follow one that threw', () => {
  let isBroken = false
  const nesting = R.defineAlgorithm({
    name: 'nesting',
    stateSize: 1,
    next(s) {
      if (isBroken) throw new Error('broken')
      if (s[0]++ % 500 === 0) W.thaw(start).fill(new Float64Array(BATCH), D.exponential())
      return Math.imul(s[0], 0x9e3779b9)
    },
  })
  const state = nesting.referenceSeed(0)
  expect(agrees(state, 0, targets.Float64Array, 3000, converted.normal)).toBe(true)
  isBroken = true
  expect(() => W.thaw(state).fill(new Float64Array(3000), R.float)).toThrow('broken')
  expect(agrees(start, 0, targets.Float64Array, 3000, R.float)).toBe(true)
})

test('bad arguments and targets give the error and the state of the core', () => {
  const uses = [
    (g) => g.fill(null, R.float),
    (g) => g.fill({ length: 1000 }, R.float),
    (g) => g.fill('x'.repeat(1000), R.float),
    (g) => g.fill(new Float64Array(1000)),
    (g) => g.fill(new Float64Array(1000), {}),
    (g) => g.fill(new BigInt64Array(1000), R.float),
    (g) => g.fill(Object.freeze(new Array(1000).fill(0)), R.float),
    (g) => g.draw(undefined),
  ]
  const outcome = (g, use) => {
    try {
      use(g)
    } catch (error) {
      return [error.name, error.message, g.toJSON()]
    }
    return expect.unreachable()
  }
  for (const use of uses) expect(outcome(W.thaw(start), use)).toEqual(outcome(R.thaw(start), use))
  expect(() => W.thaw(42 as never)).toThrow(/^thaw: /)
})

test('a store that throws leaves the values and the state that the core does, and no setter runs twice', () => {
  const outcome = (thaw, state, random, at) => {
    const stored = []
    const set = (_, key, value) => {
      if (key === `${at}`) throw new Error('full')
      return stored.push(value) > 0
    }
    const g = thaw(state)
    expect(() => g.fill(new Proxy(new Array(2500), { set }), random)).toThrow('full')
    return [g.toJSON(), R.checksum(stored)]
  }
  for (const [name, random] of Object.entries(converted)) {
    for (const state of [start, R.seed(1, pcg64), numpy.seed(1)]) {
      for (const at of [0, 1300, 2499]) {
        expect(outcome(W.thaw, state, random, at), `${name} at ${at}`).toEqual(outcome(R.thaw, state, random, at))
      }
    }
  }
})

test.each([
  ['a read-only element', () => Object.defineProperty(new Array(3000).fill(0), 7, { writable: false }), D.normal()],
  ['a frozen array', () => Object.freeze(new Array(3000).fill(0)), D.normal()],
  [
    'a value that a typed array cannot take',
    () => new Float64Array(3000),
    D.categorical([
      [1, 50],
      [2n, 1],
    ]),
  ],
])('%s leaves the state that the core does', (_, target, random) => {
  const [ours, theirs] = [W.thaw, R.thaw].map((thaw) => {
    const g = thaw(R.seed(1, pcg64))
    expect(() => g.fill(target(), random)).toThrow(TypeError)
    return g.toJSON()
  })
  expect(ours).toBe(theirs)
})

test('each module is under 4 KiB', async () => {
  const files = readdirSync(new URL('../../src/wasm/compiled/vector', import.meta.url))
  expect(files).toHaveLength(4)
  for (const file of files) {
    const { code } = await import(`../../src/wasm/compiled/vector/${file.replace('.ts', '')}.ts`)
    expect(code.length / 2, file).toBeLessThan(4096)
  }
})

test.each([0, 1, 2])('a host that allows %i modules gives the same values, and is asked once', async (allowed) => {
  const { Module, Instance, Memory, CompileError } = WebAssembly
  let attempts = 0
  function Counted(bytes) {
    if (++attempts > allowed) throw new CompileError('refused')
    return new Module(bytes)
  }
  vi.stubGlobal('WebAssembly', { Module: Counted, Instance, Memory })
  vi.resetModules()
  const { thaw } = await import('../../src/wasm/index.js')
  thaw(start).fill(new Float64Array(SHORTEST - 1), converted.normal)
  expect(attempts).toBe(0)
  const job = [start, 0, targets.Float64Array, 3000, converted.normal]
  for (let i = 0; i < 2; i++) expect(areSame(filled(thaw, ...job), filled(R.thaw, ...job))).toBe(true)
  expect(attempts).toBe(Math.min(allowed + 1, 2))
})

test('a host without WebAssembly gives the same values', async () => {
  vi.resetModules()
  const { thaw } = await import('../../src/wasm/index.js')
  vi.stubGlobal('WebAssembly', undefined)
  const job = [start, 0, targets.Float64Array, 3000, converted.normal]
  expect(areSame(filled(thaw, ...job), filled(R.thaw, ...job))).toBe(true)
})
