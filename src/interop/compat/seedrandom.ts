import { alea, aleaWords } from '../../algorithms/alea.js'
import { arc4, arc4Bytes, arc4Words } from '../../algorithms/arc4.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { int32 as signedWord } from '../../core/values/words.js'
import { checkArgumentCount } from './arguments.js'

const TWO_52 = 0x10_0000_0000_0000

/**
 * The state of `seedrandom(value)`, or with `'alea'` of `seedrandom.alea(value)`. As in the original, `42` and `'42'`
 * are two seeds for ARC4, and one for Alea.
 * @example
 * const [value, next] = run(seedrandom.random(), seedrandom.seed('hello.'))
 */
export function seed(value: string | number, algorithm: 'arc4' | 'alea' = 'arc4', ...none: []): RandomState {
  const fn = 'seedrandom.seed'
  checkArgumentCount(fn, 2 + none.length, 2)
  if (typeof value !== 'string' && typeof value !== 'number') refuseType(fn, 'value', 'a string or a number', value)
  if (algorithm === 'arc4') return arc4.engine.toState(arc4, arc4Words(value))
  if (algorithm === 'alea') return alea.engine.toState(alea, aleaWords([`${value}`]))
  return (typeof algorithm === 'string' ? refuseRange : refuseType)(fn, 'algorithm', 'arc4 or alea', algorithm)
}

const fraction = (source: Source): number => (source.next() >>> 0) / 0x1_0000_0000

/** The bytes as the digits of a fraction, cut off after 53 significant bits. It reads seven, and more for a small one. */
function fractionOfBytes(bytes: Source): number {
  let digits = 0
  let unit = 1
  for (;;) {
    const byte = bytes.next()
    unit /= 256
    if (256 * digits >= TWO_52) {
      const excess = 32 - Math.clz32(digits / (TWO_52 / 128))
      return (256 * digits + ((byte >> excess) << excess)) * unit
    }
    digits = 256 * digits + byte
  }
}

/** The draw that is ARC4's full fraction on `arc4`, and `other` on any other algorithm. */
function byAlgorithm(other: (source: Source) => number): Random<number> {
  return sampler((source) => {
    const bytes = arc4Bytes(source)
    return bytes === undefined ? other(source) : fractionOfBytes(bytes)
  })
}

/** A call of the generator itself: a number in [0, 1). ARC4 gives 53 significant bits, and any other algorithm 32. */
export function random(...none: []): Random<number> {
  checkArgumentCount('seedrandom.random', none.length, 0)
  return byAlgorithm(fraction)
}

/** `double()`: `random()` for ARC4, and else a multiple of 2^-53 in [0, 1). */
export function double(...none: []): Random<number> {
  checkArgumentCount('seedrandom.double', none.length, 0)
  return byAlgorithm((source) => fraction(source) + (source.next() >>> 11) / (2 * TWO_52))
}

/** `int32()`: a whole number from -2^31 to 2^31 - 1. */
export function int32(...none: []): Random<number> {
  checkArgumentCount('seedrandom.int32', none.length, 0)
  return signedWord
}

/** `quick()`: one word over 2^32. The usual `sfc32` and `mulberry32` functions return this too. */
export function quick(...none: []): Random<number> {
  checkArgumentCount('seedrandom.quick', none.length, 0)
  return sampler(fraction)
}
