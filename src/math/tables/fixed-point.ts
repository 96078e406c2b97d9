// The tables of `exp` and `log` are computed on first use, since their digits would add 4 KB to a gzipped bundle. Bigints
// make that exact on every engine. test/math/tables.test.ts holds each entry to mpmath's.

/** The unit of the fixed-point numbers here, 2^96. */
const ONE = 7.922816251426434e28

/** `value` / 2^96 as the nearest multiple of 2^(`bits` - 96), and the rest. */
export function splitFixed(value: bigint, bits: bigint): [head: number, rest: number] {
  const head = ((value >> (bits - 1n)) + 1n) >> 1n
  // Each bigint that is converted is at most 2^54, since Hermes 0.12 converts large ones wrongly.
  return [(Number(head) * Number(1n << bits)) / ONE, Number(value - (head << bits)) / ONE]
}
