import type { Fillable, Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import type { Conversion } from './conversions.js'
import { CAST, VALUES } from './layout.js'
import type { Machine } from './machine.js'

/** Copies the first `count` values at `VALUES` to a target, from its index `start` on. */
export type Store = (start: number, count: number) => void

/** What a `Store` throws if the target refuses a value, as a read-only element, a setter or a proxy may. */
export class FailedStore {
  constructor(
    readonly index: number,
    readonly error: unknown,
  ) {}
}

type View = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayLike<number>

/** The name of a typed array's kind, whatever its class or realm. An array has none. */
export const kindOf = (target: unknown): string | undefined =>
  ArrayBuffer.isView(target) ? (target as Int32Array)[Symbol.toStringTag] : undefined

/** A view of the target's own kind where a cast gives one, since `set` converts between kinds slowly. */
function viewFor(kind: string, isInt: boolean): [view: View, cast?: string] {
  if (kind === 'Float32Array') return [Float32Array, isInt ? 'intsToFloats' : 'doublesToFloats']
  if (!isInt) return [Float64Array]
  if (kind === 'Float64Array') return [Float64Array, 'intsToDoubles']
  if (kind === 'Uint8Array') return [Uint8Array, 'intsToBytes']
  if (kind === 'Int8Array') return [Int8Array, 'intsToBytes']
  if (kind === 'Uint16Array') return [Uint16Array, 'intsToShorts']
  if (kind === 'Int16Array') return [Int16Array, 'intsToShorts']
  return [kind === 'Uint32Array' ? Uint32Array : Int32Array]
}

/** Whether values reach a target of this kind by a plain copy, with no work for each of them in JavaScript. */
export const isCopied = (kind: string | undefined, isInt = false): boolean =>
  kind !== undefined && viewFor(kind, isInt)[0].name === kind

/** The way from the values of `conversion` to `target`. Each loop meets few kinds of array, which keeps it fast. */
export function storeFor(machine: Machine, conversion: Conversion, target: Fillable<unknown>): Store {
  const { ints, doubles, buffer, words } = machine
  const { indexed, isInt = false } = conversion
  if (indexed !== undefined) return (start, count) => storeIndexed(target, start, count, ints, indexed.values)
  const kind = kindOf(target)
  if (kind === undefined) {
    if (isInt) return (start, count) => storeInts(target, start, count, ints)
    return (start, count) => storeDoubles(target, start, count, doubles)
  }
  const [View, cast] = viewFor(kind, isInt)
  let view: ArrayLike<number> | undefined
  return (start, count) => {
    if (cast !== undefined) words[cast](VALUES, count)
    if (view?.length !== count) view = new View(buffer, cast === undefined ? VALUES : CAST, count)
    Int32Array.prototype.set.call(target, view, start)
  }
}

function storeInts(target: Fillable<unknown>, start: number, count: number, ints: Int32Array): void {
  let i = 0
  try {
    for (; i < count; i++) target[start + i] = ints[(VALUES >> 2) + i]
  } catch (error) {
    throw new FailedStore(start + i, error)
  }
}

function storeDoubles(target: Fillable<unknown>, start: number, count: number, doubles: Float64Array): void {
  let i = 0
  try {
    for (; i < count; i++) target[start + i] = doubles[(VALUES >> 3) + i]
  } catch (error) {
    throw new FailedStore(start + i, error)
  }
}

function storeIndexed(
  target: Fillable<unknown>,
  start: number,
  count: number,
  ints: Int32Array,
  values: readonly unknown[],
): void {
  let i = 0
  try {
    for (; i < count; i++) target[start + i] = values[ints[(VALUES >> 2) + i]]
  } catch (error) {
    throw new FailedStore(start + i, error)
  }
}

/** Draws the few values that are left from `start` on, for a target that may throw. */
export function storeRest(random: Random<unknown>, source: Source, target: Fillable<unknown>, start: number): void {
  for (let i = start, length = target.length; i < length; i++) {
    const value = random.drawFrom(source, 0)
    try {
      target[i] = value
    } catch (error) {
      throw new FailedStore(i, error)
    }
  }
}
