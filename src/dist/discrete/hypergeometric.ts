import { checkInteger, checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { ratio } from '../../math/elementary/ratio.js'
import { determinant, logTableMass, logTableTail, tableTail } from '../../math/special/fourfold-table.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { type DiscreteDistribution, IntegerDistribution } from '../discrete-distribution.js'
import { type CountSampler, countSampler } from '../samplers/hypergeometric.js'

/** The parameters of `hypergeometric`. */
export interface HypergeometricParams {
  /** The number of items, from 1 to 2^53 - 1. */
  readonly population: number
  /** How many of them count as a success, from 0 to `population`. */
  readonly successes: number
  /** How many are drawn, from 0 to `population`. */
  readonly draws: number
}

const NAME = 'hypergeometric'
const NAMES = ['population', 'successes', 'draws']

/**
 * The number of successes among items drawn without replacement. It is drawn by inversion where it spreads over few
 * values, and otherwise by the ratio of uniforms (Stadlober, 1990). No function's cost grows without bound.
 * @example
 * const aces = hypergeometric({ population: 52, successes: 4, draws: 5 })
 * aces.sf(1) // the chance of two aces or more in a poker hand
 */
export function hypergeometric(params: HypergeometricParams): DiscreteDistribution<HypergeometricParams> {
  checkNames(NAME, params, NAMES)
  const population = checkInteger(NAME, 'population', params.population, 1, Number.MAX_SAFE_INTEGER)
  const successes = checkInteger(NAME, 'successes', params.successes, 0, population)
  return new Hypergeometric(population, successes + 0, checkInteger(NAME, 'draws', params.draws, 0, population) + 0)
}

class Hypergeometric extends IntegerDistribution<HypergeometricParams> {
  readonly name = NAME
  /** The sampler counts in the smaller class and the smaller of drawn and left. A value is origin + sign × its count. */
  readonly origin: number = 0
  readonly sign: number = 1
  #sampler: CountSampler | null = null

  constructor(
    readonly population: number,
    readonly successes: number,
    readonly draws: number,
  ) {
    super()
    this.sign = successes > population - successes === draws > population - draws ? 1 : -1
    this.origin = this.sign > 0 ? this.lowest : this.highest
  }

  drawFrom(source: Source): number {
    return this.origin + this.sign * this.sampler().draw(source)
  }
  sampler(): CountSampler {
    if (!(PRIVATE_FIELDS && #sampler in this)) return cached(this as Hypergeometric, 'setUp')
    this.#sampler ??= this.setUp()
    return this.#sampler
  }
  setUp(): CountSampler {
    const { population, successes, draws } = this
    const marked = Math.min(successes, population - successes)
    const taken = Math.min(draws, population - draws)
    return countSampler(population, Math.min(marked, taken), Math.max(marked, taken))
  }

  get params(): HypergeometricParams {
    return { population: this.population, successes: this.successes, draws: this.draws }
  }
  override get lowest(): number {
    return Math.max(0, this.draws - (this.population - this.successes))
  }
  override get highest(): number {
    return Math.min(this.successes, this.draws)
  }
  get mean(): number {
    return this.clamp((this.draws * this.successes) / this.population)
  }
  get variance(): number {
    const { population, successes, draws } = this
    const product = draws * successes * (population - successes) * (population - draws)
    return product === 0 ? 0 : product / (population * population * (population - 1))
  }
  get skewness(): number {
    const { population, successes, draws, sd } = this
    const lean = (population - 2 * successes) * (population - 2 * draws)
    return sd === 0 ? NaN : lean === 0 ? 0 : lean / (population * (population - 2) * sd)
  }
  get excessKurtosis(): number {
    if (this.variance === 0) return NaN
    // The formula is 0 / 0 for so few items, which leave two values.
    if (this.population < 4) return 1 / this.variance - 6
    // In whole numbers, since its terms cancel.
    const [n, successes, draws] = [this.population, this.successes, this.draws].map(BigInt)
    const marked = successes * (n - successes)
    const taken = draws * (n - draws)
    const top = (n - 1n) * n * n * (n * (n + 1n) - 6n * (marked + taken)) + 6n * marked * taken * (5n * n - 6n)
    return ratio(top, marked * taken * (n - 2n) * (n - 3n))
  }

  /** The failures that are left when k successes are drawn. */
  failuresLeft(k: number): number {
    return this.population - this.successes - (this.draws - k)
  }

  pmfAt(k: number): number {
    return exp(this.logPmfAt(k))
  }
  logPmfAt(k: number): number {
    return this.lowest === this.highest
      ? 0
      : logTableMass(k, this.successes - k, this.draws - k, this.failuresLeft(k), 0)
  }
  cdfAt(k: number): number {
    return this.tail(k, true)
  }
  sfAt(k: number): number {
    return this.tail(k, false)
  }
  override logFarCdf(x: number): number {
    const k = Math.floor(x)
    return logTableTail(this.successes - k, k, this.failuresLeft(k), this.draws - k, this.variance)
  }
  override logFarSf(x: number): number {
    const k = Math.floor(x) + 1
    return logTableTail(k, this.successes - k, this.draws - k, this.failuresLeft(k), this.variance)
  }
  /** Sums the tail that lies away from the mean. The other is never small, so it is the complement. */
  tail(k: number, lower: boolean): number {
    const b = this.successes - k
    const c = this.draws - k
    const d = this.failuresLeft(k)
    // The two tails are mirror images, and the median must not hang on a rounding error.
    if ((b === k + 1 && c === d + 1) || (c === k + 1 && b === d + 1)) return 0.5
    const belowMean = determinant(k, b, c, d) / this.population < -0.5
    const far = belowMean ? tableTail(b, k, d, c, this.variance) : tableTail(k + 1, b - 1, c - 1, d + 1, this.variance)
    return belowMean === lower ? far : 1 - far
  }
}
