import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as D from '../../../src/dist/index.js'
import { relativeError } from '../errors.js'

const rows = JSON.parse(readFileSync(new URL('summaries.json', import.meta.url), 'utf8'))
const near = (got, want, what = '', floor = undefined) =>
  expect.soft(relativeError(got, Number(want), floor), `${what} ${got} for ${want}`).toBeLessThan(1e-12)
const kernels = {
  laplace: ({ mean, sd }) => D.laplace({ location: mean, scale: sd }),
  uniform: ({ lower, upper }) => D.uniform({ min: lower, max: upper }),
}

test.each(rows)('case %# agrees with mpmath', ({ pairs, saved, kernel, summary, tails, windows = [] }) => {
  const d = pairs ? D.enumerated(pairs) : D.empirical(saved, { kernel: kernels[kernel] })
  for (const [name, want] of Object.entries(summary)) near(d[name], want, name)
  if (!('entropy' in summary)) expect(d.entropy).toBeNaN()
  for (const [x, logCdf, logSf] of tails) {
    near(d.logCdf(x), logCdf, `logCdf(${x})`)
    near(d.logSf(x), logSf, `logSf(${x})`)
  }
  for (const [a, b, want] of windows) near(d.probability(a, b), want, `probability(${a}, ${b})`)
})

test.each([
  ['frequencies', D.frequencies([1, 2, 3, 4, 5, 6])],
  ['fromPmf', D.fromPmf({ pmf: () => 1, min: 1, max: 6 })],
  ['constant bins', D.empirical([1, 2, 3, 4, 5, 6])],
  ['a discrete kernel', D.empirical([1, 6], { bins: 2, kernel: () => D.uniformInt({ min: -9, max: 9 }) })],
  ['a mirror image of constant bins', D.affine(D.empirical([2, 4, 6, 8, 10, 12]), { scale: -0.5 })],
])('a die from %s has the shape and the entropy of a die', (_, d) => {
  near(d.sd, Math.sqrt(35 / 12))
  near(d.skewness, 0, 'skewness', 1e-3)
  near(d.excessKurtosis, -222 / 175)
  near(d.entropy, Math.log(6))
})

test('one value has no spread and no shape', () => {
  for (const d of [D.frequencies([7, 7]), D.enumerated([[0.1, 0.3]]), D.empirical([1e300])]) {
    expect([d.sd, d.skewness, d.excessKurtosis, d.entropy]).toEqual([0, NaN, NaN, 0])
  }
})

test('a narrow window among many values keeps its digits', () => {
  const d = D.enumerated(Array.from({ length: 5000 }, (_, k) => [k, k % 4999 === 0 ? 1 : 1e-20]))
  near(d.probability(0, 4000), 2e-17)
  near(d.probability(7, 9), 1e-20)
})

test('bins too many to keep answer as kept ones do', () => {
  const size = 200_001
  const filled = Array.from({ length: size }, (_, i) => [i, 2, i === 0 ? 0 : i + 0.25, i + 1, i + 0.5, 0.25])
  const digest = { bins: size, count: 2 * size, min: 0, max: size, mean: size / 2, variance: 1, filled }
  const d = D.empirical({ format: 'samedice/empirical', version: 1, kernel: 'gaussian', ...digest })
  const piece = D.truncatedNormal({ mean: 7.5, sd: 0.25, min: 7, max: 8 })
  near(d.cdf(7.3), (7 + piece.cdf(7.3)) / size)
  near(d.quantile(7.2 / size), piece.quantile(0.2))
  near(d.variance, (size * size - 1) / 12 + piece.variance)
  near(d.entropy, Math.log(size) + piece.entropy)
  expect(d.support).toMatchObject({ min: 0, max: size, connected: true })
}, 60_000)
