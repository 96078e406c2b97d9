import { checkBetween, checkNumber } from '../check/arguments.js'
import { refuseRange } from '../check/errors.js'
import type { Choices, NumberRange } from '../core/random/choices.js'
import { Random } from '../core/random/random.js'
import { INSPECT } from '../core/state/inspect.js'
import { log, log1p } from '../math/elementary/log.js'
import { cached } from './cache.js'
import type { NamedRandom } from './named-random.js'
import { rangeOf } from './range.js'
import { saveCall } from './saved/save.js'
import type { SavedDistribution } from './saved/types.js'
import { show } from './show.js'
import { refuseUnbound } from './unbound.js'

/** The values that a distribution can take. */
export interface Support {
  /** The least value, or `-Infinity`. */
  readonly min: number
  /** The greatest value, or `Infinity`. */
  readonly max: number
  readonly minIncluded: boolean
  readonly maxIncluded: boolean
  /** Whether there is no gap between `min` and `max`. For a discrete distribution: no whole number is left out. */
  readonly connected: boolean
}

/** A distribution with its share of a mixture. */
export type Part = readonly [distribution: Distribution, weight: number]

/** @internal The distribution of `location + scale * x`, for an x from `inner`. */
export interface Image {
  readonly inner: Distribution
  readonly location: number
  readonly scale: number
}

/** @internal A distribution in the simpler terms in which its values are summed. */
export interface Breakdown {
  /** What it is an image of, if anything. */
  readonly image: Image | undefined
  /** Otherwise what it is a mixture of, which may be nothing. */
  readonly parts: readonly Part[]
  /** Otherwise whether it takes every whole number between its ends. */
  readonly wholeRange: boolean
}

// Under this a probability is too near underflow to keep its digits.
const FAR = 1e-290

/**
 * A `Random<number>` that also knows its probabilities.
 *
 * The public methods check their argument and answer outside the support, so a subclass's hooks see only the inside.
 */
export abstract class Distribution<Params = unknown> extends Random<number> implements NamedRandom<number> {
  // It does not extend NamedRandom: one more constructor in the chain slows building inside flatMap.

  /** The name of the constructor that made it, such as `'normal'`. */
  abstract readonly name: string
  /** The parameters, with defaults filled in. A family's constructor makes the same distribution of them. */
  abstract get params(): Readonly<Params>
  /** The mean: `Infinity` if it diverges, `NaN` if it is undefined. */
  abstract get mean(): number
  /** The variance: `Infinity` if it diverges, `NaN` if it is undefined. */
  abstract get variance(): number
  /** The standard deviation, accurate also where its square overflows or underflows. */
  abstract get sd(): number
  /** The third central moment over `sd` cubed: `±Infinity` if only that moment diverges, `NaN` if it is undefined. */
  abstract get skewness(): number
  /** The fourth central moment over `sd` to the fourth, less the normal's 3: `Infinity` or `NaN` as for `skewness`. */
  abstract get excessKurtosis(): number
  /** The entropy in nats. For a distribution with a density it is the differential entropy, which may be negative. */
  abstract get entropy(): number

  /** @internal A continuous distribution has `pdf`, and may have atoms as well. A discrete one has `pmf`. */
  abstract get kind(): 'continuous' | 'discrete'
  /** @internal Whether it takes exactly the whole numbers from `lowest` to `highest`. */
  get isIntegerRange(): boolean {
    return false
  }
  /** @internal For a derived distribution, those whose mixture it is within its support. One from a cdf has none. */
  get sources(): readonly Part[] | undefined {
    return undefined
  }
  /** @internal The absolute error of tail probabilities; 0 where they keep their digits down to underflow. */
  get noise(): number {
    return 0
  }
  /** @internal The lower end of the support. */
  get lowest(): number {
    return -Infinity
  }
  /** @internal The upper end of the support. */
  get highest(): number {
    return Infinity
  }
  /** @internal */
  get connected(): boolean {
    return true
  }
  /** @internal P(X ≤ x), for a finite x in [lowest, highest). */
  abstract cdfInside(x: number): number
  /** @internal P(X > x), for a finite x in [lowest, highest). */
  abstract sfInside(x: number): number
  /** @internal The logarithm of `cdfInside`, asked for only where that is under 1e-290. */
  logFarCdf(x: number): number {
    return log(this.cdfInside(x))
  }
  /** @internal The logarithm of `sfInside`, asked for only where that is under 1e-290. */
  logFarSf(x: number): number {
    return log(this.sfInside(x))
  }
  /** @internal The quantile of p, for p in (0, 1). */
  abstract quantileInside(p: number): number
  /** @internal The inverse of `sf` at q, for q in (0, 1). */
  abstract isfInside(q: number): number
  /** @internal P(X = x). */
  abstract massAt(x: number): number

  /** @internal P(a < X ≤ b), for a below b. It is frozen: see "Frozen twins" in docs/architecture.md. */
  between(a: number, b: number): number {
    const below = this.cdf(a)
    return Math.max(0, below < 0.5 ? this.cdf(b) - below : this.sf(a) - this.sf(b))
  }

