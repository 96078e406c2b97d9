import { exp } from '../math/elementary/exp.js'
import { log1p } from '../math/elementary/log.js'
import { smoothSum } from '../math/solvers/smooth-sum.js'
import { normalQuantile } from '../math/special/normal.js'
import { cached } from './cache.js'
import { Distribution } from './distribution.js'
import { refuseUnbound } from './unbound.js'

/** A distribution whose values each have a probability of their own. */
export abstract class DiscreteDistribution<Params = unknown> extends Distribution<Params> {
  /** @internal The logarithm of `massAt`, computed without it wherever that could underflow. */
  abstract logMassAt(x: number): number

  /** @internal */
  get kind(): 'discrete' {
    return 'discrete'
  }

  /** P(X = x). */
  pmf(x: number): number {
    if (this?.massAt === undefined) refuseUnbound('pmf')
    return this.massAt(this.checkPoint('pmf', x))
  }

  /** The natural logarithm of `pmf`, finite also where that underflows. */
  logPmf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('logPmf')
    return this.logMassAt(this.checkPoint('logPmf', x))
  }
}

/**
 * A distribution on a range of whole numbers. Its hooks see only whole numbers within the support.
 * One whose masses do not lie on a smooth curve needs its own `between` and `entropy`.
 */
export abstract class IntegerDistribution<Params = unknown> extends DiscreteDistribution<Params> {
  /** @internal For k in [lowest, highest]. */
  abstract pmfAt(k: number): number
  /** @internal For k in [lowest, highest]. */
  abstract logPmfAt(k: number): number
  /** @internal For k in [lowest, highest). */
  abstract cdfAt(k: number): number
  /** @internal For k in [lowest, highest). */
  abstract sfAt(k: number): number

  /** @internal */
  override get isIntegerRange(): boolean {
    return true
  }

  get sd(): number {
    return Math.sqrt(this.variance)
  }
  get entropy(): number {
    return cached(this as IntegerDistribution, 'sumEntropy')
  }

  /** @internal */
  sumEntropy(): number {
    const term = (k: number): number => {
      const mass = this.pmfAt(k)
      // The logarithm of a mass near 1 has its digits from the other values.
      return mass > 0 ? -mass * (mass > 0.5 ? log1p(-this.cdf(k - 1) - this.sf(k)) : this.logPmfAt(k)) : 0
    }
    // The mean alone may lie far out in a heavy tail.
    return smoothSum(term, this.lowest, this.highest, this.mean - this.sd)
  }

  /** @internal Where the search for a quantile starts, as for `invert`. A poor guess costs only time. */
  guess(p: number, q: number): number {
    return this.mean + Math.sqrt(this.variance) * (p <= q ? normalQuantile(p) : -normalQuantile(q))
  }

  /** @internal */
  takes(x: number): boolean {
    return Number.isInteger(x) && x >= this.lowest && x <= this.highest
  }

  /** @internal */
  massAt(x: number): number {
    return this.takes(x) ? this.pmfAt(x + 0) : 0
  }

  /** @internal */
  logMassAt(x: number): number {
    return this.takes(x) ? this.logPmfAt(x + 0) : -Infinity
  }

  /** @internal */
  cdfInside(x: number): number {
    return this.cdfAt(Math.floor(x) + 0)
  }

  /** @internal */
  sfInside(x: number): number {
    return this.sfAt(Math.floor(x) + 0)
  }

  /** @internal */
  quantileInside(p: number): number {
    return this.least((k) => this.cdf(k) >= p, this.guess(p, 1 - p))
  }

  /** @internal */
  isfInside(q: number): number {
    return this.least((k) => this.sf(k) <= q, this.guess(1 - q, q))
  }

  /** @internal A few values are summed, which cannot cancel. */
  override between(a: number, b: number): number {
    const first = Math.max(Math.floor(a) + 1, this.lowest)
    const last = Math.min(Math.floor(b), this.highest)
    if (!(last - first < 32 && Number.isSafeInteger(first) && Number.isSafeInteger(last))) return super.between(a, b)
    let sum = 0
    for (let k = first; k <= last; k++) sum += this.pmfAt(k)
    return Math.min(sum, 1)
  }

  /** @internal Sums the masses where a subtraction would lose a bit. A family's own `between` is taken as exact. */
  override unfrozenBetween(a: number, b: number): number {
    const rough = this.between(a, b)
    if (this.between !== IntegerDistribution.prototype.between) return rough
    if (2 * rough >= Math.min(this.cdf(b), this.sf(a))) return rough
    const before = Math.max(Math.floor(a), this.lowest - 1)
    const last = Math.min(Math.floor(b), this.highest)
    if (before >= last) return 0
    // Masses that underflow can still add up to a number that does not.
    const lift = Math.max(this.massAt(before), this.massAt(last)) < 1e-290 ? 400 : 0
    const term = (k: number): number => (lift === 0 ? this.pmfAt(k) : exp(this.logPmfAt(k) + lift))
    // Past 2^53 there is no double for the window's first value.
    const isSafe = Number.isSafeInteger(before)
    return (smoothSum(term, isSafe ? before + 1 : before, last, this.mean) - (isSafe ? 0 : term(before))) * exp(-lift)
  }

  /** @internal The least whole number that `reaches`: steps that double away from `guess`, then bisection. */
  least(reaches: (k: number) => boolean, guess: number): number {
    const start = this.clamp(Number.isFinite(guess) ? Math.round(guess) + 0 : 0)
    const firstStep = Math.max(1, Math.floor(Math.abs(start) * Number.EPSILON))
    let low = start
    let high = start
    if (reaches(start)) {
      for (let step = firstStep; low === high; step *= 2) {
        if (high === this.lowest) return high
        low = Math.max(high - step, this.lowest)
        if (reaches(low)) high = low
      }
    } else {
      for (let step = firstStep; low === high; step *= 2) {
        high = Math.min(low + step, this.highest)
        if (!reaches(high)) low = high
      }
    }
    for (;;) {
      const middle = low + Math.floor(high / 2 - low / 2)
      if (!(middle > low && middle < high)) return high
      if (reaches(middle)) high = middle
      else low = middle
    }
  }
}
