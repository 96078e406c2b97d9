import { powerOfTwo } from '../math/elementary/bits.js'
import { log } from '../math/elementary/log.js'
import { gaussLegendre, panelMean } from '../math/solvers/panel.js'
import { Distribution } from './distribution.js'
import { refuseUnbound } from './unbound.js'

// Enough panels for a density like 1 / x across all the doubles.
const MOST_TRIES = 1e5

/** A distribution with a density. */
export abstract class ContinuousDistribution<Params = unknown> extends Distribution<Params> {
  /** @internal The density at a finite x in [lowest, highest]; at an end, its limit. */
  abstract pdfInside(x: number): number
  /** @internal The logarithm of `pdfInside`, computed without it wherever that could underflow. */
  abstract logPdfInside(x: number): number
  /** @internal The x in the support with cdf p and sf q. They sum to 1, and the smaller of them is exact. */
  abstract invert(p: number, q: number): number

  /** @internal */
  get kind(): 'continuous' {
    return 'continuous'
  }

  /** The probability density at `x`. */
  pdf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('pdf')
    return this.isInside(this.checkPoint('pdf', x)) ? this.pdfInside(x) : 0
  }

  /** The natural logarithm of the density, finite also where `pdf` underflows. */
  logPdf(x: number): number {
    if (this?.checkPoint === undefined) refuseUnbound('logPdf')
    return this.isInside(this.checkPoint('logPdf', x)) ? this.logPdfInside(x) : -Infinity
  }

  /** @internal */
  isInside(x: number): boolean {
    return x >= this.lowest && x <= this.highest && Number.isFinite(x)
  }

  /** @internal */
  quantileInside(p: number): number {
    return this.invert(p, 1 - p)
  }

  /** @internal */
  isfInside(q: number): number {
    return this.invert(1 - q, q)
  }

  /** @internal */
  massAt(_x: number): number {
    return 0
  }

  /** @internal Where the subtraction cancels, the density is integrated instead. */
  override between(a: number, b: number): number {
    const difference = super.between(a, b)
    const tail = Math.min(this.cdf(b), this.sf(a))
    if (!(difference < tail / 64 && b - a < Infinity)) return difference
    const integral = gaussLegendre((x) => this.pdf(x), a, b)
    // A kink or a gap in the density defeats the rule, and then it disagrees with the subtraction.
    return Math.abs(integral - difference) <= 1e-13 * tail ? integral : difference
  }

  /**
   * @internal Integrates the density wherever a subtraction would lose two bits, in panels as long as it allows. It must
   * be smooth, so a family with a kink splits the window there. A family's own `between` is taken to be exact.
   */
  override unfrozenBetween(a: number, b: number): number {
    if (this.between !== ContinuousDistribution.prototype.between) return this.between(a, b)
    const difference = super.between(a, b)
    if (4 * difference >= Math.min(this.cdf(b), this.sf(a))) return difference
    let sum = 0
    let reach = 1e308
    for (let x = a, tries = 0; x < b; tries++) {
      if (tries > MOST_TRIES) return difference
      const end = Math.min(x + reach, b)
      const width = end - x
      const mass = panelMean((y) => this.pdfTimes(y, width), x, end)
      const middle = x + width / 2
      if (mass >= 0 || middle === x || middle === end) {
        // Where the density changes much from one double to the next, the subtraction loses little.
        sum += mass >= 0 ? mass : super.between(x, end)
        x = end
        reach = 1.5 * width
      } else reach = Math.min(reach, width) / 2
    }
    return sum
  }

  /** @internal The density times `width`, also where the density alone is out of range. */
  pdfTimes(x: number, width: number): number {
    const density = this.pdf(x)
    if (density > 1e-308 && density < Infinity) return density * width
    // Newton's method finds the square root, which keeps the table of `exp` out of a bundle that has no other use for it.
    const half = Math.max(-400, (this.logPdf(x) + log(width)) / 2)
    let root = powerOfTwo(Math.round(half / Math.LN2))
    for (let i = 0; i < 6; i++) root += root * (half - log(root))
    return root * root
  }
}
