import { checkFinite, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import { allocateCells, type Cells, splitPairs, type WeightedPairs } from '../../core/collections/weights.js'
import type { Recipe } from '../../core/random/recipe.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { log, log1p } from '../../math/elementary/log.js'
import { logTinyShare, sumWeights, WeightSum, weightScale } from '../../math/elementary/weight-sum.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { DiscreteDistribution } from '../discrete-distribution.js'
import { excerpt } from '../show.js'
import { leastIndex } from './search.js'

/**
 * The distribution of finite numbers with given weights, drawn in O(1) from an alias table. Equal values are merged,
 * and one of weight 0 is neither drawn nor part of the support. `params` is the pairs of positive weight, sorted.
 * @example
 * const die = enumerated([[1, 1], [2, 1], [3, 1], [4, 1], [5, 1], [6, 5]])
 * die.cdf(3) // 0.3
 */
export function enumerated(pairs: WeightedPairs<number>): DiscreteDistribution<[number, number][]> {
  const { values, weights } = splitPairs('enumerated', pairs)
  const order: number[] = []
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) checkFinite('enumerated', `the value at index ${i}`, values[i])
    if (weights[i] > 0) order.push(i)
  }
  order.sort((i, j) => values[i] - values[j])
  return new Enumerated(
    order.map((i) => values[i] + 0),
    order.map((i) => weights[i]),
  )
}

/**
 * The distribution that gives each of up to 2^25 finite numbers the same probability, so that drawing resamples them.
 * It equals `enumerated` of the distinct values with their counts. `params` is the data, sorted.
 * @example
 * frequencies([3, 1, 3, 2]).pmf(3) // 0.5
 */
export function frequencies(data: Iterable<number>): DiscreteDistribution<number[]> {
  const items = copyItems('frequencies', 'data', data)
  if (items.length === 0) refuseRange('frequencies', 'data.length', 'at least 1', 0)
  const sorted = new Float64Array(items.length)
  for (let i = 0; i < items.length; i++) {
    sorted[i] = Number.isFinite(items[i]) ? items[i] + 0 : checkFinite('frequencies', `data[${i}]`, items[i])
  }
  sorted.sort()
  const values: number[] = []
  const counts: number[] = []
  for (let i = 0; i < sorted.length; i++) {
    if (i > 0 && sorted[i] === sorted[i - 1]) counts[counts.length - 1]++
    else {
      values.push(sorted[i])
      counts.push(1)
    }
  }
  return new Frequencies(values, counts)
}

/** Each is built on first use: with millions of values, few programs need them all. */
interface Tables {
  distinct: number[]
  alias: AliasTable | null
  below: Cells | null
  above: Cells | null
}

/** Sorted values with weights above 0. Equal values stay apart, since merging their weights would round them. */
abstract class Atoms<Params> extends DiscreteDistribution<Params> {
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

  override recipe(): Recipe {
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

  findMoments(): [number, number] {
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

  get pairs(): [number, number][] {
    return this.values.map((value, i) => [value, this.weights[i]])
  }
  get mean(): number {
    return cached(this, 'findMoments')[0]
  }
  get variance(): number {
    return cached(this, 'findMoments')[1]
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
    if (mass > 1e-290) return log(mass)
    return logTinyShare(sumWeights(this.weights, 1, start, end).high, this.scale, this.total)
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

class Enumerated extends Atoms<[number, number][]> {
  readonly name = 'enumerated'

  get params(): [number, number][] {
    return this.pairs
  }
  override shownArguments(): unknown[] {
    return [excerpt(this.values.length, (i) => [this.values[i], this.weights[i]])]
  }
}

class Frequencies extends Atoms<number[]> {
  readonly name = 'frequencies'

  get params(): number[] {
    const data: number[] = []
    for (const [value, count] of this.pairs) for (let i = 0; i < count; i++) data.push(value)
    return data
  }
  override shownArguments(): unknown[] {
    const { values, weights } = this
    const itemAt = (rank: number): number => {
      let i = 0
      for (let seen = weights[0]; seen <= rank; seen += weights[i]) i++
      return values[i]
    }
    return [
      excerpt(
        weights.reduce((sum, count) => sum + count),
        itemAt,
      ),
    ]
  }
}
