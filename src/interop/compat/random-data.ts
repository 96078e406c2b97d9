import { checkBetween, checkFinite, checkInteger, checkPositive, copyItems, MAX_LENGTH } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import { int64 } from '../../core/values/words.js'
import { chiSquared } from '../../dist/continuous/chi-squared.js'
import { fisherF } from '../../dist/continuous/fisher-f.js'
import { studentT } from '../../dist/continuous/student-t.js'
import { binomial } from '../../dist/discrete/binomial.js'
import { hypergeometric } from '../../dist/discrete/hypergeometric.js'
import { negativeBinomial } from '../../dist/discrete/negative-binomial.js'
import { log1p } from '../../math/rounded/log.js'
import { pow } from '../../math/rounded/power.js'
import { tan } from '../../math/rounded/trig.js'
import { checkArgumentCount, checkOneArgumentOrIndex } from './arguments.js'
import { chengBeta, exponential, gamma } from './commons-continuous.js'
import { poisson, zipf } from './commons-discrete.js'
import { double, gaussian, positiveDouble } from './commons-draws.js'
import { checkWholeBetween, type Integer, LONG_MAX, LONG_MIN } from './integers.js'
import { INT_MAX, intBelow, remainder63 } from './jvm.js'
import { shuffleDown } from './lists.js'

/** The full name of a call that takes `most` arguments, once it is sure that nothing came after them. */
function named(method: string, most: number, surplus: readonly unknown[]): string {
  const fn = `randomData.${method}`
  checkArgumentCount(fn, most + surplus.length, most)
  return fn
}

/** The same for a call that takes only `value`, and so may be a callback. */
function namedWithOne(method: string, value: unknown, surplus: readonly unknown[]): string {
  const fn = `randomData.${method}`
  checkOneArgumentOrIndex(fn, value, surplus)
  return fn
}

/** A shape or degrees of freedom. Within these bounds every sampler ends, and every quantile can be found. */
const checkShape = (fn: string, name: string, value: number): number => checkBetween(fn, name, value, 1e-100, 1e15)

/** `nextHexString(len)`. */
export function nextHexString(len: number, ...none: []): Random<string> {
  checkInteger(namedWithOne('nextHexString', len, none), 'len', len, 1, MAX_LENGTH)
  return sampler((source) => {
    let text = ''
    // The original draws one byte more than half the length, and adds 128 to each as a signed number.
    for (let i = 0, word = 0; i <= len >> 1; i++) {
      word = i & 3 ? word >>> 8 : source.next()
      text += ((word & 255) ^ 128).toString(16).padStart(2, '0')
    }
    return text.slice(0, len)
  })
}

/** `nextInt(lower, upper)`, both included. */
export function nextInt(lower: number, upper: number, ...none: []): Random<number> {
  const fn = named('nextInt', 2, none)
  checkInteger(fn, 'lower', lower, -INT_MAX - 1, INT_MAX)
  const count = checkInteger(fn, 'upper', upper, lower, INT_MAX) - lower + 1
  if (count <= INT_MAX) return sampler((source) => lower + intBelow(source, count))
  return sampler((source) => {
    let value = source.next()
    while (value < lower || value > upper) value = source.next()
    return value
  })
}

const swapBytes = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24)

/** Eight of `nextBytes`, the first the highest, less the sign. */
const bytes63 = (source: Source): bigint =>
  (BigInt(swapBytes(source.next()) & INT_MAX) << 32n) | BigInt(swapBytes(source.next()) >>> 0)

/** `nextLong(lower, upper)`, both included. As in the original, they must differ. */
export function nextLong(lower: Integer, upper: Integer, ...none: []): Random<bigint> {
  const fn = named('nextLong', 2, none)
  const min = checkWholeBetween(fn, 'lower', lower, LONG_MIN, LONG_MAX - 1n)
  const max = checkWholeBetween(fn, 'upper', upper, min + 1n, LONG_MAX)
  const count = max - min + 1n
  if (count < BigInt(INT_MAX)) return sampler((source) => min + BigInt(intBelow(source, Number(count))))
  if (count <= LONG_MAX) return sampler((source) => min + remainder63(source, count, bytes63))
  return sampler((source) => {
    let value = int64.drawFrom(source, 0)
    while (value < min || value > max) value = int64.drawFrom(source, 0)
    return value
  })
}

