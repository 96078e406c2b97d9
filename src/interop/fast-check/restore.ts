const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether `value` is an object, which a property could write to. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Whether a part of a value is to stay as the property left it, as a log does. */
type IsKept = (part: unknown) => boolean

/** Whether `write` ran to its end. Any object may refuse a write by throwing, and that must not end the test run. */
function attempt(write: () => void): boolean {
  try {
    write()
    return true
  } catch {
    return false
  }
}

/** The keys and values of what `holder` holds. It calls no getter. */
function partsOf(holder: object): Iterable<readonly [unknown, unknown]> {
  if (ArrayBuffer.isView(holder)) return []
  if (Array.isArray(holder)) return holder.entries()
  const tag = tagOf(holder)
  if (tag === 'Map') return holder as Map<unknown, unknown>
  if (tag === 'Set') return [...(holder as Set<unknown>)].entries()
  return Reflect.ownKeys(holder).map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)?.value] as const)
}

/** Every object in `value`, itself included. */
function objectsIn(value: object): Set<object> {
  const found = new Set([value])
  // A loop over a set also visits the items that are added on the way.
  for (const holder of found) for (const [, part] of partsOf(holder)) if (isObject(part)) found.add(part)
  return found
}

/** Puts each kept part of `used` into `drawn`, in the place of its twin. It writes to no object that both hold. */
function carryOver(used: object, drawn: object, isKept: IsKept): void {
  const twins = new Map([[drawn, used]])
  let shared: Set<object> | undefined
  for (const [fresh, old] of twins) {
    let oldParts: Map<unknown, unknown> | undefined
    for (const [key, part] of partsOf(fresh)) {
      if (!isObject(part) && !isKept(part)) continue
      oldParts ??= new Map(partsOf(old))
      const twin = oldParts.get(key)
      if (twin === part) continue
      if (isKept(part) && isKept(twin)) {
        shared ??= objectsIn(used)
        if (shared.has(fresh)) continue
        if (tagOf(fresh) === 'Map') (fresh as Map<unknown, unknown>).set(key, twin)
        else if (tagOf(fresh) !== 'Set') Reflect.set(fresh, key as PropertyKey, twin)
      } else if (isObject(part) && isObject(twin) && !twins.has(part)) twins.set(part, twin)
    }
  }
}

/** Gives a map or a set the entries of `drawn`, by the methods that `methods` has. */
function refill(used: object, drawn: object, methods: object): void {
  const { clear, set, add } = methods as Map<unknown, unknown> & Set<unknown>
  clear.call(used)
  if (tagOf(used) === 'Map') for (const [key, value] of drawn as Map<unknown, unknown>) set.call(used, key, value)
  else for (const item of drawn as Set<unknown>) add.call(used, item)
}

/** Gives `used` the contents of `drawn`. A field that cannot be written, as in a frozen object, goes to `onLocked`. */
function overwrite(used: object, drawn: object, onLocked: (used: unknown, drawn: unknown) => void): void {
  const tag = tagOf(used)
  if (tag !== tagOf(drawn)) return
  if (Array.isArray(used) && Object.isExtensible(used)) {
    used.length = 0
    for (const item of drawn as unknown[]) used.push(item)
    return
  }
  if (ArrayBuffer.isView(used) && tag !== 'DataView') {
    ;(used as Uint8Array).set(drawn as Uint8Array)
    return
  }
  if (tag === 'Date') (used as Date).setTime((drawn as Date).getTime())
  // A proxy needs its own methods. Immer freezes a collection by hiding them behind ones that throw.
  if ((tag === 'Map' || tag === 'Set') && !attempt(() => refill(used, drawn, used))) {
    refill(used, drawn, Object.getPrototypeOf(used))
  }
  // All keys go, so that they come back in their order. Those of a sealed object stay.
  if (Object.isExtensible(used)) for (const key of Object.keys(used)) Reflect.deleteProperty(used, key)
  for (const key of Reflect.ownKeys(drawn)) {
    const field = Object.getOwnPropertyDescriptor(drawn, key) as PropertyDescriptor
    if (!Reflect.defineProperty(used, key, field)) onLocked(Reflect.get(used, key), field.value)
  }
}

/**
 * Undoes what a property wrote to `used`, by giving it the contents of `drawn`: the same value, drawn again. It never
 * throws. What cannot be written stays as it is, and so does each part for which `isKept` holds.
 */
export function restore(used: unknown, drawn: unknown, isKept: IsKept = () => false): void {
  if (!isObject(used) || !isObject(drawn) || used === drawn) return
  attempt(() => carryOver(used, drawn, isKept))
  const twins = new Map([[used, drawn]])
  // An object that both draws hold, such as an item of `pick`, is the caller's own. If the property moved it and then
  // froze its holder, writing its new twin's contents into it would spoil every later draw.
  let shared: Set<object> | undefined
  const restoreInPlace = (part: unknown, twin: unknown): void => {
    if (!isObject(part) || !isObject(twin) || isKept(part) || twins.has(part)) return
    shared ??= objectsIn(drawn)
    if (!shared.has(part)) twins.set(part, twin)
  }
  for (const [old, fresh] of twins) attempt(() => overwrite(old, fresh, restoreInPlace))
}
