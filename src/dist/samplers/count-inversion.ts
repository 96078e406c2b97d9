// Inversion by sequential search (Devroye, "Non-Uniform Random Variate Generation", 1986, III.2) for the counts whose
// probabilities obey P(k + 1) = P(k) (rise - fall k) / (k + 1): Poisson, binomial and negative binomial.
// One word names a cell of width 2^-32. More words are read only if a step of the cdf lies inside that cell.

import type { Fillable } from '../../core/random/random.js'
import type { Words } from '../../core/state/source.js'
import type { CountRecipe } from './count-recipe.js'

/** Counts with a mean below this are drawn by inversion. */
export const INVERSION_LIMIT = 32

const TWO_32 = 4294967296
const GUIDE_CELL = 4194304
const UNDECIDED = 255

/** A uniform value in (0, 1) that keeps all its digits however small it is, down to 1e-280. */
function fineUniform(source: Words): number {
  let scale = 1 / TWO_32
  let word = source.next()
  for (; word === 0 && scale > 1e-270; word = source.next()) scale /= TWO_32
  return scale * ((word >>> 0) + source.openFloat())
}

/** Settles a cell that holds a step. The upper tail is summed from its far end, where 1 - cdf has no digits left. */
function refine(source: Words, word: number, first: number, rise: number, fall: number): number {
  let mass = first * TWO_32
  let cdf = mass
  let k = 0
  if (word >= 0) {
    for (const u = word + fineUniform(source); cdf < u; cdf += mass) mass *= (rise - fall * k) / ++k
    return k
  }
  const above = ~word + fineUniform(source)
  const masses = [mass]
  for (; cdf < TWO_32 / 2 || mass > above * 1e-20; cdf += mass) {
    mass *= (rise - fall * k) / ++k
    masses.push(mass)
  }
  for (let tail = mass; tail < above && k > 0; ) tail += masses[--k]
  return k
}

/** The count that `word` stands for, where `first` is P(0). */
export function invertCount(source: Words, word: number, first: number, rise: number, fall: number): number {
  const cell = word >>> 0
  let mass = first * TWO_32
  let cdf = mass
  let k = 0
  for (; cdf <= cell; cdf += mass) mass *= (rise - fall * k) / ++k
  // The last cell always holds the end of the tail, even where the cdf has rounded to 1.
  return cdf >= cell + 1 && word !== -1 ? k : refine(source, word, first, rise, fall)
}

/** `invertCount` behind a guide table (Chen and Asau, 1974), which answers from a word's top 10 bits where it can. */
export class GuidedInversion {
  readonly guide: Uint8Array = new Uint8Array(1024).fill(UNDECIDED)

  constructor(
    readonly first: number,
    readonly rise: number,
    readonly fall: number,
  ) {
    // The same sums as in `invertCount`, so that both give the same count for every word.
    let mass = first * TWO_32
    let cdf = mass
    for (let k = 0, start = 0; k < UNDECIDED && start < 1023; cdf += mass) {
      this.guide.fill(k, start, Math.min(Math.floor(cdf / GUIDE_CELL), 1023))
      start = Math.ceil(cdf / GUIDE_CELL)
      mass *= (rise - fall * k) / ++k
    }
  }

  draw(source: Words, word: number): number {
    const k = this.guide[word >>> 22]
    return k !== UNDECIDED ? k : this.search(source, word)
  }

  search(source: Words, word: number): number {
    return invertCount(source, word, this.first, this.rise, this.fall)
  }

  recipe(): CountRecipe {
    return { kind: 'guided', guide: this.guide }
  }

  fill(source: Words, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.draw(source, source.next())
  }
}
