// Transformed rejection with decomposition: Hörmann, "The Generation of Binomial Random Variates" (1993), algorithm
// BTRD. The Poisson is its limit of endless trials. The hat's height is absolute here, not relative to the mode, so
// that setting up needs no logarithm; test/dist/count-samplers.test.ts checks the hat and the squeeze.

import type { Fillable } from '../../core/random/random.js'
import type { Words } from '../../core/state/source.js'
import { productError } from '../../math/elementary/double-double.js'
import { exp } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'
import type { CountRecipe } from './count-recipe.js'

const WORD = 2.3283064365386963e-10
const TWO_PI = 6.283185307179586
const MOST_REMEMBERED = 4096

// These two repeat src/math/special/gamma.ts in short, so that a gain in accuracy there cannot move a stream.

/** log k! less Stirling's formula, for a whole k from 1 up. */
function stirlingRest(k: number): number {
  if (k >= 20) {
    const r = 1 / k
    const s = r * r
    return r * (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188))))
  }
  let ratio = 1
  for (let i = 1; i < k; i++) ratio *= i / k
  return k + log(ratio / Math.sqrt(TWO_PI * k))
}

/**
 * k log(k / mean) - excess, where excess = k - mean, without cancellation (Loader, "Fast and Accurate Computation of
 * Binomial Probabilities", 2000).
 */
function divergence(k: number, excess: number): number {
  const w = excess / (2 * k - excess)
  const s = w * w
  if (s > 0.01) return k * log(k / (k - excess)) - excess
  const series = 1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11 + s * (1 / 13 + s / 15)))))
  return w * (excess + 2 * k * s * series)
}

/** Draws binomial counts with p ≤ 1/2, and Poisson counts, whose mean is at least 32. */
export class TransformedRejection {
  // `set` replaces each 0.5, which is there so that V8 stores the field as a double from the start.
  trials = 0.5
  p = 0.5
  /** Counts are offsets from the mean's whole part, since a mean of 1e15 has only three bits after the point. */
  whole = 0.5
  fraction = 0.5
  a = 0.5
  b = 0.5
  /** The paper's v_r: the height of the box that lies wholly under the probabilities. */
  squeeze = 0.5
  /** The hat at u is this over the slope of `transform`. */
  height = 0.5
  /** The width in u of one word's cell. */
  step = 0.5
  /** If a cell starts at a point whose fractional part is below this, all of the cell gives one count. */
  safe = 0.5
  /** Probabilities around the mean, each 0 until first needed. */
  masses: Float64Array | null = null
  /** No count outside `masses` is more probable, so most far proposals are rejected without calling `mass`. */
  farMass = 0.5

  /** Sets the parameters. A Poisson has `trials` Infinity and `p` 0. */
  set(mean: number, trials: number, p: number): this {
    const b = 1.15 + 2.53 * Math.sqrt(mean * (1 - p))
    this.trials = trials
    this.p = p
    this.whole = Math.floor(mean)
    this.fraction = mean - this.whole + (p > 0 ? productError(trials, p, mean) : 0)
    this.a = -0.0873 + 0.0248 * b + 0.01 * p
    this.b = b
    this.squeeze = 0.92 - 4.2 / b
    this.height = 1.1295 + 2.06 / b
    this.step = WORD / this.squeeze
    // In the box the slope of `transform` is below 6.1 b.
    this.safe = 1 - 6.2 * b * this.step
    this.farMass = 1
    return this
  }

  /** Keeps the probabilities within some five standard deviations. `set` must not be called afterwards. */
  remember(): this {
    if (this.b >= MOST_REMEMBERED) return this
    const reach = Math.min(2 * Math.ceil(this.b), MOST_REMEMBERED / 2)
    this.masses = new Float64Array(2 * reach)
    // Probabilities fall away from the mean. The factor leaves room for their rounding.
    this.farMass = 2 * Math.max(this.mass(-reach), this.mass(reach))
    return this
  }

  /** The inverse of the hat's cdf, for u in (-1/2, 1/2), less `whole`. */
  transform(u: number): number {
    return ((2 * this.a) / (0.5 - Math.abs(u)) + this.b) * u + (this.fraction + 0.5)
  }

  /** The probability of `whole + offset`. */
  mass(offset: number): number {
    const { trials, p, whole } = this
    const k = whole + offset
    const rest = trials - k
    if (k < 0 || rest < 0) return 0
    if (k === 0) return exp(p > 0 ? trials * log1p(-p) : -whole - this.fraction)
    if (rest === 0) return exp(trials * log(p))
    const excess = offset - this.fraction
    const exponent = -divergence(k, excess) - stirlingRest(k)
    if (p === 0) return exp(exponent) / Math.sqrt(TWO_PI * k)
    const others = stirlingRest(trials) - stirlingRest(rest) - divergence(rest, -excess)
    return exp(exponent + others) * Math.sqrt(trials / (TWO_PI * k * rest))
  }

  /** Whether `level` is below `scale` times the probability of `whole + offset`. */
  isUnder(level: number, scale: number, offset: number): boolean {
    const masses = this.masses
    if (masses === null || !(2 * Math.abs(offset) < masses.length)) {
      return level < this.farMass * scale && level < this.mass(offset) * scale
    }
    const index = (offset + (masses.length >> 1)) | 0
    if (masses[index] === 0) masses[index] = this.mass(offset)
    return level < masses[index] * scale
  }

  draw(source: Words, word: number): number {
    const u = (word >>> 0) * this.step - 0.43
    if (u < 0.429999999) {
      const x = this.transform(u)
      const offset = Math.floor(x)
      if (x - offset < this.safe) return this.whole + offset
    }
    return this.settle(source, word)
  }

  /** The whole algorithm, on uniform values of full precision. The first one starts with `firstWord`. */
  settle(source: Words, firstWord: number): number {
    const { a, b, squeeze, height } = this
    for (let word = firstWord; ; word = source.next()) {
      const cell = (word >>> 0) + (source.next() >>> 0) * WORD
      let u = cell * this.step - 0.43
      if (u <= 0.43) return this.whole + Math.floor(this.transform(u))
      let v = source.openFloat()
      if (u >= 0.57) {
        // Above the box.
        u = v - 0.5
        v = cell * WORD
      } else {
        // Beside it: (0.43, 0.57) wraps round to the two outer strips.
        u = u < 0.5 ? u : u - 1
        v *= squeeze
      }
      const edge = 0.5 - Math.abs(u)
      const offset = Math.floor(this.transform(u))
      const square = edge * edge
      if (edge > 0 && this.isUnder(v * height * square, a + b * square, offset)) return this.whole + offset
    }
  }

  recipe(): CountRecipe {
    return { kind: 'rejection', hat: this }
  }

  fill(source: Words, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.draw(source, source.next())
  }
}
