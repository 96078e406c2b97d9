import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import { allocateCells, type Cells } from '../../core/collections/weights.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { log, log1p } from '../../math/elementary/log.js'
import { logTinyShare, sumWeights, WeightSum, weightScale } from '../../math/elementary/weight-sum.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { DiscreteDistribution } from '../discrete-distribution.js'
import { type Summary, summarize } from '../numerics/summary/moments.js'
import { over, wide } from '../numerics/summary/wide.js'
import type { DistributionRecipe } from '../recipe.js'
import { MomentSums } from './moment-sums.js'
import { leastIndex } from './search.js'

/** Each is built on first use: with millions of values, few programs need them all. */
interface Tables {
  distinct: number[]
  alias: AliasTable | null
  below: Cells | null
  above: Cells | null
}

/** Sorted values with weights above 0. Equal values stay apart, since merging their weights would round them. */
export abstract class Atoms<Params> extends DiscreteDistribution<Params> {
  readonly scale: number
  readonly total: WeightSum
  #tables: Tables | null = null

  constructor(
    readonly values: number[],
    readonly weights: number[],
  ) {
    super()
    this.scale = weightScale(weights)
    this.total = sumWeights(weights, this.scale)
  }

  drawFrom(source: Source): number {
    const tables = this.tables()
    const index = drawAlias(source, tables.alias ?? this.buildTable(tables))
    return tables.distinct[index]
  }

  override recipe(): DistributionRecipe {
    const tables = this.tables()
    const table = tables.alias ?? this.buildTable(tables)
    return { kind: 'alias', table, values: tables.distinct }
  }

