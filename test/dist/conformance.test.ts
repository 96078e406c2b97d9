import { describe, expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { liteDistributions, thawLite } from '../support/lite-streams.js'
import { extremeStates } from '../support/sources.js'
import { density, families, isDiscrete, label, logDensity } from './families.js'
import { faultsOf } from './statistics.js'

const LEVELS = [1e-200, 1e-30, 1e-9, 0.001, 0.1, 0.37, 0.5, 0.8, 0.999]

describe.each(families)('$name', ({ name, make, sampling }) => {
  test('a misspelt, NaN or non-numeric parameter is refused by name', () => {
    for (const params of sampling) {
      expect(() => make({ ...params, shpae: 1 })).toThrow(/shpae/)
      for (const key of Object.keys(params)) {
        const message = new RegExp(`^${name}: ${key} must be .*, got `)
        for (const [value, type] of [
          [NaN, RangeError],
          ['1', TypeError],
          [null, TypeError],
        ]) {
          expect(() => make({ ...params, [key]: value })).toThrow(message)
          expect(() => make({ ...params, [key]: value })).toThrow(type)
        }
      }
    }
    expect(() => make(2)).toThrow(TypeError)
  })

  describe.each(sampling.map((params) => [label(name, params), params]))('%s', (title, params) => {
    const d = make(params)
    const { min, max } = d.support

    test('its draws follow its cdf, tails and moments', () => expect(faultsOf(d, d, title)).toEqual([]))

    test('its params rebuild it, and freezing changes nothing', () => {
      expect(d.params).toMatchObject(params)
      const twin = Object.freeze(make(d.params))
      expect(R.run(R.array(twin, 3000), R.seed(1))).toEqual(R.run(R.array(d, 3000), R.seed(1)))
    })

    test('a value does not depend on how often the distribution was used before', () => {
      const fresh = R.array(
        R.lazy(() => make(params)),
        3000,
      )
      expect(R.run(fresh, R.seed(2))).toEqual(R.run(R.array(d, 3000), R.seed(2)))
    })

    test.runIf(title in liteDistributions)('samedice/lite gives the same values and final state', () => {
      const g = thawLite(3)
      const values = Array.from({ length: 20_000 }, () => g.draw(liteDistributions[title].draw))
      expect([values, g.freeze()]).toEqual(R.run(R.array(d, 20_000), R.seed(3)))
    })

    test('extreme words give finite values in the support', () => {
      for (const state of extremeStates) {
        const values = R.evaluate(R.array(d, 4), state)
        expect(values.filter((x) => !(Number.isFinite(x) && x >= min && x <= max))).toEqual([])
      }
    })

    test('quantile and isf invert cdf and sf', () => {
      for (const p of LEVELS) {
        const [x, y] = [d.quantile(p), d.isf(p)]
        const near = (at) => (isDiscrete(d) ? Math.max(1, Math.abs(at) * 2 ** -52) : Math.abs(at) * 1e-11 + 1e-300)
        const slack = isDiscrete(d) ? 0 : 1e-11 * p
        const above = (at) => (isDiscrete(d) ? at : at + near(at))
        if (Number.isFinite(x))
          expect([d.cdf(x - near(x)) < p + slack, d.cdf(above(x)) >= p - slack], `${p}`).toEqual([true, true])
        if (Number.isFinite(y))
          expect([d.sf(y - near(y)) > p - slack, d.sf(above(y)) <= p + slack], `${p}`).toEqual([true, true])
      }
    })

    test('it answers at and beyond the ends, and refuses NaN and bad probabilities', () => {
      const beyond = (x, sign) => x + sign * (1 + Math.abs(x))
      for (const x of [-Infinity, beyond(min, -1)])
        expect([d.cdf(x), d.sf(x), density(d, x), logDensity(d, x)]).toEqual([0, 1, 0, -Infinity])
      for (const x of [Infinity, beyond(max, 1)])
        expect([d.cdf(x), d.sf(x), density(d, x), logDensity(d, x)]).toEqual([1, 0, 0, -Infinity])
      for (const x of [-Infinity, beyond(min, -1)]) expect([d.logCdf(x), d.logSf(x)]).toEqual([-Infinity, 0])
      for (const x of [max, Infinity]) expect([d.logCdf(x), d.logSf(x)]).toEqual([0, -Infinity])
      expect([d.quantile(0), d.quantile(1), d.isf(0), d.isf(1)]).toEqual([min, max, max, min])
      for (const p of [-0.1, 1.1, NaN]) for (const f of ['quantile', 'isf']) expect(() => d[f](p)).toThrow(RangeError)
      for (const f of ['cdf', 'sf', 'logCdf', 'logSf', 'probability']) expect(() => d[f](NaN)).toThrow(RangeError)
      expect(() => d.probability(2, 1)).toThrow(RangeError)
    })

    test('probability agrees with the tails', () => {
      const middle = d.quantile(0.5)
      expect(d.median).toBe(middle)
      expect(d.probability(middle)).toBe(isDiscrete(d) ? d.pmf(middle) : 0)
      expect(d.probability(-Infinity, Infinity)).toBeCloseTo(1, 13)
      for (const p of LEVELS) {
        const [x, y] = [d.quantile(p), d.isf(p)]
        expect(Math.abs(d.probability(-Infinity, x) - d.cdf(x))).toBeLessThanOrEqual(1e-12 * d.cdf(x))
        expect(Math.abs(d.probability(y, Infinity) - d.sf(y))).toBeLessThanOrEqual(1e-12 * d.sf(y))
      }
    })
  })
})
