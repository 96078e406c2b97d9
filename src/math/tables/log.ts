import { splitFixed } from './fixed-point.js'

/**
 * For j = 0..128: v, a multiple of 2^-8 near 1 / (1 + j/128), then -log v as a multiple of 2^-42 and a rest.
 * Read v as `LOG_TABLE[row] || fillLogTable(row)`.
 */
export const LOG_TABLE: Float64Array = /* @__PURE__ */ new Float64Array(387)

/** Fills the table, and returns its entry at `row`. The released values rest on the rest having ten digits. */
export function fillLogTable(row: number): number {
  for (let j = 0, n = 256, sum = 0n; j < 129; j++) {
    // v is n / 256. Just below 2, the row of 2 itself avoids cancellation between the table and the series.
    for (; n > (j > 126 ? 128 : 32768 / (128 + j) + 0.5); n--) {
      // log n - log(n - 1) is the sum of 1 / (k n^k).
      for (let k = 1n, power = 1n << 96n; power; k++) {
        power /= BigInt(n)
        sum += power / k
      }
    }
    const [head, rest] = splitFixed(sum, 54n)
    LOG_TABLE.set([n / 256, head, +rest.toPrecision(10)], 3 * j)
  }
  return LOG_TABLE[row]
}
