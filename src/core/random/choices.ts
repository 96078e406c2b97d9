import type { Source } from '../state/source.js'

/**
 * The numbers that one choice can take, from `min` to `max` with both included.
 * @internal
 */
export interface NumberRange {
  /**
   * `real` is any double. The rest are whole numbers: an `index` names an item, so its size means nothing; a `word` is
   * raw bits for a sampler; one `seed` tells nothing about the next; and `more` is 1 if a series of steps goes on.
   */
  readonly kind: 'integer' | 'index' | 'word' | 'seed' | 'more' | 'real'
  readonly min: number
  readonly max: number
  /** The value that shrinking heads for. By default it is 0, or the bound nearest to 0. */
  readonly origin?: number
  /** A power of two that divides every value of a `real`. */
  readonly step?: number
  /** Those of NaN, the infinities and -0 that a `real` can take. */
  readonly specials?: readonly number[]
  /** Whether a `real` takes only separate values, of which the least is simpler than the roundest. */
  readonly isDiscrete?: boolean
  /** For a range with gaps: `x` if it can be drawn, or else a value near it that can. */
  fit?(x: number): number | undefined
  /** For exact odds: the weight of each `index` that fits. Without it, whole numbers that fit are equally likely. */
  readonly weights?: ArrayLike<number> | undefined
  /** For a distribution: the value that has the probability `p` below it, or above it if `upper`. */
  tail?(p: number, upper: boolean): number
}

/** @internal The bigints from `min` to `max`, both included. */
export interface BigRange {
  readonly kind: 'bigint'
  readonly min: bigint
  readonly max: bigint
}

/**
 * A source that records a draw for property testing. It takes a value from `draw`, or puts any other of the range in
 * its place without calling `draw`.
 * @internal
 */
export interface Choices extends Source {
  number(range: NumberRange, draw: (source: Source) => number): number
  bigint(range: BigRange, draw: (source: Source) => bigint): bigint
}

/** @internal The range of the doubles in [min, max). */
export function rangeBelow(min: number, max: number): NumberRange {
  // The factor is just over 2^-53 (Rump et al., "Computing predecessor and successor in rounding to nearest", 2009).
  const gap = Math.max(Math.abs(max) * 1.1102230246251568e-16, Number.MIN_VALUE)
  // A product that underflows can round down to half of the true gap.
  const last = max - gap < max ? max - gap : max - 2 * gap
  return { kind: 'real', min, max: Math.max(min, last) }
}
