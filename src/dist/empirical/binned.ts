import { typeError } from '../../check/errors.js'
import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import type { Source } from '../../core/state/source.js'
import { log, log1p } from '../../math/elementary/log.js'
import { WeightSum } from '../../math/elementary/weight-sum.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { confirmedMoment } from '../numerics/frozen.js'
import type { FrozenMoments } from '../numerics/summary/frozen-moments.js'
import { type Summary, summarize } from '../numerics/summary/moments.js'
import { wide } from '../numerics/summary/wide.js'
import type { SavedBin, SavedEmpirical } from '../saved/types.js'
import { verbatim } from '../show.js'
import type { BinSummary } from './bin-summary.js'
import { binBound } from './digest.js'
import { type BinShape, defaultPiece, defaultSummary, pieceOf } from './kernels.js'
import { MomentSums } from './moment-sums.js'
import type { Piece } from './restricted-kernel.js'
import { leastDouble, leastIndex } from './search.js'
import type { EmpiricalBin, EmpiricalDistribution, EmpiricalKernel, EmpiricalStats } from './types.js'

// A piece takes 250 bytes of heap. Past this many, default ones are made when they are needed.
const MOST_KEPT = 200_000

function describeBin(saved: SavedEmpirical, row: SavedBin, before: number): EmpiricalBin {
  const [index, count, min, max, mean, sd] = row
  const lower = binBound(saved.min, saved.max, saved.bins, index)
  const upper = binBound(saved.min, saved.max, saved.bins, index + 1)
  const cumulative = (before + count) / saved.count
  return Object.freeze({ index, lower, upper, count, min, max, mean, variance: sd * sd, sd, cumulative })
}

/** A mixture of one piece for each bin that has values. It is built from the saved form alone, so a copy is exact. */
export class Binned extends ContinuousDistribution<SavedEmpirical> implements EmpiricalDistribution {
  readonly name = 'empirical'
  readonly stats: EmpiricalStats
  /** Null if there are too many to keep. */
  readonly pieces: Piece[] | null
  readonly min: number
  readonly max: number
  /** The upper bound of each piece's bin. */
  readonly uppers: number[] = []
  /** How many values lie before each piece, and at the end how many there are in all. */
  readonly ranks: number[] = [0]
  #alias: AliasTable | null = null

  constructor(
    fn: string,
    readonly saved: SavedEmpirical,
    kernel: EmpiricalKernel | undefined,
  ) {
    super()
    const { count, min, max, mean, variance, filled } = saved
    this.stats = Object.freeze({ count, min, max, mean, variance: variance ?? Infinity })
    this.pieces = kernel === undefined && filled.length > MOST_KEPT ? null : []
    let before = 0
    for (const row of filled) {
      this.pieces?.push(pieceOf(fn, describeBin(saved, row, before), kernel))
      before += row[1]
      this.uppers.push(binBound(min, max, saved.bins, row[0] + 1))
      this.ranks.push(before)
    }
    this.min = this.piece(0).lowest
    this.max = this.piece(filled.length - 1).highest
  }

  piece(i: number): Piece {
    return this.pieces === null ? defaultPiece(this.shapeOf(i)) : this.pieces[i]
  }
  shapeOf(i: number): BinShape {
    const { saved } = this
    const row = saved.filled[i]
    const lower = binBound(saved.min, saved.max, saved.bins, row[0])
    const upper = binBound(saved.min, saved.max, saved.bins, row[0] + 1)
    return { lower, upper, min: row[2], max: row[3], mean: row[4], sd: row[5] }
  }

