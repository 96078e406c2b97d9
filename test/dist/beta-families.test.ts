import { expect, test } from 'vitest'
import { beta } from '../../src/dist/continuous/beta.js'
import { fisherF } from '../../src/dist/continuous/fisher-f.js'
import { studentT } from '../../src/dist/continuous/student-t.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'

const expectNear = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-12)

test('densities whose factors overflow', () => {
  expectNear(beta({ alpha: 200, beta: 4000 }).pdf(0.05), 89.83233055409615)
  expectNear(fisherF({ df1: 100, df2: 100 }).pdf(1), 1.989730934679469)
  expectNear(studentT({ df: 343 }).pdf(0), 0.3986516124977536)
})

test('the ends of the support', () => {
  const d = beta({ alpha: 1, beta: 4 })
  expect([d.pdf(0), d.pdf(1), beta({ alpha: 3, beta: 0.5 }).pdf(1)]).toEqual([4, 0, Infinity])
  expectNear(d.pdf(5e-324), 4)
  const f = fisherF({ df1: 2, df2: 2 })
  expect([f.cdf(Infinity), f.pdf(Infinity), f.pdf(0), f.cdf(0), f.sf(0)]).toEqual([1, 0, 1, 0, 1])
})

test('tails where the square or the beta argument leaves the doubles', () => {
  expectNear(studentT({ df: 3 }).quantile(1e-238), -2.225769823822442e79)
  // t(2) has sf 1 / (2t²) far out, and F(2, n) has sf (1 + 2f / n)^(-n / 2).
  expectNear(studentT({ df: 2 }).sf(1e145), 5e-291)
  expectNear(studentT({ df: 2 }).logPdf(1e200), -600 * Math.LN10)
  expectNear(fisherF({ df1: 2, df2: 1e50 }).cdf(1e-290), 1e-290)
  expectNear(fisherF({ df1: 2, df2: 1e50 }).quantile(1e-290), 1e-290)
  expectNear(fisherF({ df1: 2, df2: 0.5 }).sf(1e308), 1e-77 / Math.SQRT2)
  expectNear(fisherF({ df1: 2, df2: 0.5 }).isf(1e-77), 2.5e307)
})

test.each([1e-4, 1e-100])('beta with both shapes %d puts half near each end', (shape) => {
  const values = R.evaluate(R.array(beta({ alpha: shape, beta: shape }), 10_000), R.seed(1))
  // Six standard deviations, and room for the five or so values in between.
  expect(Math.abs(values.filter((x) => x < 0.01).length - 5000)).toBeLessThan(310)
  expect(Math.abs(values.filter((x) => x > 0.99).length - 5000)).toBeLessThan(310)
  expect(values.every((x) => x >= 0 && x <= 1)).toBe(true)
})

test('parameters past the limits are refused', () => {
  expect(() => beta({ alpha: 0, beta: 1 })).toThrow('beta: alpha must be a finite number above 0, got 0')
  expect(() => beta({ alpha: 1, beta: 1e101 })).toThrow('beta: beta must be from 1e-100 to 1e+100, got 1e+101')
  expect(() => fisherF({ df1: 1, df2: Infinity })).toThrow(RangeError)
  expect(() => studentT({ df: 0 })).toThrow('studentT: df must be a number from 1e-100 to Infinity, got 0')
})
