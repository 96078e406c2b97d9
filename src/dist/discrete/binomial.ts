import { checkBetween, checkInteger, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { pow } from '../../math/elementary/pow.js'
import { betaP, betaQ, betaTerm, logBetaTerm } from '../../math/special/incomplete-beta.js'
import { logBetaP, logBetaQ } from '../../math/special/log-tails.js'
import { CountDistribution } from '../count-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { binomialSampler, type CountSampler, drawBinomial } from '../samplers/counts.js'

/** The parameters of `binomial`. */
export interface BinomialParams {
  /** The number of trials: a safe integer from 0 up. */
  readonly n: number
  /** The probability of success: from 0 to 1. */
  readonly p: number
}

const NAMES = ['n', 'p']
// Up to here the binomial coefficients are exact, and so are the probabilities of a fair coin, ties and all.
const MOST_SUMMED = 50

/**
 * The binomial distribution: the number of successes in `n` independent trials. Drawn by inversion where fewer than
 * 32 of the rarer outcome are expected, and else by transformed rejection (Hörmann, 1993).
 * @example
 * const heads = binomial({ n: 100, p: 0.5 })
 */
export function binomial(params: BinomialParams): DiscreteDistribution<BinomialParams> {
  checkNames('binomial', params, NAMES)
  const n = checkInteger('binomial', 'n', params.n, 0, Number.MAX_SAFE_INTEGER)
  return new Binomial(n + 0, checkBetween('binomial', 'p', params.p, 0, 1) + 0)
}

/** The sum of C(n, j) p^j q^(n - j) for j from `first` to `last`, by Horner's rule. */
function sumTerms(n: number, first: number, last: number, p: number, q: number): number {
  let sum = 0
  for (let j = 0, ways = 1, power = 1; j <= last; j++, power *= p) {
    if (j >= first) sum = sum * q + ways * power
    ways = (ways * (n - j)) / (j + 1)
  }
  return sum * pow(q, n - last)
}

class Binomial extends CountDistribution<BinomialParams> {
  readonly name = 'binomial'

  constructor(
    readonly n: number,
    readonly p: number,
  ) {
    super()
  }

  drawDirectly(source: Source): number {
    return drawBinomial(source, this.n, this.p)
  }
  setUp(): CountSampler {
    return binomialSampler(this.n, this.p)
  }

  get params(): BinomialParams {
    return { n: this.n, p: this.p }
  }
  get mean(): number {
    return this.n * this.p
  }
  get variance(): number {
    return this.n * this.p * (1 - this.p)
  }
  get skewness(): number {
    return this.variance > 0 ? (1 - 2 * this.p) / this.sd : NaN
  }
  get excessKurtosis(): number {
    return this.variance > 0 ? (1 - 6 * this.p * (1 - this.p)) / this.variance : NaN
  }
  override get lowest(): number {
    return this.p === 1 ? this.n : 0
  }
  override get highest(): number {
    return this.p === 0 ? 0 : this.n
  }

  pmfAt(k: number): number {
    const { n, p } = this
    if (n <= MOST_SUMMED) return sumTerms(n, k, k, p, 1 - p)
    if (k === 0 || k === n) return exp(this.logPmfAt(k))
    return betaTerm(k, n - k, p, 1 - p) * (n / k / (n - k))
  }
  logPmfAt(k: number): number {
    const { n, p } = this
    if (this.lowest === this.highest) return 0
    if (k === 0 || k === n) return n * (k === 0 ? log1p(-p) : log(p))
    return logBetaTerm(k, n - k, p, 1 - p) + log(n / k / (n - k))
  }
  cdfAt(k: number): number {
    const { n, p } = this
    if (n > MOST_SUMMED) return betaQ(k + 1, n - k, p, 1 - p)
    const below = sumTerms(n, 0, k, p, 1 - p)
    return below < 0.9 ? below : 1 - sumTerms(n, k + 1, n, p, 1 - p)
  }
  sfAt(k: number): number {
    const { n, p } = this
    if (n > MOST_SUMMED) return betaP(k + 1, n - k, p, 1 - p)
    const above = sumTerms(n, k + 1, n, p, 1 - p)
    return above < 0.9 ? above : 1 - sumTerms(n, 0, k, p, 1 - p)
  }
  override logFarCdf(x: number): number {
    const k = Math.floor(x)
    return logBetaQ(k + 1, this.n - k, this.p, 1 - this.p)
  }
  override logFarSf(x: number): number {
    const k = Math.floor(x)
    return logBetaP(k + 1, this.n - k, this.p, 1 - this.p)
  }
}
