import { typeError } from '../../check/errors.js'
import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { verbatim } from '../show.js'
import { binBound } from './digest.js'
import { pieceOf } from './kernels.js'
import type { Piece } from './restricted-kernel.js'
import { leastDouble, leastIndex } from './search.js'
import type {
  EmpiricalBin,
  EmpiricalDistribution,
  EmpiricalKernel,
  EmpiricalStats,
  SavedBin,
  SavedEmpirical,
} from './types.js'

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
  readonly pieces: Piece[] = []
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
    let before = 0
    for (const row of filled) {
      const bin = describeBin(saved, row, before)
      before += bin.count
      this.pieces.push(pieceOf(fn, bin, kernel))
      this.uppers.push(bin.upper)
      this.ranks.push(before)
    }
  }

  drawFrom(source: Source): number {
    return this.pieces[drawAlias(source, this.alias())].drawFrom(source)
  }
  alias(): AliasTable {
    if (!(PRIVATE_FIELDS && #alias in this)) return cached(this as Binned, 'buildAlias')
    this.#alias ??= this.buildAlias()
    return this.#alias
  }
  buildAlias(): AliasTable {
    return buildAlias(this.pieces.map((_, i) => this.weightOf(i)))
  }

  get params(): SavedEmpirical {
    return cached(this, 'frozenCopy')
  }
  override toJSON(): SavedEmpirical {
    return cached(this, 'frozenCopy')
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
    return this.pieces[0].lowest
  }
  override get highest(): number {
    return this.pieces[this.pieces.length - 1].highest
  }
  override get connected(): boolean {
    return this.pieces.every((piece, i, all) => piece.connected && (i === 0 || all[i - 1].highest === piece.lowest))
  }
  get mean(): number {
    return cached(this, 'findMean')
  }
  findMean(): number {
    // Measured from the data's mean, so that an offset costs no digits.
    const centre = this.stats.mean
    const shift = this.average((piece) => piece.mean - centre)
    return this.clamp(Number.isFinite(shift) ? centre + shift : this.average((piece) => piece.mean))
  }
  get variance(): number {
    return cached(this, 'findVariance')
  }
  findVariance(): number {
    const { mean } = this
    return this.pieces.reduce((sum, piece, i) => {
      // The weight comes first, or the square of a rare outlier could overflow.
      const gap = piece.mean - mean
      return sum + this.weightOf(i) * piece.variance + this.weightOf(i) * gap * gap
    }, 0)
  }

  countOf(i: number): number {
    return this.ranks[i + 1] - this.ranks[i]
  }
  weightOf(i: number): number {
    return this.countOf(i) / this.stats.count
  }
  average(f: (piece: Piece) => number): number {
    return this.pieces.reduce((sum, piece, i) => sum + this.weightOf(i) * f(piece), 0)
  }
  /** The piece whose bin holds x, or the next one if that bin is empty. */
  pieceAt(x: number): number {
    return leastIndex(this.uppers.length, (i) => x <= this.uppers[i])
  }

  pdfInside(x: number): number {
    const i = this.pieceAt(x)
    return this.weightOf(i) * (this.pieces[i].pdf?.(x) ?? 0)
  }
  logPdfInside(x: number): number {
    const i = this.pieceAt(x)
    return log(this.weightOf(i)) + (this.pieces[i].logPdf?.(x) ?? -Infinity)
  }
  override massAt(x: number): number {
    const i = this.pieceAt(x)
    return this.weightOf(i) * this.pieces[i].massAt(x)
  }
  cdfInside(x: number): number {
    const i = this.pieceAt(x)
    return (this.ranks[i] + this.countOf(i) * this.pieces[i].cdf(x)) / this.stats.count
  }
  sfInside(x: number): number {
    const i = this.pieceAt(x)
    const { count } = this.stats
    return (count - this.ranks[i + 1] + this.countOf(i) * this.pieces[i].sf(x)) / count
  }
  override between(a: number, b: number): number {
    const { pieces, ranks } = this
    const i = this.pieceAt(a)
    const j = this.pieceAt(b)
    if (i === j) return this.weightOf(i) * pieces[i].between(a, b)
    const ends = this.countOf(i) * pieces[i].sf(a) + this.countOf(j) * pieces[j].cdf(b)
    return (ranks[j] - ranks[i + 1] + ends) / this.stats.count
  }

  invert(p: number, q: number): number {
    return p <= q ? this.quantileInside(p) : this.isfInside(q)
  }
  override quantileInside(p: number): number {
    const { pieces, ranks } = this
    const { count } = this.stats
    // The same division as in the cdf, so that a flat stretch gives its left end.
    const i = leastIndex(pieces.length, (k) => ranks[k + 1] / count >= p)
    const below = p * count - ranks[i]
    const above = p > 0.5 ? (1 - p) * count - (count - ranks[i + 1]) : ranks[i + 1] - p * count
    return this.solve(i, below, ranks[i + 1] / count === p ? 0 : above, (x) => this.cdf(x) >= p)
  }
  override isfInside(q: number): number {
    const { pieces, ranks } = this
    const { count } = this.stats
    const i = leastIndex(pieces.length, (k) => (count - ranks[k + 1]) / count <= q)
    const after = count - ranks[i + 1]
    const below = q > 0.5 ? (1 - q) * count - ranks[i] : count - ranks[i] - q * count
    return this.solve(i, below, after / count === q ? 0 : q * count - after, (x) => this.sf(x) <= q)
  }
  /** The point of piece i that has `below` of the bin's count under it and `above` over it. */
  solve(i: number, below: number, above: number, reaches: (x: number) => boolean): number {
    const piece = this.pieces[i]
    // With jumps or gaps inside the bin, a rounding in the share could select the wrong side of one.
    if (!piece.connected) return leastDouble(piece.lowest, piece.highest, reaches)
    const share = Math.max(0, Math.min(below, above)) / this.countOf(i)
    return below < above ? piece.quantile(share) : piece.isf(share)
  }
}
