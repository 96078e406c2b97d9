// A distribution's own fields are plain data that never change, so that it can be copied, frozen, compared and put
// behind a proxy. Whatever it computes on first use, and every typed array, is kept here.

let caches: WeakMap<object, Record<string, unknown>> | undefined

/** The result of `owner[method]()`, computed once for each object. A copy or a proxy computes its own. */
export function cached<Method extends string, Owner extends Record<Method, () => unknown>>(
  owner: Owner,
  method: Method,
): ReturnType<Owner[Method]> {
  caches ??= new WeakMap()
  let cache = caches.get(owner)
  if (cache === undefined) {
    cache = {}
    caches.set(owner, cache)
  }
  if (cache[method] === undefined) cache[method] = owner[method]()
  return cache[method] as ReturnType<Owner[Method]>
}

class Probe {
  #field = true

  static isHidden(): boolean {
    const probe = new Probe()
    return Reflect.ownKeys(probe).length === 0 && probe.#field
  }
}

/**
 * Whether a private field is out of a deep freeze's reach. React Native's Babel preset makes it a property.
 *
 * Where the look-up of `cached` would show in a benchmark, a private field stands in for it. A proxy and a copy lack
 * that field, so every use has this guard.
 * @example
 * if (!(PRIVATE_FIELDS && #table in this)) return cached(this, 'buildTable')
 * this.#table ??= this.buildTable()
 */
export const PRIVATE_FIELDS: boolean = /* @__PURE__ */ Probe.isHidden()
