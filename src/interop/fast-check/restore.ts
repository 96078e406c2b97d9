const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether `value` is an object, which a property could write to. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Undoes what a property wrote to `used`, by giving it the contents of `drawn`: the same value, drawn again. */
export function restore(used: unknown, drawn: unknown, seen = new Set<unknown>()): void {
  if (!isObject(used) || !isObject(drawn) || used === drawn || seen.has(used) || tagOf(used) !== tagOf(drawn)) return
  seen.add(used)
  if (Array.isArray(used) && Object.isExtensible(used)) {
    used.length = 0
    for (const item of drawn as unknown[]) used.push(item)
    return
  }
  const tag = tagOf(used)
  if (ArrayBuffer.isView(used) && tag !== 'DataView') {
    ;(used as Uint8Array).set(drawn as Uint8Array)
    return
  }
  if (tag === 'Date') (used as Date).setTime((drawn as Date).getTime())
  if (tag === 'Map' || tag === 'Set') (used as Set<unknown>).clear()
  if (tag === 'Map')
    for (const [key, value] of drawn as Map<unknown, unknown>) (used as Map<unknown, unknown>).set(key, value)
  if (tag === 'Set') for (const item of drawn as Set<unknown>) (used as Set<unknown>).add(item)
  // All keys go, so that they come back in their order. Those of a sealed object stay.
  if (Object.isExtensible(used)) for (const key of Object.keys(used)) Reflect.deleteProperty(used, key)
  for (const key of Reflect.ownKeys(drawn)) {
    const field = Object.getOwnPropertyDescriptor(drawn, key) as PropertyDescriptor
    if (!Reflect.defineProperty(used, key, field)) restore(Reflect.get(used, key), field.value, seen)
  }
}
