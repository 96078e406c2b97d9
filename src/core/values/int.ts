import { refuseNumber, refuseRange } from '../../check/errors.js'
import { type Fillable, Random } from '../random/random.js'
import { peekWord, takeWord } from '../state/registers.js'
import { highProduct, isSurelyFair, type Source } from '../state/source.js'

/** Refuses bounds that are not safe integers in order. */
export function checkIntBounds(fn: string, min: number, max: number): void {
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) refuseIntBounds(fn, min, max)
}

function refuseIntBounds(fn: string, min: number, max: number): never {
  if (!Number.isSafeInteger(min)) refuseNumber(fn, 'min', 'a safe integer', min)
  if (!Number.isSafeInteger(max)) refuseNumber(fn, 'max', 'a safe integer', max)
  return refuseRange(fn, 'max', `at least min (${min})`, max)
}

/** @internal */
export class Int extends Random<number> {
  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return source.int(this.min, this.max)
  }

  override fillRun(source: Source, target: Fillable<unknown>, start: number, end: number): number {
    const min = this.min
    const count = this.max - min + 1
    const local = { s0: source.s0, s1: source.s1, s2: source.s2, s3: source.s3 }
    let i = start
    // No word is surely fair for a count from 2^32 up.
    for (; i < end && isSurelyFair(peekWord(local), count); i++) target[i] = min + highProduct(takeWord(local), count)
    source.setWords(local.s0, local.s1, local.s2, local.s3)
    return i
  }
}

/**
 * A whole number from `min` to `max`, both included, exactly unbiased. The bounds are any safe integers.
 * @example
 * const die = int(1, 6)
 */
export function int(min: number, max: number): Random<number> {
  checkIntBounds('int', min, max)
  return new Int(min, max)
}
