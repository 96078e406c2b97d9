// The factor mean^k e^-mean / Γ(k + 1) of the incomplete gamma functions, in Loader's saddle-point form (2000). Its
// logarithm reaches -700, where one rounding costs 6e-14 of the result, so that is carried in two parts.
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { type Extended, exactSum, productError, sumError } from '../elementary/double-double.js'
import { expSum } from '../elementary/exp.js'
import { log, logExtended } from '../elementary/log.js'
import { atanhRest } from '../tables/gamma-kernels.js'
import { deviance, logGamma1p, stirlingError } from './gamma.js'

// The last k below 10 and its log Γ(k + 1), since callers mostly keep k and vary the mean.
const LAST = /* @__PURE__ */ new Float64Array(2)

/** For k below 10, straight from the definition. */
function direct(k: number, mean: number, low: number): Extended {
  if (k !== LAST[0]) {
    LAST[0] = k
    LAST[1] = logGamma1p(k)
  }
  const logMean = logExtended(mean)
  const power = k * logMean.high
  const head = power - mean
  const lost = productError(k, logMean.high, power) + k * logMean.low + sumError(power, -mean, head)
  return exactSum(head, lost + (k - mean) * (low / mean) - LAST[1])
}

/** `offset` less the deviance, for k within a factor of 2 of the mean, so that their difference is exact. */
function near(k: number, mean: number, low: number, offset: number): Extended {
  const gap = k - mean - low
  const sum = k + mean
  const v = gap / sum
  const square = v * gap
  const cubic = 2 * k * v * v * v * atanhRest(v * v)
  if (square < 4) return exactSum(offset, -square - cubic)
  const gapLow = sumError(k - mean, -low, gap)
  const back = v * sum
  const vLow = (gap - back - productError(v, sum, back) + gapLow - v * (sumError(k, mean, sum) + low)) / sum
  const lost = productError(v, gap, square) + v * gapLow + vLow * (gap + 2 * k * v * v)
  return exactSum(-square, offset - cubic - lost)
}

/** `offset` less the deviance, for k further from the mean. */
function far(k: number, mean: number, low: number, offset: number): Extended {
  const ratio = mean / k
  const back = ratio * k
  const logRatio = logExtended(ratio)
  const power = k * logRatio.high
  const gap = k - mean
  const head = power + gap
  const logRest = logRatio.low + (mean - back - productError(ratio, k, back) + low) / mean
  const lost =
    productError(k, logRatio.high, power) + k * logRest + sumError(k, -mean, gap) + sumError(power, gap, head)
  return exactSum(head, offset + (lost - low))
}

/**
 * The logarithm of `poissonTerm`, finite also where that underflows.
 * @param low What rounding took from `mean`, if that is known.
 */
export function logPoissonTerm(k: number, mean: number, low = 0): Extended {
  if (mean === 0 || mean === Infinity) return { high: k === 0 ? 0 - mean : -Infinity, low: 0 }
  if (k < 10) return direct(k, mean, low)
  const offset = -0.5 * log(k) - (LOG_SQRT_2PI + stirlingError(k))
  if (k < 1e290 && mean < 1e290 && mean > 1e-290 * k) {
    return k <= 2 * mean && mean <= 2 * k ? near(k, mean, low, offset) : far(k, mean, low, offset)
  }
  return { high: offset - deviance(k, mean), low: 0 }
}

/**
 * mean^k e^-mean / Γ(k + 1), for a finite real k from 0 on: for a whole k, the Poisson probability.
 * @param low What rounding took from `mean`, if that is known.
 */
export function poissonTerm(k: number, mean: number, low = 0): number {
  const logTerm = logPoissonTerm(k, mean, low)
  return expSum(logTerm.high, logTerm.low)
}
