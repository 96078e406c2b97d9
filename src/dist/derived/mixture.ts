import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import { normalizeWeights, splitPairs, type WeightedPairs } from '../../core/collections/weights.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { floorPower } from '../../math/solvers/root.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import type { Distribution, Part } from '../distribution.js'
import { covers } from '../numerics/coverage.js'
import { hasDensity, logDensityOf } from '../numerics/density.js'
import { frozenTail } from '../numerics/frozen.js'
import { acrossGap } from '../numerics/gap.js'
import { logSum } from '../numerics/log-window.js'
import { type FrozenMoments, frozenMixed } from '../numerics/summary/frozen-moments.js'
import { type Moments, mixedMoments } from '../numerics/summary/moments.js'
import { checkDistribution, withPdf, withPmf } from './derived.js'
import { Summarized } from './summarized.js'

/** The parameters of `mixture`: pairs `[distribution, weight]`. */
export type MixtureParams = readonly (readonly [Distribution, number])[]

/**
 * Picks one of the distributions by weight, and draws from it. Weights need not sum to 1.
 *
 * The result is discrete if every part is. Otherwise `pdf` is the density of the continuous parts, and
 * `probability(x)` gives the atoms. A part of weight 0 counts for that choice and for nothing else.
 * @example
 * const rain = mixture([[constant({ value: 0 }), 0.7], [gamma({ shape: 2 }), 0.3]])
 */
export function mixture(pairs: WeightedPairs<DiscreteDistribution>): DiscreteDistribution<MixtureParams>
export function mixture(
  pairs: WeightedPairs<ContinuousDistribution | DiscreteDistribution>,
): ContinuousDistribution<MixtureParams>
export function mixture(pairs: WeightedPairs<Distribution>): Distribution<MixtureParams>
export function mixture(pairs: WeightedPairs<Distribution>): Distribution<MixtureParams> {
  const { values, weights } = splitPairs('mixture', pairs)
  const given = values.map((d, i): Part => [checkDistribution('mixture', `pairs[${i}][0]`, d), weights[i]])
  return given.some(([d]) => hasDensity(d)) ? new ContinuousMixture(given) : new DiscreteMixture(given)
}

class Mixture extends Summarized<MixtureParams> {
  readonly name = 'mixture'
  /** The weights are scaled by a power of two, not normalised, so that the cdf is exact in a gap and ends at 1. */
  readonly parts: readonly Part[]
  readonly total: number
  readonly min: number
  readonly max: number
  readonly continuous: boolean
  #table: AliasTable | null = null

  constructor(readonly given: readonly Part[]) {
    super()
    const scale = floorPower(given.reduce((most, [, weight]) => Math.max(most, weight), 0))
    this.parts = given.map(([d, weight]): Part => [d, weight / scale]).filter(([, weight]) => weight > 0)
    this.total = this.parts.reduce((total, [, weight]) => total + weight, 0)
    this.min = this.parts.reduce((min, [d]) => Math.min(min, d.lowest), Infinity)
    this.max = this.parts.reduce((max, [d]) => Math.max(max, d.highest), -Infinity)
    this.continuous = given.some(([d]) => hasDensity(d))
  }

  drawFrom(source: Source): number {
    return this.parts[this.parts.length === 1 ? 0 : drawAlias(source, this.table())][0].drawFrom(source, 0)
  }
  table(): AliasTable {
    if (!(PRIVATE_FIELDS && #table in this)) return cached(this as Mixture, 'buildTable')
    this.#table ??= this.buildTable()
    return this.#table
  }
  buildTable(): AliasTable {
    return buildAlias(normalizeWeights(this.parts.map(([, weight]) => weight)))
  }

  get params(): MixtureParams {
    return this.given.map(([d, weight]) => [d, weight])
  }
  /** The parts' means alone give it, at no cost for their other moments. */
  override get mean(): number {
    const mean = this.average((d) => d.mean)
    return this.clamp(
      Number.isFinite(mean) ? mean : this.parts.reduce((sum, [d, weight]) => sum + d.mean * (weight / this.total), 0),
    )
  }
  findMoments(): Moments {
    return mixedMoments(this.parts)
  }
  findFrozenMoments(): FrozenMoments {
    return frozenMixed(this.parts)
  }
  override findEntropy(): number {
    return this.parts.length === 1 ? this.parts[0][0].entropy : super.findEntropy()
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }
  override get connected(): boolean {
    return covers(this.parts, this.min, this.max, this.continuous)
  }
  override get noise(): number {
    return this.average((d) => d.noise)
  }
  override get sources(): readonly Part[] {
    return this.parts
  }
  override asMixture(): readonly Part[] {
    return this.parts
  }

  average(f: (d: Distribution) => number): number {
    let sum = 0
    for (const part of this.parts) sum += part[1] * f(part[0])
    return sum / this.total
  }

  /** The logarithm of the average of numbers whose logarithms `f` gives. */
  logAverage(f: (d: Distribution) => number): number {
    return logSum(this.parts.map(([d, weight]) => log(weight / this.total) + f(d)))
  }

  densityAt(x: number): number {
    return this.continuous ? this.average((d) => (hasDensity(d) ? d.pdf(x) : 0)) : this.massAt(x)
  }
  logDensityAt(x: number): number {
    return this.logAverage((d) => (hasDensity(d) === this.continuous ? logDensityOf(d, x) : -Infinity))
  }
  massAt(x: number): number {
    return this.average((d) => d.massAt(x))
  }
  cdfInside(x: number): number {
    return this.average((d) => d.cdf(x))
  }
  sfInside(x: number): number {
    return this.average((d) => d.sf(x))
  }
  override logFarCdf(x: number): number {
    return this.logAverage((d) => d.logCdf(x))
  }
  override logFarSf(x: number): number {
    return this.logAverage((d) => d.logSf(x))
  }
  override streamTail(x: number, upper: boolean): number {
    return this.average((d) => frozenTail(d, x, upper))
  }
  override between(a: number, b: number): number {
    return this.average((d) => d.between(a, b))
  }
  override unfrozenBetween(a: number, b: number): number {
    return this.average((d) => d.probability(a, b))
  }

  override quantileInside(p: number): number {
    return acrossGap(this, this.parts, super.quantileInside(p), p, false)
  }
  override isfInside(q: number): number {
    return acrossGap(this, this.parts, super.isfInside(q), q, true)
  }

  /** The quantile lies between the least and the greatest of the parts' own. */
  override start(p: number, q: number): [number, number] {
    let low = Infinity
    let high = -Infinity
    for (const [d] of this.parts) {
      const x = p <= q ? d.quantile(p) : d.isf(q)
      low = Math.min(low, x)
      high = Math.max(high, x)
    }
    return [low, high - low]
  }
}

const ContinuousMixture = /* @__PURE__ */ withPdf(Mixture)
const DiscreteMixture = /* @__PURE__ */ withPmf(Mixture)
