import { checkFinite, checkPositive, refuseRange } from '../math/check.js'

/** Returns `value` if it is a finite number from -1e300 to 1e300, which leaves room for a draw to stay finite. */
export function checkLocation(fn: string, name: string, value: unknown): number {
  const location = checkFinite(fn, name, value)
  return Math.abs(location) <= 1e300 ? location : refuseRange(fn, name, 'from -1e300 to 1e300', value)
}

/** Returns `value` if it is a finite number above 0 and within the limits. */
export function checkPositiveWithin(fn: string, name: string, value: unknown, min: number, max: number): number {
  const x = checkPositive(fn, name, value)
  return x >= min && x <= max ? x : refuseRange(fn, name, `from ${min} to ${max}`, value)
}

/** Returns `value` if it is a scale or a rate: a number from 1e-300 to 1e300, so that its inverse is one too. */
export function checkScale(fn: string, name: string, value: unknown): number {
  return checkPositiveWithin(fn, name, value, 1e-300, 1e300)
}

/** Refuses a pair of parameters of which only one may be given. */
export function refuseBoth(fn: string, first: string, second: string): never {
  throw new TypeError(`${fn}: give ${first} or ${second}, got both`)
}
