import { fairWord, floatOf, highProduct, wideInt } from '../core/state/source.js'
import { refuse, within } from './errors.js'
import { checked, type LiteGenerator, next } from './generator.js'

/** A whole number from 0 to 2^32 - 1. */
export const uint32 = (g: LiteGenerator): number => next(checked(g)) >>> 0

/** A number in [0, 1) with 53 random bits. */
export const float = (g: LiteGenerator): number => floatOf(next(checked(g)), next(g))

/** `true` with probability `p`, rounded down to a multiple of 2^-53. */
export const chance = (g: LiteGenerator, p = 0.5): boolean => within('chance: p', p, 0, 1) >= 1 - float(g)

/** `int` for any arguments. `first` is the first word, if that has been drawn. */
const anyInt = (g: LiteGenerator, min: number, max: number, first?: number): number => {
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) {
    refuse('int: min <= max must be safe integers', min, max)
  }
  // A whole `Source` would not fit in a die's bundle.
  const source = {
    next: () => next(checked(g)),
    below: (count: number, word: number = source.next()): number => highProduct(fairWord(source, word, count), count),
  }
  return max - min < 4294967296 ? min + source.below(max - min + 1, first) : wideInt(source, min, max)
}

/**
 * A whole number from `min` to `max`, both included, exactly unbiased. The bounds are any safe integers.
 * @example
 * int(g, 1, 6)
 */
export const int = (g: LiteGenerator, min: number, max: number): number => {
  // Only the common case stands here, since V8 inlines by the length of the bytecode. With the general way in its
  // place, a game's tick takes a fifth longer.
  const count = max - min + 1
  let word: number | undefined
  if ((min | 0) === min && (max | 0) === max && !((count - 1) >>> 21) && g.a !== undefined) {
    word = next(g)
    if (Math.imul(word, count) >>> 0 >= count) return min + (((word >>> 0) * (count / 4294967296)) | 0)
  }
  return anyInt(g, min, max, word)
}