/** `nextUniform(lower, upper)` or `nextUniform(lower, upper, lowerInclusive)`. As there, rounding can give either end. */
export function nextUniform(lower: number, upper: number, lowerInclusive = false, ...none: []): Random<number> {
  const fn = named('nextUniform', 3, none)
  checkFinite(fn, 'lower', lower)
  if (checkFinite(fn, 'upper', upper) <= lower) refuseRange(fn, 'upper', `above lower (${lower})`, upper)
  if (typeof lowerInclusive !== 'boolean') refuseType(fn, 'lowerInclusive', 'a boolean', lowerInclusive)
  return sampler((source) => {
    let u = double(source)
    while (u === 0 && !lowerInclusive) u = double(source)
    return u * upper + (1 - u) * lower
  })
}

/** The original shuffles all the items, however few it gives. */
function firstOfShuffle<A>(fn: string, items: readonly A[], k: number): Random<A[]> {
  checkInteger(fn, 'k', k, 1, items.length)
  return sampler((source) => shuffleDown(source, items.slice(), intBelow).slice(0, k))
}

/** `nextPermutation(n, k)`: `k` of the numbers from 0 to `n` - 1. */
export function nextPermutation(n: number, k: number, ...none: []): Random<number[]> {
  const fn = named('nextPermutation', 2, none)
  const numbers = Array.from({ length: checkInteger(fn, 'n', n, 1, MAX_LENGTH) }, (_, i) => i)
  return firstOfShuffle(fn, numbers, k)
}

/** `nextSample(items, k)`. */
export function nextSample<A>(items: Iterable<A>, k: number, ...none: []): Random<A[]> {
  const fn = named('nextSample', 2, none)
  const copy = copyItems(fn, 'items', items)
  if (copy.length === 0) refuseRange(fn, 'items.length', 'at least 1', 0)
  return firstOfShuffle(fn, copy, k)
}

/** `nextGaussian(mu, sigma)`. It shares its spare with `commonsMath.nextGaussian`. */
export function nextGaussian(mu: number, sigma: number, ...none: []): Random<number> {
  const fn = named('nextGaussian', 2, none)
  checkFinite(fn, 'mu', mu)
  checkPositive(fn, 'sigma', sigma)
  return sampler((source) => sigma * gaussian(source) + mu)
}

/** `nextExponential(mean)`. */
export function nextExponential(mean: number, ...none: []): Random<number> {
  checkPositive(namedWithOne('nextExponential', mean, none), 'mean', mean)
  return sampler((source) => mean * exponential(source))
}

/** `nextGamma(shape, scale)`. */
export function nextGamma(shape: number, scale: number, ...none: []): Random<number> {
  const fn = named('nextGamma', 2, none)
  return sampler(gamma(checkPositive(fn, 'shape', shape), checkPositive(fn, 'scale', scale)))
}

/** `nextBeta(alpha, beta)`. */
export function nextBeta(alpha: number, beta: number, ...none: []): Random<number> {
  const fn = named('nextBeta', 2, none)
  return sampler(chengBeta(checkShape(fn, 'alpha', alpha), checkShape(fn, 'beta', beta)))
}

/** `nextCauchy(median, scale)`. */
export function nextCauchy(median: number, scale: number, ...none: []): Random<number> {
  const fn = named('nextCauchy', 2, none)
  checkFinite(fn, 'median', median)
  checkPositive(fn, 'scale', scale)
  return sampler((source) => median + scale * tan(Math.PI * (positiveDouble(source) - 0.5)))
}

