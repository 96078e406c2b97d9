import fc from 'fast-check'
import { expect, it } from 'vitest'
import { lowBits, nearestDouble } from '../../src/math/elementary/big.js'

// Node's own operations are right, and serve as the reference.
const parameters = { seed: 1, numRuns: 5000 }

it('nearestDouble rounds once, on and next to a tie, up to overflow', () => {
  const parts = [fc.bigInt(-(2n ** 55n), 2n ** 55n), fc.bigInt(0n, 980n), fc.bigInt(-1n, 1n)] as const
  const property = fc.property(...parts, (head, shift, nudge) => {
    const value = (head << shift) + nudge
    expect(nearestDouble(value)).toBe(Number(value))
  })
  fc.assert(property, parameters)
})

it('lowBits is the remainder that is never negative', () => {
  const property = fc.property(fc.nat(300), fc.bigInt(), (bits, value) => {
    expect(lowBits(bits, value)).toBe(BigInt.asUintN(bits, value))
  })
  fc.assert(property, parameters)
})
