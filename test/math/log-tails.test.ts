import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { log } from '../../src/math/elementary/log.js'
import { digammaLessLog } from '../../src/math/special/digamma.js'
import { logBetaP, logBetaQ, logGammaP, logGammaQ } from '../../src/math/special/log-tails.js'
import { relativeError } from '../dist/errors.js'

const digamma = (x) => log(x) + digammaLessLog(x)
const table = JSON.parse(readFileSync(new URL('log-tails.json', import.meta.url), 'utf8'))

test.each([
  ['digamma', 'digamma', 2e-15, ([x, value]) => relativeError(digamma(x), value, 1)],
  ['digammaLessLog', 'digamma', 2e-15, ([x, , value]) => relativeError(digammaLessLog(x), value)],
  ['logGammaP', 'gamma', 2e-13, ([a, x, value]) => relativeError(logGammaP(a, x), value)],
  ['logGammaQ', 'gamma', 2e-13, ([a, x, , value]) => relativeError(logGammaQ(a, x), value)],
  ['logBetaP', 'beta', 3e-13, ([a, b, x, value]) => relativeError(logBetaP(a, b, x, 1 - x), value)],
  ['logBetaQ', 'beta', 3e-13, ([a, b, x, , value]) => relativeError(logBetaQ(a, b, x, 1 - x), value)],
  ['logBetaP near 1', 'beta', 3e-13, ([a, b, x, , value]) => relativeError(logBetaP(b, a, 1 - x, x), value)],
  ['logBetaQ near 1', 'beta', 3e-13, ([a, b, x, value]) => relativeError(logBetaQ(b, a, 1 - x, x), value)],
])('%s agrees with mpmath', (_, name, tolerance, errorOf) => {
  const rows = table[name].map((row) => row.split(' ').map(Number))
  expect(rows.filter((row) => errorOf(row) > tolerance).map((row) => `${errorOf(row)}: ${row}`)).toEqual([])
})

test('the ends of the domains', () => {
  for (const a of [1e-300, 0.5, 5, 1e15]) {
    expect([logGammaP(a, 0), logGammaQ(a, Infinity), logBetaP(a, 2, 0, 1), logBetaQ(a, 2, 1, 0)]).toEqual(
      Array(4).fill(-Infinity),
    )
    expect([logGammaQ(a, 0), logGammaP(a, Infinity), logBetaQ(a, 2, 0, 1), logBetaP(a, 2, 1, 0)]).toEqual([0, 0, 0, 0])
  }
  expect([digamma(0), digamma(-1), digamma(Infinity)]).toEqual([NaN, NaN, Infinity])
})
