import { refuseNumber, refuseRange, refuseType, typeError } from './errors.js'

/** The longest array or string that a `Random` may build. Above it V8 stores arrays as slow dictionaries. */
export const MAX_LENGTH = 33_554_432

// Texts are put together outside the checks, which keeps those short enough to be inlined.
function refuseOutside(fn: string, name: string, kind: string, value: unknown, min: number, max: number): never {
  return refuseNumber(fn, name, `${kind} from ${min} to ${max}`, value)
}

/** Returns `value` if it is a number other than NaN. The infinities pass. */
export function checkNumber(fn: string, name: string, value: unknown): number {
  return typeof value === 'number' && !Number.isNaN(value) ? value : refuseNumber(fn, name, 'a number', value)
}

/** Returns `value` if it is a finite number. */
export function checkFinite(fn: string, name: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : refuseNumber(fn, name, 'a finite number', value)
}

/** Returns `value` if it is a finite number above 0. */
export function checkPositive(fn: string, name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value
  return refuseNumber(fn, name, 'a finite number above 0', value)
}

/** Returns `value` if it is a number from `min` to `max`, both included. */
export function checkBetween(fn: string, name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value
  return refuseOutside(fn, name, 'a number', value, min, max)
}

/** Returns `value` if it is a whole number from `min` to `max`, both included. */
export function checkInteger(fn: string, name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number
  return refuseOutside(fn, name, 'a whole number', value, min, max)
}

/** Returns `value` if it can be the length of a drawn array or string. */
export function checkLength(fn: string, name: string, value: unknown): number {
  // The first test is short enough to be inlined wherever an array is built inside flatMap.
  if (typeof value === 'number' && (value & 0xffffff) === value) return value
  return checkInteger(fn, name, value, 0, MAX_LENGTH)
}

/** Returns `value` if it is a function. */
export function checkFunction<F>(fn: string, name: string, value: F): F {
  return typeof value === 'function' ? value : refuseType(fn, name, 'a function', value)
}

/** Copies an array, typed array, string or other finite iterable, so that later changes to it cannot reach us. */
export function copyItems<A>(fn: string, name: string, items: Iterable<A>): A[] {
  if (typeof items?.[Symbol.iterator] !== 'function') refuseType(fn, name, 'an array or another iterable', items)
  // A Random is iterable only for the sake of `yield*`.
  if ((items as { drawFrom?: unknown }).drawFrom !== undefined) {
    throw typeError(`${fn}: ${name} must be a collection, got a Random; use random.flatMap((${name}) => ${fn}(...))`)
  }
  const length = (items as { length?: unknown }).length
  if (typeof length === 'number') {
    checkLength(fn, `${name}.length`, length)
    return [...items]
  }
  const copy: A[] = []
  for (const item of items) {
    if (copy.push(item) > MAX_LENGTH) refuseRange(fn, `${name}.length`, `at most ${MAX_LENGTH}`, copy.length)
  }
  return copy
}

function refuseParameters(fn: string, params: unknown, names: readonly string[]): never {
  return refuseType(fn, 'the parameters', `an object like { ${names.join(', ')} }`, params)
}

function refuseName(fn: string, key: string, names: readonly string[]): never {
  return refuseType(fn, 'a parameter name', `one of ${names.join(', ')}`, key)
}

/** Refuses anything but an object whose keys are all among `names`, so that a misspelt name is no silent default. */
export function checkNames(fn: string, params: unknown, names: readonly string[]): void {
  if (typeof params !== 'object' || params === null || Array.isArray(params)) {
    refuseParameters(fn, params, names)
  }
  for (const key in params) {
    let i = 0
    while (i < names.length && names[i] !== key) i++
    if (i === names.length) refuseName(fn, key, names)
  }
}
