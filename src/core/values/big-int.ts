import { describe, refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../random/random.js'
import { valueSampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'

/** `count` words as one number, the first highest. Halving keeps the cost of long numbers below quadratic. */
function drawWords(source: Source, count: number): bigint {
  if (count === 1) return BigInt(source.next() >>> 0)
  const low = count >>> 1
  return (drawWords(source, count - low) << BigInt(32 * low)) | drawWords(source, low)
}

/**
 * A bigint from `min` to `max`, both included, exactly unbiased. For safe integers it gives the values of `int`.
 * @example
 * bigInt(1n, 10n ** 30n)
 */
export function bigInt(min: bigint, max: bigint): Random<bigint> {
  if (typeof min !== 'bigint') refuseType('bigInt', 'min', 'a bigint', min)
  if (typeof max !== 'bigint') refuseType('bigInt', 'max', 'a bigint', max)
  if (max < min) refuseRange('bigInt', 'max', `at least min (${describe(min)})`, max)
  const draw = bigIntSampler(min, max)
  return valueSampler(draw, (choices) => choices.bigint({ kind: 'bigint', min, max }, draw))
}

/** @internal The draw of `bigInt`, for checked bounds. */
export function bigIntSampler(min: bigint, max: bigint): (source: Source) => bigint {
  const span = max - min
  const lowWords = (span.toString(16).length - 1) >>> 3
  const shift = BigInt(32 * lowWords)
  const highCount = Number(span >> shift) + 1
  if (lowWords === 0) return (source) => min + BigInt(source.below(highCount))
  return (source) => {
    // Only the greatest high word can overshoot, so more than half of all tries pass.
    for (;;) {
      const offset = (BigInt(source.below(highCount)) << shift) | drawWords(source, lowWords)
      if (offset <= span) return min + offset
    }
  }
}