  /** @internal The twin of `between`, for `probability`. */
  unfrozenBetween(a: number, b: number): number {
    return this.between(a, b)
  }

  /** @internal The frozen `sf` if `upper`, and else `cdf`, where they may differ from those methods. */
  streamTail?(x: number, upper: boolean): number

  // What derived distributions ask of their inputs. A plain family has none of these methods.

  /** @internal It is this image of another distribution. */
  asImage?(): Image
  /** @internal The parts, if it is a mixture of them with nothing cut off. */
  asMixture?(): readonly Part[] | undefined
  /** @internal Its breakdown, where `asImage` and `sources` do not give it. */
  breakdown?(): Breakdown
  /** @internal The points at which its own density may jump. */
  densityBreaks?(): number[]
  /** @internal Whether it may have atoms of its own beside a density. */
  mayHaveOwnAtoms?(): boolean
  /** @internal Whether its own density is a numerical derivative of its cdf. */
  hasNumericalSlope?(): boolean
  /** @internal Whether its mean is just an integral of its own tails, which has few digits near 0. */
  hasIntegratedMean?(): boolean

  /** The values that the distribution can take. A finite end is included. */
  get support(): Support {
    const { lowest: min, highest: max, connected } = this
    return { min, max, minIncluded: min > -Infinity, maxIncluded: max < Infinity, connected }
  }

  /** `quantile(0.5)`: the least x with `cdf(x) >= 0.5`. */
  get median(): number {
    return this.quantile(0.5)
  }

  /** P(X ≤ x). */
  cdf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('cdf')
    if (this.checkPoint('cdf', x) >= this.highest) return 1
    return x < this.lowest || x === -Infinity ? 0 : this.cdfInside(x)
  }

  /** P(X > x), accurate also where `1 - cdf(x)` would round to 0. */
  sf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('sf')
    if (this.checkPoint('sf', x) >= this.highest) return 0
    return x < this.lowest || x === -Infinity ? 1 : this.sfInside(x)
  }

  /** The natural logarithm of `cdf`, accurate also where that underflows or rounds to 1. */
  logCdf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('logCdf')
    const p = this.cdf(this.checkPoint('logCdf', x))
    if (p > 0.5) return log1p(-this.sf(x)) + 0
    return p >= FAR || x < this.lowest || x === -Infinity ? log(p) : this.logFarCdf(x)
  }

  /** The natural logarithm of `sf`, accurate also where that underflows or rounds to 1. */
  logSf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('logSf')
    const q = this.sf(this.checkPoint('logSf', x))
    if (q > 0.5) return log1p(-this.cdf(x)) + 0
    return q >= FAR || x >= this.highest ? log(q) : this.logFarSf(x)
  }

  /** The least x with `cdf(x) >= p`. For 0 and 1 it is an end of the support. */
  quantile(p: number): number {
    if (this?.clamp === undefined) refuseUnbound('quantile')
    if (typeof p === 'number' && p > 0 && p < 1) return this.clamp(this.quantileInside(p))
    return checkBetween(`${this.name}.quantile`, 'p', p, 0, 1) === 0 ? this.lowest : this.highest
  }

  /** The least x with `sf(x) <= p`: the quantile of 1 - p, accurate also for a tiny p. */
  isf(p: number): number {
    if (this?.clamp === undefined) refuseUnbound('isf')
    if (typeof p === 'number' && p > 0 && p < 1) return this.clamp(this.isfInside(p))
    return checkBetween(`${this.name}.isf`, 'p', p, 0, 1) === 0 ? this.highest : this.lowest
  }

  /** With one argument, P(X = a). With two, P(a < X ≤ b), accurate also in a narrow window or a far tail. */
  probability(a: number, b?: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('probability')
    if (b === undefined) return this.massAt(this.checkPoint('probability', a))
    if (this.checkPoint('probability', a, 'a') < this.checkPoint('probability', b, 'b'))
      return this.unfrozenBetween(a, b)
    return a === b ? 0 : refuseRange(`${this.name}.probability`, 'b', `at least a (${a})`, b)
  }

  /** What `JSON.stringify` writes and `fromJSON` restores. A distribution that holds a function is refused. */
  toJSON(): SavedDistribution {
    return this.save('', 0)
  }

  /** @internal */
  override choose(choices: Choices): number {
    return choices.number(cached(this as Distribution, 'choiceRange'), (source) => this.drawFrom(source, 0))
  }

  /** @internal */
  choiceRange(): NumberRange {
    return rangeOf(this)
  }

  /** @internal */
  [INSPECT](): string {
    return show(this)
  }

  /** @internal */
  save(path: string, depth: number): SavedDistribution {
    return saveCall(this.name, this.params, path, depth)
  }

  /** @internal */
  shownArguments(): unknown[] {
    return [this.params]
  }

  /** @internal */
  checkPoint(method: string, x: number, name = 'x'): number {
    return typeof x === 'number' && !Number.isNaN(x) ? x : checkNumber(`${this.name}.${method}`, name, x)
  }

  /** @internal Keeps a result that rounding pushed past an end inside the support. */
  clamp(x: number): number {
    return Math.max(this.lowest, Math.min(x, this.highest))
  }
}