  drawFrom(source: Source): number {
    return this.piece(drawAlias(source, this.alias())).drawFrom(source)
  }
  alias(): AliasTable {
    if (!(PRIVATE_FIELDS && #alias in this)) return cached(this as Binned, 'buildAlias')
    this.#alias ??= this.buildAlias()
    return this.#alias
  }
  buildAlias(): AliasTable {
    return buildAlias(this.uppers.map((_, i) => this.weightOf(i)))
  }

  get params(): SavedEmpirical {
    return cached(this, 'frozenCopy')
  }
  override toJSON(): SavedEmpirical {
    return this.pieces === null ? this.frozenCopy() : this.params
  }
  /** `saved` itself is not frozen, since a deep proxy may not wrap what a frozen object holds. */
  frozenCopy(): SavedEmpirical {
    const filled = this.saved.filled.map((row): SavedBin => Object.freeze([...row]))
    return Object.freeze({ ...this.saved, filled: Object.freeze(filled) })
  }
  override save(path: string): SavedEmpirical {
    if (this.saved.kernel === 'gaussian') return this.toJSON()
    throw typeError(
      `toJSON: ${path}: the kernel of a nested empirical distribution must be the default, got a function`,
    )
  }
  override shownArguments(): unknown[] {
    const { count, min, max, bins, kernel } = this.saved
    const data = verbatim(`${count} ${count === 1 ? 'value' : 'values'} from ${min} to ${max}`)
    return [data, kernel === 'custom' ? { bins, kernel: verbatim('[Function]') } : { bins }]
  }
  get bins(): readonly EmpiricalBin[] {
    return cached(this, 'describeBins')
  }
  describeBins(): readonly EmpiricalBin[] {
    const { saved, ranks } = this
    let next = 0
    return Object.freeze(
      Array.from({ length: saved.bins }, (_, index) => {
        const before = ranks[next]
        const isFilled = saved.filled[next]?.[0] === index
        return describeBin(saved, isFilled ? saved.filled[next++] : [index, 0, NaN, NaN, NaN, NaN], before)
      }),
    )
  }
  override get lowest(): number {
    return this.min
  }
  override get highest(): number {
    return this.max
  }
  override get connected(): boolean {
    return cached(this, 'isConnected')
  }
  isConnected(): boolean {
    return this.uppers.every((_, i) => {
      const piece = this.piece(i)
      return piece.connected && (i === 0 || this.piece(i - 1).highest === piece.lowest)
    })
  }
  override mayHaveOwnAtoms(): boolean {
    return true
  }
  override densityBreaks(): number[] {
    const { min, max, bins, filled } = this.saved
    return filled.flatMap(([index]) => [binBound(min, max, bins, index), binBound(min, max, bins, index + 1)])
  }
  get mean(): number {
    return confirmedMoment(cached(this, 'findFrozenMoments')[0], this.clamp(cached(this, 'findSummary').mean))
  }
  get variance(): number {
    return confirmedMoment(cached(this, 'findFrozenMoments')[1], cached(this, 'findSummary').variance)
  }
  get sd(): number {
    return cached(this, 'findSummary').sd
  }
  get skewness(): number {
    return cached(this, 'findSummary').skewness
  }
  get excessKurtosis(): number {
    return cached(this, 'findSummary').excessKurtosis
  }
  get entropy(): number {
    return cached(this, 'findEntropy')
  }

  findFrozenMoments(): FrozenMoments {
    const sum = (add: (total: number, piece: Piece, weight: number) => number): number =>
      this.uppers.reduce((total, _, i) => add(total, this.piece(i), this.weightOf(i)), 0)
    // Measured from the data's mean, so that an offset costs no digits.
    const centre = this.stats.mean
    const shift = sum((total, piece, weight) => total + weight * (piece.mean - centre))
    const mean = this.clamp(
      Number.isFinite(shift) ? centre + shift : sum((total, piece, weight) => total + weight * piece.mean),
    )
    const variance = sum((total, piece, weight) => {
      // The weight comes first, or the square of a rare outlier could overflow.
      const gap = piece.mean - mean
      return total + weight * piece.variance + weight * gap * gap
    })
    return [mean, variance]
  }
  summaryOf(i: number): BinSummary {
    return this.pieces?.[i].binSummary?.() ?? defaultSummary(this.shapeOf(i))
  }
  findSummary(): Summary {
    const about = (point: number): Summary => {
      const sums = new MomentSums(point)
      for (let i = 0; i < this.uppers.length; i++) {
        const { centre, spread, powers } = this.summaryOf(i)
        sums.add(this.countOf(i), centre, spread, powers)
      }
      return summarize(sums.over(wide(this.stats.count)))
    }
    const summary = about(this.stats.mean)
    // Powers about a point far from the mean cancel.
    return Math.abs(summary.mean - this.stats.mean) <= 2 * summary.sd ? summary : about(summary.mean)
  }
  /** The bins do not overlap, so it is that of the choice of a bin, plus the mean of theirs. */
  findEntropy(): number {
    const { count } = this.stats
    const { isAtomic } = this.summaryOf(0)
    const sum = new WeightSum()
    for (let i = 0; i < this.uppers.length; i++) {
      const bin = this.summaryOf(i)
      if (bin.isAtomic !== isAtomic) return NaN
      const weight = this.weightOf(i)
      sum.add(weight * (bin.entropy() - (weight > 0.5 ? log1p((this.countOf(i) - count) / count) : log(weight))))
    }
    return sum.high
  }

  countOf(i: number): number {
    return this.ranks[i + 1] - this.ranks[i]
  }
  weightOf(i: number): number {
    return this.countOf(i) / this.stats.count
  }
  /** The piece whose bin holds x, or the next one if that bin is empty. */
  pieceAt(x: number): number {
    return leastIndex(this.uppers.length, (i) => x <= this.uppers[i])
  }

  pdfInside(x: number): number {
    const i = this.pieceAt(x)
    return this.weightOf(i) * (this.piece(i).pdf?.(x) ?? 0)
  }
  logPdfInside(x: number): number {
    const i = this.pieceAt(x)
    return log(this.weightOf(i)) + (this.piece(i).logPdf?.(x) ?? -Infinity)
  }
  override massAt(x: number): number {
    const i = this.pieceAt(x)
    return this.weightOf(i) * this.piece(i).massAt(x)
  }
  cdfInside(x: number): number {
    const i = this.pieceAt(x)
    return (this.ranks[i] + this.countOf(i) * this.piece(i).cdf(x)) / this.stats.count
  }
  sfInside(x: number): number {
    const i = this.pieceAt(x)
    const { count } = this.stats
    return (count - this.ranks[i + 1] + this.countOf(i) * this.piece(i).sf(x)) / count
  }
  // Only an outermost bin can leave so little in a tail.
  override logFarCdf(x: number): number {
    return log(this.weightOf(0)) + this.piece(0).logCdf(x)
  }
  override logFarSf(x: number): number {
    const last = this.uppers.length - 1
    return log(this.weightOf(last)) + this.piece(last).logSf(x)
  }
  override between(a: number, b: number): number {
    return this.measure(a, b, 'between')
  }
  override unfrozenBetween(a: number, b: number): number {
    return this.measure(a, b, 'unfrozenBetween')
  }
  measure(a: number, b: number, method: 'between' | 'unfrozenBetween'): number {
    const i = this.pieceAt(a)
    const j = this.pieceAt(b)
    const [first, last] = [this.piece(i), this.piece(j)]
    if (i === j) return this.weightOf(i) * first[method](a, b)
    const ends = this.countOf(i) * first[method](a, Infinity) + this.countOf(j) * last[method](-Infinity, b)
    return (this.ranks[j] - this.ranks[i + 1] + ends) / this.stats.count
  }

  invert(p: number, q: number): number {
    return p <= q ? this.quantileInside(p) : this.isfInside(q)
  }
  override quantileInside(p: number): number {
    const { ranks } = this
    const { count } = this.stats
    // The same division as in the cdf, so that a flat stretch gives its left end.
    const i = leastIndex(this.uppers.length, (k) => ranks[k + 1] / count >= p)
    const below = p * count - ranks[i]
    const above = p > 0.5 ? (1 - p) * count - (count - ranks[i + 1]) : ranks[i + 1] - p * count
    return this.solve(i, below, ranks[i + 1] / count === p ? 0 : above, (x) => this.cdf(x) >= p)
  }
  override isfInside(q: number): number {
    const { ranks } = this
    const { count } = this.stats
    const i = leastIndex(this.uppers.length, (k) => (count - ranks[k + 1]) / count <= q)
    const after = count - ranks[i + 1]
    const below = q > 0.5 ? (1 - q) * count - ranks[i] : count - ranks[i] - q * count
    return this.solve(i, below, after / count === q ? 0 : q * count - after, (x) => this.sf(x) <= q)
  }
  /** The point of piece i that has `below` of the bin's count under it and `above` over it. */
  solve(i: number, below: number, above: number, reaches: (x: number) => boolean): number {
    const piece = this.piece(i)
    // With jumps or gaps inside the bin, a rounding in the share could select the wrong side of one.
    if (!piece.connected) return leastDouble(piece.lowest, piece.highest, reaches)
    const share = Math.max(0, Math.min(below, above)) / this.countOf(i)
    return below < above ? piece.quantile(share) : piece.isf(share)
  }
}
