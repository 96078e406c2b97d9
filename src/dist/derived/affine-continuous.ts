// `affine` of a distribution with a density, which follows the map without rounding. It may have atoms as well.
import type { Extended } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { next, previous } from '../../math/solvers/root.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { Distribution } from '../distribution.js'
import { atomsIn, mayHaveAtoms } from '../numerics/affine-atoms.js'
import { boundary, interpolate, preimage } from '../numerics/affine-map.js'
import { hasDensity } from '../numerics/density.js'
import { Affine } from './affine-base.js'
import { mapDiscrete } from './affine-discrete.js'
import { withPdf } from './derived.js'

/** @internal The image of `d`, of either kind. */
export function mapAny(d: Distribution, location: number, scale: number): Distribution {
  return hasDensity(d) ? new ContinuousAffine(d, location, scale) : mapDiscrete(d, location, scale)
}

/** The preimage of a point: a double, and the signed probability under `inner` from there to the point itself. */
type Cut = readonly [x: number, rest: number]

class MappedDensity extends Affine<ContinuousDistribution> {
  readonly hasAtoms = mayHaveAtoms(this.inner)

  get continuous(): boolean {
    return true
  }
  imageOf(source: Distribution): Distribution {
    return mapAny(source, this.location, this.scale)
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
  measure(a: number, b: number, method: 'between' | 'probability'): number {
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
