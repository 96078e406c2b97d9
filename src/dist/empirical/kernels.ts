import { refuseRange, refuseType } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/elementary/log.js'
import { truncatedNormal } from '../continuous/truncated-normal.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import { constant } from '../discrete/constant.js'
import { type BinSummary, constantSummary, gaussianSummary } from './bin-summary.js'
import { type Piece, RestrictedKernel } from './restricted-kernel.js'
import type { EmpiricalBin, EmpiricalKernel } from './types.js'

const TWO_80 = 1.2089258196146292e24

/** The distribution within a bin that has values. */
export function pieceOf(fn: string, bin: EmpiricalBin, kernel: EmpiricalKernel | undefined): Piece {
  const { index, lower, upper } = bin
  // A bin of no width leaves a kernel nothing to choose.
  const chosen = lower < upper ? kernel?.(bin) : undefined
  if (chosen === undefined) return defaultPiece(bin)
  if (typeof chosen?.drawFrom !== 'function' || typeof chosen.between !== 'function') {
    refuseType(fn, `the kernel of bin ${index}`, 'a distribution, or undefined for the default', chosen)
  }
  const piece = new RestrictedKernel(chosen, lower, upper, index === 0)
  if (!(piece.mass >= 1e-290)) {
    refuseRange(fn, `the kernel's probability of bin ${index} (${lower} to ${upper})`, 'at least 1e-290', piece.mass)
  }
  return piece
}

/** What the default kernel needs of a bin. */
export type BinShape = Pick<EmpiricalBin, 'lower' | 'upper' | 'min' | 'max' | 'mean' | 'sd'>

function unitOf({ sd, lower, upper }: BinShape): number {
  const size = Math.max(-lower, upper)
  return size > 1e299 ? TWO_80 : sd < 1e-299 && size < 1e270 ? 1 / TWO_80 : 1
}

/** The moments and the entropy of `defaultPiece`. */
export function defaultSummary(bin: BinShape): BinSummary {
  if (bin.min === bin.max) return constantSummary(bin.min)
  return gaussianSummary(bin.mean, Math.max(bin.sd, 1e-300 * unitOf(bin)), bin.lower, bin.upper)
}

/** A normal restricted to the bin, or a constant. */
export function defaultPiece(bin: BinShape): Piece {
  if (bin.min === bin.max) return constant({ value: bin.min })
  const { mean, sd, lower, upper } = bin
  const unit = unitOf(bin)
  const inner = truncatedNormal({
    mean: mean / unit,
    sd: Math.max(sd / unit, 1e-300),
    min: lower / unit,
    max: upper / unit,
  })
  return unit === 1 ? inner : new ScaledKernel(inner, unit, lower, upper)
}

/** A Gaussian kernel past the limits of `truncatedNormal`, measured in a unit that is a power of two. */
class ScaledKernel implements Piece {
  readonly connected = true

  constructor(
    readonly inner: ContinuousDistribution,
    readonly unit: number,
    readonly lowest: number,
    readonly highest: number,
  ) {}

  unscale(x: number): number {
    return Math.max(this.lowest, Math.min(x * this.unit, this.highest)) + 0
  }
  drawFrom(source: Source): number {
    return this.unscale(this.inner.drawFrom(source))
  }
  get mean(): number {
    return this.unscale(this.inner.mean)
  }
  get variance(): number {
    return this.inner.variance * this.unit * this.unit
  }
  pdf(x: number): number {
    return this.inner.pdf(x / this.unit) / this.unit
  }
  logPdf(x: number): number {
    return this.inner.logPdf(x / this.unit) - log(this.unit)
  }
  massAt(): number {
    return 0
  }
  between(a: number, b: number): number {
    return this.inner.between(a / this.unit, b / this.unit)
  }
  unfrozenBetween(a: number, b: number): number {
    return this.between(a, b)
  }
  quantile(p: number): number {
    return this.unscale(this.inner.quantile(p))
  }
  isf(q: number): number {
    return this.unscale(this.inner.isf(q))
  }
  cdf(x: number): number {
    return this.inner.cdf(x / this.unit)
  }
  sf(x: number): number {
    return this.inner.sf(x / this.unit)
  }
  logCdf(x: number): number {
    return this.inner.logCdf(x / this.unit)
  }
  logSf(x: number): number {
    return this.inner.logSf(x / this.unit)
  }
}
