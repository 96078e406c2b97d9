import { checkNames } from '../../check/arguments.js'
import type { Source } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { logRatio } from '../../math/elementary/log-scale.js'
import { sumWeights, WeightSum } from '../../math/elementary/weight-sum.js'
import { logGamma1p } from '../../math/special/gamma.js'
import { logPoissonTerm } from '../../math/special/incomplete-gamma-term.js'
import { checkPositiveWithin } from '../parameters.js'
import { logStandardGamma, standardGamma } from '../samplers/gamma.js'
import { refuseUnbound } from '../unbound.js'
import {
  checkMatrixSize,
  copyList,
  copyPoint,
  MultivariateDistribution,
  type Vector,
} from './multivariate-distribution.js'

/** The parameters of `dirichlet`. */
export interface DirichletParams {
  /** The concentration of each coordinate: from 1e-300 to 1e15. */
  readonly alpha: Vector
}

/** What `dirichlet` returns. */
export interface Dirichlet extends MultivariateDistribution<{ alpha: number[] }> {
  /** The density at `x`, which holds every coordinate. It is 0 unless they are at least 0 and sum to 1 within 1e-9. */
  pdf(x: Vector): number
  /** The natural logarithm of `pdf`, finite also where that underflows. */
  logPdf(x: Vector): number
}

const NAMES = ['alpha']
const SUM_TOLERANCE = 1e-9

/**
 * The Dirichlet distribution: shares that sum to 1. Drawn as gamma values over their sum, in logarithms if every
 * alpha is below 1, where all of them could underflow.
 * @example
 * const budget = dirichlet({ alpha: [5, 3, 2] })
 */
export function dirichlet(params: DirichletParams): Dirichlet {
  checkNames('dirichlet', params, NAMES)
  const alpha = copyList('dirichlet', 'alpha', params.alpha)
  for (let i = 0; i < alpha.length; i++) {
    const a = alpha[i]
    if (!(typeof a === 'number' && a >= 1e-300 && a <= 1e15)) {
      checkPositiveWithin('dirichlet', `alpha[${i}]`, a, 1e-300, 1e15)
    }
  }
  return new GammaShares(alpha)
}

/** Replaces each shape by a gamma value, all in the unit of the greatest. */
function drawInLogs(source: Source, x: number[]): void {
  let greatest = -Infinity
  for (let i = 0; i < x.length; i++) {
    x[i] = logStandardGamma(source, x[i])
    greatest = Math.max(greatest, x[i])
  }
  for (let i = 0; i < x.length; i++) x[i] = exp(x[i] - greatest)
}

class GammaShares extends MultivariateDistribution<Dirichlet['params']> implements Dirichlet {
  readonly name = 'dirichlet'
  readonly inLogs: boolean

  constructor(readonly alpha: number[]) {
    super()
    this.inLogs = alpha.every((a) => a < 1)
  }

  drawFrom(source: Source): number[] {
    for (;;) {
      const x = this.alpha.slice()
      if (this.inLogs) drawInLogs(source, x)
      else for (let i = 0; i < x.length; i++) x[i] = standardGamma(source, x[i])
      let sum = 0
      for (let i = 0; i < x.length; i++) sum += x[i]
      if (sum === 0) continue
      for (let i = 0; i < x.length; i++) x[i] /= sum
      return x
    }
  }

  get params(): Dirichlet['params'] {
    return { alpha: this.alpha.slice() }
  }
  get mean(): number[] {
    const total = sumWeights(this.alpha, 1)
    return this.alpha.map((a) => new WeightSum().add(a).over(total))
  }
  get covariance(): number[][] {
    checkMatrixSize(this.name, this.alpha.length)
    const total = sumWeights(this.alpha, 1)
    const mean = this.mean
    return this.alpha.map((a, i) =>
      mean.map((m, j) => (m * (i === j ? total.without(a) / total.high : -mean[i])) / (total.high + 1) + 0),
    )
  }

  pdf(x: Vector): number {
    if (this?.logDensity === undefined) refuseUnbound('pdf')
    return exp(this.logDensity('dirichlet.pdf', x))
  }
  logPdf(x: Vector): number {
    if (this?.logDensity === undefined) refuseUnbound('logPdf')
    return this.logDensity('dirichlet.logPdf', x)
  }

  // With A = Σ alpha and T(k, m) = m^k e^-m / Γ(k + 1), the density is Π (T(alpha, A x) alpha / x) / (T(A, A) A).
  // Unlike the logarithms of gamma functions, those of T stay small for a large alpha, so nothing cancels.
  logDensity(fn: string, x: Vector): number {
    const alpha = this.alpha
    const point = copyPoint(fn, x, alpha.length)
    if (point.some((share, i) => share < 0 || (share === 0 && alpha[i] > 1))) return -Infinity
    if (!(Math.abs(sumWeights(point, 1).high - 1) <= SUM_TOLERANCE)) return -Infinity
    if (alpha.length === 1) return 0
    const total = sumWeights(alpha, 1).high
    const sum = new WeightSum().add(-logPoissonTerm(total, total).high).add(-log(total))
    for (let i = 0; i < alpha.length; i++) {
      const a = alpha[i]
      const share = point[i]
      const mean = total * share
      if (mean > 1e-290) {
        const logTerm = logPoissonTerm(a, mean, productError(total, share, mean))
        const logFactor = logRatio(a, share)
        sum.add(logTerm.high).add(logTerm.low).add(logFactor.high).add(logFactor.low)
      } else {
        if (share === 0 && a < 1) return Infinity
        sum.add(a * log(total) - logGamma1p(a)).add(log(a))
        if (a !== 1) sum.add((a - 1) * log(share))
      }
    }
    return sum.high
  }
}
