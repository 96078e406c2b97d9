import { cached } from '../cache.js'
import { confirmedMoment } from '../numerics/frozen.js'
import { entropyOf } from '../numerics/summary/entropy.js'
import type { FrozenMoments } from '../numerics/summary/frozen-moments.js'
import { type Moments, type Summary, summarize } from '../numerics/summary/moments.js'
import { Derived } from './derived.js'

/** A derived distribution that sums or integrates its moments and its entropy, on first use. */
export abstract class Summarized<Params> extends Derived<Params> {
  abstract findMoments(): Moments
  /** Null where the frozen method does not apply. */
  abstract findFrozenMoments(): FrozenMoments | null

  findSummary(): Summary {
    return summarize(this.moments)
  }
  findEntropy(): number {
    return entropyOf(this)
  }

  get moments(): Moments {
    return cached(this as Summarized<Params>, 'findMoments')
  }
  get summary(): Summary {
    return cached(this as Summarized<Params>, 'findSummary')
  }
  get mean(): number {
    return confirmedMoment(cached(this as Summarized<Params>, 'findFrozenMoments')?.[0], this.clamp(this.summary.mean))
  }
  get variance(): number {
    return confirmedMoment(cached(this as Summarized<Params>, 'findFrozenMoments')?.[1], this.summary.variance)
  }
  get sd(): number {
    return this.summary.sd
  }
  get skewness(): number {
    return this.summary.skewness
  }
  get excessKurtosis(): number {
    return this.summary.excessKurtosis
  }
  get entropy(): number {
    return cached(this as Summarized<Params>, 'findEntropy')
  }
}
