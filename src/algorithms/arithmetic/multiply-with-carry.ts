// Multiply-with-carry in base 2^32. A state is `lag` words, oldest first, and then the carry.

/** The high half of the 64-bit `multiplier` × `word` + `carry`, all read as unsigned. No partial sum overflows. */
export function nextCarry(multiplier: number, word: number, carry: number): number {
  const low = (Math.imul(multiplier & 0xffff, word & 0xffff) + (carry & 0xffff)) | 0
  const middle = (Math.imul(multiplier >>> 16, word & 0xffff) + (carry >>> 16) + (low >>> 16)) | 0
  const other = (Math.imul(multiplier & 0xffff, word >>> 16) + (middle & 0xffff)) | 0
  return (Math.imul(multiplier >>> 16, word >>> 16) + (middle >>> 16) + (other >>> 16)) | 0
}

/** Brings the carry of the state at `state[at]` below the multiplier, and moves the state off the two fixed points. */
export function repairCarry(multiplier: number, lag: number, state: Int32Array, at: number): void {
  const carry = (state[at + lag] >>> 0) % multiplier
  state[at + lag] = carry
  if (carry !== 0 && carry !== multiplier - 1) return
  const fixedWord = carry === 0 ? 0 : -1
  for (let i = 0; i < lag; i++) if (state[at + i] !== fixedWord) return
  state[at + lag] = 1
}

/**
 * Advances the state at `state[at]` by `count` steps. With base b, multiplier a and the words as the digits of W, a
 * step divides a W + carry by b modulo a b^lag - 1 (Couture and L'Ecuyer, "Distribution Properties of
 * Multiply-with-Carry Random Number Generators", 1997).
 */
export function advanceCarry(multiplier: number, lag: number, state: Int32Array, at: number, count: bigint): void {
  const a = BigInt(multiplier)
  const modulus = (a << BigInt(32 * lag)) - 1n
  const inverseOfBase = (modulus + 1n) >> 32n
  let factor = 1n
  for (const digit of count.toString(2)) {
    factor = (factor * factor) % modulus
    if (digit === '1') factor = (factor * inverseOfBase) % modulus
  }
  let digits = 0n
  for (let i = lag - 1; i >= 0; i--) digits = (digits << 32n) | BigInt(state[at + i] >>> 0)
  const residue = ((a * digits + BigInt(state[at + lag] >>> 0)) * factor) % modulus
  state[at + lag] = Number(residue % a)
  digits = residue / a
  for (let i = 0; i < lag; i++, digits >>= 32n) state[at + i] = Number(BigInt.asIntN(32, digits))
}
