import type { Source } from '../../core/state/source.js'
import type { Distribution } from '../distribution.js'
import {
  asDerived,
  checkDistribution,
  Derived,
  hasDensity,
  logDensityOf,
  type Part,
  present,
  type SameKind,
} from './derived.js'

/**
 * The same distribution, drawn as the quantile of one `openFloat`. Every value takes exactly two words and rises with
 * that number, so runs with different parameters stay in step (common random numbers). `params` is
 * `{ distribution }`.
 * @example
 * const service = byInversion(gamma({ shape: 2 }))
 */
export function byInversion<D extends Distribution>(distribution: D): SameKind<D, { distribution: D }> {
  checkDistribution('byInversion', 'distribution', distribution)
  return present(new Inverted(distribution)) as SameKind<D, { distribution: D }>
}

class Inverted extends Derived<{ distribution: Distribution }> {
  constructor(readonly inner: Distribution) {
    super()
  }

  drawFrom(source: Source): number {
    return Math.max(-Number.MAX_VALUE, Math.min(this.inner.quantile(source.openFloat()), Number.MAX_VALUE)) + 0
  }

  get name(): string {
    return 'byInversion'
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
  get noise(): number {
    return asDerived(this.inner)?.noise ?? 0
  }
  override get sources(): readonly Part[] {
    return [[this.inner, 1]]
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
