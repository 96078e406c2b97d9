import { checkFinite, checkNames } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Source } from '../../core/state/source.js'
import { type Extended, productError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { previous } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { Distribution, Part } from '../distribution.js'
import { checkLocation } from '../parameters.js'
import { atomsIn, logTinyAtomsIn, mayHaveAtoms } from './affine-atoms.js'
import { boundary, image, interpolate, next, preimage, preimageWindow } from './affine-map.js'
import { checkDistribution, Derived, hasDensity, type SameKind, withPdf, withPmf } from './derived.js'

/** The map of `affine`. */
export interface AffineParams {
  /** From -1e300 to 1e300. Default 0. */
  readonly location?: number
  /** From 1e-300 to 1e300 in size, of either sign. Default 1. */
  readonly scale?: number
}

type Filled<D> = Required<AffineParams> & { readonly distribution: D }

const NAMES = ['location', 'scale']
const MOST_SUMMED = 2000

/**
 * The distribution of `location + scale * x`, where x is a draw of `distribution`. A negative scale mirrors it. An atom
 * lies at the rounded value of that expression, which is the value drawn. `params` is `{ distribution, location, scale }`.
 * @example
 * const returns = affine(studentT({ df: 4 }), { location: 0.05, scale: 0.2 })
 */
export function affine<D extends Distribution>(distribution: D, map: AffineParams = {}): SameKind<D, Filled<D>> {
  checkDistribution('affine', 'distribution', distribution)
  checkNames('affine', map, NAMES)
  const { location = 0, scale = 1 } = map
  checkLocation('affine', 'location', location)
  const size = Math.abs(checkFinite('affine', 'scale', scale))
  if (size < 1e-300 || size > 1e300) refuseRange('affine', 'scale', 'from 1e-300 to 1e300, of either sign', scale)
  return mapped(distribution, location + 0, scale) as SameKind<D, Filled<D>>
}

function mapped(d: Distribution, location: number, scale: number): Distribution {
  return hasDensity(d) ? new ContinuousAffine(d, location, scale) : new DiscreteAffine(d, location, scale)
}

/** @internal What the two kinds share. */
export abstract class Affine<Inner extends Distribution = Distribution> extends Derived<Filled<Distribution>> {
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

  get params(): Filled<Distribution> {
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
  mapSources(): Part[] | null {
    return this.inner.sources?.map(([d, weight]) => [mapped(d, this.location, this.scale), weight]) ?? null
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

  /** P(Y > y) if `upper`, and else P(Y ≤ y). */
  abstract tail(y: number, upper: boolean): number
  abstract logFarTail(y: number, upper: boolean): number
  /** P(a < Y ≤ b), by that method of `inner`. */
  abstract measure(a: number, b: number, method: 'between' | 'window'): number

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
  override window(a: number, b: number): number {
    return this.measure(a, b, 'window')
  }
  massAt(y: number): number {
    if (!(y >= this.lowest && y <= this.highest && Number.isFinite(y))) return 0
    return this.lowest === this.highest ? 1 : Math.min(1, atomsIn(this.inner, ...preimageWindow(this, y, y)))
  }
}

class MappedAtoms extends Affine {
  get continuous(): boolean {
    return false
  }
  /** Whether whole numbers that are neighbours stay so. */
  get keepsSteps(): boolean {
    const fits = (x: number): boolean => Number.isSafeInteger(x) || !Number.isFinite(x)
    return Math.abs(this.scale) === 1 && [this.location, this.lowest, this.highest].every(fits)
  }
  override get connected(): boolean {
    return this.lowest === this.highest || (this.keepsSteps && this.inner.connected)
  }
  override get isIntegerRange(): boolean {
    return this.keepsSteps && this.inner.isIntegerRange
  }
  get entropy(): number {
    return cached(this, 'findEntropy')
  }
  /** That of `inner`, unless rounding merges atoms. Merged ones are summed, if they are not too many. */
  findEntropy(): number {
    let sum = 0
    let merges = false
    let y = this.quantile(1e-30)
    for (let count = 0; count < MOST_SUMMED; count++) {
      const mass = this.massAt(y)
      if (mass > 0) sum -= mass * this.logDensityAt(y)
      const [below, above] = [this.cdf(y), this.sf(y)]
      const x = below < 0.5 ? this.innerQuantile(below - mass / 2, false) : this.innerQuantile(above + mass / 2, true)
      merges ||= image(this, x) === y && mass > this.inner.massAt(x) * (1 + 1e-14)
      if (above < 1e-30) return merges ? sum + 0 : this.inner.entropy
      y = below < 0.5 ? this.quantile(below * (1 + 1e-15)) : this.isf(above * (1 - 1e-15))
    }
    return this.inner.entropy
  }

  densityAt(y: number): number {
    return this.massAt(y)
  }
  logDensityAt(y: number): number {
    const mass = this.massAt(y)
    if (mass > 0.5) return log1p(-(this.cdf(previous(y)) + this.sf(y))) + 0
    return mass > 1e-290 ? log(mass) : logTinyAtomsIn(this.inner, ...preimageWindow(this, y, y))
  }
  tail(y: number, upper: boolean): number {
    return this.inner[this.isInnerUpper(upper) ? 'sf' : 'cdf'](boundary(this, y))
  }
  logFarTail(y: number, upper: boolean): number {
    return this.inner[this.isInnerUpper(upper) ? 'logSf' : 'logCdf'](boundary(this, y))
  }
  measure(a: number, b: number, method: 'between' | 'window'): number {
    const [from, to] = (this.scale > 0 ? [a, b] : [b, a]).map((y) => boundary(this, y))
    return from < to ? this.inner[method](from, to) : 0
  }
  // In a mirror image the least value that reaches a level is the greatest of `inner`, which takes a search.
  override quantileInside(p: number): number {
    return this.scale > 0 ? image(this, this.inner.quantile(p)) : super.quantileInside(p)
  }
  override isfInside(q: number): number {
    return this.scale > 0 ? image(this, this.inner.isf(q)) : super.isfInside(q)
  }
}

/** The preimage of a point: a double, and the signed probability under `inner` from there to the point itself. */
type Cut = readonly [x: number, rest: number]

class MappedDensity extends Affine<ContinuousDistribution> {
  readonly hasAtoms = mayHaveAtoms(this.inner)

  get continuous(): boolean {
    return true
  }
  override get connected(): boolean {
    return this.inner.connected
  }
  get entropy(): number {
    const { inner } = this
    // An empirical distribution may be all atoms, and then its entropy is theirs, which has no unit.
    return inner.entropy + (this.hasAtoms && inner.massAt(inner.median) > 0 ? 0 : log(Math.abs(this.scale)))
  }

  /** The preimage of a y in the support, whose rounded ends may lie just outside the exact ones. */
  pointAt(y: number): Extended {
    const x = preimage(this, y)
    const high = this.inner.clamp(x.high)
    return high === x.high ? x : { high, low: 0 }
  }
  densityAt(y: number): number {
    const density = interpolate((x) => this.inner.pdf(x), this.pointAt(y), 0)
    return density > 1e-300 && density < Infinity ? density / Math.abs(this.scale) : exp(this.logDensityAt(y))
  }
  logDensityAt(y: number): number {
    return interpolate((x) => this.inner.logPdf(x), this.pointAt(y), -Infinity) - log(Math.abs(this.scale))
  }
  override massAt(y: number): number {
    return this.hasAtoms || this.lowest === this.highest ? super.massAt(y) : 0
  }

  /** The signed probability of what rounding took from x, by the trapezoid rule. It is 0 where a gap begins. */
  sliver({ high, low }: Extended): number {
    if (low === 0) return 0
    const other = low > 0 ? next(high) : previous(high)
    const [near, far] = [this.inner.pdf(high), this.inner.pdf(other)]
    const least = Math.min(near, far)
    if (!(Math.max(near, far) < 1.5 * least)) return least < Infinity ? least * low : 0
    return (near + (far - near) * (low / (other - high) / 2)) * low
  }
  cutAt(y: number): Cut {
    const x = preimage(this, y)
    const rest = this.sliver(x)
    if (!this.hasAtoms) return [x.high, rest]
    // An atom counts on the side to which its image is rounded.
    const edge = boundary(this, y)
    const [a, b] = edge < x.high ? [edge, x.high] : [x.high, edge]
    const atoms = atomsIn(this.inner, a, b)
    if (atoms === 0) return [x.high, rest]
    const smooth = this.inner.between(a, b) - atoms
    return [edge, smooth > 1e-15 * atoms ? rest + (edge < x.high ? smooth : -smooth) : 0]
  }
  tail(y: number, upper: boolean): number {
    const [x, rest] = this.cutAt(y)
    return Math.max(0, Math.min(this.isInnerUpper(upper) ? this.inner.sf(x) - rest : this.inner.cdf(x) + rest, 1))
  }
  logFarTail(y: number, upper: boolean): number {
    const logTail = (x: number): number => this.inner[this.isInnerUpper(upper) ? 'logSf' : 'logCdf'](x)
    const point = preimage(this, y)
    const [x] = this.cutAt(y)
    const isSmooth = x === point.high && !(this.hasAtoms && atomsIn(this.inner, previous(x), next(x)) > 0)
    return isSmooth ? interpolate(logTail, point, -Infinity) : logTail(x)
  }
  measure(a: number, b: number, method: 'between' | 'window'): number {
    if (!(a < b && a < this.highest)) return 0
    if (a < this.lowest || a === -Infinity) return this.cdf(b)
    if (b >= this.highest) return this.sf(a)
    const [[from, fromRest], [to, toRest]] = (this.scale > 0 ? [a, b] : [b, a]).map((y) => this.cutAt(y))
    // Within one step of the doubles of `inner`, the two rests would cancel.
    if (to <= next(from) && fromRest !== 0 && toRest !== 0) {
      return (b - a) * (this.densityAt(a) / 2 + this.densityAt(b) / 2) + atomsIn(this.inner, from, to)
    }
    return Math.max(0, Math.min((from < to ? this.inner[method](from, to) : 0) + (toRest - fromRest), 1))
  }

  override quantileInside(p: number): number {
    return this.invert(p, false)
  }
  override isfInside(q: number): number {
    return this.invert(q, true)
  }
  invert(level: number, upper: boolean): number {
    const x = this.innerQuantile(level, upper)
    const y = this.place(x)
    if (!Number.isFinite(x)) return y
    // Atoms and gaps call for the least value that reaches the level, by this distribution's own tails.
    if (this.hasAtoms || !this.connected) {
      const least = upper ? super.isfInside(level) : super.quantileInside(level)
      const isSmooth = this.massAt(least) === 0 && this.massAt(y) === 0 && this.densityAt(least / 2 + y / 2) > 0
      if (!(isSmooth && this.densityAt(least) > 0 && this.densityAt(y) > 0)) return least
    }
    const size = Math.abs(this.scale * x)
    if (16 * Math.abs(y) > size) return y
    // The shift has cancelled digits of x. A step of Newton's restores them, if the tail has them.
    const [small, isUpper] = level > 0.5 ? [1 - level, !upper] : [level, upper]
    const density = this.densityAt(y)
    const step = (small - this.tail(y, isUpper)) / density
    return 16 * small < density * size && Math.abs(step) < 1e-14 * size ? y + (isUpper ? -step : step) : y
  }
}

const ContinuousAffine = /* @__PURE__ */ withPdf(MappedDensity)
const DiscreteAffine = /* @__PURE__ */ withPmf(MappedAtoms)
