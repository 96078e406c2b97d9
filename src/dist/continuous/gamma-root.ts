import { productError, sumError } from '../../math/elementary/double-double.js'
import { expm1, expSum } from '../../math/elementary/exp.js'
import { log, logExtended, logLow } from '../../math/elementary/log.js'
import { gamma, logGamma1p } from '../../math/special/gamma.js'
import { gammaP, gammaQ } from '../../math/special/incomplete-gamma.js'
import { gammaInverse, inverseLow, logLeadingInverse } from '../../math/special/incomplete-gamma-inverse.js'
import { logPoissonTerm, termLow } from '../../math/special/incomplete-gamma-term.js'
import { ContinuousDistribution } from '../continuous-distribution.js'

/** Below this, y has lost bits to underflow or soon will, and its logarithm stands in for it. */
const TINY = 1e-280
const TWO_32 = 4294967296

// The low part of the last result that has one.
const LOW = /* @__PURE__ */ new Float64Array(1)

/** (a b - c) / c for positive numbers with a b within rounding of c, or 0 where the range of doubles hides it. */
function excess(a: number, b: number, c: number): number {
  const large = Math.max(a, b)
  const shrink = large > 1e150 || c > 1e150 ? 1 / TWO_32 : 1
  const small = Math.min(a, b)
  const product = large * shrink * small
  const share = (product - c * shrink + productError(large * shrink, small, product)) / (c * shrink)
  return Math.abs(share) < 1e-15 ? share : 0
}

/** Adds `factor` (a power of 2, or its negative) times log x to the number whose parts are `high` and `LOW[0]`. */
function addLog(high: number, factor: number, x: number): number {
  const term = factor * logExtended(x)
  const sum = high + term
  LOW[0] += sumError(high, term, sum) + factor * logLow[0]
  return sum
}

/**
 * The probabilities of an X for which y = X^power × rate / divisor is a standard gamma value.
 *
 * At z standard deviations the rounding of y would count z √shape times over, so its low part is carried along.
 * @internal
 */
export abstract class GammaRoot<Params> extends ContinuousDistribution<Params> {
  abstract readonly shape: number
  abstract get power(): 1 | 2
  abstract get rate(): number
  abstract get divisor(): number

  override get lowest(): number {
    return 0
  }

  /** y, with its low part in `LOW`. */
  standardise(x: number): number {
    const { rate, divisor } = this
    const quotient = x / divisor
    const raised = this.power === 1 ? quotient : quotient * x
    const y = raised * rate
    let share = divisor === 1 ? 0 : -excess(quotient, divisor, x)
    if (this.power === 2) share += excess(quotient, x, raised)
    if (rate !== 1) share += excess(raised, rate, y)
    LOW[0] = y < Infinity ? y * share : 0
    return y
  }

  /** log(y^shape / Γ(shape + 1)) for an x above 0 whose y is tiny, with its low part in `LOW`. */
  logLeadingTerm(x: number): number {
    const { shape } = this
    LOW[0] = 0
    const logY = addLog(addLog(addLog(0, this.power, x), 1, this.rate), -1, this.divisor)
    const product = shape * logY
    const logFactorial = logGamma1p(shape)
    const sum = product - logFactorial
    LOW[0] = shape * LOW[0] + productError(shape, logY, product) + sumError(product, -logFactorial, sum)
    return sum
  }

  /** The log density at an x above 0, with its low part in `LOW`. */
  logDensity(x: number): number {
    const y = this.standardise(x)
    let logTerm: number
    if (y < TINY) logTerm = this.logLeadingTerm(x)
    else {
      logTerm = logPoissonTerm(this.shape, y, LOW[0])
      LOW[0] = termLow[0]
    }
    return logTerm === -Infinity ? logTerm : addLog(addLog(logTerm, 1, this.power * this.shape), -1, x)
  }

  pdfInside(x: number): number {
    if (x > 0) return expSum(this.logDensity(x), LOW[0])
    const order = this.power * this.shape
    if (order !== 1) return order < 1 ? Infinity : 0
    return this.power === 1 ? this.rate / this.divisor : Math.sqrt(this.rate / this.divisor) / gamma(1.5)
  }
  logPdfInside(x: number): number {
    return x > 0 ? this.logDensity(x) + LOW[0] : log(this.pdfInside(0))
  }
  cdfInside(x: number): number {
    if (x === 0) return 0
    const y = this.standardise(x)
    return y < TINY ? expSum(this.logLeadingTerm(x), LOW[0]) : gammaP(this.shape, y, LOW[0])
  }
  sfInside(x: number): number {
    if (x === 0) return 1
    const y = this.standardise(x)
    return y < TINY ? -expm1(this.logLeadingTerm(x) + LOW[0]) : gammaQ(this.shape, y, LOW[0])
  }
  invert(p: number, q: number): number {
    const { shape, power, rate, divisor } = this
    const y = gammaInverse(shape, p, q)
    if (y >= TINY) return power === 1 ? (y / rate) * divisor : Math.sqrt(y / rate) * Math.sqrt(divisor)
    const logY = logLeadingInverse(shape, p, q)
    LOW[0] = inverseLow[0]
    return expSum(addLog(addLog(logY, -1, rate), 1, divisor) / power, LOW[0] / power)
  }
}
