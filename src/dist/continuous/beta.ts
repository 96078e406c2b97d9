import { checkNames } from '../../check/arguments.js'
import type { Fillable } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { atan } from '../../math/elementary/atan.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { pow } from '../../math/elementary/pow.js'
import { sinPi } from '../../math/elementary/trig.js'
import { betaEntropy } from '../../math/special/entropy.js'
import { betaP, betaQ, betaTermOver, logBetaTerm } from '../../math/special/incomplete-beta.js'
import { betaInverse } from '../../math/special/incomplete-beta-inverse.js'
import { logBetaP, logBetaQ } from '../../math/special/log-tails.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { checkPositiveWithin } from '../parameters.js'
import type { DistributionRecipe } from '../recipe.js'
import { NORMAL, standardExponential } from '../samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang } from '../samplers/gamma.js'

/** The parameters of `beta`. */
export interface BetaParams {
  /** The shape at 0: near there the density goes as x^(alpha - 1). */
  readonly alpha: number
  /** The shape at 1. */
  readonly beta: number
}

const NAMES = ['alpha', 'beta']

/**
 * The beta distribution on [0, 1]. Each shape may be from 1e-100 to 1e100. It is drawn as one gamma value's share of
 * the sum of two (Marsaglia and Tsang, 2000), or by Jöhnk's method (1964) if both shapes are below 1.
 * @example
 * const rate = beta({ alpha: 1 + successes, beta: 1 + failures })
 * rate.quantile(0.025) // the lower end of a 95% credible interval
 */
export function beta(params: BetaParams): ContinuousDistribution<BetaParams> {
  checkNames('beta', params, NAMES)
  return new Beta(
    checkPositiveWithin('beta', 'alpha', params.alpha, 1e-100, 1e100),
    checkPositiveWithin('beta', 'beta', params.beta, 1e-100, 1e100),
  )
}

/** x / (x + y), rounded once where it is nearly 1. */
const share = (x: number, y: number): number => (x > 1024 * y ? 1 - y / (x + y) : x / (x + y))

/** `share` of x e^tilt and y, for a tilt of any size. */
const tiltedShare = (x: number, y: number, tilt: number): number => {
  if (Math.abs(tilt) < 300) return share(x * exp(tilt), y)
  const logOdds = tilt + log(x / y)
  return logOdds > 40 ? 1 : share(exp(logOdds), 1)
}

/** Whether u (1 + r)^n ≤ 1, for r up to 1 and n up to 2. Bounds on the power nearly always settle it. */
const isAccepted = (u: number, r: number, n: number): boolean => {
  if (u * (1 + r * (n + (n > 1 ? (n - 1) * r : 0))) <= 1) return true
  const least = (2 * n * r) / (2 + r)
  return u * (1 + least * (1 + 0.5 * least)) <= 1 && u * pow(1 + r, n) <= 1
}

/**
 * Jöhnk's method takes the share of X = U^(1/a) in X + Y, with Y = V^(1/b), given that the sum is at most 1. Here r,
 * the smaller over the larger, is drawn directly, which saves one power. X is the smaller with probability b / (a + b),
 * r is then a uniform value to the power 1 / a, and the sum is at most 1 with probability (1 + r)^-(a + b).
 */
function johnk(source: Source, a: number, b: number): number {
  const n = a + b
  for (;;) {
    const u = source.float() * n
    const isLow = u < b
    const r = exp(-standardExponential(source) / (isLow ? a : b))
    if (isAccepted(isLow ? u / b : (u - b) / a, r, n)) return isLow ? r / (1 + r) : 1 - r / (1 + r)
  }
}

/** The density at the end of the support that belongs to `shape`. */
const densityAtEnd = (shape: number, other: number): number => (shape < 1 ? Infinity : shape > 1 ? 0 : other)

/** The cdf of the arcsine distribution, beta(1/2, 1/2), at x = 1 - y. */
const arcsine = (x: number, y: number): number => atan(Math.sqrt(x / y)) / (Math.PI / 2)

/** A shape of 1, or two of 1/2, give closed forms that are two to ten times as fast as the incomplete beta function. */
class Beta extends ContinuousDistribution<BetaParams> {
  readonly name = 'beta'
  readonly alphaD: number = 0.5
  readonly alphaC: number = 0.5
  readonly betaD: number = 0.5
  readonly betaC: number = 0.5

