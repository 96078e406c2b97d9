// Sums of weights in two doubles, so that a ratio of two of them is rounded once: three of ten weights 0.1 give 0.3.
import { productError, sumError } from './double-double.js'
import { log } from './log.js'

/** A running sum, `high + low`. */
export class WeightSum {
  high = 0
  low = 0

  /** Adds `term` in place. */
  add(term: number): this {
    const sum = this.high + term
    const low = this.low + sumError(this.high, term, sum)
    this.high = sum + low
    this.low = sumError(sum, low, this.high)
    return this
  }

  /** What `share`, which is near this sum over `total`, lacks of it. */
  missedBy(share: number, total: WeightSum): number {
    const back = share * total.high
    return (this.high - back - productError(share, total.high, back) + this.low - share * total.low) / total.high
  }

  /** This sum divided by `total`. */
  over(total: WeightSum): number {
    const share = this.high / total.high
    return share + this.missedBy(share, total)
  }

  /** The sum without one of its terms, accurate also when that term is nearly all of it. */
  without(term: number): number {
    return this.high - term + this.low
  }
}

/** A power of two that brings the greatest of some finite weights near 1, where their sums and products are safe. */
export function weightScale(weights: ArrayLike<number>): number {
  let greatest = 0
  for (let i = 0; i < weights.length; i++) greatest = Math.max(greatest, weights[i])
  let scale = 1
  while (greatest * scale >= 65536) scale /= 65536
  while (greatest * scale < 1 && scale < 1e300) scale *= 65536
  return scale
}

/** The sum of the weights from index `start` up to but not including `end`, each multiplied by `scale`. */
export function sumWeights(weights: ArrayLike<number>, scale: number, start = 0, end = weights.length): WeightSum {
  const sum = new WeightSum()
  for (let i = start; i < end; i++) sum.add(weights[i] * scale)
  return sum
}

/** The logarithm of an unscaled weight's share of a scaled total, for a share so small that it may underflow. */
export function logTinyShare(weight: number, scale: number, total: WeightSum): number {
  return log(weight) + log(scale) - log(total.high)
}
