import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { lcg48, pcg32 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import { fdlibmLog } from '../../src/interop/compat/fdlibm-log.js'
import * as compat from '../../src/interop/compat/index.js'
import { secureGenerator } from '../../src/io/entropy/index.js'
import * as wasm from '../../src/wasm/index.js'
import { jvmCases } from '../support/jvm-cases.js'
import { extremeStates, startingWith } from '../support/sources.js'
import { replay } from './compat/replay-jvm.js'

const { commonsMath, java, randomData } = compat
const read = (name) => readFileSync(new URL(`compat/${name}`, import.meta.url), 'utf8')
const lines = read('jvm-mixed.jsonl').trim().split('\n')
const saved = (state) => JSON.parse(JSON.stringify(state), R.reviver)

it.each(lines.map((line, i) => [i, line]))('replays stream %i of mixed calls, saved between any two', (_, line) => {
  expect(replay(line, saved).filter(({ verdict }) => verdict === 'wrong')).toEqual([])
})

it('has every call of randomData in the table', () => {
  expect(Object.keys(randomData).filter((name) => !lines.join().includes(`"randomData.${name}"`))).toEqual([])
})

it("gives StrictMath's logarithm on both sides of each change of method", () => {
  for (const [x, expected] of JSON.parse(read('strict-log.json'))) expect(fdlibmLog(x), `${x}`).toBe(expected)
})

describe.each([
  ['lcg48', java, java.seed(42)],
  ['mt19937', commonsMath, commonsMath.seed(42, 'mt19937')],
  ['well19937c', commonsMath, commonsMath.seed(42, 'well19937c')],
])('a spare normal on %s', (name, module, start) => {
  const normal = module.nextGaussian()
  const [[first, second, third], end] = [
    R.evaluate(R.array(normal, 3), start),
    R.run(module.nextGaussianPair(), start)[1],
  ]
  const holding = R.run(normal, start)[1]

  it('changes the algorithm only while it is held', () => {
    expect(holding.algorithm.name).toBe(`${name}-spare`)
    expect(R.run(normal, holding)).toEqual([second, end])
    expect(saved(holding)).toEqual(holding)
    expect(holding).not.toEqual(end)
  })

  it.each([
    ['fill', (g) => g.fill(new Uint32Array(3000), R.uint32)],
    ['discard', (g) => g.discard(100_000)],
    ['fromStep', (g) => g.draw(R.fromStep(R.step))],
    ['fromGenerator', (g) => g.draw(R.fromGenerator((inner) => inner.float()))],
    ['a shuffle', (g) => g.draw(R.permutation(50))],
    ['jump', (g) => g.restore(R.jump(g.freeze()))],
  ])('waits through %s, which gives what it gives without one', (_, act) => {
    const [g, plain] = [R.thaw(start), R.thaw(end)]
    g.draw(normal)
    expect(act(g)).toEqual(act(plain))
    expect([g.clone().draw(normal), g.draw(normal), g.freeze()]).toEqual([second, second, plain.freeze()])
  })

  it('is the first of a pair', () => {
    expect(R.evaluate(module.nextGaussianPair(), holding)).toEqual([second, third])
  })

  it('does not pass to derived states, which can keep their own', () => {
    for (const child of [...R.split(holding), R.derive(holding, 1), R.reseed(holding, 1)]) {
      const plain = start.algorithm.engine.toState(start.algorithm, child.toWords())
      expect(R.run(R.array(normal, 4), saved(child))).toEqual(R.run(R.array(normal, 4), plain))
    }
  })

  it('is dropped by a namesake of the algorithm', () => {
    const words = R.evaluate(R.array(R.uint32, 200), start)
    const namesake = R.defineAlgorithm({ name, stateSize: 1, next: (s) => words[s[0]++ % 200] })
    expect(R.evaluate(R.array(normal, 2), namesake.referenceSeed(0))).toEqual([first, third])
  })
})

it('keeps a spare on WebAssembly too, with the same text', () => {
  const start = commonsMath.seed(42, 'mt19937')
  const [plain, fast] = [start, R.decode(R.encode(start), wasm.algorithms)].map((state) =>
    JSON.stringify(R.run(R.array(commonsMath.nextGaussian(), 3), state)),
  )
  expect(fast).toBe(plain)
  expect(fast).toContain('mt19937-spare')
})

it('keeps no spare on another algorithm, or in a secure generator', () => {
  for (const start of [R.seed(1), R.seed(1, pcg32)]) {
    expect(R.run(java.nextGaussian(), start)[1]).toEqual(R.run(java.nextGaussianPair(), start)[1])
  }
  expect(R.run(java.nextGaussian(), R.seed(1, lcg48))[1].algorithm.name).toBe('lcg48-spare')
  expect(new Set(secureGenerator().fill(new Array(9), java.nextGaussian())).size).toBe(9)
})

it('draws again for 0 in the open nextUniform alone', () => {
  const state = startingWith([0, 0, 0x80000000, 0])
  expect([false, true].map((inclusive) => R.evaluate(randomData.nextUniform(2, 4, inclusive), state))).toEqual([3, 2])
})

it('works at half the scale where the width of nextDouble overflows', () => {
  expect(R.evaluate(java.nextDouble(-(2 ** 1023), 2 ** 1023), startingWith([0xc0000000, 0]))).toBe(2 ** 1022)
})

it.each(Object.entries(jvmCases))('%s ends and is finite on extreme words', (_, random) => {
  for (const state of extremeStates) expect(String(R.evaluate(random, state))).not.toMatch(/NaN|Infinity|undefined/)
})

it('ends with a number at the limits of each shape', () => {
  const shapes = [1e-100, 1, 1e15]
  const { nextBeta, nextGamma, nextF, nextChiSquare, nextT, nextZipf } = randomData
  const randoms = shapes.flatMap((a) => [
    ...[nextChiSquare(a), nextT(a), nextZipf(1, a), nextZipf(2 ** 31 - 1, a)],
    ...shapes.flatMap((b) => [nextBeta(a, b), nextGamma(a, b), nextF(a, b)]),
  ])
  for (const random of randoms) expect(R.evaluate(R.array(random, 5), R.seed(1))).not.toContain(Number.NaN)
})

it.each([
  ['java.nextDouble', [0], RangeError, 'bound'],
  ['java.nextDouble', [1, 1], RangeError, 'bound'],
  ['java.nextDouble', [-Infinity, 1], RangeError, 'origin'],
  ['randomData.nextHexString', [0], RangeError, 'len'],
  ['randomData.nextInt', [2, 1], RangeError, 'upper'],
  ['randomData.nextLong', [1, 1], RangeError, 'upper'],
  ['randomData.nextUniform', [1, 1], RangeError, 'upper'],
  ['randomData.nextUniform', [0, 1, 1], TypeError, 'lowerInclusive'],
  ['randomData.nextPermutation', [3, 0], RangeError, 'k'],
  ['randomData.nextSample', [[], 1], RangeError, 'items.length'],
  ['randomData.nextGaussian', [0, 0], RangeError, 'sigma'],
  ['randomData.nextBeta', [0, 1], RangeError, 'alpha'],
  ['randomData.nextT', ['3'], TypeError, 'df'],
  ['randomData.nextBinomial', [3, 2], RangeError, 'probabilityOfSuccess'],
  ['randomData.nextHypergeometric', [3, 4, 1], RangeError, 'numberOfSuccesses'],
  ['randomData.nextPoisson', [3e9], RangeError, 'mean'],
])('%s refuses a bad argument (%#)', (fn, args, kind, name) => {
  const [module, method] = fn.split('.')
  const call = () => compat[module][method](...args)
  expect(call).toThrow(kind)
  expect(call).toThrow(`${fn}: ${name} must be `)
})
