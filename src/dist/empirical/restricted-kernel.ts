import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { next } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import { truncate } from '../derived/truncate.js'
import type { Distribution } from '../distribution.js'
import { mayHaveAtoms } from '../numerics/affine-atoms.js'
import { hasDensity } from '../numerics/density.js'
import { type BinSummary, kernelSummary } from './bin-summary.js'
import { frozenMomentsOf } from './frozen-piece-moments.js'
import { leastDouble } from './search.js'
import { smoothSummary } from './smooth-kernel.js'

/** What is needed of the distribution within one bin. Every `Distribution` has it. */
export interface Piece {
  readonly lowest: number
  readonly highest: number
  readonly connected: boolean
  readonly mean: number
  readonly variance: number
  drawFrom(source: Source): number
  cdf(x: number): number
  sf(x: number): number
  logCdf(x: number): number
  logSf(x: number): number
  quantile(p: number): number
  isf(q: number): number
  between(a: number, b: number): number
  unfrozenBetween(a: number, b: number): number
  massAt(x: number): number
  pdf?(x: number): number
  logPdf?(x: number): number
  /** Only for a user's kernel. That of the default follows from the bin. */
  binSummary?(): BinSummary
}

/** A user's kernel, given that it lies in (lower, upper], or in [lower, upper] for the first bin. */
export class RestrictedKernel implements Piece {
  readonly kernel: Distribution & Piece
  /** The kernel's probability of the bin. */
  readonly mass: number = 0
  /** The kernel's probability of `lower`, if the bin includes it. */
  readonly edge: number = 0
  /** Whether a draw of `lower` counts. Without an atom there, it is a value from inside that was rounded. */
  readonly takesLower: boolean
  readonly lowest: number = 0
  readonly highest: number = 0
  readonly connected: boolean

  constructor(
    kernel: Distribution,
    readonly lower: number,
    readonly upper: number,
    first: boolean,
  ) {
    this.kernel = kernel
    this.edge = first ? kernel.massAt(lower) : 0
    this.takesLower = first || kernel.massAt(lower) === 0
    this.mass = this.edge + kernel.between(lower, upper)
    this.lowest = Math.max(lower, kernel.lowest)
    this.highest = Math.min(upper, kernel.highest)
    const solid = kernel.kind === 'continuous' && kernel.connected
    if (!solid && this.mass > 0) {
      this.lowest = leastDouble(this.lowest, this.highest, (x) => this.cdf(x) > 0)
      this.highest = leastDouble(this.lowest, this.highest, (x) => this.sf(x) === 0)
    }
    this.connected = solid || this.lowest === this.highest
  }

  drawFrom(source: Source): number {
    if (this.mass < 0.15) return this.quantile(source.openFloat())
    for (;;) {
      const x = this.kernel.drawFrom(source)
      if (x <= this.upper && (x > this.lower || (x === this.lower && this.takesLower))) return x
    }
  }

  /** Whether the bin cuts nothing off the kernel. */
  get isWhole(): boolean {
    return this.takesLower && this.kernel.lowest >= this.lower && this.kernel.highest <= this.upper
  }
  findFrozenMoments(): readonly [number, number] {
    return this.isWhole ? [this.kernel.mean, this.kernel.variance] : frozenMomentsOf(this)
  }
  get mean(): number {
    return cached(this, 'findFrozenMoments')[0]
  }
  get variance(): number {
    return cached(this, 'findFrozenMoments')[1]
  }
  binSummary(): BinSummary {
    const { lowest, highest } = this
    const kernel: Distribution = this.kernel
    if (this.isWhole || !hasDensity(kernel) || mayHaveAtoms(kernel)) return kernelSummary(this.restricted())
    return (
      smoothSummary(kernel, lowest, highest, kernel.probability(lowest, highest)) ?? kernelSummary(this.restricted())
    )
  }
  /** The same as a distribution, for the moments, the entropy and the far tails, on which no stream rests. */
  restricted(): Distribution {
    const { kernel, lower, upper, takesLower } = this
    if (this.isWhole) return kernel
    return truncate(kernel as Distribution, { min: takesLower ? lower : next(lower), max: upper })
  }
  logCdf(x: number): number {
    return this.restricted().logCdf(x)
  }
  logSf(x: number): number {
    return this.restricted().logSf(x)
  }

  pdf(x: number): number {
    return x < this.lower || x > this.upper ? 0 : (this.kernel.pdf?.(x) ?? 0) / this.mass
  }
  logPdf(x: number): number {
    return x < this.lower || x > this.upper ? -Infinity : (this.kernel.logPdf?.(x) ?? -Infinity) - log(this.mass)
  }
  massAt(x: number): number {
    if (x < this.lower || x > this.upper) return 0
    return Math.min(1, (x === this.lower ? this.edge : this.kernel.massAt(x)) / this.mass)
  }
  between(a: number, b: number): number {
    return Math.min(1, this.unscaled(a, b, 'between') / this.mass)
  }
  unfrozenBetween(a: number, b: number): number {
    return Math.min(1, this.unscaled(a, b, 'probability') / this.unscaled(-Infinity, Infinity, 'probability'))
  }
  /** The kernel's probability of the part of (a, b] that is in the bin. */
  unscaled(a: number, b: number, method: 'between' | 'probability'): number {
    const low = Math.max(a, this.lower)
    const high = Math.min(b, this.upper)
    const edge = a < this.lower && b >= this.lower ? this.edge : 0
    return edge + (low < high ? this.kernel[method](low, high) : 0)
  }
  cdf(x: number): number {
    return this.between(-Infinity, x)
  }
  sf(x: number): number {
    return this.between(x, Infinity)
  }
  quantile(p: number): number {
    return this.invert(p, 1 - p)
  }
  isf(q: number): number {
    return this.invert(1 - q, q)
  }

  invert(p: number, q: number): number {
    const { kernel, mass, lowest, highest } = this
    const below = Math.max(0, kernel.cdf(this.lower) - this.edge) + p * mass
    const above = kernel.sf(this.upper) + q * mass
    // In a kernel much wider than the bin, those sums have lost the digits of p and q.
    if (Math.min(below, above) > 1e4 * mass) {
      return leastDouble(lowest, highest, p <= q ? (x) => this.cdf(x) >= p : (x) => this.sf(x) <= q)
    }
    return Math.max(lowest, Math.min(below <= above ? kernel.quantile(below) : kernel.isf(above), highest)) + 0
  }
}
