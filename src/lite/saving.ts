import { parseWords, unwrap } from '../core/state/codec.js'
import { formatState } from '../core/state/format.js'
import { refuse } from './errors.js'
import { generatorOf, type LiteGenerator, wordsOf } from './generator.js'

const NAME = 'xoshiro128plusplus'

/**
 * The position of `g` as URL-safe text with a checksum: the text that the full library writes and reads.
 * @example
 * localStorage.setItem('dice', encode(g))
 */
export const encode = (g: LiteGenerator): string => formatState(NAME, wordsOf(g))

/**
 * The generator that `encode` wrote, here or in the full library. Text that is truncated, altered or of another
 * algorithm is a `RangeError`. White space, a byte-order mark and quotes around the text are passed over.
 */
export function decode(text: string): LiteGenerator {
  if (typeof text !== 'string') refuse('decode: text must be a string', text)
  const bare = unwrap(text)
  const words = parseWords(bare.split('.')[2] ?? '', 4)
  if (formatState(NAME, words) === bare && words.some(Boolean)) return generatorOf(words)
  throw RangeError(`decode: text must be an intact sd1 state of ${NAME}, got ${text.slice(0, 60)}`)
}
