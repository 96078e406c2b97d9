import { checkBetween, checkFinite, checkInteger, checkPositive } from '../../check/arguments.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import { exp } from '../../math/rounded/exp.js'
import { checkArgumentCount, checkOneArgument } from './arguments.js'
import { binomialDraw } from './numpy-binomial.js'
import { betaDraw, gammaDraw } from './numpy-gamma.js'
import { poissonDraw } from './numpy-poisson.js'
import { checkUnsigned, withoutSize } from './numpy-shared.js'
import { NumpyNormal, standardExponential, standardNormal } from './numpy-ziggurats.js'

/** `normal(loc, scale)`. With no argument it is also `standard_normal()`. */
export function normal(...parameters: [loc?: number, scale?: number, size?: null]): Random<number> {
  const fn = 'numpy.normal'
  checkArgumentCount(fn, withoutSize(parameters, 2).length, 2)
  const [loc = 0, scale = 1] = parameters
  return new NumpyNormal(checkFinite(fn, 'loc', loc), checkUnsigned(fn, 'scale', scale))
}

/** `lognormal(mean, sigma)`, where both describe the logarithm. */
export function lognormal(...parameters: [mean?: number, sigma?: number, size?: null]): Random<number> {
  const fn = 'numpy.lognormal'
  checkArgumentCount(fn, withoutSize(parameters, 2).length, 2)
  const [mean = 0, sigma = 1] = parameters
  checkFinite(fn, 'mean', mean)
  checkUnsigned(fn, 'sigma', sigma)
  return sampler((source) => exp(mean + sigma * standardNormal(source)))
}

/** `exponential(scale)`, where `scale` is the mean. With no argument it is also `standard_exponential()`. */
export function exponential(scale: number, size: null): Random<number>
export function exponential(...parameters: [scale?: number]): Random<number>
export function exponential(...parameters: [scale?: number, size?: null]): Random<number> {
  const fn = 'numpy.exponential'
  checkOneArgument(fn, parameters[0], withoutSize(parameters, 1).slice(1))
  const [scale = 1] = parameters
  checkUnsigned(fn, 'scale', scale)
  return sampler((source) => scale * standardExponential(source))
}

/** `gamma(shape, scale)`. With no scale it is also `standard_gamma(shape)`. */
export function gamma(...parameters: [shape: number, scale?: number, size?: null]): Random<number> {
  const fn = 'numpy.gamma'
  checkArgumentCount(fn, withoutSize(parameters, 2).length, 2)
  const [shape, scale = 1] = parameters
  const draw = gammaDraw(checkUnsigned(fn, 'shape', shape))
  checkUnsigned(fn, 'scale', scale)
  return sampler((source) => scale * draw(source))
}

/** `beta(a, b)`. */
export function beta(a: number, b: number, ...none: [size?: null]): Random<number> {
  const fn = 'numpy.beta'
  checkArgumentCount(fn, 2 + withoutSize(none, 0).length, 2)
  return sampler(betaDraw(checkPositive(fn, 'a', a), checkPositive(fn, 'b', b)))
}

/** NumPy's limit: ten standard deviations below 2^63. */
const MAX_LAM = 9.223372006484771e18

/** `poisson(lam)`, where `lam` is the mean. NumPy computes the count as a double, so it is exact past 2^53 too. */
export function poisson(lam: number, size: null): Random<number>
export function poisson(...parameters: [lam?: number]): Random<number>
export function poisson(...parameters: [lam?: number, size?: null]): Random<number> {
  const fn = 'numpy.poisson'
  checkOneArgument(fn, parameters[0], withoutSize(parameters, 1).slice(1))
  const [lam = 1] = parameters
  return sampler(poissonDraw(checkBetween(fn, 'lam', lam, 0, MAX_LAM)))
}

/** `binomial(n, p)`, for a safe integer `n`. */
export function binomial(n: number, p: number, ...none: [size?: null]): Random<number> {
  const fn = 'numpy.binomial'
  checkArgumentCount(fn, 2 + withoutSize(none, 0).length, 2)
  return sampler(binomialDraw(checkInteger(fn, 'n', n, 0, Number.MAX_SAFE_INTEGER), checkBetween(fn, 'p', p, 0, 1)))
}
