import { checkNames, checkNumber } from '../../check/arguments.js'
import { rangeError, refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { next, previous } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import type { Breakdown, Distribution, Image, Part } from '../distribution.js'
import { covers } from '../numerics/coverage.js'
import { hasDensity, logDensityOf } from '../numerics/density.js'
import { confirmedProbability, frozenMass, frozenTail } from '../numerics/frozen.js'
import { acrossGap } from '../numerics/gap.js'
import { endsOf, LEAST_MASS, reaches } from '../numerics/reach.js'
import { preimageOf } from '../numerics/structure.js'
import type { FrozenMoments } from '../numerics/summary/frozen-moments.js'
import type { Moments, Summary } from '../numerics/summary/moments.js'
import { isCoarse } from '../numerics/summary/tail-moments.js'
import { frozenTruncatedBetween, frozenTruncatedTail, innerQuantile } from '../numerics/truncation/frozen-tails.js'
import { frozenTruncatedMoments, meanNearZero, truncatedMoments } from '../numerics/truncation/moments.js'
import { logShare, share } from '../numerics/truncation/shares.js'
import type { Piece, Truncation } from '../numerics/truncation/truncation.js'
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
  return truncated(distribution, min + 0, max + 0, mass) as Distribution as SameKind<D, Filled<D>>
}

function truncated(d: Distribution, min: number, max: number, mass: number): Truncation {
  return new (hasDensity(d) ? ContinuousTruncated : DiscreteTruncated)(d, min, max, mass)
}

class Truncated extends Summarized<Filled<Distribution>> implements Truncation {
  readonly name = 'truncate'
  readonly pieces: Piece[] = []
  readonly low: number
  readonly high: number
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
      const inside = frozenMass(d, from, to)
      if (weight * inside > 0) this.pieces.push([truncated(d, from, to, inside), weight * inside])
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
    const x = this.clamp(innerQuantile(this, u, 1 - u))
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

  get exactMass(): number {
    return cached(this as Truncated, 'findMass')
  }
  findMass(): number {
    return confirmedProbability(this.mass, this.atom + this.inner.probability(this.low, this.high))
  }
  get isWhole(): boolean {
    return this.low === this.inner.lowest && this.high === this.inner.highest
  }
  truncatedImage(): Image | undefined {
    const image = this.continuous ? undefined : this.inner.asImage?.()
    if (!image) return undefined
    const { inner, location, scale } = image
    const [from, to] = preimageOf(image, this.low, this.high)
    return { inner: truncated(inner, from, to, frozenMass(inner, from, to)), location, scale }
  }
  cutOff(): Piece[] {
    const { inner, low, high } = this
    const below = inner.massAt(low) > 0 ? previous(low) : low
    const above = inner.massAt(high) > 0 ? next(high) : high
    return [
      [-Infinity, below],
      [above, Infinity],
    ].flatMap(([from, to]): Piece[] => {
      const mass = frozenMass(inner, from, to)
      return mass > 0 ? [[truncated(inner, from, to, mass), mass]] : []
    })
  }
  override breakdown(): Breakdown {
    return { image: this.truncatedImage(), parts: this.pieces, wholeRange: this.inner.isIntegerRange }
  }

  override findSummary(): Summary {
    const { mean, variance, sd, skewness, excessKurtosis } = this.isWhole ? this.inner : super.findSummary()
    return { mean: meanNearZero(this, mean), variance, sd, skewness, excessKurtosis }
  }
  override findEntropy(): number {
    return this.isWhole ? this.inner.entropy : super.findEntropy()
  }
  findMoments(): Moments {
    return truncatedMoments(this)
  }
  findFrozenMoments(): FrozenMoments | null {
    return frozenTruncatedMoments(this)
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
    return share(this, this.low, x, true)
  }
  sfInside(x: number): number {
    return share(this, x, this.high, false)
  }
  override unfrozenBetween(a: number, b: number): number {
    return a < this.low ? this.cdf(b) : b >= this.high ? this.sf(a) : share(this, a, b, false)
  }
  override logFarCdf(x: number): number {
    return logShare(this, this.low, x, true)
  }
  override logFarSf(x: number): number {
    return logShare(this, x, this.high, false)
  }

  override streamTail(x: number, upper: boolean): number {
    return frozenTruncatedTail(this, x, upper)
  }
  override between(a: number, b: number): number {
    return frozenTruncatedBetween(this, a, b)
  }

  override quantileInside(p: number): number {
    return this.outOfGap(super.quantileInside(p), p, false)
  }
  override isfInside(q: number): number {
    return this.outOfGap(super.isfInside(q), q, true)
  }
  outOfGap(x: number, level: number, upper: boolean): number {
    const parts = this.inner.asMixture?.()
    return parts ? acrossGap(this, parts, x, level, upper) : x
  }

  override start(p: number, q: number): [number, number] {
    return [innerQuantile(this, p, q), 0]
  }
}

const ContinuousTruncated = /* @__PURE__ */ withPdf(Truncated)
const DiscreteTruncated = /* @__PURE__ */ withPmf(Truncated)
