// Error-free transformations: Dekker, "A floating-point technique for extending the available precision" (1971),
// and Knuth, TAOCP vol. 2, 4.2.2. The caller passes the rounded result in, and gets the error alone.

/** A number carried beyond double precision, as the sum of a double and a much smaller one. */
export interface Extended {
  readonly high: number
  readonly low: number
}

/** What rounding took from `s = a + b`: the true sum is exactly `s + sumError(a, b, s)`, if nothing overflows. */
export function sumError(a: number, b: number, s: number): number {
  const fromB = s - a
  return a - (s - fromB) + (b - fromB)
}

/** a + b without rounding, if nothing overflows. */
export function exactSum(a: number, b: number): Extended {
  const high = a + b
  return { high, low: sumError(a, b, high) }
}

/** `a` rounded to 26 bits, so that the product of two such halves is exact. Needs |a| below 2^996. */
export function highHalf(a: number): number {
  const spread = a * 134217729
  return spread - (spread - a)
}

/**
 * What rounding took from `p = a * b`: the true product is exactly `p + productError(a, b, p)`.
 * Needs |a| and |b| below 2^996, and |p| zero or between 2^-969 and 2^1023.
 */
export function productError(a: number, b: number, p: number): number {
  const aHigh = highHalf(a)
  const bHigh = highHalf(b)
  const aLow = a - aHigh
  const bLow = b - bHigh
  return aHigh * bHigh - p + aHigh * bLow + aLow * bHigh + aLow * bLow
}
