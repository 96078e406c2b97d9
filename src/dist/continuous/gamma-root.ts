import { type Extended, productError, sumError } from '../../math/elementary/double-double.js'
import { expm1, expSum } from '../../math/elementary/exp.js'
import { log, logExtended } from '../../math/elementary/log.js'
import { digammaLessLog } from '../../math/special/digamma.js'
import { logGammaEntropy } from '../../math/special/entropy.js'
import { gamma, logGamma1p } from '../../math/special/gamma.js'
import { gammaP, gammaQ } from '../../math/special/incomplete-gamma.js'
import { gammaInverse, logLeadingInverse } from '../../math/special/incomplete-gamma-inverse.js'
import { logPoissonTerm } from '../../math/special/incomplete-gamma-term.js'
import { logGammaP, logGammaQ } from '../../math/special/log-tails.js'
import { ContinuousDistribution } from '../continuous-distribution.js'

/** Below this, y has lost bits to underflow or soon will, and its logarithm stands in for it. */
const TINY = 1e-280
const TWO_32 = 4294967296

/** (a b - c) / c for positive numbers with a b within rounding of c, or 0 where the range of doubles hides it. */
function excess(a: number, b: number, c: number): number {
  const large = Math.max(a, b)
  const shrink = large > 1e150 || c > 1e150 ? 1 / TWO_32 : 1
  const small = Math.min(a, b)
  const product = large * shrink * small
  const share = (product - c * shrink + productError(large * shrink, small, product)) / (c * shrink)
  return Math.abs(share) < 1e-15 ? share : 0
}

/** `sum` plus `factor` (a power of 2, or its negative) times log x. */
function addLog(sum: Extended, factor: number, x: number): Extended {
  const logX = logExtended(x)
  const term = factor * logX.high
  const high = sum.high + term
  return { high, low: sum.low + (sumError(sum.high, term, high) + factor * logX.low) }
}

const expOf = ({ high, low }: Extended): number => expSum(high, low)
const rounded = ({ high, low }: Extended): number => high + low

/**
 * The probabilities of an X for which y = X^power × rate / divisor is a standard gamma value.
 *
 * At z standard deviations the rounding of y would count z √shape times over, so its low part is carried along.
 * @internal
 */
export abstract class GammaRoot<Params> extends ContinuousDistribution<Params> {
  abstract readonly shape: number
  abstract get power(): -1 | 1 | 2
  abstract get rate(): number
  abstract get divisor(): number

  /** That of log X, plus the mean of log X. */
  get entropy(): number {
    const { shape, power } = this
    const logMean = addLog(addLog(logExtended(shape), -1, this.rate), 1, this.divisor)
    return logGammaEntropy(shape) - log(Math.abs(power)) + (logMean.high + digammaLessLog(shape) + logMean.low) / power
  }
  override get lowest(): number {
    return 0
  }

  /** The y of this x. */
  standardise(x: number): Extended {
    const { rate, divisor } = this
    const quotient = x / divisor
    const raised = this.power === 1 ? quotient : quotient * x
    if (this.power < 0 || (raised === Infinity && this.power === 2)) return this.standardiseOther(x)
    const y = raised * rate
    let share = divisor === 1 ? 0 : -excess(quotient, divisor, x)
    if (this.power === 2) share += excess(quotient, x, raised)
    if (rate !== 1) share += excess(raised, rate, y)
    return { high: y, low: y < Infinity ? y * share : 0 }
  }

  /** The y of an inverse, and of a square that overflows. Apart, they leave V8 room to inline `standardise`. */
  standardiseOther(x: number): Extended {
    const { rate, divisor } = this
    if (this.power < 0) {
      const y = rate / divisor / x
      return { high: y, low: y < Infinity ? -y * excess(y, x, rate / divisor) : 0 }
    }
    // A tiny rate can bring y back into range, though only far out in the tail.
    const root = x * (Math.sqrt(rate) / Math.sqrt(divisor))
    return { high: root * root, low: 0 }
  }

  /** log(y^shape / Γ(shape + 1)) for an x above 0 whose y is tiny. */
  logLeadingTerm(x: number): Extended {
    const { shape } = this
    const logY = addLog(addLog(addLog({ high: 0, low: 0 }, this.power, x), 1, this.rate), -1, this.divisor)
    const product = shape * logY.high
    const logFactorial = logGamma1p(shape)
    const high = product - logFactorial
    const lost = shape * logY.low + productError(shape, logY.high, product)
    return { high, low: lost + sumError(product, -logFactorial, high) }
  }

  /** The log density at an x above 0. */
  logDensity(x: number): Extended {
    const y = this.standardise(x)
    const logTerm = y.high < TINY ? this.logLeadingTerm(x) : logPoissonTerm(this.shape, y.high, y.low)
    return logTerm.high === -Infinity ? logTerm : addLog(addLog(logTerm, 1, Math.abs(this.power) * this.shape), -1, x)
  }

  pdfInside(x: number): number {
    if (x > 0) return expOf(this.logDensity(x))
    const order = this.power * this.shape
    if (order !== 1) return order > 0 && order < 1 ? Infinity : 0
    return this.power === 1 ? this.rate / this.divisor : Math.sqrt(this.rate / this.divisor) / gamma(1.5)
  }
  logPdfInside(x: number): number {
    return x > 0 ? rounded(this.logDensity(x)) : log(this.pdfInside(0))
  }
  cdfInside(x: number): number {
    if (x === 0) return 0
    return this.power > 0 ? this.below(x) : this.above(x)
  }
  sfInside(x: number): number {
    if (x === 0) return 1
    return this.power > 0 ? this.above(x) : this.below(x)
  }
  override logFarCdf(x: number): number {
    return x === 0 ? -Infinity : this.logFarTail(x, this.power < 0)
  }
  override logFarSf(x: number): number {
    return this.logFarTail(x, this.power > 0)
  }
  invert(p: number, q: number): number {
    const { shape, power, rate, divisor } = this
    const below = power > 0 ? p : q
    const above = power > 0 ? q : p
    const y = gammaInverse(shape, below, above)
    if (y >= TINY && power === -1) return rate / divisor / y
    if (y >= TINY) return power === 1 ? (y / rate) * divisor : Math.sqrt(y / rate) * Math.sqrt(divisor)
    const logRaised = addLog(addLog(logLeadingInverse(shape, below, above), -1, rate), 1, divisor)
    return expSum(logRaised.high / power, logRaised.low / power)
  }

  /** The lower tail of y, for an x above 0. */
  below(x: number): number {
    const y = this.standardise(x)
    return y.high < TINY ? expOf(this.logLeadingTerm(x)) : gammaP(this.shape, y.high, y.low)
  }

  /** The upper tail of y, for an x above 0. */
  above(x: number): number {
    const y = this.standardise(x)
    return y.high < TINY ? -expm1(rounded(this.logLeadingTerm(x))) : gammaQ(this.shape, y.high, y.low)
  }

  /** The logarithm of a tail of y, where that is tiny. */
  logFarTail(x: number, upper: boolean): number {
    const y = this.standardise(x)
    if (y.high < TINY) return upper ? log(this.above(x)) : rounded(this.logLeadingTerm(x))
    return (upper ? logGammaQ : logGammaP)(this.shape, y.high, y.low)
  }
}
