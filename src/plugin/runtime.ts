// What rewritten modules import. This file goes into the user's bundle, and the rest of the folder does not.
import * as inexact from '../math/rounded/inexact.js'
import { pow } from '../math/rounded/power.js'

export * from '../math/rounded/inexact.js'

/** The `**` operator. Negating twice converts an operand as the operator does: once, and to a number or a bigint. */
export function power(base: number, exponent: number): number {
  if (typeof base !== 'number') base = -(-base)
  if (typeof exponent !== 'number') exponent = -(-exponent)
  // What is left for the engine is two bigints, which are exact, or a mix, which throws.
  return typeof base === 'number' && typeof exponent === 'number' ? pow(base, exponent) : base ** exponent
}

let standIn: object | undefined

/**
 * For the global `Math`, a stand-in that has our functions. Any other value passes through. The stand-in is a proxy, so
 * that code which seeds `random`, or adds a member, still reads and writes the real object.
 */
export function exact(value: unknown): unknown {
  if (value !== Math) return value
  if (standIn === undefined) {
    const ours = new Map<PropertyKey, unknown>(Object.entries(inexact))
    standIn = new Proxy(Math, {
      get: (target, key) => ours.get(key) ?? Reflect.get(target, key),
      getOwnPropertyDescriptor(target, key) {
        const property = Reflect.getOwnPropertyDescriptor(target, key)
        return property && ours.has(key) ? { ...property, value: ours.get(key) } : property
      },
    })
  }
  return standIn
}

/** The reverse of `exact`, for comparisons. */
export function real(value: unknown): unknown {
  return value !== undefined && value === standIn ? Math : value
}

// `object[key] **= y` becomes `hold(object, key)[heldKey()] = power(held()[heldKey()], y)`. No code of the user's runs
// between `hold` and the last `heldKey`, so one pair of variables serves recursion and `await` too.
let lastObject: unknown
let lastKey: unknown

/** Keeps the parts of an assignment's target, and returns `object`. */
export function hold(object: unknown, key?: unknown): unknown {
  // A key that is an object runs code when it is converted, so that happens first.
  lastKey = Object(key) === key ? Reflect.ownKeys({ [key as string]: 0 })[0] : key
  lastObject = object
  return object
}

/** The object that `hold` kept, which is then let go. */
export function held(): unknown {
  const object = lastObject
  lastObject = undefined
  return object
}

/** The key that `hold` kept. */
export function heldKey(): unknown {
  return lastKey
}
