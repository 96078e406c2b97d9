import { checkInteger, checkLength } from '../../check/arguments.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import { LONG_MAX } from './integers.js'

// The methods that java.util.Random and Commons Math have in common. Their `next(bits)` is the top of one word.

/** The greatest int32. */
export const INT_MAX = 0x7fffffff

/** A 31-bit value modulo `count`, drawn again if it lies in the last, incomplete run of `count` values. */
export function remainder31(source: Source, count: number): number {
  for (;;) {
    const value = source.next() >>> 1
    const remainder = value % count
    if (value - remainder + count - 1 <= INT_MAX) return remainder
  }
}

/** `remainder31` for the 63-bit values of `draw`. */
export function remainder63(source: Source, count: bigint, draw: (source: Source) => bigint): bigint {
  for (;;) {
    const value = draw(source)
    const remainder = value % count
    if (value - remainder + count - 1n <= LONG_MAX) return remainder
  }
}

/** `nextInt(bound)`. A power of two takes the top bits of one word. */
export function intBelow(source: Source, bound: number): number {
  return bound & (bound - 1) ? remainder31(source, bound) : (source.next() >>> 1) >>> Math.clz32(bound)
}

/** The `Random` of `nextInt(bound)`. */
export function boundedInt(fn: string, bound: number): Random<number> {
  checkInteger(fn, 'bound', bound, 1, INT_MAX)
  return sampler((source) => intBelow(source, bound))
}

/** The `Random` of `nextBytes`: four bytes a word, the lowest first. What is left of the last word is dropped. */
export function lowBytesFirst(fn: string, length: number): Random<Uint8Array> {
  checkLength(fn, 'length', length)
  return sampler((source) => {
    const bytes = new Uint8Array(length)
    for (let i = 0, word = 0; i < length; i++) {
      word = i & 3 ? word >>> 8 : source.next()
      bytes[i] = word
    }
    return bytes
  })
}
