// Both samplers take a population of which at most half is marked and at most half is drawn, so their least value is 0.
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { determinant, logTableMass } from '../../math/special/fourfold-table.js'

/** Draws the number of marked items. */
export interface CountSampler {
  draw(source: Source): number
}

/** The quicker sampler for these counts, where `few` ≤ `many` ≤ `population` / 2 are the marked and the drawn. */
export function countSampler(population: number, few: number, many: number): CountSampler {
  return few * many < 20 * population
    ? new Inversion(population, few, many)
    : new RatioOfUniforms(population, few, many)
}

/** Searches the cdf from 0. After a few draws it keeps the partial sums, which changes no value. */
class Inversion implements CountSampler {
  readonly rest: number = 0
  readonly massAtZero: number = 1
  #uses = 0
  #sums: number[] | null = null

  constructor(
    population: number,
    readonly few: number,
    readonly many: number,
  ) {
    this.rest = population - few - many
    if (few > 64) this.massAtZero = exp(logTableMass(0, few, many, this.rest, 0))
    else for (let i = 0; i < few; i++) this.massAtZero *= (population - many - i) / (population - i)
  }

  draw(source: Source): number {
    // Rounding can leave the last sum just under 1. A u above it is drawn again.
    for (;;) {
      const u = source.float()
      const sums = this.#sums
      if (sums === null) {
        const k = this.search(u, null)
        if (++this.#uses === 8) {
          this.#sums = []
          this.search(1.5, this.#sums)
        }
        if (k >= 0) return k
      } else for (let k = 0; k < sums.length; k++) if (u < sums[k]) return k
    }
  }

  /** The least k whose partial sum is above u, or -1. The sums that it passes are added to `sums`. */
  search(u: number, sums: number[] | null): number {
    let mass = this.massAtZero
    for (let k = 0, sum = 0; sum + mass > sum; k++) {
      sum += mass
      if (u < sum) return k
      sums?.push(sum)
      mass *= ((this.few - k) * (this.many - k)) / ((k + 1) * (this.rest + k + 1))
    }
    return -1
  }
}

/** Stadlober, "The ratio of uniforms approach for generating discrete random variates" (1990), about the mode. */
class RatioOfUniforms implements CountSampler {
  // The 2 × 2 table at the mode, which is a.
  readonly a: number = 0
  readonly b: number = 0
  readonly c: number = 0
  readonly d: number = 0
  readonly centre: number = 0
  readonly width: number = 0
  #logPeak = 0

  constructor(population: number, few: number, many: number) {
    this.a = Math.floor(((few + 1) * (many + 1)) / (population + 2))
    this.b = few - this.a
    this.c = many - this.a
    this.d = population - few - this.c
    this.centre = 0.5 - determinant(this.a, this.b, this.c, this.d) / population
    const share = few / population
    const variance = many * share * (1 - share) * ((population - many) / (population - 1))
    // 2 √(2/e) and 3 - 2 √(3/e).
    this.width = 1.7155277699214135 * Math.sqrt(variance + 0.5) + 0.8989161620588988
  }

  draw(source: Source): number {
    const { a, b, c, d } = this
    for (;;) {
      const u = source.openFloat()
      const step = Math.floor(this.centre + (this.width * (source.float() - 0.5)) / u)
      if (step < -a || step > b) continue
      if (step >= 0 ? this.accepts(u * u, step, a, b, c, d) : this.accepts(u * u, -step, b, a, d, c)) return a + step
    }
  }

  /** Whether `level` is at most the mass at a + steps over the mass at a. */
  accepts(level: number, steps: number, a: number, b: number, c: number, d: number): boolean {
    if (steps <= 9) {
      // Eighteen factors below 2^53 cannot overflow.
      let above = 1
      let below = level
      for (let i = 0; i < steps; i++) {
        above *= (b - i) * (c - i)
        below *= (a + i + 1) * (d + i + 1)
      }
      return below <= above
    }
    // The middle step's log ratio stands for all of them. `doubt` bounds the error by the second derivative.
    const half = (steps + 1) / 2
    const margin = steps * log(((b + 1 - half) * (c + 1 - half)) / ((a + half) * (d + half))) - log(level)
    const least = Math.min(a, d, b - steps, c - steps) + 1
    const doubt = steps * ((steps * steps) / (12 * least * least) + 2e-15)
    if (Math.abs(margin) > doubt) return margin > 0
    this.#logPeak ||= logTableMass(this.a, this.b, this.c, this.d, 0)
    return log(level) <= logTableMass(a, b, c, d, steps) - this.#logPeak
  }
}
