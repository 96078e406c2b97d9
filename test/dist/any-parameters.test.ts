import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as R from '../../src/index.js'
import { density, families, isDiscrete, logDensity } from './families.js'

const powers = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((e) => 10 ** (e / 100))
const anyDouble = fc.oneof(
  fc.double({ noNaN: true }),
  powers(-323, 308),
  powers(-323, 308).map((x) => -x),
  powers(-20, 20),
  powers(-3, 3),
  powers(0, 16).map(Math.round),
  powers(-17, 0).map((x) => 1 - x),
  fc.integer({ min: -2, max: 40 }),
  fc.constantFrom(5e-324, 1e-300, 0.5, 1, 1 + 2 ** -52, 2 ** 53 - 1, 1e300, Number.MAX_VALUE),
)
const level = fc.oneof(
  powers(-323, 0),
  powers(-16, 0).map((x) => 1 - x),
)

test.each(families)('$name refuses parameters, or is sound for them', ({ name, make, sampling }) => {
  const varied = (params) =>
    fc.record(
      Object.fromEntries(
        Object.entries(params).map(([key, value]) => [key, fc.oneof(anyDouble, anyDouble, fc.constant(value))]),
      ),
      { noNullPrototype: true },
    )
  const sound = fc.property(fc.oneof(...sampling.map(varied)), anyDouble, level, (params, point, p) => {
    let d
    try {
      d = make(params)
    } catch (error) {
      expect(error).toBeInstanceOf(RangeError)
      expect(error.message).toMatch(new RegExp(`^${name}: `))
      fc.pre(false)
    }
    const { min, max } = d.support
    const draws = R.evaluate(R.array(d, 8), R.seed(p))
    const isValue = (x) => Number.isFinite(x) && (!isDiscrete(d) || d.logPmf(x) > -Infinity)
    expect(draws.filter((x) => !(isValue(x) && x >= min && x <= max))).toEqual([])
    const quantiles = [d.quantile(p), d.isf(p)]
    expect(quantiles.filter((x) => !(x >= min && x <= max))).toEqual([])
    expect(d.variance < 0 || d.mean < min || d.mean > max).toBe(false)
    // Pearson's inequality holds for every distribution.
    expect(d.sd < 0 || d.excessKurtosis + 2 < d.skewness ** 2 * (1 - 1e-9) - 1e-9).toBe(false)
    if (d.variance > 1e-300 && d.variance < Infinity) expect(d.sd / Math.sqrt(d.variance)).toBeCloseTo(1, 11)
    if (d.sd > 0 && d.sd < Infinity && min > -Infinity) expect([d.skewness, d.excessKurtosis]).not.toContain(NaN)
    expect(isDiscrete(d) ? d.entropy >= 0 : !Number.isNaN(d.entropy)).toBe(true)
    for (const x of [point, draws[0], min, max, ...quantiles]) {
      const [cdf, sf] = [d.cdf(x), d.sf(x)]
      const facts = [cdf >= 0 && cdf <= 1, sf >= 0 && sf <= 1, Math.abs(cdf + sf - 1) < 1e-11, density(d, x) >= 0]
      expect([...facts, !Number.isNaN(logDensity(d, x))], `at ${x}`).toEqual([true, true, true, true, true])
      for (const [logarithm, tail] of [
        [d.logCdf(x), cdf],
        [d.logSf(x), sf],
      ]) {
        const agrees = logarithm <= 0 && Math.abs(Math.exp(logarithm) - tail) <= 1e-10 * tail + 1e-305
        expect(agrees, `${logarithm} for ${tail} at ${x}`).toBe(true)
      }
    }
  })
  fc.assert(sound, { numRuns: Number(process.env.RUNS ?? 300) })
})
