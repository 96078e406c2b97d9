// Every state and every Random, through every container, with and without React Native's transforms.
import { describe, expect, test } from 'vitest'
import { containers, deepFreeze } from './containers.js'
import { plain, reactNative } from './copies.js'

const rows = Object.entries(containers)

function behaviourOfState({ R }, state) {
  const g = R.thaw(state)
  const [word, next] = R.step(state)
  const others = [next, R.discard(state, 700), R.derive(state, 'key'), ...R.split(state), R.run(R.float, state)[1]]
  return [word, [...g.fill(new Uint32Array(1500), R.uint32)], JSON.stringify([state, g.freeze(), ...others])]
}

function probabilities(d, values) {
  const at = (name, x) => {
    try {
      return d[name]?.(x)
    } catch (error) {
      // A singular covariance has no density.
      if (error instanceof RangeError) return error.message
      throw error
    }
  }
  return [
    ['pdf', 'logPdf', 'pmf', 'logPmf', 'cdf', 'sf'].map((name) => values.slice(0, 2).map((x) => at(name, x))),
    [at('quantile', 0.3), at('isf', 0.01), d.mean, d.variance, d.covariance, d.support, d.entries],
  ]
}

function behaviourOfRandom({ R }, random) {
  const g = R.thaw(R.seed('values'))
  const values = [g.draw(random), g.draw(random), g.draw(random.map((x) => x))]
  // Enough for a count to set up its table.
  const more = g.fill(new Array(random.fillFrom ? 140 : 3), random)
  return [values, more, g.draw(random), R.encode(g.freeze()), probabilities(random, values)]
}

const expected = new Map(plain.randoms().map(([name, random]) => [name, behaviourOfRandom(plain, random)]))

describe.each([
  ['as written', plain],
  ["after React Native's preset", reactNative()],
])('%s', (_, library) => {
  const { R } = library

  test.each(rows)('a state gives the same words in %s', (_, keep) => {
    for (const [i, [name, algorithm]] of library.everyAlgorithm.entries()) {
      const make = ({ R }, algorithm) => R.step(R.seed(1, algorithm))[1]
      const kept = keep(make(library, algorithm))
      expect(behaviourOfState(library, kept), name).toEqual(
        behaviourOfState(plain, make(plain, plain.everyAlgorithm[i][1])),
      )
      expect([R.isState(kept), R.equals(kept, make(library, algorithm))], name).toEqual([true, true])
    }
  })

  test.each(rows)('a state keeps its spare normal in %s', (_, keep) => {
    const normal = library.java.nextGaussian()
    const [, holding] = R.run(normal, library.java.seed(42))
    const drawn = (state) => JSON.stringify(R.run(R.tuple(R.uint32, normal, normal), state))
    expect(drawn(keep(holding))).toBe(drawn(holding))
    // The second of new Random(42).nextGaussian().
    expect(plain.R.evaluate(plain.java.nextGaussian(), keep(holding))).toBe(0.9194079489827879)
  })

  test.each(rows)('a Random, new or used, gives the same draws and probabilities in %s', (_, keep) => {
    for (const [name, random] of library.randoms()) {
      expect(behaviourOfRandom(library, keep(random)), name).toEqual(expected.get(name))
      expect(behaviourOfRandom(library, random), name).toEqual(expected.get(name))
    }
    for (const [name, random] of library.randoms()) {
      behaviourOfRandom(library, random)
      expect(behaviourOfRandom(library, keep(random)), `used ${name}`).toEqual(expected.get(name))
    }
  })

  test.each(['a Proxy', "Vue's ref", "Valtio's proxy", 'MobX', 'cloneDeep'])(
    'a generator goes on in %s',
    (container) => {
      for (const [name, algorithm] of library.everyAlgorithm) {
        const [kept, twin] = [containers[container](R.thaw(R.seed(1, algorithm))), R.thaw(R.seed(1, algorithm))]
        const use = (g) => [g.uint32(), g.fill(new Array(700), R.float), R.encode(g.freeze()), g.uint32()]
        expect(use(kept), name).toEqual(use(twin))
      }
    },
  )

  test('a deep-frozen generator throws, where it could only repeat itself', () => {
    for (const [name, algorithm] of library.everyAlgorithm) {
      for (const use of [(g) => g.uint32(), (g) => g.fill(new Float64Array(9), R.float), (g) => g.restore(R.seed(2))]) {
        const g = R.thaw(R.seed(1, algorithm))
        // Marked as seen, the block is passed over, as most freezers pass over typed arrays.
        const { reader } = g.source
        const readers = [reader, reader?.plain, reader?.outputs?.reader, reader?.bytes?.reader]
        deepFreeze(g, new Set(readers.map((each) => each?.block)))
        expect(() => use(g), name).toThrow(TypeError)
      }
    }
  })
})
