import fc from 'fast-check'
import { expect, it } from 'vitest'
import { highWord, lowWord, powerOfTwo } from '../../src/math/elementary/bits.js'
import { productError, sumError } from '../../src/math/elementary/double-double.js'

// Whole numbers of up to 53 significant bits, so that BigInt gives the exact sums and products.
const whole = fc
  .tuple(fc.maxSafeInteger(), fc.bigInt(0n, 120n))
  .map(([significand, shift]) => Number(BigInt(significand) << shift))
const options = { seed: 1, numRuns: 3000 }

it('sumError completes a sum', () => {
  fc.assert(
    fc.property(whole, whole, (a, b) => BigInt(a + b) + BigInt(sumError(a, b, a + b)) === BigInt(a) + BigInt(b)),
    options,
  )
})

it('productError completes a product', () => {
  fc.assert(
    fc.property(whole, whole, (a, b) => BigInt(a * b) + BigInt(productError(a, b, a * b)) === BigInt(a) * BigInt(b)),
    options,
  )
})

it('powerOfTwo is exact over its range', () => {
  for (let n = 0, value = 1; n <= 1023; n++, value *= 2) expect(powerOfTwo(n)).toBe(value)
  for (let n = 0, value = 1; n >= -1022; n--, value /= 2) expect(powerOfTwo(n)).toBe(value)
})

it('highWord and lowWord give the IEEE 754 encoding', () => {
  const values = [1, -0, Number.MIN_VALUE, Number.MAX_VALUE, 0.1]
  expect(values.map(highWord)).toEqual([0x3ff00000, -0x80000000, 0, 0x7fefffff, 0x3fb99999])
  expect(values.map(lowWord)).toEqual([0, 0, 1, 0xffffffff, 0x9999999a])
})
