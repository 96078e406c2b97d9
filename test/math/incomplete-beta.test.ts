import fc from 'fast-check'
import { expect, test } from 'vitest'
import { logBeta } from '../../src/math/special/beta.js'
import { betaP, betaQ } from '../../src/math/special/incomplete-beta.js'
import { betaInverse } from '../../src/math/special/incomplete-beta-inverse.js'

// The mpmath tables of beta, studentT and fisherF check the values. These check identities at any size of shape.
const powers = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((e) => 10 ** (e / 100))
const shape = fc.oneof(powers(-3, 3), powers(-20, 20), powers(-100, 100))

test('with a shape of 1 the tails and the beta function have closed forms', () => {
  const closed = fc.property(shape, powers(-120, -0.31), (b, x) => {
    const logUpper = b * Math.log1p(-x)
    fc.pre(logUpper > -600)
    expect(Math.abs(betaQ(1, b, x, 1 - x) / Math.exp(logUpper) - 1)).toBeLessThan(1e-12)
    expect(Math.abs(betaQ(b, 1, 1 - x, x) / -Math.expm1(logUpper) - 1)).toBeLessThan(1e-12)
    expect(Math.abs(logBeta(1, b) + Math.log(b))).toBeLessThan(1e-12)
  })
  fc.assert(closed, { numRuns: 2000 })
})

test('equal shapes have half on each side of 1/2', () => {
  const halved = fc.property(shape, (a) => Math.abs(betaP(a, a, 0.5, 0.5) - 0.5) < 1e-13)
  fc.assert(halved, { numRuns: 1000 })
})

test('the inverse brackets the probability within 1e-11 of the smaller coordinate', () => {
  const brackets = fc.property(shape, shape, fc.oneof(powers(-290, -1), powers(-3, -0.31)), (a, b, p) => {
    const [x, y] = betaInverse(a, b, p, 1 - p)
    expect(Math.abs(x + y - 1)).toBeLessThan(1e-15)
    const small = Math.min(x, y)
    const moved = (sign) => Math.max(0, small + sign * (1e-11 * small + 1e-310))
    const at = (sign) =>
      x <= y ? betaP(a, b, moved(sign), 1 - moved(sign)) : betaP(a, b, 1 - moved(-sign), moved(-sign))
    expect([at(-1) <= p * (1 + 1e-12), at(1) >= p * (1 - 1e-12)]).toEqual([true, true])
  })
  fc.assert(brackets, { numRuns: Number(process.env.RUNS ?? 5000) })
})