/** `nextWeibull(shape, scale)`. */
export function nextWeibull(shape: number, scale: number, ...none: []): Random<number> {
  const fn = named('nextWeibull', 2, none)
  checkPositive(fn, 'shape', shape)
  checkPositive(fn, 'scale', scale)
  return sampler((source) => scale * pow(-log1p(-double(source)), 1 / shape))
}

/** The quantile of one uniform value. The original finds it with a solver, or for a count by bisection. */
const inverted = (distribution: { quantile(p: number): number }, uniform = double): Random<number> =>
  sampler((source) => distribution.quantile(uniform(source)))

/** `nextChiSquare(df)`, within the accuracy of the original's solver. */
export function nextChiSquare(df: number, ...none: []): Random<number> {
  return inverted(chiSquared({ df: checkShape(namedWithOne('nextChiSquare', df, none), 'df', df) }))
}

/** `nextF(numeratorDf, denominatorDf)`, within the accuracy of the original's solver. */
export function nextF(numeratorDf: number, denominatorDf: number, ...none: []): Random<number> {
  const fn = named('nextF', 2, none)
  const df1 = checkShape(fn, 'numeratorDf', numeratorDf)
  return inverted(fisherF({ df1, df2: checkShape(fn, 'denominatorDf', denominatorDf) }))
}

/** `nextT(df)`, within the accuracy of the original's solver. */
export function nextT(df: number, ...none: []): Random<number> {
  return inverted(studentT({ df: checkShape(namedWithOne('nextT', df, none), 'df', df) }), positiveDouble)
}

/** `nextBinomial(numberOfTrials, probabilityOfSuccess)`. */
export function nextBinomial(numberOfTrials: number, probabilityOfSuccess: number, ...none: []): Random<number> {
  const fn = named('nextBinomial', 2, none)
  const n = checkInteger(fn, 'numberOfTrials', numberOfTrials, 0, INT_MAX)
  return inverted(binomial({ n, p: checkBetween(fn, 'probabilityOfSuccess', probabilityOfSuccess, 0, 1) }))
}

/** `nextHypergeometric(populationSize, numberOfSuccesses, sampleSize)`. */
export function nextHypergeometric(
  populationSize: number,
  numberOfSuccesses: number,
  sampleSize: number,
  ...none: []
): Random<number> {
  const fn = named('nextHypergeometric', 3, none)
  const population = checkInteger(fn, 'populationSize', populationSize, 1, INT_MAX)
  const successes = checkInteger(fn, 'numberOfSuccesses', numberOfSuccesses, 0, population)
  const draws = checkInteger(fn, 'sampleSize', sampleSize, 0, population)
  return inverted(hypergeometric({ population, successes, draws }))
}

/** `nextPascal(r, p)`: the failures before success number `r`. Like the original, it stops at 2^31 - 1. */
export function nextPascal(r: number, p: number, ...none: []): Random<number> {
  const fn = named('nextPascal', 2, none)
  const successes = checkInteger(fn, 'r', r, 1, INT_MAX)
  const failures = negativeBinomial({ successes, p: Math.max(checkBetween(fn, 'p', p, 0, 1), 1e-100) })
  return sampler((source) => Math.min(failures.quantile(double(source)), INT_MAX))
}

/** `nextPoisson(mean)`. The original's `long` stops at 2^31 - 1, so this is a number. */
export function nextPoisson(mean: number, ...none: []): Random<number> {
  const fn = namedWithOne('nextPoisson', mean, none)
  if (checkPositive(fn, 'mean', mean) > INT_MAX) refuseRange(fn, 'mean', `at most ${INT_MAX}`, mean)
  const draw = poisson(mean)
  return sampler((source) => Math.min(draw(source), INT_MAX))
}

/** `nextZipf(numberOfElements, exponent)`. */
export function nextZipf(numberOfElements: number, exponent: number, ...none: []): Random<number> {
  const fn = named('nextZipf', 2, none)
  const n = checkInteger(fn, 'numberOfElements', numberOfElements, 1, INT_MAX)
  return sampler(zipf(n, checkShape(fn, 'exponent', exponent)))
}
