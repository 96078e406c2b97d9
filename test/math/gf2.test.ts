import fc from 'fast-check'
import { expect, test } from 'vitest'
import { minimalPolynomial, powerOfX } from '../../src/math/solvers/gf2.js'

const degreeOf = (polynomial) => polynomial.toString(2).length - 1
const fromWords = (words) => words.reduceRight((sum, word) => (sum << 32n) | BigInt(word >>> 0), 0n)

function remainder(polynomial, modulus) {
  let rest = polynomial
  while (degreeOf(rest) >= degreeOf(modulus)) rest ^= modulus << BigInt(degreeOf(rest) - degreeOf(modulus))
  return rest
}

const moduli = fc.bigInt(2n, 2n ** 130n)

test('minimalPolynomial recovers a recurrence from its impulse response', () => {
  fc.assert(
    fc.property(moduli, (polynomial) => {
      const degree = degreeOf(polynomial)
      const bits = Array.from({ length: 2 * degree }, (_, i) =>
        Number(remainder(1n << BigInt(i), polynomial) >> BigInt(degree - 1)),
      )
      expect(minimalPolynomial(bits)).toBe(polynomial)
    }),
  )
})

test('minimalPolynomial of the simplest sequences', () => {
  expect(minimalPolynomial([])).toBe(1n)
  expect(minimalPolynomial([0, 0, 0, 0])).toBe(1n)
  expect(minimalPolynomial([1, 1, 1, 1])).toBe(0b11n)
  expect(minimalPolynomial([0, 1, 1, 0, 1, 1])).toBe(0b111n)
})

test('powerOfX agrees with long division', () => {
  const wholeWords = fc.constantFrom(2n ** 32n + 0x8dn, 2n ** 64n + 0x1bn, 2n ** 128n + 0x87n)
  fc.assert(
    fc.property(fc.bigInt(0n, 1000n), fc.oneof(moduli, wholeWords), (exponent, modulus) => {
      expect(remainder(fromWords(powerOfX(exponent, modulus)), modulus)).toBe(remainder(1n << exponent, modulus))
    }),
  )
})

test('x^(2^127) is x modulo the irreducible x^127 + x + 1', () => {
  const modulus = 2n ** 127n + 3n
  expect(remainder(fromWords(powerOfX(2n ** 127n, modulus)), modulus)).toBe(2n)
})
