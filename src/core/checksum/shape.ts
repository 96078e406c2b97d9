// A game has many objects with the same keys, so each list of keys is sorted and hashed once and then remembered.
import { Message, TEXT } from './message.js'

/** The keys of an object. */
export interface Shape {
  /** In the order of `Object.keys`. */
  readonly given: readonly string[]
  readonly sorted: readonly string[]
  /** The digest of the sorted keys. */
  readonly digest: readonly number[]
}

/** When the remembered keys pass this many characters, all are forgotten. */
const MAX_CHARACTERS = 262_144
/** The most shapes with one last key, which bounds a search. */
const MAX_ALIKE = 16

/** By their last key, since objects of different kinds often start alike, with an `id` or the fields of a base class. */
const shapes = /* @__PURE__ */ new Map<string, Shape[]>()
let characters = 0
let message: Message | undefined

function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

function learn(given: string[], last: string): Shape {
  const sorted = given.slice().sort()
  message ??= new Message()
  message.clear()
  let size = 1
  for (const key of sorted) {
    message.text(TEXT, key)
    size += key.length + 1
  }
  const words = message.digest()
  const shape = { given, sorted, digest: [words[0], words[1], words[2], words[3]] }
  if (size > MAX_CHARACTERS) return shape
  if (characters + size > MAX_CHARACTERS) {
    shapes.clear()
    characters = 0
  }
  characters += size
  const alike = shapes.get(last)
  if (alike === undefined) shapes.set(last, [shape])
  else if (alike.unshift(shape) > MAX_ALIKE) alike.pop()
  return shape
}

/** The shape of the own enumerable string keys of `object`. */
export function shapeOf(object: object): Shape {
  const keys = Object.keys(object)
  const last = keys.length > 0 ? keys[keys.length - 1] : ''
  const alike = shapes.get(last)
  if (alike !== undefined) for (let i = 0; i < alike.length; i++) if (sameKeys(alike[i].given, keys)) return alike[i]
  return learn(keys, last)
}
