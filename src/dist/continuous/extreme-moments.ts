// The moments of (W - 1) / shape, where W^k has the mean Γ(1 - k shape): the generalised extreme value distribution.
import { expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import { logMomentRatio, powerShape } from '../../math/special/exponential-power.js'
import { logGamma1p } from '../../math/special/gamma.js'
import { powerSum } from '../../math/special/power-sum.js'

/** The moments at scale 1. The standard deviation may overflow there, so it is given as its logarithm. */
export interface ExtremeMoments {
  readonly logSd: number
  readonly skewness: number
  readonly excessKurtosis: number
}

/**
 * The second, third and fourth differences of log Γ(1 - k shape) over k = 0, 1, 2, …, for a shape from -1 to 1/2. They
 * are of the order of shape², shape³ and shape⁴, so subtracting would lose them. One whose moment diverges is garbage.
 */
function differences(shape: number): [number, number, number] {
  let second = 0
  let third = 0
  let fourth = 0
  // In Weierstrass's product for Γ (DLMF 5.8.2), the differences of each factor have a closed form.
  for (let n = 1; n < 32; n++) {
    const h = shape / n
    const rest = 1 - 2 * h
    const v = (h * h) / (rest * rest)
    second += log1p((h * h) / rest)
    third += log1p((h * h * h * (2 - 3 * h)) / ((rest - h) * (1 - h) * (1 - h) * (1 - h)))
    fourth += log1p((v * v * (6 - v * (4 - v)) * rest * rest) / (1 - 4 * h))
  }
  // The other factors as a power series, whose terms fall by 8 or more.
  for (let j = 2, power = shape * shape, two = 4, three = 9; j < 26; j++, power *= shape, two *= 2, three *= 3) {
    const term = (power * powerSum(j, 32, 1e30)) / j
    second += term * (two - 2)
    third += term * (three - 3 * two + 3)
    fourth += term * (two * two - 4 * three + 6 * two - 4)
  }
  return [second, third, fourth]
}

/** For a shape from -1 to 1/2. The central moments of W over its mean are expanded, so that no leading terms cancel. */
function fromDifferences(shape: number): ExtremeMoments {
  const [a, b, c] = differences(shape).map(expm1)
  const cube = (1 + a) * (1 + a) * (1 + a)
  const third = a * a * (3 + a) + cube * b
  const square = (1 + b) * (1 + b)
  const fourth =
    a * a * a * (16 + a * (15 + a * (6 + a))) +
    4 * cube * b * a * (3 + a * (3 + a)) +
    cube * cube * (b * b * (6 + b * (4 + b)) + square * square * c)
  return {
    logSd: logGamma1p(-shape) + 0.5 * log(a / (shape * shape)),
    skewness: shape > 1 / 3 ? Infinity : (Math.sign(shape) * third) / (a * Math.sqrt(a)),
    excessKurtosis: shape >= 0.25 ? Infinity : fourth / (a * a),
  }
}

/** For a shape of -size, where W is a power of an exponential value, as a Weibull value is. */
function fromPower(size: number): ExtremeMoments {
  const [skewness, excessKurtosis] = powerShape(size)
  const logVariance = logGamma1p(2 * size) + log(-expm1(-logMomentRatio(size)) / (size * size))
  return { logSd: 0.5 * logVariance, skewness: -skewness, excessKurtosis }
}

/** The moments of the generalised extreme value distribution with this shape. */
export function extremeMoments(shape: number): ExtremeMoments {
  if (shape >= 0.5) return { logSd: Infinity, skewness: NaN, excessKurtosis: NaN }
  // No digit changes between 0 and 1e-30, whose fourth power does not underflow.
  return shape < -1 ? fromPower(-shape) : fromDifferences(Math.abs(shape) < 1e-30 ? 1e-30 : shape)
}