  constructor(
    readonly alpha: number,
    readonly beta: number,
  ) {
    super()
    this.alphaD = gammaD(alpha)
    this.alphaC = gammaC(this.alphaD)
    this.betaD = gammaD(beta)
    this.betaC = gammaC(this.betaD)
  }

  drawFrom(source: Source): number {
    const { alpha, beta } = this
    if (alpha < 1 && beta < 1) return johnk(source, alpha, beta)
    // One call site serves both values: V8 has room to inline the sampler once, but not twice.
    let x = 0.5
    let y = 0.5
    for (let i = 0; i < 2; i++) {
      x = y
      y = marsagliaTsang(source, i === 0 ? this.alphaD : this.betaD, i === 0 ? this.alphaC : this.betaC)
    }
    if (alpha >= 1 && beta >= 1) return share(x, y)
    // The value of the shape below 1 still lacks its factor, a uniform value to the power 1 / shape.
    return tiltedShare(x, y, standardExponential(source) / (alpha < 1 ? -alpha : beta))
  }

  override fillFrom(source: Source, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.drawFrom(source)
  }

  override recipe(): DistributionRecipe | null {
    if (this.alpha < 1 || this.beta < 1) return null
    const alpha = { d: this.alphaD, c: this.alphaC }
    return { kind: 'beta', layers: NORMAL, alpha, beta: { d: this.betaD, c: this.betaC } }
  }

  get params(): BetaParams {
    return { alpha: this.alpha, beta: this.beta }
  }
  get mean(): number {
    return this.alpha / (this.alpha + this.beta)
  }
  get variance(): number {
    const sum = this.alpha + this.beta
    return (this.mean * (this.beta / sum)) / (sum + 1)
  }
  get sd(): number {
    return Math.sqrt(this.variance)
  }
  get skewness(): number {
    const { alpha, beta } = this
    const sum = alpha + beta
    return (2 * (beta - alpha) * Math.sqrt(sum + 1)) / ((sum + 2) * Math.sqrt(alpha * beta))
  }
  get excessKurtosis(): number {
    const { alpha, beta } = this
    const sum = alpha + beta
    const imbalance = ((alpha - beta) / alpha) * ((alpha - beta) / beta)
    return (6 * (imbalance * ((sum + 1) / (sum + 2)) - 1)) / (sum + 3)
  }
  get entropy(): number {
    return betaEntropy(this.alpha, this.beta)
  }
  override get lowest(): number {
    return 0
  }
  override get highest(): number {
    return 1
  }

  pdfInside(x: number): number {
    if (x === 0) return densityAtEnd(this.alpha, this.beta)
    if (x === 1) return densityAtEnd(this.beta, this.alpha)
    return betaTermOver(this.alpha, this.beta, x, 1 - x, 0, x * (1 - x))
  }
  logPdfInside(x: number): number {
    if (x === 0 || x === 1) return log(this.pdfInside(x))
    return logBetaTerm(this.alpha, this.beta, x, 1 - x, 0, x * (1 - x))
  }
  cdfInside(x: number): number {
    const { alpha, beta } = this
    if (beta === 1) return pow(x + 0, alpha)
    if (alpha === 1) return 0 - expm1(beta * log1p(-x))
    return alpha === 0.5 && beta === 0.5 ? arcsine(x + 0, 1 - x) : betaP(alpha, beta, x, 1 - x)
  }
  sfInside(x: number): number {
    const { alpha, beta } = this
    if (beta === 1) return -expm1(alpha * log(x))
    if (alpha === 1) return exp(beta * log1p(-x))
    return alpha === 0.5 && beta === 0.5 && x > 1e-300 ? arcsine(1 - x, x) : betaQ(alpha, beta, x, 1 - x)
  }
  override logFarCdf(x: number): number {
    return logBetaP(this.alpha, this.beta, x, 1 - x)
  }
  override logFarSf(x: number): number {
    return logBetaQ(this.alpha, this.beta, x, 1 - x)
  }
  invert(p: number, q: number): number {
    const { alpha, beta } = this
    if (beta === 1) return p <= q ? pow(p, 1 / alpha) : exp(log1p(-q) / alpha)
    if (alpha === 1) return -expm1((q <= p ? log(q) : log1p(-p)) / beta)
    if (alpha === 0.5 && beta === 0.5 && p !== q) {
      const sine = sinPi(0.5 * Math.min(p, q))
      return p < q ? sine * sine : 1 - sine * sine
    }
    const [x, y] = betaInverse(alpha, beta, p, q)
    return x <= y ? x : 1 - y
  }
}
