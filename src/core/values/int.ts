import { refuseNumber, refuseRange } from '../../check/errors.js'
import { Random, type Tag } from '../random/random.js'
import type { Source } from '../state/source.js'

/** Refuses bounds that are not safe integers in order. */
export function checkIntBounds(fn: string, min: number, max: number): void {
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) refuseIntBounds(fn, min, max)
}

function refuseIntBounds(fn: string, min: number, max: number): never {
  if (!Number.isSafeInteger(min)) refuseNumber(fn, 'min', 'a safe integer', min)
  if (!Number.isSafeInteger(max)) refuseNumber(fn, 'max', 'a safe integer', max)
  return refuseRange(fn, 'max', `at least min (${min})`, max)
}

/** @internal It is its own range for property tests. */
export class Int extends Random<number> {
  override readonly tag: Tag = 'int'
  readonly kind = 'integer'

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return source.int(this.min, this.max)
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
