import { powerOfTwo } from '../../math/elementary/bits.js'
import { productError, sumError } from '../../math/elementary/double-double.js'
import { WeightSum } from '../../math/elementary/weight-sum.js'
import type { Moments } from '../numerics/summary/moments.js'
import { over, type Wide, wide } from '../numerics/summary/wide.js'

/** The distribution of `centre + spread * Z`, by the first four moments of Z about 0. */
export interface Lump {
  readonly centre: number
  readonly spread: number
  readonly powers: readonly number[]
}

const shrink = (exponent: number): number => (exponent < -1022 ? 0 : powerOfTwo(exponent))

/** A sum in two doubles, times 2^`exponent`. */
class WideSum extends WeightSum {
  exponent = -1e5

  addScaled(high: number, low: number, exponent: number): void {
    if (exponent > this.exponent) {
      this.high *= shrink(this.exponent - exponent)
      this.low *= shrink(this.exponent - exponent)
      this.exponent = exponent
    }
    const unit = shrink(exponent - this.exponent)
    this.add(high * unit).add(low * unit)
  }
}

/**
 * The weighted sums of the first four powers of the distance from `centre`, over millions of terms. No weight is too
 * small and no distance too great, and odd powers of atoms cancel in twice the precision of a double.
 */
export class MomentSums {
  readonly sums = [new WideSum(), new WideSum(), new WideSum(), new WideSum()]

  constructor(readonly centre: number) {}

  /** Adds an atom at x, or a `Lump` that has its centre there. */
  add(weight: number, x: number, spread = 0, powers?: readonly number[]): void {
    const half = Number.isFinite(x - this.centre) ? 1 : 0.5
    const gap = half * x - half * this.centre
    if (gap === 0 && spread === 0) return
    const size = wide(Math.max(Math.abs(gap), spread))[1]
    const unit = powerOfTwo(-size)
    const t = gap * unit
    const lost = sumError(half * x, -half * this.centre, gap) * unit
    const [digits, exponent] = wide(weight)
    let high = digits
    let low = 0
    for (let order = 1; order <= 4; order++) {
      const product = high * t
      low = low * t + high * lost + productError(high, t, product)
      high = product
      const rest = powers ? digits * spreadPart(order, t, half * spread * unit, powers) : 0
      this.sums[order - 1].addScaled(high, low + rest, exponent + order * (half < 1 ? size + 1 : size))
    }
  }

  /** The moments, given the sum of the weights. */
  over(total: Wide): Moments {
    return { centre: this.centre, powers: this.sums.map((sum) => over(wide(sum.high, sum.exponent), total)) }
  }
}

/** E[(t + s Z)^order] - t^order. */
function spreadPart(order: number, t: number, s: number, powers: readonly number[]): number {
  let sum = 0
  for (let k = 1, factor = order * s; k <= order; factor *= (s * (order - k)) / ++k)
    sum = sum * t + factor * powers[k - 1]
  return sum
}
