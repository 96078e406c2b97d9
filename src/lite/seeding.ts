import { murmur128 } from '../core/seeding/murmur.js'
import { DERIVE, NUMBER, SEED, SPLIT, TEXT } from '../core/seeding/seed-hash.js'
import { refuse } from './errors.js'
import { generatorOf, type LiteGenerator, wordsOf } from './generator.js'

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
const words = /* @__PURE__ */ new Int32Array(4)

/** `hashInto` for numbers and strings alone, in a plain array, which takes less code. `message` holds the kept words. */
const hash = (message: number[], purpose: number, value: number | string): LiteGenerator => {
  if (typeof value === 'string') {
    message.push(TEXT, value.length)
    // Past the end a unit is NaN, which shifts to 0.
    for (let i = 0; i < value.length; i += 2) message.push(value.charCodeAt(i) | (value.charCodeAt(i + 1) << 16))
  } else {
    if (!Number.isFinite(value)) refuse('seed or key must be a finite number or string', value)
    bits.setFloat64(0, value + 0)
    message.push(NUMBER, 4, bits.getInt32(4), bits.getInt32(0))
  }
  while (message.length & 3) message.push(0)
  murmur128(message, message.length, purpose, words, 0)
  // A state of all zeros would stay so.
  if (!(words[0] | words[1] | words[2] | words[3])) words[0] = 1
  return generatorOf(words)
}

/**
 * The generator that belongs to a finite number or a string. It starts where the full library's `seed(value)` does.
 * @example
 * const g = seed('level-7')
 */
export const seed = (value: number | string): LiteGenerator => hash([], SEED, value)

/**
 * The independent generator that belongs to a path of keys, from where `g` is now. `g` does not move.
 * `derive(g, a, b)` is `derive(derive(g, a), b)`, and the empty path has a generator of its own.
 * @example
 * const chunk = derive(world, 'chunk', x, y)
 */
export function derive(g: LiteGenerator, ...keys: (number | string)[]): LiteGenerator {
  if (keys.length === 0) return hash(wordsOf(g), SPLIT, 2)
  let child = g
  for (const key of keys) child = hash(wordsOf(child), DERIVE, key)
  return child
}
