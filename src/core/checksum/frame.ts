// The containers that `checksum` is inside, which it keeps on the heap, and the errors that name a place among them.
import { describe, rangeError, typeError } from '../../check/errors.js'
import { ARRAY, MAP, type Message, OBJECT, SET } from './message.js'

/** The kind of a frame whose one item is what its owner's `toJSON` gave. */
export const CONVERTED = 0

/** Only a getter or a proxy that makes new objects without end is likely to reach this, and would use up the memory. */
const MAX_DEPTH = 2_000_000

/** A container whose items are being written. */
export class Frame {
  /** How many items have been started. */
  index = 0
  readonly depth: number
  /** The owner at the last depth that was a power of 2. A walk round a cycle meets it again (Brent, 1980). */
  readonly landmark: object

  constructor(
    readonly parent: Frame | null,
    readonly kind: number,
    readonly owner: object,
    /** An object, or else an array. That of a map has keys and values in turn. */
    readonly items: object,
    /** The sorted keys, for an object. */
    readonly keys: readonly string[] | null,
    readonly length: number,
    /** Where the items are written. A map or a set has a message of its own, for one entry at a time. */
    readonly message: Message,
    /** The sum of the digests of the entries so far, for a map or a set. */
    readonly sum: number[] | null,
  ) {
    const depth = parent === null ? 0 : parent.depth + 1
    this.depth = depth
    this.landmark = parent === null || (depth & (depth - 1)) === 0 ? owner : parent.landmark
    if (parent !== null && (owner === parent.landmark || depth > MAX_DEPTH)) refuseEndless(this)
  }
}

/** The frames down to `last`, without the outermost, which only holds the argument. */
function framesTo(last: Frame): Frame[] {
  const frames: Frame[] = []
  for (let frame = last; frame.parent !== null; frame = frame.parent) frames.push(frame)
  return frames.reverse()
}

/** The way from a container to its current item, as code. */
function stepOf({ kind, items, keys, index }: Frame): string {
  const at = index - 1
  if (kind === ARRAY) return `[${at}]`
  if (kind === SET) return `.values()[${at}]`
  if (kind === OBJECT) {
    const key = (keys as string[])[at]
    return /^[A-Za-z_$][\w$]{0,59}$/.test(key) ? `.${key}` : `[${describe(key)}]`
  }
  if (kind !== MAP) return '.toJSON()'
  if (at % 2 === 0) return `.keys()[${at >> 1}]`
  const key = (items as unknown[])[at - 1]
  return typeof key === 'object' && key !== null ? `.values()[${at >> 1}]` : `.get(${describe(key)})`
}

function pathOf(frames: readonly Frame[]): string {
  const spell = (part: readonly Frame[]): string => part.map(stepOf).join('')
  if (frames.length <= 24) return `value${spell(frames)}`
  return `value${spell(frames.slice(0, 12))} (${frames.length - 24} more steps) ${spell(frames.slice(-12))}`
}

function refuseEndless(last: Frame): never {
  const frames = framesTo(last)
  const depths = new Map<object, number>()
  for (const [depth, { owner }] of frames.entries()) {
    const first = depths.get(owner)
    if (first !== undefined) {
      const [inner, outer] = [depth, first].map((end) => pathOf(frames.slice(0, end)))
      throw typeError(`checksum: value must have no cycle, got ${inner}, which is ${outer}; put an id in its place`)
    }
    depths.set(owner, depth)
  }
  throw rangeError(`checksum: value must nest at most ${MAX_DEPTH} deep, got ${pathOf(frames.slice(0, -1))}`)
}

/** Refuses the current item of `frame`. */
export function refuseItem(frame: Frame, what: string): never {
  throw typeError(
    `checksum: ${pathOf(framesTo(frame))} must be data, got ${what}; leave it out, or put data in its place`,
  )
}
