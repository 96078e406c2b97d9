import { checkNames, checkNumber } from '../../check/arguments.js'
import { rangeError, refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { next, previous } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import type { Distribution, Part } from '../distribution.js'
import { summedMoments } from '../numerics/atoms.js'
import { covers } from '../numerics/coverage.js'
import { hasDensity, logDensityOf } from '../numerics/density.js'
import { frozenBetween, frozenMass, frozenTail } from '../numerics/frozen.js'
import { acrossGap, partsOf } from '../numerics/gap.js'
import { logWindow } from '../numerics/log-window.js'
import { endsOf, LEAST_MASS, reaches } from '../numerics/reach.js'
import { type Image, imageOf, preimageOf } from '../numerics/structure.js'
import {
  type FrozenMoments,
  frozenAtoms,
  frozenIntegers,
  frozenIntegrated,
  frozenMixed,
} from '../numerics/summary/frozen-moments.js'
import {
  type Integrated,
  type Moments,
  mappedMoments,
  mixedMoments,
  momentsOf,
  ORDERS,
  remainingMoments,
  type Summary,
} from '../numerics/summary/moments.js'
import { integratedMoments, isCoarse } from '../numerics/summary/tail-moments.js'
import { wide } from '../numerics/summary/wide.js'
import { checkDistribution, type SameKind, withPdf, withPmf } from './derived.js'
import { Summarized } from './summarized.js'

/** The window of `truncate`. Both ends are included. */
export interface TruncateParams {
  /** Default `-Infinity`. */
  readonly min?: number
  /** Default `Infinity`. */
  readonly max?: number
}

type Filled<D> = Required<TruncateParams> & { readonly distribution: D }

const NAMES = ['min', 'max']
const TRIES = 16

/**
 * `distribution` given that its value is from `min` to `max`, both included. The window must have a probability of at
 * least 1e-300. A draw costs at most 16 draws and one inversion. Moments are computed numerically on first use.
 * `params` is `{ distribution, min, max }`.
 * @example
 * const busy = truncate(poisson({ mean: 4 }), { min: 1 })
 */
export function truncate<D extends Distribution>(distribution: D, window: TruncateParams): SameKind<D, Filled<D>> {
  checkDistribution('truncate', 'distribution', distribution)
  checkNames('truncate', window, NAMES)
  const { min = -Infinity, max = Infinity } = window
  if (checkNumber('truncate', 'min', min) > checkNumber('truncate', 'max', max)) {
    refuseRange('truncate', 'max', `at least min (${min})`, max)
  }
  const mass = frozenMass(distribution, min, max)
  if (!(mass >= LEAST_MASS)) {
    const name = `the probability of [${min}, ${max}] under ${distribution.name}`
    if (mass === 0 && !reaches(distribution, min, max)) refuseRange('truncate', name, 'above 0', 0)
    throw rangeError(`truncate: ${name} is above 0 but underflows: it must be at least 1e-300, got ${mass}`)
  }
  return truncated(distribution, min + 0, max + 0, mass) as SameKind<D, Filled<D>>
}

function truncated(d: Distribution, min: number, max: number, mass: number): Distribution {
  return new (hasDensity(d) ? ContinuousTruncated : DiscreteTruncated)(d, min, max, mass)
}

/** The value that streams rest on if it is right, and else the exact one. */
const keep = (plain: number, exact: number): number => (Math.abs(plain - exact) <= 1e-13 * exact ? plain : exact)

class Truncated extends Summarized<Filled<Distribution>> {
  readonly name = 'truncate'
  /** For an `inner` that is built from others, each of those truncated, with its weight in the window. */
  readonly pieces: Part[] = []
  readonly low: number
  readonly high: number
  /** The probabilities under `inner` of `low`, of less than `low`, and of more than `high`. */
  readonly atom: number
  readonly below: number
  readonly above: number

  constructor(
    readonly inner: Distribution,
    readonly min: number,
    readonly max: number,
    readonly mass: number,
  ) {
    super()
    const from = Math.max(min, inner.lowest)
    const to = Math.min(max, inner.highest)
    const sources = inner.sources ?? []
    for (const [d, weight] of sources) {
      const share = frozenMass(d, from, to)
      if (weight * share > 0) this.pieces.push([truncated(d, from, to, share), weight * share])
    }
    const [low, high] = endsOf(inner, from, to)
    this.low = low
    this.high = high
    this.atom = inner.massAt(this.low)
    this.below = Math.max(0, frozenTail(inner, this.low, false) - this.atom)
    this.above = frozenTail(inner, this.high, true)
  }

  drawFrom(source: Source): number {
    // Just under 1/4, so that the last digit of the mass of a quartile does not choose the method.
    if (this.mass > 0.24) {
      for (let i = 0; i < TRIES; i++) {
        const x = this.inner.drawFrom(source, 0)
        if (x >= this.low && x <= this.high) return x
      }
    }
    const u = source.openFloat()
    if (!this.continuous) return this.clamp(this.search(u, false, true))
    // In a narrow window, adding u × mass to the probability outside would round away digits of u.
    if (this.mass * 60 < Math.min(this.below, this.above)) return this.clamp(super.quantileInside(u))
    const x = this.clamp(this.start(u, 1 - u)[0])
    return Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE)) + 0
  }

  get params(): Filled<Distribution> {
    return { distribution: this.inner, min: this.min, max: this.max }
  }
  override get lowest(): number {
    return this.low
  }
  override get highest(): number {
    return this.high
  }
  override get connected(): boolean {
    return this.inner.connected || covers(this.pieces, this.low, this.high, this.continuous)
  }
  get continuous(): boolean {
    return hasDensity(this.inner)
  }
  override get noise(): number {
    // A window far down a cdf that keeps its digits there is not touched by the noise of the upper tail.
    const { noise } = this.inner
    return noise > 0 && isCoarse(this.inner.cdf(this.high)) ? noise / this.mass : 0
  }
  override get sources(): readonly Part[] {
    return [[this.inner, 1]]
  }

  override shownArguments(): unknown[] {
    return [this.inner, { min: this.min, max: this.max }]
  }

  /** `mass`, with the digits that it may lack in a narrow window. */
  get exactMass(): number {
    return cached(this as Truncated, 'findMass')
  }
  findMass(): number {
    return keep(this.mass, this.atom + this.inner.probability(this.low, this.high))
  }
  /** Whether the window cuts nothing off. */
  get isWhole(): boolean {
    return this.low === this.inner.lowest && this.high === this.inner.highest
  }
  /** The image of a truncated distribution, if `inner` is a discrete image: its values are easier to sum before the map. */
  asImage(): Image | undefined {
    const image = this.continuous ? undefined : imageOf(this.inner)
    if (!image) return undefined
    const { inner, location, scale } = image
    const [from, to] = preimageOf(image, this.low, this.high)
    return { inner: truncated(inner, from, to, frozenMass(inner, from, to)), location, scale }
  }

  override findSummary(): Summary {
    const { mean, variance, sd, skewness, excessKurtosis } = this.isWhole ? this.inner : super.findSummary()
    return { mean: this.meanNearZero(mean), variance, sd, skewness, excessKurtosis }
  }
  /** Near 0 the two sides of an integral cancel. If little is cut off, that little tells the mean. */
  meanNearZero(integrated: number): number {
    if (this.mass < 0.99 || this.low >= 0 || this.high <= 0 || this.inner.name === 'fromCdf') return integrated
    const small = (this.isf(0.25) - this.quantile(0.25)) / 100
    if (!(Math.abs(integrated) < small && Math.abs(this.inner.mean) < small)) return integrated
    const terms = this.cutOff().map(([d, share]) => share * d.mean)
    if (!terms.every((term) => Math.abs(term) < small)) return integrated
    return terms.reduce((rest, term) => rest - term, this.inner.mean) / this.exactMass
  }
  /** The parts of `inner` outside the window, with their probabilities. */
  cutOff(): Part[] {
    const { inner, low, high } = this
    const below = inner.massAt(low) > 0 ? previous(low) : low
    const above = inner.massAt(high) > 0 ? next(high) : high
    return [
      [-Infinity, below],
      [above, Infinity],
    ].flatMap(([from, to]): Part[] => {
      const share = frozenMass(inner, from, to)
      return share > 0 ? [[truncated(inner, from, to, share), share]] : []
    })
  }
  override findEntropy(): number {
    return this.isWhole ? this.inner.entropy : super.findEntropy()
  }
  findMoments(): Moments {
    const { inner, low, high } = this
    if (low === high) return { centre: low, powers: ORDERS.map(() => wide(0)) }
    if (this.isWhole) return momentsOf(inner)
    const image = this.asImage()
    if (image) return mappedMoments(image)
    if (this.pieces.length > 0) return mixedMoments(this.exactPieces())
    if (!this.continuous) return summedMoments(this, inner.isIntegerRange)
    const moments = this.integrate()
    if (!moments.guessed.includes(true) || inner.sources || Number.isNaN(inner.mean)) return moments
    const cut = this.cutOff().map(([d, share]) => [(d as Truncated).integrate(), share] as const)
    return remainingMoments(moments, inner, cut, this.exactMass)
  }
  findFrozenMoments(): FrozenMoments | null {
    if (this.low === this.high || this.isWhole || imageOf(this.inner)) return null
    if (this.pieces.length > 0) return frozenMixed(this.pieces)
    if (this.continuous) return frozenIntegrated(this, Math.max(this.noise, 1e-305 / this.mass))
    return this.inner.isIntegerRange ? frozenIntegers(this) : frozenAtoms(this)
  }
  integrate(): Integrated {
    return integratedMoments(this, [this.noise, this.noise], LEAST_MASS / this.mass)
  }
  exactPieces(): Part[] {
    return this.pieces.map(([d, weight]) => [d, weight * ((d as Truncated).exactMass / (d as Truncated).mass)])
  }

  densityAt(x: number): number {
    if (!hasDensity(this.inner)) return this.massAt(x)
    const density = this.inner.pdf(x)
    return density < LEAST_MASS ? exp(this.logDensityAt(x)) : density / this.exactMass
  }
  logDensityAt(x: number): number {
    return logDensityOf(this.inner, x) - log(this.exactMass)
  }
  massAt(x: number): number {
    if (x < this.low || x > this.high) return 0
    const mass = this.inner.massAt(x)
    return mass < LEAST_MASS && !this.continuous ? exp(this.logDensityAt(x)) : Math.min(1, mass / this.exactMass)
  }
  cdfInside(x: number): number {
    return this.share(this.low, x, true)
  }
  sfInside(x: number): number {
    return this.share(x, this.high, false)
  }
  override unfrozenBetween(a: number, b: number): number {
    return a < this.low ? this.cdf(b) : b >= this.high ? this.sf(a) : this.share(a, b, false)
  }
  /** P(a < X ≤ b) within the support, and the atom at `low` if the window is `closed` there. */
  share(a: number, b: number, closed: boolean): number {
    const { inner, mass } = this
    const atom = closed ? this.atom : 0
    const plain = atom + frozenBetween(inner, a, b)
    // A subtraction that loses under five bits is exact enough, and much quicker than an integral over a long window.
    const outside = Math.min(this.below + (closed ? 0 : mass), this.above + (b === this.high ? 0 : mass))
    const exact = 32 * plain > outside && !inner.sources ? plain : atom + inner.probability(a, b)
    const share = exact < 1e-305 && mass < 1e-3 ? exp(this.logShare(a, b, closed)) : exact / this.exactMass
    return Math.min(1, keep(plain / mass, share))
  }
  logShare(a: number, b: number, closed: boolean): number {
    return Math.min(0, logWindow(this.inner, a, b, closed) - log(this.exactMass))
  }
  override logFarCdf(x: number): number {
    return this.logShare(this.low, x, true)
  }
  override logFarSf(x: number): number {
    return this.logShare(x, this.high, false)
  }

  override streamTail(x: number, upper: boolean): number {
    const { inner, low, high } = this
    if (x >= high || x < low || x === -Infinity) return x >= high === upper ? 0 : 1
    return Math.min(1, (upper ? inner.between(x, high) : this.atom + frozenBetween(inner, low, x)) / this.mass)
  }
  override between(a: number, b: number): number {
    if (a < this.low) return this.streamTail(b, false)
    return b >= this.high ? this.streamTail(a, true) : Math.min(1, this.inner.between(a, b) / this.mass)
  }

  override quantileInside(p: number): number {
    return this.outOfGap(super.quantileInside(p), p, false)
  }
  override isfInside(q: number): number {
    return this.outOfGap(super.isfInside(q), q, true)
  }
  outOfGap(x: number, level: number, upper: boolean): number {
    const parts = partsOf(this.inner)
    return parts ? acrossGap(this, parts, x, level, upper) : x
  }

  override start(p: number, q: number): [number, number] {
    const below = this.below + p * this.mass
    const above = this.above + q * this.mass
    return [below <= above ? this.inner.quantile(below) : this.inner.isf(above), 0]
  }
}

const ContinuousTruncated = /* @__PURE__ */ withPdf(Truncated)
const DiscreteTruncated = /* @__PURE__ */ withPmf(Truncated)
