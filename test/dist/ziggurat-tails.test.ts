import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { LAPLACE, LOGISTIC } from '../../src/dist/samplers/curves.js'
import { buildGumbelLayers, standardGumbel } from '../../src/dist/samplers/gumbel-ziggurat.js'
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

test.each([
  ['logistic', LOGISTIC, 4, (x) => 1 / (1 + Math.exp(x))],
  ['laplace', LAPLACE, 2, (x) => (x > 0 ? Math.exp(-x) / 2 : 1 - Math.exp(x) / 2)],
])('the %s tails and corners are drawn rightly', (name, { curve }, wholeArea, sf) => {
  const distribution = D[name]()
  const draw = (source) => distribution.drawFrom(source)
  const beyond = sf(curve.tail)
  expect((curve.tail * curve.density(curve.tail) + wholeArea * beyond) / curve.area).toBeCloseTo(1, 13)
  expect(misfit(draw, 0x7ffffc00, (x) => 1 - sf(x) / beyond)).toBeLessThan(1)
  expect(misfit(draw, 1 << 31, (x) => sf(-x) / beyond)).toBeLessThan(1)
  expect(misfit(draw, 0x7ffffc00 | 500, (x) => sf(-x))).toBeLessThan(1)
})
