// The walk over a value. Kinds are told by tags and methods, so that other realms, other copies of the library and the
// proxies of stores give what the plain value does.
import type { MutableGenerator } from '../random/generator.js'
import { isState, type RandomState } from '../state/state.js'
import { writeBinary } from './binary.js'
import { CONVERTED, Frame, refuseItem } from './frame.js'
import { ARRAY, BIG_INTEGER, CONSTANT, DATE, MAP, Message, OBJECT, SET, STATE, TEXT } from './message.js'
import { shapeOf } from './shape.js'

/** What is looked up on an object to tell its kind. */
interface Unknown {
  readonly [Symbol.toStringTag]?: unknown
  readonly toJSON?: unknown
  readonly drawFrom?: unknown
}

const has = (value: object, method: string): boolean => typeof (value as Record<string, unknown>)[method] === 'function'

function writeState(message: Message, state: RandomState): void {
  const words = state.toWords()
  message.header(STATE, words.length)
  message.text(TEXT, state.algorithm.name)
  message.integers(words, 4)
}

function openFields(parent: Frame, value: object): Frame {
  const { sorted, digest } = shapeOf(value)
  const message = parent.message
  message.header(OBJECT, sorted.length)
  message.four(digest)
  return new Frame(parent, OBJECT, value, value, sorted, sorted.length, message, null)
}

function openEntries(parent: Frame, kind: number, value: Map<unknown, unknown>): Frame {
  const items: unknown[] = []
  value.forEach(kind === MAP ? (item, key) => items.push(key, item) : (item) => items.push(item))
  parent.message.header(kind, kind === MAP ? items.length / 2 : items.length)
  return new Frame(parent, kind, value, items, null, items.length, new Message(), [0, 0, 0, 0])
}

/** Anything but an array or a plain object of this realm. */
function openOther(parent: Frame, value: Unknown): Frame | null {
  const message = parent.message
  const tag = value[Symbol.toStringTag]
  if ((tag === 'Map' || tag === 'Set') && has(value, 'forEach')) {
    return openEntries(parent, tag === 'Map' ? MAP : SET, value as Map<unknown, unknown>)
  }
  if (typeof tag === 'string' && writeBinary(message, tag, value)) return null
  if (typeof value.toJSON === 'function') {
    if (isState(value)) writeState(message, value)
    else if (has(value, 'freeze') && has(value, 'reseed')) writeState(message, (value as MutableGenerator).freeze())
    else if (has(value, 'getTime') && has(value, 'getUTCDay')) {
      message.header(DATE, 0)
      message.number((value as Date).getTime())
    } else {
      const data: unknown = value.toJSON()
      return data === value
        ? openFields(parent, value)
        : new Frame(parent, CONVERTED, value, [data], null, 1, message, null)
    }
    return null
  }
  // Its fields are no part of the promises, so its checksum could change with a release.
  if (typeof value.drawFrom === 'function' && has(value, 'flatMap')) refuseItem(parent, 'a Random')
  // A built-in such as a WeakMap keeps its content where no key shows it. A class of the user's may have a tag too.
  const name = Object.prototype.toString.call(value).slice(8, -1)
  if (name !== 'Object' && (tag === undefined || tag === 'Promise' || Object.keys(value).length === 0)) {
    refuseItem(parent, `an object of the kind ${name}`)
  }
  return openFields(parent, value)
}

/** Writes the start of an object. It returns the frame of its items, or `null` if it is written in full. */
function open(parent: Frame, value: Unknown): Frame | null {
  if (Array.isArray(value)) {
    const length = value.length
    parent.message.header(ARRAY, length)
    // A grid or a vector is all numbers, and then needs no frame.
    const done = parent.message.numbers(value, length)
    if (done === length) return null
    const frame = new Frame(parent, ARRAY, value, value, null, length, parent.message, null)
    frame.index = done
    return frame
  }
  const isPlain = value.constructor === Object && value.toJSON === undefined && value[Symbol.toStringTag] === undefined
  return isPlain ? openFields(parent, value) : openOther(parent, value)
}

/** Writes the current item of `frame`, or its start: as for `open`. */
function write(frame: Frame, item: unknown): Frame | null {
  const message = frame.message
  if (typeof item === 'number') message.number(item)
  else if (typeof item === 'string') message.text(TEXT, item)
  else if (typeof item === 'object' && item !== null) return open(frame, item)
  else if (typeof item === 'boolean') message.header(CONSTANT, item ? 3 : 2)
  else if (item === undefined || item === null) message.header(CONSTANT, item === null ? 1 : 0)
  else if (typeof item === 'bigint') message.text(BIG_INTEGER, item.toString(16))
  else refuseItem(frame, `a ${typeof item}`)
  return null
}

/** `advance` for a map or a set. Each entry is hashed alone, and a sum of the digests has no order. */
function advanceEntries(frame: Frame, sum: number[]): Frame | null {
  const { items, length, message } = frame
  for (;;) {
    if (frame.index > 0 && (frame.kind === SET || frame.index % 2 === 0)) {
      const digest = message.digest()
      for (let i = 0; i < 4; i++) sum[i] = (sum[i] + digest[i]) | 0
      message.clear()
    }
    if (frame.index === length) break
    const inner = write(frame, (items as unknown[])[frame.index++])
    if (inner !== null) return inner
  }
  frame.parent?.message.four(sum)
  return frame.parent
}

/** Writes the items of `frame` up to the next container. It returns the frame to go on with: that one, or the parent. */
function advance(frame: Frame): Frame | null {
  const { items, keys, length, sum } = frame
  if (sum !== null) return advanceEntries(frame, sum)
  while (frame.index < length) {
    const at = frame.index++
    const inner = write(frame, keys === null ? (items as unknown[])[at] : (items as Record<string, unknown>)[keys[at]])
    if (inner !== null) return inner
  }
  return frame.parent
}

/** Kept between calls, since allocating costs more than hashing a small state. A call from a getter finds none. */
let idle: Message | undefined

const DIGITS = '0123456789abcdef'
const digit = (word: number, shift: number): number => DIGITS.charCodeAt((word >> shift) & 15)

/** The bytes of a word in hexadecimal, the lowest first. `toString(16)` takes longer than a small state's hash. */
const hexOf = (w: number): string =>
  String.fromCharCode(
    digit(w, 4),
    digit(w, 0),
    digit(w, 12),
    digit(w, 8),
    digit(w, 20),
    digit(w, 16),
    digit(w, 28),
    digit(w, 24),
  )

/**
 * 16 hexadecimal digits that stand for the data in `value`, bit for bit, on every engine and in every release. Peers
 * compare them to find a desync. They do not stop a cheat.
 *
 * The order of an object's keys and of the entries of a `Map` or `Set` does not count. An instance of a class counts as
 * what its `toJSON` gives, or else as its own enumerable fields. A cycle, a function or a symbol is refused, with its path.
 * @example
 * socket.send(`${tick} ${checksum({ players, dice })}`)
 */
export function checksum(value: unknown): string {
  const message = idle ?? new Message()
  idle = undefined
  message.clear()
  const items = [value]
  let frame: Frame | null = new Frame(null, ARRAY, items, items, null, 1, message, null)
  while (frame !== null) frame = advance(frame)
  const words = message.digest()
  idle = message
  return hexOf(words[0]) + hexOf(words[1])
}
