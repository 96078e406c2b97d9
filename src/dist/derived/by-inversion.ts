import type { Source } from '../../core/state/source.js'
import type { Distribution, Part } from '../distribution.js'
import { hasDensity, logDensityOf } from '../numerics/density.js'
import { frozenTail } from '../numerics/frozen.js'
import { type Moments, momentsOf } from '../numerics/summary/moments.js'
import { checkDistribution, Derived, type SameKind, withPdf, withPmf } from './derived.js'

/**
 * The same distribution, drawn as the quantile of one `openFloat`. Every value takes exactly two words and rises with
 * that number, so runs with different parameters stay in step (common random numbers). `params` is
 * `{ distribution }`.
 * @example
 * const service = byInversion(gamma({ shape: 2 }))
 */
export function byInversion<D extends Distribution>(distribution: D): SameKind<D, { distribution: D }> {
  checkDistribution('byInversion', 'distribution', distribution)
  const Class = hasDensity(distribution) ? ContinuousInverted : DiscreteInverted
  return new Class(distribution) as Distribution as SameKind<D, { distribution: D }>
}

class Inverted extends Derived<{ distribution: Distribution }> {
  readonly name = 'byInversion'

  constructor(readonly inner: Distribution) {
    super()
  }

  drawFrom(source: Source): number {
    return Math.max(-Number.MAX_VALUE, Math.min(this.inner.quantile(source.openFloat()), Number.MAX_VALUE)) + 0
  }

  get params(): { distribution: Distribution } {
    return { distribution: this.inner }
  }
  get mean(): number {
    return this.inner.mean
  }
  get variance(): number {
    return this.inner.variance
  }
  get sd(): number {
    return this.inner.sd
  }
  get skewness(): number {
    return this.inner.skewness
  }
  get excessKurtosis(): number {
    return this.inner.excessKurtosis
  }
  get entropy(): number {
    return this.inner.entropy
  }
  override get median(): number {
    return this.inner.median
  }
  get moments(): Moments {
    return momentsOf(this.inner)
  }
  override get lowest(): number {
    return this.inner.lowest
  }
  override get highest(): number {
    return this.inner.highest
  }
  override get connected(): boolean {
    return this.inner.connected
  }
  get continuous(): boolean {
    return hasDensity(this.inner)
  }
  override get noise(): number {
    return this.inner.noise
  }
  override get sources(): readonly Part[] {
    return [[this.inner, 1]]
  }
  override asMixture(): readonly Part[] | undefined {
    return this.inner.asMixture?.()
  }

  override shownArguments(): unknown[] {
    return [this.inner]
  }

  densityAt(x: number): number {
    return hasDensity(this.inner) ? this.inner.pdf(x) : this.massAt(x)
  }
  logDensityAt(x: number): number {
    return logDensityOf(this.inner, x)
  }
  massAt(x: number): number {
    return this.inner.massAt(x)
  }
  cdfInside(x: number): number {
    return this.inner.cdfInside(x)
  }
  sfInside(x: number): number {
    return this.inner.sfInside(x)
  }
  override logFarCdf(x: number): number {
    return this.inner.logFarCdf(x)
  }
  override logFarSf(x: number): number {
    return this.inner.logFarSf(x)
  }
  override streamTail(x: number, upper: boolean): number {
    return frozenTail(this.inner, x, upper)
  }
  override unfrozenBetween(a: number, b: number): number {
    return this.inner.probability(a, b)
  }
  override between(a: number, b: number): number {
    return this.inner.between(a, b)
  }
  override quantileInside(p: number): number {
    return this.inner.quantileInside(p)
  }
  override isfInside(q: number): number {
    return this.inner.isfInside(q)
  }
}

const ContinuousInverted = /* @__PURE__ */ withPdf(Inverted)
const DiscreteInverted = /* @__PURE__ */ withPmf(Inverted)
