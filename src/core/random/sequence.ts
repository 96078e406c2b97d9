import { checkFunction, checkLength, copyItems } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { LONG } from '../collections/numbers.js'
import type { Source } from '../state/source.js'
import { fillBest, hasBulkPath } from './fill.js'
import { interpret, MAX_DEPTH, type Steps } from './interpret.js'
import { checkRandom, of, Random, type Tag, type ValueOf } from './random.js'

/** @internal From this length on an array is filled in bulk, if its sampler can be. */
export const MIN_BULK = 32

/** @internal */
export class Repeated<A> extends Random<A[]> {
  override readonly tag: Tag = 'array'

  constructor(
    readonly part: Random<A>,
    readonly length: number,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): A[] {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const { part, length } = this
    if (length >= MIN_BULK) return this.drawLong(source, depth)
    const values = new Array<A>(length)
    for (let i = 0; i < length; i++) values[i] = part.drawFrom(source, depth + 1)
    return values
  }

  /** Past `LONG` the array grows from its first value, for the reason given at `allocateNumbers`. */
  drawLong(source: Source, depth: number): A[] {
    const { part, length } = this
    const start = length > LONG ? 1 : 0
    const values = length > LONG ? [part.drawFrom(source, depth + 1)] : new Array<A>(length)
    if (length > LONG) values.length = length
    if (hasBulkPath(part)) fillBest(part, source, values, start)
    // This loop counts the depth. The one in `fillEach`, which also meets typed arrays, takes 1.6 times as long.
    else for (let i = start; i < length; i++) values[i] = part.drawFrom(source, depth + 1)
    return values
  }

  override steps(): Steps<A[]> {
    return stepsOf(this.length, () => this.part)
  }
}

/** @internal */
export class Sequence<A> extends Random<A[]> {
  override readonly tag: Tag = 'tuple'

  constructor(readonly parts: readonly Random<A>[]) {
    super()
  }

  drawFrom(source: Source, depth = 0): A[] {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const parts = this.parts
    const values = new Array<A>(parts.length)
    for (let i = 0; i < parts.length; i++) values[i] = parts[i].drawFrom(source, depth + 1)
    return values
  }

  override steps(): Steps<A[]> {
    return stepsOf(this.parts.length, (i) => this.parts[i])
  }
}

function* stepsOf<A>(length: number, partAt: (index: number) => Random<A>): Steps<A[]> {
  const values = new Array<A>(length)
  for (let i = 0; i < length; i++) values[i] = (yield partAt(i)) as A
  return of(values)
}

/** @internal */
export class Struct extends Random<Record<PropertyKey, unknown>> {
  override readonly tag: Tag = 'struct'

  /** @param shape Has each key as its own, so that in a copy of it one named __proto__ is assigned like any other. */
  constructor(
    readonly keys: readonly PropertyKey[],
    readonly parts: readonly Random<unknown>[],
    readonly shape: Record<PropertyKey, unknown>,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): Record<PropertyKey, unknown> {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const { keys, parts } = this
    const result = { ...this.shape }
    for (let i = 0; i < keys.length; i++) result[keys[i]] = parts[i].drawFrom(source, depth + 1)
    return result
  }

  override *steps(): Steps<Record<PropertyKey, unknown>> {
    const { keys, parts } = this
    const result = { ...this.shape }
    for (let i = 0; i < keys.length; i++) result[keys[i]] = yield parts[i]
    return of(result)
  }
}

/** An array of `n` values drawn from `random`. `n` is at most 2^25. */
export function array<A>(random: Random<A>, n: number): Random<A[]> {
  return new Repeated(checkRandom('array', 'random', random), checkLength('array', 'n', n))
}

/** One value from each `Random`, drawn from left to right. */
export function tuple<Rs extends readonly Random<unknown>[]>(
  ...randoms: Rs
): Random<{ -readonly [K in keyof Rs]: ValueOf<Rs[K]> }> {
  for (const random of randoms) checkRandom('tuple', 'each argument', random)
  return new Sequence(randoms) as never
}

/**
 * An array with one value for each item, drawn in order from the `Random` that `f` makes of it.
 * @example
 * traverse([4, 6, 20], (sides) => int(1, sides))
 */
export function traverse<T, A>(items: Iterable<T>, f: (item: T, index: number) => Random<A>): Random<A[]> {
  checkFunction('traverse', 'f', f)
  const parts = copyItems('traverse', 'items', items).map((item, i) =>
    checkRandom('traverse', 'the result of f', f(item, i)),
  )
  return new Sequence(parts)
}

/**
 * An object with one value for each field, drawn in the order of `Object.keys`.
 * @example
 * struct({ x: int(0, 79), y: int(0, 24) })
 */
export function struct<Fields extends { readonly [K in keyof Fields]: Random<unknown> }>(
  fields: Fields,
): Random<{ -readonly [K in keyof Fields]: ValueOf<Fields[K]> }> {
  return structOf('struct', fields) as never
}

/** @internal `struct`, for a function that reports errors under its own name. */
export function structOf(fn: string, fields: unknown): Struct {
  if (typeof fields !== 'object' || fields === null || Symbol.iterator in fields) {
    refuseType(fn, 'fields', 'an object of Random values', fields)
  }
  const record = fields as Record<PropertyKey, Random<unknown>>
  const keys = Reflect.ownKeys(record).filter((key) => Object.prototype.propertyIsEnumerable.call(record, key))
  const parts = keys.map((key) => checkRandom(fn, `field ${String(key)}`, record[key]))
  return new Struct(keys, parts, { ...record })
}
