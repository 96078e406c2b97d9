import { Distribution } from './distribution.js'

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
    return this.isInside(this.checkPoint('pdf', x)) ? this.pdfInside(x) : 0
  }

  /** The natural logarithm of the density, finite also where `pdf` underflows. */
  logPdf(x: number): number {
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
    // Five-point Gauss-Legendre rule (Abramowitz and Stegun, table 25.4).
    const half = (b - a) / 2
    const pair = (node: number): number => this.pdf(a + half * (1 - node)) + this.pdf(b - half * (1 - node))
    const sum = (64 / 225) * pair(0) + 0.47862867049936647 * pair(0.5384693101056831)
    const integral = half * (sum + 0.23692688505618908 * pair(0.906179845938664))
    // A kink or a gap in the density defeats the rule, and then it disagrees with the subtraction.
    return Math.abs(integral - difference) <= 1e-13 * tail ? integral : difference
  }
}