  tables(): Tables {
    if (!(PRIVATE_FIELDS && #tables in this)) return cached(this as Atoms<Params>, 'emptyTables')
    this.#tables ??= this.emptyTables()
    return this.#tables
  }

  emptyTables(): Tables {
    return { distinct: [], alias: null, below: null, above: null }
  }

  buildTable(tables: Tables): AliasTable {
    const values = this.values
    const masses: number[] = []
    for (let start = 0, end = 1; start < values.length; end++) {
      if (end < values.length && values[end] === values[start]) continue
      masses.push(this.share(start, end))
      start = end
    }
    tables.distinct = masses.length === values.length ? values : values.filter((x, i) => i === 0 || x !== values[i - 1])
    tables.alias = buildAlias(masses)
    return tables.alias
  }

  share(start: number, end: number): number {
    return sumWeights(this.weights, this.scale, start, end).over(this.total)
  }

  countUpTo(x: number): number {
    return leastIndex(this.values.length + 1, (i) => this.values[i] > x)
  }

  countBelow(x: number): number {
    return leastIndex(this.values.length + 1, (i) => this.values[i] >= x)
  }

  /** Element i is the share of the weights before index i (`step` 1), or of those from it on (`step` -1). */
  accumulate(step: 1 | -1): Cells {
    const weights = this.weights
    const shares = allocateCells(weights.length + 1)
    const sum = new WeightSum()
    shares[step > 0 ? 0 : weights.length] = 0
    for (let i = step > 0 ? 0 : weights.length - 1; i >= 0 && i < weights.length; i += step) {
      shares[step > 0 ? i + 1 : i] = sum.add(weights[i] * this.scale).over(this.total)
    }
    return shares
  }

  shareBefore(index: number): number {
    const tables = this.tables()
    tables.below ??= this.accumulate(1)
    return tables.below[index]
  }

  shareFrom(index: number): number {
    const tables = this.tables()
    tables.above ??= this.accumulate(-1)
    return tables.above[index]
  }

  /** The mean and the variance, by a shorter way than `findSummary` unless a share that underflows could count. */
  findMoments(): [number, number] {
    const [mean, variance] = this.frozenMoments()
    const isLarge = Math.min(Math.abs(mean), Math.sqrt(variance)) > 1e-100 * (this.highest - this.lowest)
    if (isLarge || this.weights.every((weight) => weight * this.scale > 1e-250)) return [mean, variance]
    return [this.clamp(this.summary.mean), this.summary.variance]
  }

  frozenMoments(): [number, number] {
    const values = this.values
    // An exact change of unit, by 2^-100, keeps products and differences of huge values finite.
    const unit = Math.max(-this.lowest, this.highest) > 1e280 ? 7.888609052210118e-31 : 1
    const first = new WeightSum()
    for (let i = 0; i < values.length; i++) {
      const weight = this.weights[i] * this.scale
      const product = weight * (values[i] * unit)
      first.add(product).add(productError(weight, values[i] * unit, product))
    }
    const mean = first.over(this.total)
    const meanLow = first.missedBy(mean, this.total)
    const second = new WeightSum()
    for (let i = 0; i < values.length; i++) {
      const gap = values[i] * unit - mean - meanLow
      second.add(((this.weights[i] * this.scale) / this.total.high) * gap * gap)
    }
    const variance = Number.isFinite(second.high) ? second.high / unit / unit : Infinity
    return [this.clamp(mean / unit), this.lowest === this.highest ? 0 : variance]
  }

  findSummary(): Summary {
    const { values, weights } = this
    // No atom is nearer to the mean than the double next to it, so the powers about that double do not cancel.
    const sums = new MomentSums(this.frozenMoments()[0])
    for (let i = 0; i < values.length; i++) sums.add(weights[i], values[i])
    return summarize(sums.over(over(wide(this.total.high), wide(this.scale))))
  }

  findEntropy(): number {
    const { values } = this
    const sum = new WeightSum()
    for (let start = 0, end = 1; start < values.length; end++) {
      if (end < values.length && values[end] === values[start]) continue
      const mass = this.share(start, end)
      if (mass > 0.5) sum.add(-mass * log1p(-(this.share(0, start) + this.share(end, values.length))))
      else if (mass > 0) sum.add(-mass * log(mass))
      start = end
    }
    return sum.high
  }

  get summary(): Summary {
    return cached(this as Atoms<Params>, 'findSummary')
  }
  get mean(): number {
    return cached(this, 'findMoments')[0]
  }
  get variance(): number {
    return cached(this, 'findMoments')[1]
  }
  get sd(): number {
    const { variance } = this
    return variance > 1e-290 && variance < Infinity ? Math.sqrt(variance) : this.summary.sd
  }
  get skewness(): number {
    return this.summary.skewness
  }
  get excessKurtosis(): number {
    return this.summary.excessKurtosis
  }
  get entropy(): number {
    return cached(this as Atoms<Params>, 'findEntropy')
  }
  override get lowest(): number {
    return this.values[0]
  }
  override get highest(): number {
    return this.values[this.values.length - 1]
  }
  override get connected(): boolean {
    return cached(this, 'isConnected')
  }
  isConnected(): boolean {
    return (
      this.lowest === this.highest ||
      this.values.every((x, i, values) => Number.isInteger(x) && (i === 0 || x - values[i - 1] <= 1))
    )
  }

  massAt(x: number): number {
    return this.share(this.countBelow(x), this.countUpTo(x))
  }
  logMassAt(x: number): number {
    const start = this.countBelow(x)
    const end = this.countUpTo(x)
    const mass = this.share(start, end)
    if (mass > 0.5) return log1p(-(this.shareBefore(start) + this.shareFrom(end))) + 0
    return mass > 1e-290 ? log(mass) : this.logTinyShare(start, end)
  }
  /** The logarithm of a share under 1e-290. Its weights are summed unscaled, where none underflows. */
  logTinyShare(start: number, end: number): number {
    return logTinyShare(sumWeights(this.weights, 1, start, end).high, this.scale, this.total)
  }
  override logFarCdf(x: number): number {
    return this.logTinyShare(0, this.countUpTo(x))
  }
  override logFarSf(x: number): number {
    return this.logTinyShare(this.countUpTo(x), this.values.length)
  }
  cdfInside(x: number): number {
    return this.shareBefore(this.countUpTo(x))
  }
  sfInside(x: number): number {
    return this.shareFrom(this.countUpTo(x))
  }
  quantileInside(p: number): number {
    return this.values[leastIndex(this.values.length, (i) => this.shareBefore(i + 1) >= p)]
  }
  isfInside(q: number): number {
    return this.values[leastIndex(this.values.length, (i) => this.shareFrom(i + 1) <= q)]
  }

  /** Summed, unless the range is long and a difference loses few digits. */
  override between(a: number, b: number): number {
    const start = this.countUpTo(a)
    const end = this.countUpTo(b)
    if (end - start > 1024) {
      const difference = super.between(a, b)
      if (difference > 1e-3 * Math.min(this.cdf(b), this.sf(a))) return difference
    }
    return this.share(start, end)
  }
}
