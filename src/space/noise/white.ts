// A keyed hash of whole coordinates. Its state is two words, and each step replaces one by the scrambled sum of both,
// which loses nothing. A hash with one word of state would give each value just once along a row, and its rows would be
// shifted copies of each other.
import { refuseNumber } from '../../check/errors.js'
import { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { MIX_W, MIX_X, MIX_Y, MIX_Z, scramble } from './lattice.js'

/**
 * A pure function from up to four whole coordinates to [0, 1). One that is left out counts as 0. It throws for a
 * coordinate that is not a safe integer.
 */
export type WhiteNoise = (x?: number, y?: number, z?: number, w?: number) => number

const areWords = (x: number, y: number, z: number, w: number): boolean =>
  typeof x === 'number' &&
  typeof y === 'number' &&
  typeof z === 'number' &&
  typeof w === 'number' &&
  (x | 0) === x &&
  (y | 0) === y &&
  (z | 0) === z &&
  (w | 0) === w

/**
 * A multiple of 2^-53 for the low 32 bits of each coordinate. `z` and `w` choose a plane, by an offset and a key. The key
 * enters halfway, so that two planes are not one plane at two offsets. Any longer, and V8 would not inline it.
 */
function hash(keys: Int32Array, x: number, y: number, z: number, w: number): number {
  let a = keys[0]
  let b = keys[1]
  let key = keys[2]
  if (z | w) {
    key = scramble(key ^ z, MIX_Z)
    const offset = scramble((keys[3] ^ w) + key, MIX_W)
    a ^= scramble(key + offset, MIX_Y)
    b ^= offset
  }
  a = scramble(a ^ x, MIX_X)
  b = scramble((b ^ y) + a, MIX_Y)
  a = scramble((a + b) ^ key, MIX_Z)
  b = scramble(a + b, MIX_W)
  a = scramble(a + b, MIX_X)
  b = scramble(a + b, MIX_Y)
  return ((b >>> 1) * 4194304 + (a >>> 10)) / 9007199254740992
}

/** What a coordinate has beyond its low 32 bits. */
function highWord(name: string, x: number): number {
  if (!Number.isSafeInteger(x)) refuseNumber('whiteNoise', name, 'a whole number within ±(2^53 - 1)', x)
  return (x - (x | 0)) / 4294967296
}

/** Reused, because allocating a typed array costs more than the hash. */
const farKeys = /* @__PURE__ */ new Int32Array(4)

/** The keys that the high words of coordinates beyond 32 bits choose. */
function keysAfar(keys: Int32Array, x: number, y: number, z: number, w: number): Int32Array {
  const block = hash(keys, highWord('x', x), highWord('y', y), highWord('z', z), highWord('w', w))
  const high = (block * 4294967296) | 0
  const low = (block * 9007199254740992) | 0
  farKeys[0] = keys[0] ^ high
  farKeys[1] = keys[1] ^ low
  farKeys[2] = keys[2] ^ low
  farKeys[3] = keys[3] ^ high
  return farKeys
}

class RandomWhiteNoise extends Random<WhiteNoise> {
  readonly name = 'whiteNoise'

  drawFrom(source: Source): WhiteNoise {
    const keys = Int32Array.of(source.next(), source.next(), source.next(), source.next())
    return (x = 0, y = 0, z = 0, w = 0) => hash(areWords(x, y, z, w) ? keys : keysAfar(keys, x, y, z, w), x, y, z, w)
  }
}

/**
 * Draws a function that gives each point with whole coordinates its own uniform value, with no state to carry.
 * @example
 * const chance = evaluate(whiteNoise, seed('map'))
 * chance(120, -45) < 0.1 // whether that tile has a tree, the same at every call
 */
export const whiteNoise: Random<WhiteNoise> = /* @__PURE__ */ new RandomWhiteNoise()
