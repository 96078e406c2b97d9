import { expect, test } from 'vitest'
import { buildGumbelLayers, standardGumbel } from '../../src/dist/samplers/gumbel-ziggurat.js'
import * as R from '../../src/index.js'
import { FALSE_ALARM } from './statistics.js'

const pdf = (x) => Math.exp(-x - Math.exp(-x))
const cdf = (x) => Math.exp(-Math.exp(-x))
const edges = new Float64Array(2050)
const heights = new Float64Array(1025)
buildGumbelLayers(edges, heights)
const [left, right] = edges.subarray(2, 4)

test('the layers have equal areas, end on the density and cover its peak', () => {
  const area = heights[1] * (right - left) + cdf(left) + (1 - cdf(right))
  for (let i = 0; i < 1024; i++) {
    expect(((edges[2 * i + 1] - edges[2 * i]) * (heights[i + 1] - heights[i])) / area).toBeCloseTo(1, 11)
    if (i > 0) for (const x of edges.subarray(2 * i, 2 * i + 2)) expect(pdf(x) / heights[i]).toBeCloseTo(1, 13)
  }
  expect(heights[1024]).toBeGreaterThanOrEqual(pdf(0))
  expect(heights[1024]).toBeLessThan(1.001 * pdf(0))
})

/** The largest gap between the cdf of 50,000 draws that start with this word and `expected`, over its DKW bound. */
function misfit(firstWord, expected) {
  const n = 50_000
  const source = R.seed(firstWord).toSource()
  const values = Float64Array.from({ length: n }, () => {
    const words = [firstWord]
    const next = () => words.pop() ?? source.next()
    return standardGumbel({ next, float: () => source.float(), openFloat: () => source.openFloat() })
  }).sort()
  const gap = values.reduce((worst, x, i) => Math.max(worst, Math.abs(expected(x) - (i + 1) / n)), 0)
  return gap / Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * n))
}

test("the base layer's overhang draws from both tails in proportion", () => {
  const inTails = (x) => cdf(Math.min(x, left)) + cdf(Math.max(x, right)) - cdf(right)
  expect(misfit(-1 << 12, (x) => inTails(x) / inTails(Infinity))).toBeLessThan(1)
})

test('a point in a corner of a layer is rejected, and a fresh value drawn', () => {
  expect(misfit((-1 << 12) | 500, cdf)).toBeLessThan(1)
})
