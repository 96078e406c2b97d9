import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { empirical } from '../../../src/dist/index.js'

// Written by scripts/dist/commons-math/EmpiricalTable.java from Commons Math 3.6.1.
const table = JSON.parse(readFileSync(new URL('commons-math.json', import.meta.url), 'utf8'))
const { 'on the bounds': onBounds, ...agreeing } = table

const misses = (ours, theirs) =>
  theirs.map((x, i) => [ours[i], x]).filter(([a, b]) => !(Math.abs(a - b) <= 1e-12 * Math.abs(b)))

describe.each(Object.entries(agreeing))('%s', (_, set) => {
  const d = empirical(set.data, { bins: set.bins })

  test('statistics of the data, the bins and the model', () => {
    const { count, min, max, mean, variance } = d.stats
    const filled = d.bins.filter((bin) => bin.count > 0)
    const rows = filled.flatMap((bin) => [bin.index, bin.count, bin.mean, bin.sd, bin.upper, bin.cumulative])
    expect(filled).toHaveLength(set.filled.length)
    expect(misses(rows, set.filled.flat())).toEqual([])
    expect(misses([count, min, max, mean, variance], set.stats)).toEqual([])
    expect(misses([d.mean, d.variance], set.modelMoments)).toEqual([])
  })

  test('cdf and pdf, also where Commons Math gives NaN', () => {
    for (const [x, cdf, pdf] of set.points) {
      const bin = d.bins.find(({ upper }) => x <= upper)
      expect(cdf === 'NaN').toBe(bin.count === 0)
      if (pdf === 'NaN') expect(bin.sd).not.toBeGreaterThan(0)
      const expected = [cdf === 'NaN' ? bin.cumulative : cdf, pdf === 'NaN' ? 0 : pdf]
      expect(misses([d.cdf(x), d.pdf(x)], expected)).toEqual([])
    }
  })

  test('quantiles', () => {
    expect(set.quantiles.flatMap(([p, x]) => misses([d.quantile(p)], [x]))).toEqual([])
  })
})

test('a value on a bound is in the bin below it, where Commons Math may count it in the next', () => {
  const { bins } = empirical(onBounds.data, { bins: onBounds.bins })
  expect(bins.map((bin) => bin.count)).toEqual([2, 1, 1, 1, 1, 1, 1, 1, 1, 1])
  expect(bins.map((bin) => bin.max)).toEqual(bins.map((bin) => bin.upper))
  expect(onBounds.filled.map(([index]) => index)).toEqual([0, 1, 3, 4, 6, 7, 8, 9])
})
