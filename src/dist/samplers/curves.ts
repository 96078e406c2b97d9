// The symmetric ziggurats. Their tails and areas come from ziggurat_constants.py and logistic_ziggurat_constants.py.
import type { Words } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { drawUnder, Ziggurat } from './ziggurat.js'

/** The layers under e^(-x²/2). A value is below 14 in size. */
export const NORMAL: Ziggurat = /* @__PURE__ */ new Ziggurat({
  tail: 4.038849846109504,
  area: 0.001226324646353088,
  density: (x) => exp(-0.5 * x * x),
  inverse: (y) => Math.sqrt(-2 * log(y)),
  // Marsaglia, "Generating a Variable from the Tail of the Normal Distribution" (1964).
  drawTail(source) {
    for (;;) {
      const excess = -log(source.openFloat()) / this.tail
      if (-2 * log(source.openFloat()) > excess * excess) return this.tail + excess
    }
  },
})

/** The layers under e^-|x|. The size of a value is exponential. */
export const LAPLACE: Ziggurat = /* @__PURE__ */ new Ziggurat({
  tail: 9.256164544265543,
  area: 0.0009796789906620208,
  density: (x) => exp(-x),
  inverse: (y) => -log(y),
  // The tail is the whole exponential distribution again, moved right.
  drawTail(source) {
    return this.tail + standardExponential(source)
  },
})

/** The layers under sech²(x/2). A value is below 47 in size. Inversion takes about twice as long. */
export const LOGISTIC: Ziggurat = /* @__PURE__ */ new Ziggurat({
  tail: 10.022245395374373,
  area: 0.001957435135793971,
  density(x) {
    const odds = exp(-x)
    return (4 * odds) / ((1 + odds) * (1 + odds))
  },
  inverse: (y) => 2 * log((1 + Math.sqrt(1 - y)) / Math.sqrt(y)),
  drawTail(source) {
    return log((1 + exp(this.tail)) / source.openFloat() - 1)
  },
})

/** A standard normal value, never 0. */
export const standardNormal = (source: Words): number => drawUnder(NORMAL, source, source.next(), source.next())

/** An exponential value with mean 1, never 0. */
export const standardExponential = (source: Words): number =>
  Math.abs(drawUnder(LAPLACE, source, source.next(), source.next()))
