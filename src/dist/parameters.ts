import { checkFinite, checkPositive } from '../check/arguments.js'
import { refuseRange, typeError } from '../check/errors.js'

// A check is one test and one call, so that engines inline it where a distribution is built inside flatMap.

function refuseLocation(fn: string, name: string, value: unknown): never {
  return refuseRange(fn, name, 'from -1e300 to 1e300', checkFinite(fn, name, value))
}

function refusePositive(fn: string, name: string, value: unknown, min: number, max: number): never {
  return refuseRange(fn, name, `from ${min} to ${max}`, checkPositive(fn, name, value))
}

/** Returns `value` if it is a finite number from -1e300 to 1e300, which leaves room for a draw to stay finite. */
export function checkLocation(fn: string, name: string, value: unknown): number {
  return typeof value === 'number' && value >= -1e300 && value <= 1e300 ? value : refuseLocation(fn, name, value)
}

/** Returns `value` if it is a number within the limits, which are finite and above 0. */
export function checkPositiveWithin(fn: string, name: string, value: unknown, min: number, max: number): number {
  return typeof value === 'number' && value >= min && value <= max ? value : refusePositive(fn, name, value, min, max)
}

/** Returns `value` if it is a scale or a rate: a number from 1e-300 to 1e300, so that its inverse is one too. */
export function checkScale(fn: string, name: string, value: unknown): number {
  return checkPositiveWithin(fn, name, value, 1e-300, 1e300)
}

/** Refuses a pair of parameters of which only one may be given. */
export function refuseBoth(fn: string, first: string, second: string): never {
  throw typeError(`${fn}: give ${first} or ${second}, got both`)
}
