import { checkInteger, checkNames, MAX_LENGTH } from '../check/arguments.js'
import { refuseType } from '../check/errors.js'
import { distinctList, type LengthOptions, list } from '../core/collections/list.js'
import { oneOf } from '../core/random/control.js'
import { checkRandom, of, type Random } from '../core/random/random.js'
import { recursive } from '../core/random/recursive.js'
import { tuple } from '../core/random/sequence.js'
import { boolean } from '../core/values/words.js'
import { double } from './double.js'
import { text } from './text.js'

function propertyOf([key]: readonly [unknown, unknown]): string {
  if (typeof key === 'string' || typeof key === 'number') return String(key)
  return refuseType('dictionary', 'each key', 'a string or a number', key)
}

/**
 * As `Object.fromEntries`, in under half its time: V8 makes a new hidden class for each new key of an ordinary object,
 * but not of one that starts with no prototype.
 */
function objectOf<V>(entries: readonly (readonly [string | number, V])[]): Record<string, V> {
  const object: Record<string, V> = Object.create(null)
  for (const entry of entries) object[entry[0]] = entry[1]
  return Object.setPrototypeOf(object, Object.prototype)
}

/** An object whose keys are among `K`. Where `K` lists its keys, any of them may be missing. */
type Dictionary<K extends string | number, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : Partial<Record<K, V>>

/**
 * A plain object with `min` to `max` keys. Each is its own property, `__proto__` too.
 * @example
 * dictionary(text({ min: 1 }), int(0, 100), { max: 5 })
 */
export function dictionary<K extends string | number, V>(
  keys: Random<K>,
  values: Random<V>,
  options: LengthOptions = {},
): Random<Dictionary<K, V>> {
  const entry = tuple(checkRandom('dictionary', 'keys', keys), checkRandom('dictionary', 'values', values))
  checkNames('dictionary', options, ['min', 'max'])
  return distinctList('dictionary', entry, options, propertyOf).map((entries) => objectOf(entries) as never)
}

/** What `JSON.parse` can give. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** The options of `json`. */
export interface JsonOptions {
  /** How deep arrays and objects may nest, 3 by default. At 0 there are none. */
  readonly maxDepth?: number
}

/**
 * A value that `JSON.stringify` and `JSON.parse` give back unchanged, so its numbers are finite and never -0.
 * @example
 * json({ maxDepth: 2 })
 */
export function json(options: JsonOptions = {}): Random<Json> {
  checkNames('json', options, ['maxDepth'])
  const { maxDepth = 3 } = options
  checkInteger('json', 'maxDepth', maxDepth, 0, MAX_LENGTH)
  const strings = text()
  const numbers = double({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE }).map((x) => (x === 0 ? 0 : x))
  return recursive<Json>(
    oneOf(of(null), boolean, numbers, strings),
    (child) => oneOf(list(child, { max: 4 }), dictionary(strings, child, { max: 4 })),
    { maxDepth },
  )
}
