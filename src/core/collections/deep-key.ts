/** An object whose key is being written. */
interface Frame {
  readonly object: object
  readonly parts: readonly unknown[]
  /** The keys of its parts so far. */
  readonly keys: string[]
}

const kindOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1)

/** What defines an object, or nothing if it shows no contents, as a function or an instance with private fields does. */
function partsOf(object: object): unknown[] | undefined {
  const kind = kindOf(object)
  if (typeof object === 'function') return undefined
  if (kind === 'ArrayBuffer') return [new Uint8Array(object as ArrayBuffer)]
  if (kind === 'DataView') {
    const { buffer, byteOffset, byteLength } = object as DataView
    return [new Uint8Array(buffer, byteOffset, byteLength)]
  }
  if (/^(Map|Set|.*Array)$/.test(kind)) return [...(object as Iterable<unknown>)]
  if (/^(Date|Number|String|Boolean|BigInt)$/.test(kind)) return [object.valueOf()]
  if (/^(RegExp|URL|URLSearchParams)$/.test(kind)) return [String(object)]
  const fields = { ...object } as Record<PropertyKey, unknown>
  const entries: unknown[] = Reflect.ownKeys(fields).map((key) => [key, fields[key]])
  if (kind === 'Error') entries.push(String(object))
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(object) ?? Object.prototype) === null
  return entries.length > 0 || isPlain ? entries : undefined
}

/** Makes a function that gives two values the same text just if their contents are equal. Any depth is safe. */
export function deepKeys(): (value: unknown) => string {
  const objectIds = new WeakMap<object, string>()
  const symbolIds = new Map<object, string>()
  let count = 0
  const idOf = (thing: unknown): string => {
    const ids = typeof thing === 'symbol' ? symbolIds : objectIds
    if (!ids.has(thing as object)) ids.set(thing as object, `#${count++}`)
    return ids.get(thing as object) as string
  }

  return (root) => {
    const frames: Frame[] = [{ object: [], parts: [root], keys: [] }]
    /** The depth of each open object, by which a cycle refers to it. */
    const depths = new Map<unknown, number>()
    for (;;) {
      const { object, parts, keys } = frames[frames.length - 1]
      const value = parts[keys.length]
      if (keys.length === parts.length) {
        if (frames.length === 1) return keys[0]
        frames.pop()
        depths.delete(object)
        if (!kindOf(object).includes('Array')) keys.sort()
        const type = idOf(Object.getPrototypeOf(object) ?? Object.prototype)
        frames[frames.length - 1].keys.push(`${keys.reduce((text, key) => `${text},${key}`, `${type}(`)})`)
      } else if (typeof value === 'string') keys.push(JSON.stringify(value))
      else if (typeof value === 'symbol') keys.push(idOf(value))
      else if (Object(value) !== value) keys.push(typeof value === 'bigint' ? `${value}n` : `${value}`)
      else if (depths.has(value)) keys.push(`^${depths.get(value)}`)
      else {
        const inner = partsOf(value as object)
        if (inner === undefined) keys.push(idOf(value))
        else depths.set(value, frames.push({ object: value as object, parts: inner, keys: [] }))
      }
    }
  }
}
