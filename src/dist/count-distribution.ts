import { fillEach } from '../core/random/fill.js'
import type { Fillable } from '../core/random/random.js'
import type { Source } from '../core/state/source.js'
import { cached, PRIVATE_FIELDS } from './cache.js'
import { IntegerDistribution } from './discrete-distribution.js'
import type { DistributionRecipe } from './recipe.js'
import type { CountSampler } from './samplers/counts.js'

// By then the draws have cost about as much as setting up a sampler does.
const DRAWS_BEFORE_SET_UP = 128

/** A distribution of counts that costs nothing to build, and sets up a faster sampler once it has been used often. */
export abstract class CountDistribution<Params = unknown> extends IntegerDistribution<Params> {
  #draws = 0
  #sampler: CountSampler | null = null

  /** @internal Draws without any table. */
  abstract drawDirectly(source: Source): number
  /** @internal A sampler that draws what `drawDirectly` does from the same words, or null if none is faster. */
  abstract setUp(): CountSampler | null

  /** @internal */
  drawFrom(source: Source): number {
    if (!(PRIVATE_FIELDS && #sampler in this)) return (this as CountDistribution).drawWithCache(source)
    const sampler = this.#sampler
    return sampler === null ? this.drawEarly(source) : sampler.draw(source, source.next())
  }

  /**
   * @internal A draw before the sampler is set up. Written out in `drawFrom`, it mostly leads Node 20 to inline half the
   * way to `exp`, and a Poisson that is built for one draw takes 1.2 times as long.
   */
  drawEarly(source: Source): number {
    if (this.#draws < DRAWS_BEFORE_SET_UP && ++this.#draws === DRAWS_BEFORE_SET_UP) this.#sampler = this.setUp()
    return this.drawDirectly(source)
  }

  /** @internal `drawFrom` for a proxy or a copy, which has no private fields. */
  drawWithCache(source: Source): number {
    const use = cached(this, 'firstUse')
    const sampler = use.draws++ < DRAWS_BEFORE_SET_UP ? null : cached(this, 'setUp')
    return sampler === null ? this.drawDirectly(source) : sampler.draw(source, source.next())
  }

  /** @internal */
  firstUse(): { draws: number } {
    return { draws: 0 }
  }

  /** @internal */
  override fillFrom(source: Source, target: Fillable<unknown>): void {
    let sampler: CountSampler | null = null
    if (PRIVATE_FIELDS && #sampler in this) {
      if (target.length >= DRAWS_BEFORE_SET_UP) this.#sampler ??= this.setUp()
      sampler = this.#sampler
    }
    if (sampler === null) fillEach(this, source, target)
    else sampler.fill(source, target)
  }

  /** @internal */
  override recipe(): DistributionRecipe | null {
    if (!(PRIVATE_FIELDS && #sampler in this)) return cached(this as CountDistribution, 'setUp')?.recipe?.() ?? null
    this.#sampler ??= this.setUp()
    return this.#sampler?.recipe?.() ?? null
  }

  /** @internal */
  override get lowest(): number {
    return 0
  }
}
