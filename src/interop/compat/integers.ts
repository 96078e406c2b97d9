import { refuseRange, refuseType } from '../../check/errors.js'

/** A whole number of any size: a safe integer or a bigint. */
export type Integer = number | bigint

/** The least int64. */
export const LONG_MIN = -0x8000_0000_0000_0000n
/** The greatest int64. */
export const LONG_MAX = 0x7fff_ffff_ffff_ffffn

/** Returns a safe integer or a bigint as a bigint. A larger number is refused, since it may have lost digits. */
export function checkWhole(fn: string, name: string, value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (Number.isSafeInteger(value)) return BigInt(value as number)
  return (typeof value === 'number' ? refuseRange : refuseType)(fn, name, 'a safe integer or a bigint', value)
}

/** `checkWhole` for a value from `min` to `max`, both included. */
export function checkWholeBetween(fn: string, name: string, value: unknown, min: bigint, max: bigint): bigint {
  const whole = checkWhole(fn, name, value)
  return whole >= min && whole <= max ? whole : refuseRange(fn, name, `a whole number from ${min} to ${max}`, value)
}

/** The high and the low word of a Java `long`. */
export function longWords(fn: string, name: string, value: unknown): [number, number] {
  const long = checkWholeBetween(fn, name, value, LONG_MIN, LONG_MAX)
  return [Number(long >> 32n), Number(long & 0xffffffffn)]
}

/** The 32-bit words of a number from 0 up, the lowest first. Zero has one word. */
export function wordsOf(value: bigint): number[] {
  const digits = value.toString(16)
  const words: number[] = []
  for (let end = digits.length; end > 0; end -= 8) {
    words.push(Number.parseInt(digits.slice(Math.max(0, end - 8), end), 16))
  }
  return words
}
