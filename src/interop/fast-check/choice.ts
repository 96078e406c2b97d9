/**
 * One decision of a draw, as a whole number from `min` to `max`. The kind says which values are simple:
 * - `integer` and `word` (a raw output): those near zero, or near the bound that is nearest to it;
 * - `float` and `openFloat`, the numerator of a fraction over `max + 1`: those with few binary digits;
 * - `seed`: small ones, though one seed tells nothing about the next.
 */
export interface Choice {
  readonly kind: 'integer' | 'word' | 'float' | 'openFloat' | 'seed'
  readonly min: bigint
  readonly max: bigint
  readonly value: bigint
}

export const abs = (n: bigint): bigint => (n < 0n ? -n : n)

export function least(a: bigint, b: bigint): bigint {
  if (a < b) return a
  return b
}

export const bitLength = (n: bigint): number => (n === 0n ? 0 : n.toString(2).length)

/** The simplest value. For an open float that is the middle, since inversion turns the ends into extreme tails. */
export function simplest({ kind, min, max }: Omit<Choice, 'value'>): bigint {
  if (kind === 'openFloat') return (max + 1n) / 2n
  return min > 0n ? min : max < 0n ? max : 0n
}

/** How far the value is from the simplest one, with its sign. */
export const offsetOf = (choice: Choice): bigint => choice.value - simplest(choice)

/** The value `steps` nearer to the simplest one. */
export const lowered = (choice: Choice, steps: bigint): bigint =>
  offsetOf(choice) < 0n ? choice.value + steps : choice.value - steps

export const sameRange = (a: Choice, b: Choice): boolean => a.kind === b.kind && a.min === b.min && a.max === b.max

/** The place in the order of simplicity: 0, 1, -1, 2, -2 for integers, and 0, 1/2, 1/4, 3/4, 1/8 for floats. */
function rank(choice: Choice): bigint {
  const { kind, max, value } = choice
  if (kind === 'float' || kind === 'openFloat') {
    if (value === 0n) return kind === 'float' ? 0n : max + 1n
    const place = (max + 1n + value) / (value & -value) / 2n
    return kind === 'float' ? place : place - 1n
  }
  const offset = offsetOf(choice)
  return offset > 0n ? 2n * offset - 1n : -2n * offset
}

/**
 * Whether `a` has fewer choices than `b`, or as many and a simpler one where they first differ. No sequence descends
 * for ever in this order, so shrinking ends (MacIver and Donaldson, "Test-Case Reduction via Test-Case Generation",
 * 2020).
 */
export function isSimpler(a: readonly Choice[], b: readonly Choice[]): boolean {
  if (a.length !== b.length) return a.length < b.length
  for (let i = 0; i < a.length; i++) {
    if (a[i].value === b[i].value && sameRange(a[i], b[i])) continue
    const difference = rank(a[i]) - rank(b[i])
    if (difference !== 0n) return difference < 0n
  }
  return false
}
