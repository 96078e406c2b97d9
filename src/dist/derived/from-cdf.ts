import { checkBetween, checkFunction, checkNames, checkNumber } from '../../check/arguments.js'
import { refuseNumber, refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { integrate } from '../../math/solvers/quadrature.js'
import { floorPower, leastRoot, previous, spacing } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { Distribution, Part } from '../distribution.js'
import { slope } from '../numerics/slope.js'
import { type FrozenMoments, frozenIntegrated } from '../numerics/summary/frozen-moments.js'
import type { Moments } from '../numerics/summary/moments.js'
import { integratedMoments, isCoarse } from '../numerics/summary/tail-moments.js'
import { withPdf } from './derived.js'
import { Summarized } from './summarized.js'

/** The parameters of `fromCdf`. Each function is called only with finite numbers from `min` to `max`. */
export interface FromCdfParams {
  /** P(X ≤ x). It must not fall, and may have jumps and flat stretches. */
  readonly cdf: (x: number) => number
  /** The least value. Default `-Infinity`. */
  readonly min?: number
  /** The greatest value. Default `Infinity`. */
  readonly max?: number
  /** P(X > x), for an accurate upper tail. Default `1 - cdf(x)`. */
  readonly sf?: (x: number) => number
  /** The density. By default the cdf is differentiated numerically. */
  readonly pdf?: (x: number) => number
  /** How far a quantile or a draw may lie above the exact one. Default 0: full double precision. */
  readonly accuracy?: number
}

type Filled = FromCdfParams & { readonly min: number; readonly max: number; readonly accuracy: number }

const NAMES = ['cdf', 'min', 'max', 'sf', 'pdf', 'accuracy']

/**
 * The distribution with a given cdf, drawn by numerical inversion of one uniform number. A result of `cdf` or `sf`
 * outside [0, 1] throws when it is met. Moments are integrated on first use; a tail that falls no faster than
 * x^-1.001 makes the mean diverge, x^-2.001 the variance, and so on.
 * @example
 * const wait = fromCdf({ cdf: (x) => x / (1 + x), min: 0 })
 */
export function fromCdf(params: FromCdfParams): ContinuousDistribution<Filled> {
  checkNames('fromCdf', params, NAMES)
  const { cdf, sf, pdf, min = -Infinity, max = Infinity, accuracy = 0 } = params
  checkFunction('fromCdf', 'cdf', cdf)
  if (sf !== undefined) checkFunction('fromCdf', 'sf', sf)
  if (pdf !== undefined) checkFunction('fromCdf', 'pdf', pdf)
  if (!(checkNumber('fromCdf', 'min', min) < checkNumber('fromCdf', 'max', max))) {
    refuseRange('fromCdf', 'max', `above min (${min})`, max)
  }
  checkBetween('fromCdf', 'accuracy', accuracy, 0, 1e300)
  checkRises(cdf, min, max)
  const filled = { cdf, min: min + 0, max: max + 0, accuracy, ...(sf && { sf }), ...(pdf && { pdf }) }
  return new ContinuousFromCdf(filled) as Distribution as ContinuousDistribution<Filled>
}

/** Two points cannot show that a cdf never falls, but they catch a survival function given in its place. */
function checkRises(cdf: (x: number) => number, min: number, max: number): void {
  const a = min > -Infinity ? min : Math.min(max, 0) - 1
  const b = max < Infinity ? max : Math.max(min, 0) + 1
  const [first, second] = [cdf(a), cdf(b)]
  // Values outside [0, 1] have an error of their own, and a computed cdf may fall by its rounding.
  if (first <= 1 && second >= 0 && second < first - 1e-6) {
    refuseRange('fromCdf', `cdf(${b})`, `at least cdf(${a}) (${first})`, second)
  }
}

function checked(name: string, f: (x: number) => number, x: number, max: number): number {
  const value = f(x)
  if (typeof value === 'number' && value >= 0 && value <= max) return value + 0
  return refuseNumber('fromCdf', `${name}(${x})`, `a number from 0 to ${max}`, value)
}

class FromCdf extends Summarized<Filled> {
  readonly name = 'fromCdf'

  constructor(readonly given: Filled) {
    super()
  }

  drawFrom(source: Source): number {
    return this.quantile(source.openFloat())
  }

  get params(): Filled {
    return { ...this.given }
  }
  findMoments(): Moments {
    return integratedMoments(this, cached(this, 'findNoise'))
  }
  findFrozenMoments(): FrozenMoments {
    return frozenIntegrated(this, Number.EPSILON / 2, this.given.sf ? 0 : Number.EPSILON / 2)
  }
  /** The absolute errors of the two tails, judged by the digits that each has where it is small. */
  findNoise(): [cdf: number, sf: number] {
    const noiseOf = (tail: (level: number) => number): number =>
      [1.1e-7, 1.3e-10].every((level) => isCoarse(tail(level))) ? Number.EPSILON / 2 : 0
    return [noiseOf((p) => this.cdf(this.quantile(p))), noiseOf((q) => this.sf(this.isf(q)))]
  }
  override get lowest(): number {
    return this.given.min
  }
  override get highest(): number {
    return this.given.max
  }
  get continuous(): boolean {
    return true
  }
  override get sources(): readonly Part[] {
    return []
  }
  override get noise(): number {
    return Math.max(...cached(this, 'findNoise'))
  }
  override mayHaveOwnAtoms(): boolean {
    return true
  }
  override hasNumericalSlope(): boolean {
    return !this.given.pdf
  }
  override hasIntegratedMean(): boolean {
    return true
  }

  cdfInside(x: number): number {
    return checked('cdf', this.given.cdf, x, 1)
  }
  sfInside(x: number): number {
    return this.given.sf ? checked('sf', this.given.sf, x, 1) : 1 - this.cdfInside(x)
  }
  densityAt(x: number): number {
    const { pdf, sf, min, max } = this.given
    if (pdf) return checked('pdf', pdf, x, Infinity)
    const upper = sf !== undefined && this.cdf(x) > 0.5
    return slope(upper ? (y) => -this.sfInside(this.clamp(y)) : (y) => this.cdfInside(this.clamp(y)), x, min, max)
  }
  logDensityAt(x: number): number {
    return log(this.densityAt(x))
  }

  /** A rise from one double to the next is an atom if it is above rounding and dwarfs the rise around it. */
  massAt(x: number): number {
    if (!Number.isFinite(x)) return 0
    if (x === this.lowest) return this.cdf(x)
    const jump = super.between(previous(x), x)
    const reach = 1024 * spacing(x)
    return jump > 1e-14 && jump > 0.9 * super.between(x - reach, x + reach) ? jump : 0
  }

  /** Where the subtraction cancels, the density is integrated. The two disagree if there is an atom. */
  override unfrozenBetween(a: number, b: number): number {
    const difference = this.between(a, b)
    const tail = this.given.sf ? Math.min(this.cdf(b), this.sf(a)) : this.cdf(b)
    // A cdf such as 1 - exp(-x) rounds as 1 does, however small it is.
    const size = [a, b].every((x) => isCoarse(Math.min(this.cdf(x), this.sf(x)))) ? 1 : tail
    const [from, to] = [this.clamp(a), this.clamp(b)]
    if (!(difference < size * (this.given.pdf ? 1 / 16 : 1e-7) && to - from < Infinity)) return difference
    const effort = { tolerances: [1e-15 * difference], budget: { splits: this.given.pdf ? 200 : 0 } }
    const [integral] = integrate((x, width) => [this.densityAt(x) * width], from, to, effort)
    const slack = this.given.pdf ? 1e-14 : Number.EPSILON
    return Math.abs(integral - difference) <= slack * size ? integral : difference
  }

  override quantileInside(p: number): number {
    return this.given.sf ? super.quantileInside(p) : this.search(p, false)
  }

  /** A coarse answer is put on a grid, so that it is monotone in p and independent of the path of the search. */
  override solve(f: (x: number) => number, guess: number, stride: number): number {
    const { min, max, accuracy } = this.given
    const grid = accuracy < 1e-300 ? 0 : floorPower(accuracy)
    const x = leastRoot(f, min, max, guess, stride, grid)
    if (grid < spacing(x)) return x
    const below = Math.floor(x / grid) * grid
    if (below <= min && f(min) >= 0) return min
    return this.clamp(f(below) >= 0 ? below : below + grid) + 0
  }
}

const ContinuousFromCdf = /* @__PURE__ */ withPdf(FromCdf)
