// No call of samedice/compat drops an argument where its original would then give other values.
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import * as compat from '../../src/interop/compat/index.js'

const { commonsMath, java, numpy, numpyLegacy, python } = compat
const items = [1, 2, 3]
const rows = [items, [4, 5, 6, 7], [8, 9]]

/** Released calls whose original takes no further argument either. They ignore one, as any callback does. */
const takesNoMore = {
  commonsMath: ['seed', 'nextBoolean', 'nextFloat', 'nextDouble'],
  java: ['seed', 'nextInt', 'nextLong', 'nextBoolean', 'nextBytes', 'shuffle'],
  numpy: ['seed'],
  python: ['random', 'getrandbits', 'randint', 'randrange', 'uniform', 'choice', 'shuffle'],
}

/** The longest list of arguments that each other call takes. */
const longest = {
  seedrandom: { seed: ['a', 'alea'], random: [], double: [], int32: [], quick: [] },
  randomData: {
    ...{ nextHexString: [4], nextInt: [1, 6], nextLong: [1, 6], nextUniform: [0, 1, true], nextPermutation: [3, 2] },
    ...{ nextSample: [items, 2], nextGaussian: [0, 1], nextExponential: [1], nextGamma: [1, 1], nextBeta: [1, 1] },
    ...{ nextCauchy: [0, 1], nextWeibull: [1, 1], nextChiSquare: [1], nextF: [1, 1], nextT: [1], nextZipf: [3, 1] },
    ...{ nextBinomial: [3, 0.5], nextHypergeometric: [3, 2, 1], nextPascal: [3, 0.5], nextPoisson: [1] },
  },
  commonsMath: { nextInt: [6], nextLong: [6], nextBytes: [8], nextGaussian: [], nextGaussianPair: [] },
  java: { nextFloat: [], nextDouble: [0, 1], nextGaussian: [], nextGaussianPair: [] },

  numpy: {
    ...{ spawn: [1, 2], random: [], integers: [1, 7], uniform: [0, 1], choice: [items, {}], permutation: [items] },
    ...{ normal: [0, 1], lognormal: [0, 1], exponential: [1], gamma: [1, 1], beta: [1, 1], poisson: [1] },
    binomial: [3, 0.5],
  },
  numpyLegacy: {
    ...{ seed: [1], rand: [], randn: [], randint: [1, 7], uniform: [0, 1], normal: [0, 1] },
    ...{ choice: [items, {}], permutation: [items] },
  },
  python: {
    ...{ seed: ['a'], sample: [items, 2], choices: [items, {}], randbytes: [4], gauss: [0, 1], normalvariate: [0, 1] },
    ...{ expovariate: [1], triangular: [0, 1, 0.5] },
  },
}

/** Calls of one argument that take a number after it for a callback's index, each with items to be called on. */
const ignoresIndex = {
  'numpy.permutation': rows,
  'numpyLegacy.permutation': rows,
  'numpyLegacy.seed': items,
  'python.randbytes': items,
  'python.expovariate': items,
  'commonsMath.nextBytes': items,
  'randomData.nextHexString': items,
  'randomData.nextExponential': items,
  'randomData.nextChiSquare': items,
  'randomData.nextT': items,
  'randomData.nextPoisson': items,
}

/** Those where a second number would mean a size, a count, a version or a bound. */
const refusesIndex = {
  'numpy.choice': rows,
  'numpy.exponential': items,
  'numpy.poisson': items,
  'numpyLegacy.choice': rows,
  'python.choices': rows,
  'python.seed': ['a', 'b', 'c'],
  'commonsMath.nextInt': items,
  'commonsMath.nextLong': items,
}

describe.each(Object.keys(compat))('%s', (module) => {
  const names = Object.keys(compat[module]).filter((name) => !takesNoMore[module]?.includes(name))

  it.each(names)('%s refuses arguments past its last', (name) => {
    const args = longest[module]?.[name]
    expect(args, 'its entry in `longest`').toBeDefined()
    compat[module][name](...args)
    let surpluses = [[`${module}.${name}` in ignoresIndex ? 0.5 : 1], [2, 3], [{ size: 2 }]]
    if (`${module}.${name}` === 'commonsMath.nextBytes') surpluses = [[2, 3]]
    for (const surplus of surpluses) {
      expect(() => compat[module][name](...args, ...surplus)).toThrow(`${module}.${name}: the number of arguments`)
    }
  })
})

const outcome = (made) => (R.isState(made) ? made : R.evaluate(made, R.seed(1)))

it.each([
  [rows, python.choice],
  [rows, python.shuffle],
  [rows, java.shuffle],
  [rows, numpy.permutation],
  [items, numpy.permutation],
  [items, commonsMath.nextBytes],
  [items, java.nextBytes],
  [items, java.seed],
  [items, python.seed],
  [['a', 'b', 'c'], python.seed],
  [items, python.randbytes],
  [rows, numpy.choice],
  [rows, numpyLegacy.permutation],
  [items, numpyLegacy.seed],
  [items, numpy.seed],
  [items, python.random],
])('a call of one argument works as the callback of map (%#)', (values, call) => {
  expect(values.map(call).map(outcome)).toEqual(values.map((value) => outcome(call(value))))
})

const callOf = (path) => path.split('.').reduce((module, name) => module[name], compat)

it.each(Object.entries(ignoresIndex))('%s works as a callback that gets an index or a key', (path, values) => {
  const call = callOf(path)
  const expected = values.map((value) => outcome(call(value)))
  expect(Array.from(values, call).map(outcome)).toEqual(expected)
  expect(values.map(call).map(outcome)).toEqual(expected)
  const named = new Map(values.map((value, i) => [`key ${i}`, value]))
  expect([...named].map(([key, value]) => outcome(call(value, key, named)))).toEqual(expected)
  if (!path.endsWith('seed')) {
    expect(outcome(R.traverse(values, call))).toEqual(outcome(R.tuple(...values.map((value) => call(value)))))
  }
})

it.each(Object.entries(refusesIndex))('%s works in map, and elsewhere says how to be a callback', (path, values) => {
  const call = callOf(path)
  expect(values.map(call).map(outcome)).toEqual(values.map((value) => outcome(call(value))))
  expect(() => Array.from(values, call)).toThrow(`as a callback, write (item) => ${path}(item)`)
})

it('does not take a size and its options for an index and a collection', () => {
  expect(() => numpy.choice(items, 2, { replace: false })).toThrow('numpy.choice: the number of arguments')
})

it('lets pass the arguments with which the original gives the same values', () => {
  expect(outcome(numpy.permutation(rows, 0))).toEqual(outcome(numpy.permutation(rows)))
  expect(outcome(numpy.permutation(items, -1))).toEqual(outcome(numpy.permutation(items)))
  expect(outcome(commonsMath.nextBytes(8, 0, 8))).toEqual(outcome(commonsMath.nextBytes(8)))
  expect(() => numpy.permutation(rows, -1)).toThrow(RangeError)
  expect(() => commonsMath.nextBytes(8, 0, 3)).toThrow(RangeError)
})
