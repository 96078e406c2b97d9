// Table-driven after Tang (ACM TOMS 16, 1990). With x = 2^k m, and v a short number near 1/m from the table,
// log x = k log 2 - log v + log(1 + r), where r = m v - 1 is exact and |r| is below 0.006.

import { fillLogTable, LOG_TABLE } from '../tables/log.js'
import { type Extended, sumError } from './double-double.js'

// Split as the table's last row is, so that the two cancel exactly just below x = 1.
export const LN2_HIGH = 0.6931471805598903
export const LN2_LOW = 5.497923019e-14
const TWO_TO_64 = 4294967296 * 4294967296

// A view of its own lets one store serve both words, which `highWord` and `lowWord` cannot share.
const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

// The main path's helpers are constants, since V8 checks before each call that a declared function is still the same.

/** Puts `x` in the view and returns its high word. */
export const load = (x: number): number => {
  view.setFloat64(0, x, true)
  return view.getInt32(4, true)
}

/** Whether this high word belongs to anything but a positive normal number. It is faster than comparing doubles. */
export const isUnusual = (word: number): boolean => {
  return (word - 0x100000) >>> 0 >= 0x7fe00000
}

/** Where the table's row starts for a number with this high word. */
export const rowOf = (word: number): number => {
  return (((word & 0xfffff) + 0x1000) >> 13) * 3
}

/** m v - 1 for the significand m of the loaded number. Taking m a word at a time keeps both products exact. */
export const reduce = (word: number, v: number): number => {
  const low = view.getUint32(0, true)
  return ((word & 0xfffff) | 0x100000) * (v * (1 / 1048576)) - 1 + low * (v * (1 / 4503599627370496))
}

/** log(1 + r) - r for a reduced argument, within 2^-62 |r| before rounding. */
const series = (r: number): number => {
  const r2 = r * r
  return r2 * (r * (1 / 3) - 1 / 2 + r2 * (r * (1 / 5) - 1 / 4 + r2 * (r * (1 / 7) - 1 / 6 - r2 * (1 / 8))))
}

/** `logExtended` of anything but a positive normal number. */
function unusual(x: number): Extended {
  if (!(x > 0 && x < Infinity)) return { high: x === 0 ? -Infinity : x > 0 ? x : NaN, low: 0 }
  const scaled = logExtended(x * TWO_TO_64)
  const head = scaled.high - 64 * LN2_HIGH
  const rest = sumError(scaled.high, -64 * LN2_HIGH, head) + (scaled.low - 64 * LN2_LOW)
  const high = head + rest
  return { high, low: head - high + rest }
}

/** The natural logarithm, within 1 ulp and the same on every engine. */
export function log(x: number): number {
  const word = load(x)
  if (isUnusual(word)) return unusual(x).high
  const k = (word >> 20) - 1023
  const row = rowOf(word)
  const r = reduce(word, LOG_TABLE[row] || fillLogTable(row))
  const base = k * LN2_HIGH + LOG_TABLE[row + 1]
  const head = base + r
  return head + (base - head + r + (k * LN2_LOW + LOG_TABLE[row + 2]) + series(r))
}

/**
 * The natural logarithm in two parts, whose sum has a relative error below 2^-65. The low part is at most half an ulp
 * of the high one, and 0 if that is not finite.
 */
export function logExtended(x: number): Extended {
  const word = load(x)
  if (isUnusual(word)) return unusual(x)
  const k = (word >> 20) - 1023
  const row = rowOf(word)
  const r = reduce(word, LOG_TABLE[row] || fillLogTable(row))
  const base = k * LN2_HIGH + LOG_TABLE[row + 1]
  const linear = base + r
  // The square of a 24-bit number is exact, which carries the term -r²/2 beyond double precision.
  const short = Math.fround(r)
  const square = -0.5 * short * short
  const head = linear + square
  const lost = base - linear + r + (linear - head + square) + 0.5 * (short - r) * (short + r)
  const rest = lost + (k * LN2_LOW + LOG_TABLE[row + 2]) + seriesFromCube(r)
  const high = head + rest
  return { high, low: head - high + rest }
}

/** log(1 + r) - r + r²/2 for a reduced argument, within 2^-69 |r| before rounding. */
const seriesFromCube = (r: number): number => {
  const r2 = r * r
  return r * r2 * (1 / 3 - r * (1 / 4) + r2 * (1 / 5 - r * (1 / 6) + r2 * (1 / 7 - r * (1 / 8) + r2 * (1 / 9))))
}

/** log(1 + x), within 1 ulp also near 0, and the same on every engine. */
export function log1p(x: number): number {
  if (Math.abs(x) < 0.005) return x + series(x)
  const u = 1 + x
  const word = load(u)
  if (isUnusual(word)) return unusual(u).high
  // The steps of `log`, with what 1 + x lost added before the last rounding.
  const k = (word >> 20) - 1023
  const row = rowOf(word)
  const r = reduce(word, LOG_TABLE[row] || fillLogTable(row))
  const base = k * LN2_HIGH + LOG_TABLE[row + 1]
  const head = base + r
  return head + (base - head + r + (k * LN2_LOW + LOG_TABLE[row + 2]) + sumError(1, x, u) / u + series(r))
}
