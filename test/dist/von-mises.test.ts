import { expect, test } from 'vitest'
import { vonMises } from '../../src/dist/continuous/von-mises.js'
import { FLAT_LIMIT, stripBytes, stripHeight, versine } from '../../src/dist/samplers/von-mises.js'
import { relativeError } from './errors.js'

const exactVersine = (angle) => 2 * Math.sin(angle / 2) ** 2

test('the polynomial of the sampler is 1 - cos θ', () => {
  const angles = Array.from({ length: 2000 }, (_, i) => (Math.PI * (i + 1)) / 2000)
  expect(Math.max(...angles.map((x) => relativeError(versine(x * x), exactVersine(x))))).toBeLessThan(2e-15)
})

test('the strip covers what the normal curve leaves of the density', () => {
  let worst = 0
  for (let kappa = FLAT_LIMIT; kappa < 1e9; kappa *= 1.01) {
    const sigma = 1 / Math.sqrt(kappa)
    const reach = Math.min(Math.PI, 8 * sigma)
    for (let i = 1; i <= 400; i++) {
      const angle = (reach * i) / 400
      const rest = Math.exp(-kappa * exactVersine(angle)) - Math.exp((-kappa * angle * angle) / 2)
      worst = Math.max(worst, rest * kappa)
    }
    expect(stripHeight(sigma, stripBytes(sigma)) * kappa).toBeGreaterThan(0.152)
  }
  expect(worst).toBeGreaterThan(0.15)
  expect(worst).toBeLessThan(0.152)
})

test('the strip and the normal curve have areas in the ratio of their bytes', () => {
  for (const sigma of [1.2, 0.3, 1e-150]) {
    const bytes = stripBytes(sigma)
    const ratio = (2 * Math.PI * stripHeight(sigma, bytes)) / (Math.sqrt(2 * Math.PI) * sigma)
    expect(relativeError(ratio, bytes / (256 - bytes))).toBeLessThan(1e-15)
  }
})

test('a concentration of 0 is uniform on mean ± π', () => {
  const d = vonMises({ mean: 1, concentration: 0 })
  expect([d.support.min, d.support.max]).toEqual([1 - Math.PI, 1 + Math.PI])
  expect([d.cdf(d.support.min), d.cdf(1), d.cdf(d.support.max)]).toEqual([0, 0.5, 1])
  expect(d.pdf(4)).toBeCloseTo(1 / (2 * Math.PI), 15)
  expect(d.variance).toBeCloseTo(Math.PI ** 2 / 3, 13)
  expect(d.excessKurtosis).toBeCloseTo(-1.2, 13)
})

test('the excess kurtosis keeps its digits as it tends to 1 / concentration', () => {
  for (const concentration of [1e15, 1e100, 1e300])
    expect(vonMises({ concentration }).excessKurtosis * concentration).toBeCloseTo(1, 12)
})

test('a negative or infinite concentration is refused', () => {
  for (const concentration of [-1, Infinity])
    expect(() => vonMises({ concentration })).toThrow(/^vonMises: concentration must be a number from 0 to 1e\+300/)
})
