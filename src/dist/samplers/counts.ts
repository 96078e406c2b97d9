import type { Fillable } from '../../core/random/random.js'
import type { Words } from '../../core/state/source.js'
import { exp } from '../../math/elementary/exp.js'
import { log1p } from '../../math/elementary/log.js'
import { GuidedInversion, INVERSION_LIMIT, invertCount } from './count-inversion.js'
import type { CountRecipe } from './count-recipe.js'
import { TransformedRejection } from './count-rejection.js'

/** A sampler that is set up for fixed parameters. */
export interface CountSampler {
  /** The count whose first word is `word`. The caller reads it, which keeps the draw one call less deep. */
  draw(source: Words, word: number): number
  fill(source: Words, target: Fillable<unknown>): void
  recipe?(): CountRecipe | null
}

// Set anew for each draw, which saves allocating one. It is taken out of use, since a byte source could draw a count.
let spare: TransformedRejection | null = null

function drawByRejection(source: Words, mean: number, trials: number, p: number): number {
  const sampler = spare ?? new TransformedRejection()
  spare = null
  const count = sampler.set(mean, trials, p).draw(source, source.next())
  spare = sampler
  return count
}

/** A Poisson count, for a mean from 0 to 1e300. Above 2^53 it is rounded to a double. */
export function drawPoisson(source: Words, mean: number): number {
  if (mean < INVERSION_LIMIT) return invertCount(source, source.next(), exp(-mean), mean, 0)
  return drawByRejection(source, mean, Infinity, 0)
}

/** Draws what `drawPoisson` does, faster, after a few microseconds of setting up. */
export function poissonSampler(mean: number): CountSampler {
  if (mean < INVERSION_LIMIT) return new GuidedInversion(exp(-mean), mean, 0)
  return new TransformedRejection().set(mean, Infinity, 0).remember()
}

/** A binomial count, for a safe integer n from 0 up and p from 0 to 1. */
export function drawBinomial(source: Words, n: number, p: number): number {
  if (p > 0.5) return n - drawBinomial(source, n, 1 - p)
  if (n * p >= INVERSION_LIMIT) return drawByRejection(source, n * p, n, p)
  const odds = p / (1 - p)
  return invertCount(source, source.next(), exp(n * log1p(-p)), odds * n, odds)
}

/** Draws what `drawBinomial` does, faster, after a few microseconds of setting up. */
export function binomialSampler(n: number, p: number): CountSampler {
  if (p > 0.5) return new Complement(n, binomialSampler(n, 1 - p))
  if (n * p >= INVERSION_LIMIT) return new TransformedRejection().set(n * p, n, p).remember()
  const odds = p / (1 - p)
  return new GuidedInversion(exp(n * log1p(-p)), odds * n, odds)
}

class Complement implements CountSampler {
  constructor(
    readonly n: number,
    readonly failures: CountSampler,
  ) {}

  draw(source: Words, word: number): number {
    return this.n - this.failures.draw(source, word)
  }

  recipe(): CountRecipe | null {
    const recipe = this.failures.recipe?.()
    return recipe ? { ...recipe, trials: this.n } : null
  }

  fill(source: Words, target: Fillable<unknown>): void {
    for (let i = 0, length = target.length; i < length; i++) target[i] = this.draw(source, source.next())
  }
}
