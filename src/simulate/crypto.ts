// The random values of Web Crypto and node:crypto. Each handler first calls the real function, which checks the
// arguments and makes the result, and then writes over its bytes.
import { checkFunction } from '../check/arguments.js'
import type { Source } from '../core/state/source.js'
import { bytes, uuid } from '../core/values/text.js'
import { type Handler, type Handlers, unsimulated } from '../io/simulated.js'
import { builtin } from './host.js'
import type { Timers } from './timers.js'

/** The most bytes that are drawn at once. */
const CHUNK = 65_536

export function cryptoHandlers(source: Source, timers: Timers): Handlers {
  /** `offset` and `size` count elements, as they do for `randomFill`. */
  function overwrite(target: unknown, offset = 0, size?: number): unknown {
    const view = ArrayBuffer.isView(target) ? target : new Uint8Array(target as ArrayBuffer)
    const width = (view as Uint8Array).BYTES_PER_ELEMENT ?? 1
    const all = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    const part = all.subarray(offset * width, size === undefined ? undefined : (offset + size) * width)
    for (let at = 0; at < part.length; at += CHUNK) {
      part.set(bytes(Math.min(CHUNK, part.length - at)).drawFrom(source, 0), at)
    }
    return target
  }

  /** Lets a handler take a callback as its last argument, which is called at the same virtual time. */
  const orCallback =
    (handler: Handler): Handler =>
    (args, real) => {
      const callback = args.at(-1)
      if (typeof callback !== 'function') return handler(args, real)
      const result = handler(args.slice(0, -1), real)
      timers.set('immediate', 0, () => callback(null, result))
      return undefined
    }

  const fillSync: Handler = (args, real) => overwrite(real(...args), ...(args.slice(1) as number[]))
  return {
    'crypto.getRandomValues': (args, real) => overwrite(real(...args)),
    'crypto.randomUUID'(args, real) {
      unsimulated(() => real(...args))
      return uuid.drawFrom(source, 0)
    },
    'crypto.randomBytes': orCallback((args, real) => overwrite(real(...args))),
    'crypto.randomFillSync': fillSync,
    'crypto.randomFill'(args) {
      checkFunction('randomFill', 'callback', args.at(-1))
      const real = builtin<Record<string, Parameters<Handler>[1]>>('crypto')?.randomFillSync
      return orCallback(fillSync)(args, (...given) => unsimulated(() => real?.(...given)))
    },
    'crypto.randomInt': orCallback((args, real) => {
      real(...args)
      const [min, max] = (args[1] === undefined ? [0, args[0]] : args) as number[]
      return source.int(min, max - 1)
    }),
  }
}
