// The beta-binomial probabilities. By Bayes' rule, P(k) is the binomial probability of k at any x, times the prior beta
// density at x over the posterior one. At the posterior mean, Loader's saddle-point forms ("Fast and Accurate Computation
// of Binomial Probabilities", 2000) make that a moderate factor times e^-D, for a sum D of deviances that cannot cancel.
import { type Extended, exactSum, productError, sumError } from '../elementary/double-double.js'
import { exp, expSum } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { smoothSum } from '../solvers/smooth-sum.js'
import { stirlingError } from './gamma.js'
import { betaDeviance } from './incomplete-beta-term.js'
import { poissonTerm } from './incomplete-gamma-term.js'

// Up to this many terms come from their ratios, whose rounding then adds up to 2e-13 at most.
const MOST_CHAINED = 512
// `betaDeviance` needs counts above 0. This one is nothing beside the least shape.
const NO_COUNT = 1e-200

/** `factor` times e^-(high + low). */
interface Scaled extends Extended {
  readonly factor: number
}

/** x^x e^-x / Γ(x + 1). */
const countPeak = (x: number): number =>
  x < 10 ? poissonTerm(x, x) : exp(-stirlingError(x)) / Math.sqrt(2 * Math.PI * x)
/** x^x e^-x / Γ(x). */
const shapePeak = (x: number): number => x * countPeak(x)

/** D, where the outcome with count k and shape a has the smaller posterior mean. */
function deviance(k: number, a: number, rest: number, b: number): Extended {
  const top = exactSum(k, a)
  const shapes = exactSum(a, b)
  const total = exactSum(k + rest, shapes.high)
  const x = top.high / total.high
  const back = x * total.high
  const lost =
    (top.high - back - productError(x, total.high, back) + top.low - x * (total.low + shapes.low)) / total.high
  const y = Math.max(x, 1 - x)
  const counts = betaDeviance(k || NO_COUNT, rest || NO_COUNT, x, y, lost)
  // Such shapes add under 1e-24 of D, and would magnify even the rounding of `lost`.
  if (Math.min(a, b) > 1e40) return counts
  const prior = betaDeviance(a, b, x, y, lost)
  const high = counts.high + prior.high
  return exactSum(high, sumError(counts.high, prior.high, high) + counts.low + prior.low)
}

/** P(k + 1) / P(k), for k below n. */
const massRatio = (n: number, alpha: number, beta: number, k: number): number =>
  ((n - k) * (alpha + k)) / ((k + 1) * (beta + (n - k - 1)))

/** The probabilities for a safe integer n from 1 up and shapes from 1e-100 to 1e100, and their sums. */
export class BetaBinomialMasses {
  /** The part of the factor that is the same for every k. */
  readonly constant: number

  constructor(
    readonly n: number,
    readonly alpha: number,
    readonly beta: number,
  ) {
    const prior = (shapePeak(alpha) * shapePeak(beta)) / shapePeak(alpha + beta)
    this.constant = (prior * shapePeak(n + alpha + beta)) / countPeak(n)
  }

  /** P(k). */
  at(k: number): Scaled {
    const { alpha, beta } = this
    const rest = this.n - k
    const { high, low } = k + alpha <= rest + beta ? deviance(k, alpha, rest, beta) : deviance(rest, beta, k, alpha)
    const factor = (this.constant * countPeak(k) * countPeak(rest)) / (shapePeak(k + alpha) * shapePeak(rest + beta))
    return { high, low, factor }
  }

  /** The most probable k from `first` to `last`. The probabilities turn at most once. */
  modeWithin(first: number, last: number): number {
    const { n, alpha, beta } = this
    if (alpha < 1 && beta < 1) return logMassOf(this.at(first)) >= logMassOf(this.at(last)) ? first : last
    if (alpha <= 1 || beta <= 1) return alpha <= beta ? first : last
    const mode = Math.floor((n + 1) * ((alpha - 1) / (alpha - 1 + (beta - 1))))
    return Math.max(first, Math.min(mode, last))
  }

  /** P(k) over `peak`. Neighbours that are asked for in turn mostly come from their ratio, which is far cheaper. */
  relativeTo(peak: Scaled): (k: number) => number {
    let previous = -1
    let term = 0
    return (k) => {
      if (k === previous + 1 && k % 32 !== 0 && term > 1e-290)
        term *= massRatio(this.n, this.alpha, this.beta, previous)
      else {
        const { high, low, factor } = this.at(k)
        term = (factor / peak.factor) * exp(peak.high - high + (peak.low - low))
      }
      previous = k
      return term
    }
  }

  /** The sum of P(k) from `first` to `last`, which are in order. */
  sum(first: number, last: number): Scaled {
    const { n, alpha, beta } = this
    const mode = this.modeWithin(first, last)
    const peak = this.at(mode)
    const { high, low, factor } = peak
    let sum = 1
    if (last - first < MOST_CHAINED) {
      for (let k = mode, term = 1; k < last; sum += term) term *= massRatio(n, alpha, beta, k++)
      for (let k = mode, term = 1; k > first; sum += term) term /= massRatio(n, alpha, beta, --k)
    } else if (high > 1e8) {
      // Only the logarithm is left of so far a tail, and a geometric series gives all of its digits.
      const ratio = mode === first ? massRatio(n, alpha, beta, mode) : 1 / massRatio(n, alpha, beta, mode - 1)
      sum = (1 - exp((last - first + 1) * log(ratio))) / (1 - ratio)
    } else sum = smoothSum(this.relativeTo(peak), first, last, mode)
    return { high, low, factor: factor * sum }
  }
}

/** The probability itself. */
export const massOf = ({ high, low, factor }: Scaled): number => Math.min(factor * expSum(-high, -low), 1)

/** Its logarithm, finite also where it underflows. */
export const logMassOf = ({ high, low, factor }: Scaled): number => Math.min(log(factor) - low - high, 0)
