import { expect, test } from 'vitest'
import { buildGumbelLayers, standardGumbel } from '../../src/dist/samplers/gumbel-ziggurat.js'
import { LOGISTIC_LAYERS, standardLogistic } from '../../src/dist/samplers/logistic-ziggurat.js'
import { buildLayers } from '../../src/dist/samplers/ziggurat.js'
import * as R from '../../src/index.js'
import { FALSE_ALARM } from './statistics.js'

const pdf = (x) => Math.exp(-x - Math.exp(-x))
const cdf = (x) => Math.exp(-Math.exp(-x))
const edges = new Float64Array(2050)
const heights = new Float64Array(1025)
buildGumbelLayers(edges, heights)
const [left, right] = edges.subarray(2, 4)

test('the Gumbel layers have equal areas, end on the density and cover its peak', () => {
  const area = heights[1] * (right - left) + cdf(left) + (1 - cdf(right))
  for (let i = 0; i < 1024; i++) {
    expect(((edges[2 * i + 1] - edges[2 * i]) * (heights[i + 1] - heights[i])) / area).toBeCloseTo(1, 11)
    if (i > 0) for (const x of edges.subarray(2 * i, 2 * i + 2)) expect(pdf(x) / heights[i]).toBeCloseTo(1, 13)
  }
  expect(heights[1024]).toBeGreaterThanOrEqual(pdf(0))
  expect(heights[1024]).toBeLessThan(1.001 * pdf(0))
})

/** The largest gap between the cdf of 50,000 draws that start with this word and `expected`, over its DKW bound. */
function misfit(sampler, firstWord, expected) {
  const n = 50_000
  const source = R.seed(firstWord).toSource()
  const values = Float64Array.from({ length: n }, () => {
    const words = [firstWord]
    const next = () => words.pop() ?? source.next()
    return sampler({ next, float: () => source.float(), openFloat: () => source.openFloat() })
  }).sort()
  const gap = values.reduce((worst, x, i) => Math.max(worst, Math.abs(expected(x) - (i + 1) / n)), 0)
  return gap / Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * n))
}

test("the Gumbel base layer's overhang draws from both tails in proportion", () => {
  const inTails = (x) => cdf(Math.min(x, left)) + cdf(Math.max(x, right)) - cdf(right)
  expect(misfit(standardGumbel, -1 << 12, (x) => inTails(x) / inTails(Infinity))).toBeLessThan(1)
})

test('a point in a corner of a Gumbel layer is rejected, and a fresh value drawn', () => {
  expect(misfit(standardGumbel, (-1 << 12) | 500, cdf)).toBeLessThan(1)
})

test('the logistic layers close at the peak', () => {
  const { tail, area } = LOGISTIC_LAYERS
  const density = (x) => 1 / Math.cosh(x / 2) ** 2
  const table = new Float64Array(2050)
  buildLayers(table, LOGISTIC_LAYERS, density, (y) => 2 * Math.acosh(1 / Math.sqrt(y)))
  expect((tail * density(tail) + 4 / (1 + Math.exp(tail))) / area).toBeCloseTo(1, 13)
  expect((table[1023] * (1 - density(table[1023]))) / area).toBeCloseTo(1, 9)
})

test('the logistic tails and corners are drawn rightly', () => {
  const sf = (x) => 1 / (1 + Math.exp(x))
  const beyond = sf(LOGISTIC_LAYERS.tail)
  expect(misfit(standardLogistic, 0x7ffff800, (x) => 1 - sf(x) / beyond)).toBeLessThan(1)
  expect(misfit(standardLogistic, 1 << 31, (x) => sf(-x) / beyond)).toBeLessThan(1)
  expect(misfit(standardLogistic, 0x7ffff800 | 500, (x) => sf(-x))).toBeLessThan(1)
})
