import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/rounded/exp.js'
import { log, log1p } from '../../math/rounded/log.js'
import { logGamma } from '../../math/special/gamma.js'
import { exponential } from './commons-continuous.js'
import { double, gaussian } from './commons-draws.js'

// The discrete samplers of Commons Math 3.6.1, with the original's order of draws.

type Draw = (source: Source) => number

/** Counts uniform factors until their product is below e^-mean. The original stops at 1,000 times the mean. */
function smallPoisson(mean: number): Draw {
  const limit = exp(-mean)
  return (source) => {
    let count = 0
    for (let product = 1; count < 1000 * mean; count++) {
      product *= double(source)
      if (product < limit) break
    }
    return count
  }
}

/** For a whole mean: Devroye, "The Computer Generation of Poisson Random Variables", 1981. */
function largePoisson(mean: number): Draw {
  const logMean = log(mean)
  const logFactorial = logGamma(mean + 1)
  const delta = Math.sqrt(mean * log((32 * mean) / Math.PI + 1))
  const width = 2 * mean + delta
  const c = 1 / (8 * mean)
  const body = Math.sqrt(Math.PI * width) * exp(c)
  const tail = (width / delta) * exp((-delta * (1 + delta)) / width)
  const bodyShare = body / (body + tail + 1)
  const tailShare = tail / (body + tail + 1)

  /** Whether `v`, a logarithm, is under that of the mass at mean + y over the mass at the mean. Squeezes come first. */
  function accepts(y: number, v: number): boolean {
    const t = (y * (y + 1)) / (2 * mean)
    if (y >= 0 && v < -t) return true
    const upper = t * ((2 * y + 1) / (6 * mean) - 1)
    if (v < upper - (t * t) / (3 * (y < 0 ? mean + y + 1 : mean))) return true
    return v <= upper && v < y * logMean - logGamma(mean + y + 1) + logFactorial
  }

  return (source) => {
    for (;;) {
      const u = double(source)
      if (u > bodyShare + tailShare) return mean
      if (u <= bodyShare) {
        const normal = gaussian(source)
        const x = normal * Math.sqrt(mean + delta / 2) - 0.5
        if (x > delta || x < -mean) continue
        const y = x < 0 ? Math.floor(x) : Math.ceil(x)
        if (accepts(y, -exponential(source) - (normal * normal) / 2 + c)) return mean + y
      } else {
        const x = delta + (width / delta) * exponential(source)
        if (accepts(Math.ceil(x), -exponential(source) - (delta * (x + 1)) / width)) return mean + Math.ceil(x)
      }
    }
  }
}

/** A Poisson deviate. From a mean of 40 it is the sum of one for the fraction and one for the whole part. */
export function poisson(mean: number): Draw {
  if (mean < 40) return smallPoisson(mean)
  const [fraction, whole] = [smallPoisson(mean % 1), largePoisson(Math.floor(mean))]
  return (source) => fraction(source) + whole(source)
}

const log1pOverX = (x: number): number => (Math.abs(x) > 1e-8 ? log1p(x) / x : 1 - x * (1 / 2 - x * (1 / 3 - x / 4)))
const expm1OverX = (x: number): number =>
  Math.abs(x) > 1e-8 ? expm1(x) / x : 1 + (x / 2) * (1 + x * (1 / 3) * (1 + x / 4))

/** Hörmann and Derflinger, "Rejection-Inversion to Generate Variates from Monotone Discrete Distributions", 1996. */
export function zipf(n: number, exponent: number): Draw {
  const hat = (x: number): number => exp(-exponent * log(x))
  const area = (x: number): number => {
    const logX = log(x)
    return expm1OverX((1 - exponent) * logX) * logX
  }
  const inverseArea = (y: number): number => exp(log1pOverX(Math.max(y * (1 - exponent), -1)) * y)
  const first = area(1.5) - 1
  const last = area(n + 0.5)
  const squeeze = 2 - inverseArea(area(2.5) - hat(2))
  return (source) => {
    for (;;) {
      const u = last + double(source) * (first - last)
      const x = inverseArea(u)
      const k = Math.min(Math.max(Math.floor(x + 0.5), 1), n)
      if (k - x <= squeeze || u >= area(k + 0.5) - hat(k)) return k
    }
  }
}
