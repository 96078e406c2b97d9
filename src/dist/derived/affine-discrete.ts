// `affine` of a discrete distribution. Its atoms lie where the rounded map puts them.
import { log, log1p } from '../../math/elementary/log.js'
import { previous, spacing } from '../../math/solvers/root.js'
import { cached } from '../cache.js'
import type { Distribution } from '../distribution.js'
import { logTinyAtomsIn } from '../numerics/affine-atoms.js'
import { boundary, image, preimageWindow } from '../numerics/affine-map.js'
import { nextAtom } from '../numerics/atoms.js'
import { place, strandsOf } from '../numerics/summary/atom-entropy.js'
import { Affine } from './affine-base.js'
import { withPmf } from './derived.js'

const MOST_SUMMED = 2000

/** @internal The image of a discrete `d`. */
export function mapDiscrete(d: Distribution, location: number, scale: number): Distribution {
  return new DiscreteAffine(d, location, scale)
}

/**
 * Whether rounding merges any atoms that `findEntropy` could sum. It lists them from the parts of `inner`, since a walk by
 * the quantiles of a mirror image or a mixture takes a search for each.
 */
function mayMerge(d: Affine): boolean {
  const preimages = new Map<number, number>()
  for (const strand of strandsOf(d.inner)) {
    const last = strand.d.isf(1e-30)
    for (let k = strand.d.quantile(1e-30), count = 0; count <= MOST_SUMMED; count++) {
      const x = place(strand, k)
      const y = image(d, x)
      if ((preimages.get(y) ?? x) !== x) return true
      preimages.set(y, x)
      if (k >= last) break
      k = strand.wholeRange ? k + Math.max(1, spacing(k)) : nextAtom(strand.d, k)
    }
  }
  return false
}

class MappedAtoms extends Affine {
  get continuous(): boolean {
    return false
  }
  imageOf(source: Distribution): Distribution {
    return mapDiscrete(source, this.location, this.scale)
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
    if (!mayMerge(this)) return this.inner.entropy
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
  measure(a: number, b: number, method: 'between' | 'probability'): number {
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

const DiscreteAffine = /* @__PURE__ */ withPmf(MappedAtoms)
