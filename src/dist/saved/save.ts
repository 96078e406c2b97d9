// Writes the form that docs/format.md specifies under "Saved distributions".
import { rangeError, refuseType } from '../../check/errors.js'
import type { SavedCall, SavedDistribution } from './types.js'

/** The `format` of a `SavedCall`. */
export const FORMAT = 'samedice/distribution'

const MAX_DEPTH = 400

/** The depth within an array or object that `depth` others enclose. Reading and writing share the limit. */
export function deeper(fn: string, depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1
  throw rangeError(`${fn}: arrays and objects must nest at most ${MAX_DEPTH} deep, got more, or a cycle`)
}

/** A distribution that can be saved. */
interface Saveable {
  /** The saved form, inside `depth` arrays and objects. `path` leads to it, for errors. */
  save(path: string, depth: number): SavedDistribution
}

/** A copy of an array or a plain object, with `f` applied to each item and its path. */
export function mapItems(value: object, path: string, f: (item: unknown, path: string) => unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item, i) => f(item, `${path}[${i}]`))
  // Unlike an assignment, this takes `__proto__` for a key like any other.
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, f(item, `${path}.${key}`)]))
}

function saveParameter(value: unknown, path: string, depth: number): unknown {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : `${value}`
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) return refuseType('toJSON', path, 'data that JSON can hold', value)
  if (typeof (value as Saveable).save === 'function') return (value as Saveable).save(path, depth)
  const inside = deeper('toJSON', depth)
  return mapItems(value, path, (item, at) => saveParameter(item, at, inside))
}

/** The saved form of a distribution whose parameters are numbers, text and distributions, in arrays and objects. */
export function saveCall(name: string, params: unknown, path: string, depth: number): SavedCall {
  const saved = saveParameter(params, `${path && `${path}: `}${name}.params`, deeper('toJSON', depth))
  return { format: FORMAT, version: 1, name, params: saved }
}
