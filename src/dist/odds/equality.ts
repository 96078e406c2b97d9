// When two values are one outcome. `checksum` and `deepKeys` spell a value out, which costs too much for each path.

/** The parts by which an object is compared, or undefined to compare it by identity. */
export type Opener = (object: object) => ArrayLike<unknown> | undefined

/** A hash looks at no more parts than this, so it ends on a cycle. */
const MOST_PARTS = 1024

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** Whether `object` is an array or a plain object, of any realm. */
export function isPlain(object: object): boolean {
  if (typeof object === 'function') return false
  const prototype = Object.getPrototypeOf(object)
  if (prototype === null) return true
  return Array.isArray(object) ? Array.isArray(prototype) : Object.getPrototypeOf(prototype) === null
}

/** The keys and values of an object in turn, after a mark that sets them apart from the items of an array. */
export function fieldsOf(object: object, keys: PropertyKey[] = Reflect.ownKeys(object)): unknown[] {
  const parts: unknown[] = [fieldsOf]
  for (const key of keys) parts.push(key, (object as Record<PropertyKey, unknown>)[key])
  return parts
}

/** Opens arrays and plain objects, and keeps the order of fields. */
export const plainParts: Opener = (object) =>
  isPlain(object) ? (Array.isArray(object) ? object : fieldsOf(object)) : undefined

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1)
  return product ^ (product >>> 15)
}

function hashPrimitive(value: unknown): number {
  if (typeof value === 'number') {
    if ((value | 0) === value || Number.isNaN(value)) return value | 0
    bits.setFloat64(0, value)
    return mix(bits.getInt32(0), bits.getInt32(4))
  }
  const text = String(value)
  let hash = 1
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i))
  return hash
}

/** Compares and hashes values by the parts that `open` shows. */
export class Equality {
  /** About how many words of memory the value that was hashed last takes. */
  size = 0
  /** Whether a hash has ever passed over the contents of an object. */
  hasMissed = false

  /**
   * @param ids Numbers for the objects that stay closed. Without it they all hash alike.
   * @param signed Whether -0 differs from 0.
   */
  constructor(
    readonly open: Opener,
    readonly ids?: Map<object, number>,
    readonly signed = true,
  ) {}

  hash(value: unknown, most = MOST_PARTS): number {
    this.size = 0
    // A Map keeps a key of 30 bits with no box around it.
    return this.add(0, value, most) >> 2
  }

  add(before: number, value: unknown, most: number): number {
    if (!isObject(value)) return mix(before, hashPrimitive(value))
    const parts = this.size < most ? this.open(value) : []
    if (parts === undefined || this.size >= most) this.hasMissed = true
    if (parts === undefined) {
      if (this.ids?.has(value) === false) this.ids.set(value, this.ids.size)
      return mix(before, this.ids?.get(value) ?? 0)
    }
    this.size += 4 + parts.length
    let hash = mix(before + 1, parts.length)
    for (let i = 0; i < parts.length; i++) hash = this.add(hash + 1, parts[i], most)
    return hash
  }

  equal(first: unknown, second: unknown): boolean {
    const pending = [first, second]
    let met: Map<object, Set<object>> | undefined
    for (let opened = 0; pending.length > 0; ) {
      const a = pending.pop()
      const b = pending.pop()
      if (Object.is(a, b) || (a === b && !this.signed)) continue
      if (!isObject(a) || !isObject(b)) return false
      if (++opened > MOST_PARTS) {
        // There may be a cycle, so each pair is opened only once from here on.
        met ??= new Map()
        if (met.get(a)?.has(b)) continue
        met.set(a, (met.get(a) ?? new Set<object>()).add(b))
      }
      const ours = this.open(a)
      const theirs = this.open(b)
      if (ours === undefined || ours.length !== theirs?.length) return false
      for (let i = 0; i < ours.length; i++) pending.push(ours[i], theirs[i])
    }
    return true
  }
}

const byText = (a: PropertyKey, b: PropertyKey): number => (String(a) < String(b) ? -1 : 1)

/** Opens arrays, plain objects, typed arrays, dates, maps and sets. The order of fields and members does not count. */
export function dataParts(object: object): ArrayLike<unknown> | undefined {
  if (isPlain(object)) return Array.isArray(object) ? object : fieldsOf(object, Reflect.ownKeys(object).sort(byText))
  const kind = Object.prototype.toString.call(object)
  if (kind === '[object Date]') return [dataParts, kind, (object as Date).getTime()]
  if (ArrayBuffer.isView(object) && 'length' in object) return [dataParts, kind, ...(object as Uint8Array)]
  if (kind !== '[object Set]' && kind !== '[object Map]') return undefined
  // Members are ordered by a hash that does not open the maps and sets inside them, where a cycle would never end.
  const order = new Equality((inner) => (isPlain(inner) ? dataParts(inner) : undefined))
  const members = Array.from(object as Set<unknown>, (member) => [order.hash(member), member] as const)
  return [dataParts, kind, ...members.sort((a, b) => a[0] - b[0]).map((pair) => pair[1])]
}

/** Numbers values from 0 on, and gives equal ones the same number. */
export class Index {
  readonly keys: unknown[] = []
  /** About how many words of memory it holds. */
  size = 0
  readonly primitives = new Map<unknown, number>()
  /** For objects: the last number with each hash, and for each number the one before it with the same hash. */
  readonly heads = new Map<number, number>()
  readonly earlier: number[] = []

  constructor(readonly equality: Equality) {}

  /** The number of `key`. A new one is added if `adds`, and is otherwise -1. */
  find(key: unknown, adds: boolean): number {
    const { equality, keys } = this
    let before = -1
    if (isObject(key)) {
      const hash = equality.hash(key)
      before = this.heads.get(hash) ?? -1
      for (let i = before; i >= 0; i = this.earlier[i]) if (equality.equal(keys[i], key)) return i
      if (!adds) return -1
      this.heads.set(hash, keys.length)
      this.size += equality.size
    } else {
      // A Map takes -0 for 0, so an object stands in for it.
      const name = equality.signed && Object.is(key, -0) ? this : key
      const found = this.primitives.get(name)
      if (found !== undefined || !adds) return found ?? -1
      this.primitives.set(name, keys.length)
      if (typeof key === 'string') this.size += key.length / 4
    }
    this.earlier.push(before)
    return keys.push(key) - 1
  }
}

/** An index of final outcomes, which are compared as data. */
export const outcomeIndex = (): Index => new Index(new Equality(dataParts, new Map(), false))
