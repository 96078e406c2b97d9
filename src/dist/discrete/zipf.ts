import { checkBetween, checkInteger, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { pow } from '../../math/elementary/pow.js'
import { smoothSum } from '../../math/solvers/smooth-sum.js'
import { powerSum } from '../../math/special/power-sum.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { type DiscreteDistribution, IntegerDistribution } from '../discrete-distribution.js'

/** The parameters of `zipf`. */
export interface ZipfParams {
  /** The number of ranks, from 1 to 2^53 - 1. */
  readonly n: number
  /** From 0, which makes all ranks equally likely, to 1e300. */
  readonly exponent: number
}

const NAMES = ['n', 'exponent']
// From rank 2^24 on, the hat's area over a rank is the rank's own weight to within rounding.
const FIRST_BLOCK = 16777216

/**
 * The Zipf distribution: rank k, from 1 to `n`, has a probability in proportion to 1 / k^exponent. It is drawn by
 * rejection-inversion (Hörmann and Derflinger, "Rejection-inversion to generate variates from monotone discrete
 * distributions", 1996). Nothing needs a table, so time and memory do not grow with `n`.
 * @example
 * const key = zipf({ n: 1e12, exponent: 0.99 })
 * key.cdf(1000) // the share of requests that the top 1000 keys get
 */
export function zipf(params: ZipfParams): DiscreteDistribution<ZipfParams> {
  checkNames('zipf', params, NAMES)
  return new Zipf(
    checkInteger('zipf', 'n', params.n, 1, Number.MAX_SAFE_INTEGER),
    checkBetween('zipf', 'exponent', params.exponent, 0, 1e300) + 0,
  )
}

class Zipf extends IntegerDistribution<ZipfParams> {
  readonly name = 'zipf'
  /** The hat is 1 for rank 1, and x^-exponent from x = 1.5 on. This is 1.5^(1 - exponent), a factor of its areas. */
  readonly unit: number = 0
  readonly hatArea: number = 0
  #total = 0

  constructor(
    readonly n: number,
    readonly exponent: number,
  ) {
    super()
    this.unit = exp((1 - exponent) * 0.4054651081081644)
    this.hatArea = 1 + this.areaUpTo(n + 0.5)
  }

  drawFrom(source: Source): number {
    const s = this.exponent
    for (;;) {
      const area = source.float() * this.hatArea - 1
      if (area < 0) return 1
      const x = 1.5 * exp(s === 1 ? area : log1p(((1 - s) * area) / this.unit) / (1 - s))
      const k = Math.floor(x + 0.5)
      if (!(k <= this.n)) continue
      if (k >= FIRST_BLOCK) return this.drawInBlock(source, k)
      // By the midpoint rule's error bound, the rejected strip at a rank's left edge is under s (s + 1) / (24 edge²).
      const edge = k - 0.5
      if (24 * (x - edge) * edge * edge >= s * (s + 1) || area >= this.areaUpTo(k + 0.5) - pow(k, -s)) return k
    }
  }
  /**
   * One double cannot choose evenly among a trillion ranks. So inversion settles only the top 13 bits of a large rank,
   * and the others are drawn by rejection from the uniform distribution on the ranks that share those bits.
   */
  drawInBlock(source: Source, rank: number): number {
    const size = (1 << (31 - Math.clz32(rank / FIRST_BLOCK))) * 4096
    const first = Math.floor(rank / size) * size
    const last = Math.min(first + (size - 1), this.n)
    for (;;) {
      const k = source.int(first, last)
      const excess = (k - first) / first
      const u = source.float()
      if (u < 1 - this.exponent * excess || u < exp(-this.exponent * log1p(excess))) return k
    }
  }
  /** The area under the hat from 1.5 to x. */
  areaUpTo(x: number): number {
    const rise = 1 - this.exponent
    const span = log(x / 1.5)
    return rise === 0 ? span : (this.unit * expm1(rise * span)) / rise
  }

  get params(): ZipfParams {
    return { n: this.n, exponent: this.exponent }
  }
  override get lowest(): number {
    return 1
  }
  override get highest(): number {
    return this.n
  }
  get mean(): number {
    return cached(this, 'findMean')
  }
  findMean(): number {
    return this.exponent === 0 ? (this.n + 1) / 2 : 1 + (this.momentFromTwo(1) - this.momentFromTwo(0))
  }
  get variance(): number {
    // The moments of k - 1 do not cancel when nearly all the mass is at rank 1.
    const zeroth = this.momentFromTwo(0)
    const first = this.momentFromTwo(1)
    return Math.max(0, this.momentFromTwo(2) - 2 * first + zeroth - (first - zeroth) * (first - zeroth))
  }
  override get sd(): number {
    return this.hasTwoRanks ? pow(2, -this.exponent / 2) : Math.sqrt(this.variance)
  }
  get skewness(): number {
    return cached(this, 'findShape')[0]
  }
  get excessKurtosis(): number {
    return cached(this, 'findShape')[1]
  }
  /** Whether rank 3 is lost in rounding beside rank 2, as that is beside rank 1. The variance may then underflow. */
  get hasTwoRanks(): boolean {
    return this.exponent > 200 && this.n > 1
  }
  findShape(): [skewness: number, excessKurtosis: number] {
    const { n, exponent } = this
    if (n === 1) return [NaN, NaN]
    if (this.hasTwoRanks) return [pow(2, exponent / 2), pow(2, exponent)]
    const moment = (centre: number, order: number): number =>
      smoothSum((k) => pow(k - centre, order) * this.pmfAt(k), 1, n)
    // `mean` and `variance` round their exponents, which the kurtosis would magnify.
    const mean = 1 + moment(1, 1)
    const [second, third, fourth] = [2, 3, 4].map((order) => moment(mean, order))
    return [exponent === 0 ? 0 : third / second / Math.sqrt(second), fourth / second / second - 3]
  }

  get total(): number {
    if (!(PRIVATE_FIELDS && #total in this)) return cached(this as Zipf, 'findTotal')
    this.#total ||= this.findTotal()
    return this.#total
  }
  findTotal(): number {
    return powerSum(this.exponent, 1, this.n)
  }
  momentFromTwo(order: number): number {
    return powerSum(this.exponent - order, 2, this.n) / this.total
  }
  /** P(first ≤ X ≤ last). */
  share(first: number, last: number): number {
    return powerSum(this.exponent, first, last) / this.total
  }

  pmfAt(k: number): number {
    return pow(k, -this.exponent) / this.total
  }
  logPmfAt(k: number): number {
    return 0 - this.exponent * log(k) - (this.total < 2 ? log1p(powerSum(this.exponent, 2, this.n)) : log(this.total))
  }
  cdfAt(k: number): number {
    const head = this.share(1, k)
    // Near 1 the complement is the more accurate, and its rounding cannot make the cdf fall.
    return head < 0.9 ? head : 1 - this.share(k + 1, this.n)
  }
  sfAt(k: number): number {
    const tail = this.share(k + 1, this.n)
    return tail < 0.9 ? tail : 1 - this.share(1, k)
  }
  override logFarSf(x: number): number {
    const first = Math.floor(x) + 1
    const overFirst = (k: number): number => exp(-this.exponent * log1p((k - first) / first))
    return this.logPmfAt(first) + log(smoothSum(overFirst, first, this.n))
  }
  override between(a: number, b: number): number {
    const first = Math.max(Math.floor(a) + 1, 1)
    const last = Math.min(Math.floor(b), this.n)
    return first > last ? 0 : Math.min(1, this.share(first, last))
  }
  /** Inverts the integral that approximates `sf`. */
  override guess(_p: number, q: number): number {
    const rise = 1 - this.exponent
    const tail = q * this.total
    if (Math.abs(rise) < 1e-8) return (this.n + 0.5) * exp(-tail)
    return pow(Math.max(0, pow(this.n + 0.5, rise) - rise * tail), 1 / rise)
  }
}
