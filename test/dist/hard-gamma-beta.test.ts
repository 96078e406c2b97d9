// The expected values are mpmath's, from the formulas in scripts/dist/families.
import { expect, test } from 'vitest'
import { beta } from '../../src/dist/continuous/beta.js'
import { fisherF } from '../../src/dist/continuous/fisher-f.js'
import { gamma } from '../../src/dist/continuous/gamma.js'
import { inverseGamma } from '../../src/dist/continuous/inverse-gamma.js'
import { nakagami } from '../../src/dist/continuous/nakagami.js'
import { pert } from '../../src/dist/continuous/pert.js'
import { studentT } from '../../src/dist/continuous/student-t.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'

const expectNear = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-12)

test('a distribution narrower than two doubles can resolve', () => {
  expectNear(fisherF({ df1: 1e70, df2: 3.0000000000000004e70 }).cdf(1), 0.5)
  expectNear(fisherF({ df1: 1e70, df2: 3.0000000000000004e70 }).pdf(1), 2.4430125595145995e34)
  expectNear(fisherF({ df1: 1e70, df2: 3.0000000000000004e70 }).logSf(1.0000000000000002), -9.244463733058731e37)
  expectNear(fisherF({ df1: 1e34, df2: 3.3e34 }).sf(1.0000000000000002), 2.3895782749044693e-43)
  expectNear(beta({ alpha: 9.670974691307348e61, beta: 7.429540326314345e64 }).cdf(0.0013), 0.1964027077442172)
  expectNear(beta({ alpha: 9.670974691307348e61, beta: 7.429540326314345e64 }).pdf(0.0013), 2.096113122960993e33)
})

test('a tail whose leading power or term underflows before it is scaled', () => {
  expectNear(beta({ alpha: 0.999, beta: 1e100 }).cdf(1e-320), 1.6602697024269926e-220)
  expectNear(gamma({ shape: 1e15, scale: 1 }).sf(1.00000119e15), 3.33497820526754e-310)
})

test('a standard density that underflows before it is scaled', () => {
  expectNear(gamma({ shape: 3, scale: 1e-100 }).pdf(7.6e-98), 2.4933941857392492e-225)
  expectNear(nakagami({ shape: 2, spread: 1e-200 }).pdf(2e-99), 2.3474397338736114e-243)
  expectNear(inverseGamma({ shape: 3, scale: 1e-100 }).pdf(1.25e-103), 7.511807148395382e-237)
  expectNear(pert({ min: 0, mode: 1e-100, max: 1e-100 }).pdf(1e-190), 4.9999999999999996e-260)
  expectNear(fisherF({ df1: 8, df2: 5 }).pdf(1e-90), 2.36544e-268)
})

test('logarithms where the standard value leaves the doubles', () => {
  expectNear(pert({ min: 0, mode: 1e297, max: 1e300 }).logPdf(1e-300), -694.683975780634)
  expectNear(pert({ min: 0, mode: 1e297, max: 1e300 }).logCdf(1e-300), -1385.4634957001172)
  expectNear(fisherF({ df1: 8, df2: 5 }).logCdf(1e-90), -824.8507936018373)
  expectNear(nakagami({ shape: 1e-300, spread: 1 }).logSf(1e155), -10000000713.80138)
  expectNear(nakagami({ shape: 1e-300, spread: 1 }).logPdf(1e155), -10000001046.98307)
  expectNear(gamma({ shape: 2.5, scale: 1 }).logSf(1e300), -1e300)
  expectNear(studentT({ df: 1e30 }).logSf(1e20), -1.1512925465020229e31)
})

test('summaries whose textbook forms cancel', () => {
  expectNear(fisherF({ df1: 1e-9, df2: 1.000000001e-9 }).entropy, 21.109560315734043)
  expectNear(nakagami({ shape: 1e15, spread: 1 }).skewness, 1.5811388300841903e-8)
  expectNear(nakagami({ shape: 1e15, spread: 1 }).excessKurtosis, 1.8750000000000015e-31)
  expectNear(nakagami({ shape: 100, spread: 1 }).excessKurtosis, 1.8890173498111952e-5)
  expectNear(beta({ alpha: 1e100, beta: 1e100 }).entropy, -114.75003688733753)
  expectNear(pert({ min: -1e300, mode: 1e-10, max: 1e300 }).mean, 6.666666666666667e-11)
  expectNear(pert({ min: -1, mode: 1e-20, max: 1 }).skewness, -8.819171036881967e-21)
})

test('a standard deviation whose square leaves the doubles', () => {
  expectNear(gamma({ shape: 4, scale: 1e300 }).sd, 2e300)
  expectNear(inverseGamma({ shape: 3, scale: 1e-300 }).sd, 5e-301)
  expectNear(pert({ min: -1e300, mode: 1e-10, max: 1e300 }).sd, 3.779644730092273e299)
})

test('pert keeps its digits next to its upper end', () => {
  expectNear(pert({ min: -7, mode: -2, max: 0 }).sf(-1e-30), 8.337742646429241e-66)
})

test('a draw of pert is its beta value, measured from the nearer end', () => {
  const draws = (d) => R.evaluate(R.array(d, 2000), R.seed(1))
  const shares = draws(beta({ alpha: 5, beta: 1 }))
  const values = draws(pert({ min: -1, mode: 0, max: 0 }))
  expect(values.filter((x, i) => Math.abs(x + 1 - shares[i]) > 4e-16)).toEqual([])
  // Measured from -1, every value would be a multiple of 2^-53.
  expect(values.filter((x) => !Number.isInteger(x * 2 ** 53)).length).toBeGreaterThan(1000)
})

test('inverseGamma at 0, and past the largest double', () => {
  for (const shape of [0.5, 1, 3]) {
    const d = inverseGamma({ shape })
    expect([d.pdf(0), d.pdf(5e-324), d.logPdf(0), d.cdf(0), d.logCdf(0)]).toEqual([0, 0, -Infinity, 0, -Infinity])
  }
  const d = inverseGamma({ shape: 1e-300 })
  expect([R.evaluate(d, R.seed(1)), d.median]).toEqual([Number.MAX_VALUE, Infinity])
})

test('the density of pert at its ends', () => {
  const d = pert({ min: 2, mode: 2, max: 4 })
  expectNear(d.pdf(2), 2.5)
  expect([d.pdf(4), d.logCdf(2), pert({ min: 2, mode: 3, max: 4 }).pdf(2)]).toEqual([0, -Infinity, 0])
})

test('pert refuses ends and a mode that are out of order', () => {
  expect(() => pert({ min: 1, mode: 1, max: 1 })).toThrow('pert: max must be above min (1), got 1')
  expect(() => pert({ min: 0, mode: 2, max: 1 })).toThrow(/^pert: mode must be .*, got 2$/)
})
