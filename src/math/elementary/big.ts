// Two operations on bigints that some engine gets wrong. docs/engines.md has the faults.

/** `value` modulo 2^`bits`, in place of `BigInt.asUintN`. */
export const lowBits = (bits: number, value: bigint): bigint => value & ((1n << BigInt(bits)) - 1n)

/** The double nearest to `value`, ties to even, in place of `Number`. */
export function nearestDouble(value: bigint): number {
  let size = value < 0n ? -value : value
  let scale = value < 0n ? -1 : 1
  // More than 64 bits stay, so the lowest can stand for all that are dropped.
  for (; size >> 96n !== 0n; scale *= 0x1_0000_0000) size = (size >> 32n) | (size & 0xffff_ffffn ? 1n : 0n)
  // Both halves are exact, which leaves one rounding, in their sum.
  return (Number(size >> 48n) * 0x1_0000_0000_0000 + Number(size & 0xffff_ffff_ffffn)) * scale
}
