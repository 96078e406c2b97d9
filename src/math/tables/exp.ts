import { splitFixed } from './fixed-point.js'

/** For j = 0..63, the pair t, d with 2^(j/64) = t (1 + d). Read t as `EXP_TABLE[row] || fillExpTable(row)`. */
export const EXP_TABLE: Float64Array = /* @__PURE__ */ new Float64Array(128)

/** 2^(1/64), times 2^96. */
const ROOT = 0x102c9a3e778060ee6f7caca4fn

/** Fills the table, and returns its entry at `row`. The released values rest on d having five digits. */
export function fillExpTable(row: number): number {
  for (let j = 0, power = 1n << 96n; j < 64; j++, power = (power * ROOT) >> 96n) {
    const [t, rest] = splitFixed(power, 44n)
    EXP_TABLE.set([t, +(rest / t).toPrecision(5)], 2 * j)
  }
  return EXP_TABLE[row]
}
