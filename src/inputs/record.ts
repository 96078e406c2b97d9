import { checkNames } from '../check/arguments.js'
import { refuseRange, refuseType } from '../check/errors.js'
import { optional } from '../core/collections/frequency.js'
import type { Random, ValueOf } from '../core/random/random.js'
import { Struct, structOf } from '../core/random/sequence.js'

/** The options of `record`. */
export interface RecordOptions<Key extends PropertyKey = PropertyKey> {
  /** The keys that may be absent. By default, none. */
  readonly optional?: readonly Key[]
}

type Flat<A> = { [K in keyof A]: A[K] } & {}

/** The values of `Fields`, of which those under `Key` may be absent. */
type Drawn<Fields, Key> = Flat<
  { -readonly [K in keyof Fields as Exclude<K, Key>]: ValueOf<Fields[K]> } & {
    -readonly [K in keyof Fields as Extract<K, Key>]?: ValueOf<Fields[K]>
  }
>

/**
 * A `struct` that leaves out each `optional` key half the time. A failing case shrinks towards leaving it out.
 * @example
 * record({ id: int(1, 999), nickname: text() }, { optional: ['nickname'] })
 */
export function record<
  Fields extends { readonly [K in keyof Fields]: Random<unknown> },
  Key extends keyof Fields = never,
>(fields: Fields, options: RecordOptions<Key> = {}): Random<Drawn<Fields, Key>> {
  const { keys, parts, shape } = structOf('record', fields)
  checkNames('record', options, ['optional'])
  const { optional: given = [] } = options
  if (!Array.isArray(given)) refuseType('record', 'optional', 'an array of keys', given)
  const optionals = new Set<PropertyKey>(given.map((key) => (typeof key === 'number' ? String(key) : key)))
  for (const key of optionals) {
    if (!keys.includes(key)) refuseRange('record', 'each optional key', 'a key of fields', key)
  }
  // A value is boxed, so that a field that draws undefined is still present.
  const boxed = parts.map((part, i) => (optionals.has(keys[i]) ? optional(part.map((value) => [value])) : part))
  return new Struct(keys, boxed, shape).map((drawn) => {
    const values = { ...drawn }
    for (const key of optionals) {
      const box = values[key] as [unknown] | undefined
      if (box === undefined) delete values[key]
      else values[key] = box[0]
    }
    return values as never
  })
}
