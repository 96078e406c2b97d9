import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { deviance, gamma, log1pmx, logGamma, logGamma1p, stirlingError } from '../../src/math/special/gamma.js'
import { gammaP, gammaQ, logPoissonTerm, poissonTerm } from '../../src/math/special/incomplete-gamma.js'
import { gammaInverse } from '../../src/math/special/incomplete-gamma-inverse.js'
import { relativeError } from '../dist/errors.js'

const table = JSON.parse(readFileSync(new URL('gamma.json', import.meta.url), 'utf8'))
const rowsOf = (name) => table[name].map((row) => row.split(' ').map(Number))

test.each([
  ['gamma', gamma, 2e-15],
  ['logGamma', logGamma, 2e-15],
  ['logGamma1p', logGamma1p, 2e-15],
  ['log1pmx', log1pmx, 2e-15],
  ['deviance', deviance, 2e-15],
  ['poissonTerm', poissonTerm, 1e-13],
  ['gammaP', gammaP, 1e-13],
  ['gammaQ', gammaQ, 1e-13],
])('%s agrees with mpmath', (name, f, tolerance) => {
  expect(rowsOf(name).filter((row) => relativeError(f(...row.slice(0, -1)), row.at(-1)) > tolerance)).toEqual([])
})

test('stirlingError agrees with mpmath', () => {
  const isClose = ([x, value]) => Math.abs(stirlingError(x) - value) < (x < 10 ? 1e-14 : 1e-15 * value)
  expect(rowsOf('stirlingError').filter((row) => !isClose(row))).toEqual([])
})

test("gammaInverse finds x from mpmath's tails", () => {
  const upper = rowsOf('gammaQ')
  const rows = rowsOf('gammaP').map((row, i) => [...row, upper[i][2]])
  const missed = ([a, x, p, q]) => Math.min(p, q) > 1e-300 && relativeError(gammaInverse(a, p, q), x) > 1e-13
  expect(rows.filter(missed)).toEqual([])
})

test('gamma is exact at whole numbers up to 23', () => {
  for (let n = 1, factorial = 1n; n <= 23; factorial *= BigInt(n++)) expect(BigInt(gamma(n))).toBe(factorial)
})

test('the ends of the domains', () => {
  expect([gamma(0), gamma(172), gamma(-1), logGamma(0), logGamma(-1)]).toEqual([Infinity, Infinity, NaN, Infinity, NaN])
  expect([poissonTerm(0, 0), poissonTerm(3, 0), poissonTerm(3, Infinity)]).toEqual([1, 0, 0])
  expect([logPoissonTerm(0, 1e308).high, deviance(0, 2), deviance(2, 0)]).toEqual([-1e308, 2, Infinity])
  for (const a of [1e-300, 0.5, 5, 1e15]) {
    expect([gammaP(a, 0), gammaQ(a, 0), gammaP(a, Infinity), gammaQ(a, Infinity)]).toEqual([0, 1, 1, 0])
    expect([gammaInverse(a, 0, 1), gammaInverse(a, 1, 0)]).toEqual([0, Infinity])
  }
})
