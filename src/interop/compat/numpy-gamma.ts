import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/rounded/exp.js'
import { log, log1p } from '../../math/rounded/log.js'
import { pow } from '../../math/rounded/power.js'
import { double, standardExponential, standardNormal } from './numpy-ziggurats.js'

// The order of the operations is NumPy's, since it decides the last digits.

/** For a shape below 1: rejection from a power below 1 - shape, and from an exponential above. */
function smallGamma(source: Source, shape: number): number {
  for (;;) {
    const u = double(source)
    const allowance = standardExponential(source)
    const excess = u <= 1 - shape ? 0 : -log((1 - u) / shape)
    const x = pow(u <= 1 - shape ? u : 1 - shape + shape * excess, 1 / shape)
    if (x <= allowance + excess) return x
  }
}

/** Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables", 2000. */
function largeGamma(source: Source, d: number, c: number): number {
  for (;;) {
    const x = standardNormal(source)
    const root = 1 + c * x
    if (root <= 0) continue
    const v = root * root * root
    const u = double(source)
    if (u < 1 - 0.0331 * (x * x) * (x * x) || log(u) < 0.5 * x * x + d * (1 - v + log(v))) return d * v
  }
}

/** The draw of NumPy's `standard_gamma`. A shape of 0 takes no word. */
export function gammaDraw(shape: number): (source: Source) => number {
  if (shape === 0) return () => 0
  if (shape === 1) return standardExponential
  if (shape < 1) return (source) => smallGamma(source, shape)
  const d = shape - 1 / 3
  const c = 1 / Math.sqrt(9 * d)
  return (source) => largeGamma(source, d, c)
}

/** Jöhnk, "Erzeugung von betaverteilten und gammaverteilten Zufallszahlen", 1964. */
function johnk(source: Source, a: number, b: number): number {
  for (;;) {
    const u = double(source)
    const v = double(source)
    const x = pow(u, 1 / a)
    const y = pow(v, 1 / b)
    if (x + y > 1 || u + v === 0) continue
    if (x > 0 && y > 0) return x / (x + y)
    // A power has underflowed, so the ratio comes from the logarithms.
    const logRatio = log(u) / a - log(v) / b
    return exp(logRatio > 0 ? -log1p(exp(-logRatio)) : logRatio - log1p(exp(logRatio)))
  }
}

/** If both shapes are below this, NumPy gives only 0 and 1. */
const TINY_SHAPE = 3e-103

/** The draw of NumPy's `beta`. */
export function betaDraw(a: number, b: number): (source: Source) => number {
  if (a < TINY_SHAPE && b < TINY_SHAPE) return (source) => ((a + b) * double(source) < a ? 1 : 0)
  if (a <= 1 && b <= 1) return (source) => johnk(source, a, b)
  const [first, second] = [gammaDraw(a), gammaDraw(b)]
  return (source) => {
    const x = first(source)
    return x / (x + second(source))
  }
}
