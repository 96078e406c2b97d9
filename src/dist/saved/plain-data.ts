import { describe, typeError } from '../../check/errors.js'
import { deeper, mapItems } from './save.js'

/** What `value` is, if JSON would drop or change it. Its items are not looked at. */
function lossOf(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? undefined : `${value}`
  if (typeof value !== 'object') return typeof value === 'bigint' ? `the bigint ${describe(value)}` : describe(value)
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
  if (keys.some((key) => typeof key === 'symbol')) return 'an object with a symbol as a key'
  // The prototypes are counted and not compared, since another realm has its own.
  let ancestors = 0
  for (let p = Object.getPrototypeOf(value); p !== null; p = Object.getPrototypeOf(p)) ancestors++
  if (ancestors > (Array.isArray(value) ? 2 : 1)) return `an instance of ${value.constructor?.name}`
  return Array.isArray(value) && keys.length !== value.length ? 'an array with holes or named properties' : undefined
}

/** A deep copy of a user's value, which is refused unless JSON gives it back as it is. */
export function copyPlainData(fn: string, value: unknown, path: string, depth: number, open = new Set()): unknown {
  const loss = open.has(value) ? 'a cycle' : lossOf(value)
  if (loss !== undefined) throw typeError(`${fn}: ${path} must be data that JSON can hold, got ${loss}`)
  if (typeof value !== 'object' || value === null) return value
  const inside = deeper(fn, depth)
  open.add(value)
  const copy = mapItems(value, path, (item, at) => copyPlainData(fn, item, at, inside, open))
  open.delete(value)
  return copy
}
