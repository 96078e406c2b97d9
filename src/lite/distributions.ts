// The parameters have the limits that they have in samedice/dist.
import { drawBinomial, drawPoisson } from '../dist/samplers/counts.js'
import { LAPLACE, NORMAL } from '../dist/samplers/curves.js'
import { gammaC, gammaD, marsagliaTsang, smallGamma } from '../dist/samplers/gamma.js'
import { drawUnder, isCore, pointOf, type Ziggurat } from '../dist/samplers/ziggurat.js'
import { refuse, within } from './errors.js'
import { checked, GeneratorWords, type LiteGenerator, next } from './generator.js'

/** `drawUnder`, whose common case allocates nothing. */
const under = (ziggurat: Ziggurat, g: LiteGenerator): number => {
  const high = next(checked(g))
  const low = next(g)
  if (isCore(ziggurat.limits, high)) return pointOf(ziggurat.widths, high, low)
  return drawUnder(ziggurat, new GeneratorWords(g), high, low)
}

/**
 * A value of the normal (Gaussian) distribution. `sd` is the standard deviation.
 * @example
 * const height = normal(g, 170, 8)
 */
export const normal = (g: LiteGenerator, mean = 0, sd = 1): number =>
  within('normal: mean', mean, -1e300, 1e300) + within('normal: sd', sd, 1e-300, 1e300) * under(NORMAL, g)

/** A value of the exponential distribution: the wait between events that come once in `mean`. */
export const exponential = (g: LiteGenerator, mean = 1): number =>
  within('exponential: mean', mean, 1e-300, 1e300) * Math.abs(under(LAPLACE, g))

/** A value of the gamma distribution, whose mean is `shape * scale`. */
export function gamma(g: LiteGenerator, shape: number, scale = 1): number {
  const d = gammaD(within('gamma: shape', shape, 1e-300, 1e15))
  const c = gammaC(d)
  within('gamma: scale', scale, 1e-300, 1e300)
  if (shape <= 1) return smallGamma(new GeneratorWords(g), shape, scale, d, c)
  return Math.min(scale * marsagliaTsang(new GeneratorWords(g), d, c), Number.MAX_VALUE)
}

/** A Poisson count: the number of independent events in a span where `mean` are expected. */
export const poisson = (g: LiteGenerator, mean: number): number =>
  drawPoisson(new GeneratorWords(g), within('poisson: mean', mean, 0, 9e15) + 0)

/** A binomial count: the number of successes in `n` independent trials, each with probability `p`. */
export function binomial(g: LiteGenerator, n: number, p: number): number {
  if (!(Number.isSafeInteger(n) && n >= 0)) refuse('binomial: n must be a safe integer from 0 up', n)
  return drawBinomial(new GeneratorWords(g), n + 0, within('binomial: p', p, 0, 1) + 0)
}
