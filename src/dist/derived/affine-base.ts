import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { cached } from '../cache.js'
import type { Distribution, Image, Part } from '../distribution.js'
import { atomsIn } from '../numerics/affine-atoms.js'
import type { AffineMap } from '../numerics/affine-map.js'
import { image, preimageWindow } from '../numerics/affine-map.js'
import { Derived } from './derived.js'

interface Params extends AffineMap {
  readonly distribution: Distribution
}

/** @internal What the two kinds of `affine` share. */
export abstract class Affine<Inner extends Distribution = Distribution> extends Derived<Params> {
  readonly name = 'affine'

  constructor(
    readonly inner: Inner,
    readonly location: number,
    readonly scale: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return image(this, this.inner.drawFrom(source, 0))
  }

  get params(): Params {
    return { distribution: this.inner, location: this.location, scale: this.scale }
  }
  get mean(): number {
    const { mean } = this.inner
    const product = this.scale * mean
    return this.clamp(this.location + product + (productError(this.scale, mean, product) || 0))
  }
  get variance(): number {
    const { variance } = this.inner
    return variance > 1e-290 && variance < Infinity ? variance * this.scale * this.scale : this.sd * this.sd
  }
  get sd(): number {
    return Math.abs(this.scale) * this.inner.sd
  }
  get skewness(): number {
    return Math.sign(this.scale) * this.inner.skewness + 0
  }
  get excessKurtosis(): number {
    return this.inner.excessKurtosis
  }
  override get lowest(): number {
    return this.place(this.scale > 0 ? this.inner.lowest : this.inner.highest)
  }
  override get highest(): number {
    return this.place(this.scale > 0 ? this.inner.highest : this.inner.lowest)
  }
  override get noise(): number {
    return this.inner.noise
  }
  override get sources(): readonly Part[] | undefined {
    return cached(this as Affine, 'mapSources') ?? undefined
  }
  override asImage(): Image {
    return this
  }
  mapSources(): Part[] | null {
    return this.inner.sources?.map(([d, weight]) => [this.imageOf(d), weight]) ?? null
  }

  override shownArguments(): unknown[] {
    return [this.inner, { location: this.location, scale: this.scale }]
  }

  /** The image of x, where an infinity stays one. */
  place(x: number): number {
    return Number.isFinite(x) ? image(this, x) : x * this.scale
  }
  /** Whether the upper tail of this distribution, or else the lower, is the upper tail of `inner`. */
  isInnerUpper(upper: boolean): boolean {
    return upper === this.scale > 0
  }
  /** The value of `inner` whose image has the probability `level` in one tail. */
  innerQuantile(level: number, upper: boolean): number {
    return this.isInnerUpper(upper) ? this.inner.isf(level) : this.inner.quantile(level)
  }
  override start(p: number, q: number): [number, number] {
    return [image(this, this.innerQuantile(Math.min(p, q), q < p)), 0]
  }

  /** One of the sources of `inner`, under the same map. */
  abstract imageOf(source: Distribution): Distribution
  /** P(Y > y) if `upper`, and else P(Y ≤ y). */
  abstract tail(y: number, upper: boolean): number
  abstract logFarTail(y: number, upper: boolean): number
  /** P(a < Y ≤ b), by that method of `inner`. */
  abstract measure(a: number, b: number, method: 'between' | 'probability'): number

  cdfInside(y: number): number {
    return this.tail(y, false)
  }
  sfInside(y: number): number {
    return this.tail(y, true)
  }
  override logFarCdf(y: number): number {
    return this.logFarTail(y, false)
  }
  override logFarSf(y: number): number {
    return this.logFarTail(y, true)
  }
  override between(a: number, b: number): number {
    return this.measure(a, b, 'between')
  }
  override unfrozenBetween(a: number, b: number): number {
    return this.measure(a, b, 'probability')
  }
  massAt(y: number): number {
    if (!(y >= this.lowest && y <= this.highest && Number.isFinite(y))) return 0
    return this.lowest === this.highest ? 1 : Math.min(1, atomsIn(this.inner, ...preimageWindow(this, y, y)))
  }
}
